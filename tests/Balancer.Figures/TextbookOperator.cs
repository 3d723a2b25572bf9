using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Figures;

/// <summary>
/// Balances with a pencil. With phase: a trial at 0 degrees in each plane, and the trials' coefficients for every trim.
/// Without: Den Hartog's three trials, again for each trim.
/// </summary>
internal sealed class TextbookOperator(RoughMachine machine)
{
    private readonly Job _job = machine.SetUp;
    private readonly double _trialMass = TrialMass.Propose(machine.SetUp, machine.SetUp.Planes[0])!.Value;
    private readonly List<Weight> _correction = [];
    private int? _starts;

    /// <summary>The start after which a tenth or less was left, if there was one.</summary>
    public int? Work(int mostStarts)
    {
        Vector<Complex> last = Run();
        Matrix<Complex>? influence = _job.Keyphasor ? Influence(last) : null;
        while (_starts is null && machine.Starts < mostStarts)
        {
            Complex[] trim = influence is null ? [DenHartog(last[0].Magnitude)] : [.. -influence.Solve(last)];
            if (!trim.All(Complex.IsFinite))
            {
                break;
            }

            _correction.AddRange(trim.Select((weight, plane) => OnPlane(plane, weight)));
            last = Run();
        }

        return _starts <= mostStarts ? _starts : null;
    }

    private Weight OnPlane(int plane, Complex weight) =>
        new(_job.Planes[plane].Name, weight.Magnitude, Angles.Of(weight));

    private Vector<Complex> Run(params Weight[] trial)
    {
        machine.Fit([.. _correction, .. trial]);
        Complex[] vectors = [.. machine.Run().Select(reading => Angles.Polar(reading.Amplitude, reading.Phase ?? 0))];
        if (machine.ShareLeft <= RoughStudy.Enough)
        {
            _starts ??= machine.Starts;
        }

        return Vector<Complex>.Build.Dense(vectors);
    }

    private Matrix<Complex> Influence(Vector<Complex> asFound)
    {
        Vector<Complex>[] columns =
        [
            .. _job.Planes.Select((_, plane) => (Run(OnPlane(plane, _trialMass)) - asFound) / _trialMass),
        ];
        return Matrix<Complex>.Build.DenseOfColumnVectors(columns);
    }

    private Complex DenHartog(double before)
    {
        double SquareAt(double angle) => Run(OnPlane(0, Angles.Polar(_trialMass, angle)))[0].SquaredMagnitude();

        double atZero = SquareAt(0);
        double opposite = SquareAt(180);
        double across = SquareAt(90);
        double mean = (atZero + opposite) / 2;
        double squaredEffect = Math.Abs(mean - (before * before));
        var towardHeavySpot = new Complex((atZero - mean) / 2, (across - mean) / 2);
        return -_trialMass * towardHeavySpot / squaredEffect;
    }
}
