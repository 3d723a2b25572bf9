using Balancer.Bench;
using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Figures;

/// <summary>Where a simulated job's scatter comes from, and so how the job learns of it.</summary>
internal enum Scatter
{
    /// <summary>The same for every reading, and stated as reading_sigma.</summary>
    Stated,

    /// <summary>2 % of each reading, stated as repeatability_percent.</summary>
    Proportional,

    /// <summary>That, and the instrument's own, which comes with each reading.</summary>
    Instrument,
}

/// <summary>A random linear rotor with noisy readings, whose truth is known.</summary>
internal sealed class SimulatedRotor
{
    private const double Repeatability = 0.02;

    private readonly Random _random;
    private readonly Matrix<Complex> _influence;
    private readonly Vector<Complex> _asFound;
    private readonly Scatter _scatter;
    private readonly double _sigma;
    private readonly double _trialMass;

    public SimulatedRotor(int seed, int planes, int points, Scatter scatter, bool withPhase)
    {
        (_random, _scatter) = (RandomDraws.For(seed, purpose: 11), scatter);

        // Each plane has a point that feels it most, and spare points have some vibration that no weight can cancel.
        _influence = Matrix<Complex>.Build.Dense(points, planes, (point, plane) =>
            point % planes == plane ? _random.NextVector(0.7, 1.3) : _random.NextVector(0.1, 0.4)
        );
        var unbalance = Vector<Complex>.Build.Dense(planes, _ => _random.NextVector(5, 10));
        _asFound =
            (_influence * unbalance)
            + Vector<Complex>.Build.Dense(points, point => point < planes ? 0 : _random.NextVector(0, 1));
        _sigma = double.Lerp(0.005, 0.025, _random.NextDouble()) * Worst([]);
        _trialMass = double.Lerp(7, 11, _random.NextDouble());
        SetUp = new Job(
            [.. Enumerable.Range(1, points).Select(i => $"S{i}")],
            [.. Enumerable.Range(1, planes).Select(i => new Plane($"P{i}"))]
        )
        {
            Keyphasor = withPhase,
            ReadingSigma = scatter == Scatter.Stated ? _sigma : null,
            RepeatabilityPercent = 100 * Repeatability,
        };
    }

    public Job SetUp { get; }

    /// <summary>The true least-squares correction.</summary>
    public Complex[] Correction => (-_influence.QR().Solve(_asFound)).ToArray();

    /// <summary>
    /// The job with exact coefficients and an exact first run, whose answer by any method is the true one.
    /// </summary>
    public Job Exact =>
        SetUp with
        {
            ReadingSigma = null,
            Coefficients =
            [
                .. _influence
                    .EnumerateRows()
                    .Select(row =>
                        (IReadOnlyList<Reading>)
                            [.. row.Select(entry => default(Conventions).ToReading(new VibrationVector(entry)))]
                    ),
            ],
            Runs =
            [
                new Run([
                    .. _asFound.Select(vibration => default(Conventions).ToReading(new VibrationVector(vibration))),
                ]),
            ],
        };

    public Complex[] Vibration(IEnumerable<Weight> weights) =>
        (
            _asFound
            + (
                _influence
                * Vector<Complex>.Build.Dense(_influence.ColumnCount, plane =>
                    weights
                        .Where(weight => weight.Plane == $"P{plane + 1}")
                        .Select(weight => Angles.Polar(weight.Mass, weight.Angle))
                        .Total()
                )
            )
        ).ToArray();

    /// <summary>Adds a run. The weights that are really on the rotor may differ from those recorded.</summary>
    public Job Spin(
        Job job,
        IReadOnlyList<Weight> recorded,
        IReadOnlyList<Weight>? really = null,
        Func<Complex, int, Complex>? spoil = null
    )
    {
        Reading Read(Complex truth, int point)
        {
            double own = _scatter == Scatter.Proportional ? 0.1 * Repeatability * Worst([]) : _sigma;
            double sigma = _scatter == Scatter.Stated ? _sigma : double.Hypot(Repeatability * truth.Magnitude, own);
            Complex read =
                (spoil?.Invoke(truth, point) ?? truth)
                + (sigma * new Complex(_random.NextGaussian(), _random.NextGaussian()));
            return new Reading(
                read.Magnitude,
                job.Keyphasor ? Angles.Of(read) : null,
                _scatter == Scatter.Instrument ? Math.Sqrt(-2 * Math.Log(0.05)) * own : null
            );
        }

        var run = new Run([.. Vibration(really ?? recorded).Select(Read)])
        {
            Weights = recorded,
            Rpm = 1500 * (1 + (0.002 * _random.NextGaussian())),
        };
        return job with { Runs = [.. job.Runs, run] };
    }

    /// <summary>
    /// The runs that the solver asks for, until it has an answer. Null if ten more than usual do not get one.
    /// </summary>
    public Job? Trials(double massScale = 1)
    {
        Job job = Spin(SetUp, []);
        while (Learner.Learn(job).Next is { } next)
        {
            if (job.Runs.Count > 10 + (3 * job.Planes.Count))
            {
                return null;
            }

            // A trial alone, as a program that follows next_trial makes it.
            job = Spin(
                job,
                next.Plane is null ? [] : [new Weight(next.Plane, next.Mass ?? (massScale * _trialMass), next.Angle)]
            );
        }

        return job;
    }

    private double Worst(IEnumerable<Weight> weights) => Vibration(weights).Max(vibration => vibration.Magnitude);
}
