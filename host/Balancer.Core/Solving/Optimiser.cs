using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>
/// Finds the weights that best meet a job's objective: by least squares where that will do, and otherwise as a cone
/// program.
/// </summary>
internal sealed class Optimiser
{
    private const int Draws = 200;

    /// <summary>The place, among the draws in order of distance, of the one that gives the 95 % radius.</summary>
    private const int Rank95 = Draws * 95 / 100;

    /// <summary>Fixed, so that a job always gets the same radii.</summary>
    private const int Seed = 1;

    /// <summary>
    /// Beyond this many rows times planes squared, redrawing takes too long, and least squares' radii stand in.
    /// </summary>
    private const int MostRedrawn = 2000;

    /// <summary>A cost under this share of the cost as found is what rounding leaves of none.</summary>
    private const double CancelledShare = 1e-18;

    // How near its optimum a cone program is taken. A draw only adds to a radius, so it can be rougher.
    private const double AnswerGap = 1e-8;
    private const double DrawGap = 1e-4;

    private readonly Job _job;
    private readonly Objective _objective;
    private readonly RowModel[] _rows;

    /// <summary>For each plane in use; infinite where there is none.</summary>
    private readonly double[] _massLimits;

    private Optimiser(RotorModel model, int[] planes)
    {
        _job = model.Job;
        _objective = Objective.Of(model);
        _rows = [.. model.Models.Select(row => row.Keeping(planes))];
        _massLimits = [.. planes.Select(plane => _job.Planes[plane].MaxMass ?? double.PositiveInfinity)];
    }

    private int PlaneCount => _massLimits.Length;

    /// <summary>Planes marked unused get nothing.</summary>
    public static Optimum Solve(RotorModel model)
    {
        int[] used = model.Job.UsedPlaneIndices();
        Optimum ofUsed = new Optimiser(model, used).Solve();

        var weights = new WeightVector[model.Job.Planes.Count];
        var radii = new double[model.Job.Planes.Count];
        for (int i = 0; i < used.Length; i++)
        {
            weights[used[i]] = ofUsed.Weights[i];
            radii[used[i]] = ofUsed.Radii[i];
        }

        return new Optimum(weights, radii);
    }

    /// <summary>With no regard to the job's limits.</summary>
    public static WeightVector[] LeastSquaresOfUsed(RotorModel model)
    {
        int[] used = model.Job.UsedPlaneIndices();
        RowModel[] rows = [.. model.Models.Select(row => row.Keeping(used))];
        var weights = new WeightVector[model.Job.Planes.Count];
        foreach (var (plane, weight) in used.Zip(new LeastSquares(rows, model.Importance).Weights))
        {
            weights[plane] = weight;
        }

        return weights;
    }

    private Optimum Solve()
    {
        var leastSquares = new LeastSquares(_rows, _objective.Importance);
        if (MeetsObjective(leastSquares.Weights) && IsWithinMassLimits(leastSquares.Weights))
        {
            var weakPlanes = new WeakPlanes(leastSquares, _rows, _objective.Importance);
            return new Optimum(leastSquares.Weights, weakPlanes.Radii95(_job));
        }

        Complex[][] terms = [.. _rows.Select(row => row.Terms)];
        ConstrainedProblem.Answer answer = new ConstrainedProblem(terms, _objective, _massLimits).Solve(AnswerGap);
        if (answer.ShareOfCap is { } shareOfCap)
        {
            throw LimitsCannotBeMet(shareOfCap);
        }

        bool isTooLargeToRedraw = _rows.Length * PlaneCount * PlaneCount > MostRedrawn;
        double[] radii = isTooLargeToRedraw ? leastSquares.Radii95() : RedrawnRadii(answer.Weights);
        return new Optimum(answer.Weights, radii);
    }

    /// <summary>Where least squares cancels every row that counts, it is the min-max answer too.</summary>
    private bool MeetsObjective(WeightVector[] leastSquares)
    {
        if (!_objective.WorstOnly)
        {
            return true;
        }

        double costAsFound = _objective.Cost(_rows, new WeightVector[PlaneCount]);
        return _objective.Cost(_rows, leastSquares) <= CancelledShare * costAsFound;
    }

    private bool IsWithinMassLimits(WeightVector[] weights) =>
        Enumerable.Range(0, PlaneCount).All(plane => weights[plane].Magnitude <= _massLimits[plane]);

    private BadInputException LimitsCannotBeMet(double shareOfCap)
    {
        double limit = _job.OtherPointsLimit!.Value;
        Phrase best = Figure(shareOfCap * limit, _job.VibrationUnit);
        return new BadInputException(
            Say(
                $"""
                The limits cannot be met: with the weights allowed, the other points come down to {best} at best,
                and other_points_limit is {limit}.
                """
            ),
            "other_points_limit"
        );
    }

    /// <summary>
    /// Which limits bind changes with the noise, so the problem is solved again for rotors drawn from the fit's errors.
    /// </summary>
    private double[] RedrawnRadii(WeightVector[] weights)
    {
        var random = new Random(Seed);
        var answers = new WeightVector[Draws][];
        for (int draw = 0; draw < Draws; draw++)
        {
            Complex[][] terms = DrawRotor(random);
            answers[draw] = new ConstrainedProblem(terms, _objective, _massLimits).Solve(DrawGap).Weights;
        }

        var radii = new double[PlaneCount];
        for (int plane = 0; plane < PlaneCount; plane++)
        {
            var distances = answers.Select(answer => (answer[plane] - weights[plane]).Magnitude);
            radii[plane] = distances.Order().ElementAt(Rank95);
        }

        return radii;
    }

    /// <summary>Each row's terms, moved by a normal draw of each of their errors.</summary>
    private Complex[][] DrawRotor(Random random)
    {
        var rotor = new Complex[_rows.Length][];
        for (int row = 0; row < _rows.Length; row++)
        {
            Complex[] terms = [.. _rows[row].Terms];
            foreach (Complex[] error in _rows[row].Errors)
            {
                double size = Normal.Sample(random, mean: 0, stddev: 1);
                for (int term = 0; term < terms.Length; term++)
                {
                    terms[term] += size * error[term];
                }
            }

            rotor[row] = terms;
        }

        return rotor;
    }
}
