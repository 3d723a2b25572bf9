using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>The ideal weight for each plane, with its 95 % radius.</summary>
internal sealed record Optimum(WeightVector[] Weights, double[] Radii);

/// <summary>Finds the weights that best meet a job's objective: by least squares where that will do, and otherwise as a cone program.</summary>
internal sealed class Optimiser
{
    private const int Draws = 200;

    /// <summary>Beyond this many rows times planes squared, redrawing takes too long, and least squares' radii stand in.</summary>
    private const int MostRedrawn = 2000;

    private readonly Objective _objective;
    private readonly RowModel[] _rows;
    private readonly double[] _limits;

    private Optimiser(RotorModel model, int[] planes)
    {
        _objective = Objective.Of(model);
        _rows = [.. model.Models.Select(row => row.Keeping(planes))];
        _limits = [.. planes.Select(plane => model.Job.Planes[plane].MaxMass ?? double.PositiveInfinity)];
    }

    /// <summary>Planes marked unused get nothing.</summary>
    public static Optimum Solve(RotorModel model)
    {
        int[] used = [.. Enumerable.Range(0, model.Job.Planes.Count).Where(plane => !model.Job.Planes[plane].Unused)];
        Optimum found = new Optimiser(model, used).Solve(model.Job);
        var all = new Optimum(new WeightVector[model.Job.Planes.Count], new double[model.Job.Planes.Count]);
        foreach (var (i, plane) in used.Index())
        {
            (all.Weights[plane], all.Radii[plane]) = (found.Weights[i], found.Radii[i]);
        }

        return all;
    }

    private Optimum Solve(Job job)
    {
        var plain = new LeastSquares(_rows, _objective.Importance);
        double[] PlainRadii() => [.. plain.Covariances().Select(spread => spread.Radius95())];

        // Where least squares cancels every row that counts, it is the min-max answer too.
        bool cancels =
            _objective.Cost(_rows, plain.Weights) <= 1e-18 * _objective.Cost(_rows, new WeightVector[_limits.Length]);
        if (
            (cancels || !_objective.WorstOnly)
            && plain.Weights.Zip(_limits).All(each => each.First.Magnitude <= each.Second)
        )
        {
            return new Optimum(plain.Weights, PlainRadii());
        }

        var (weights, overCap) = Constrained([.. _rows.Select(row => row.Terms)], gap: 1e-8);
        if (overCap is { } share)
        {
            throw new BadInputException(
                Say(
                    $"The limits cannot be met: with the weights allowed, the other points come down to {Figure(share * job.OtherPointsLimit!.Value, job.VibrationUnit)} at best, and other_points_limit is {job.OtherPointsLimit}."
                ),
                "other_points_limit"
            );
        }

        return new Optimum(
            weights,
            _rows.Length * weights.Length * weights.Length > MostRedrawn ? PlainRadii() : RedrawnRadii(weights)
        );
    }

    /// <summary>Which limits bind changes with the noise, so the problem is solved again for rotors drawn from the fit's errors.</summary>
    private double[] RedrawnRadii(WeightVector[] weights)
    {
        var random = new Random(1);
        Complex[] Redraw(RowModel row) => row.Errors.Aggregate(row.Terms, (terms, error) =>
            {
                double size = Normal.Sample(random, 0, 1);
                return [.. terms.Zip(error, (term, change) => term + (size * change))];
            });

        WeightVector[][] answers =
        [
            .. Enumerable.Range(0, Draws).Select(_ => Constrained([.. _rows.Select(Redraw)], gap: 1e-4).Weights),
        ];
        return
        [
            .. weights.Select(
                (weight, plane) =>
                    answers.Select(answer => (answer[plane] - weight).Magnitude).Order().ElementAt(Draws * 95 / 100)
            ),
        ];
    }

    /// <summary>If the caps cannot be met: the weights that come nearest, and the worst row as a share of its cap.</summary>
    private (WeightVector[] Weights, double? OverCap) Constrained(Complex[][] terms, double gap)
    {
        double vibration = Math.Max(1e-30, terms.Max(row => row[0].Magnitude)),
            importance = _objective.Importance.Max();
        double[] unit =
        [
            .. _limits.Select(
                (limit, plane) =>
                    Math.Min(limit, vibration / Math.Max(1e-30 * vibration, terms.Max(row => row[plane + 1].Magnitude)))
            ),
        ];
        Complex[] Form(int row, double scale) =>
            [.. terms[row].Select((term, i) => term * scale * (i == 0 ? 1 : unit[i - 1]))];
        WeightVector[] Unscaled(WeightVector[] scaled) => [.. scaled.Zip(unit, (weight, size) => size * weight)];

        int[] rows = [.. Enumerable.Range(0, terms.Length)];
        Cone[] masses =
        [
            .. Enumerable
                .Range(0, unit.Length)
                .Where(plane => double.IsFinite(_limits[plane]))
                .Select(plane => new Cone(
                    [
                        [
                            .. Enumerable
                                .Range(-1, unit.Length + 1)
                                .Select(i => (Complex)(i == plane ? unit[plane] / _limits[plane] : 0)),
                        ],
                    ],
                    1,
                    0
                )),
        ];
        Cone[] caps =
        [
            .. rows.Where(row => double.IsFinite(_objective.Caps[row]))
                .Select(row => new Cone([Form(row, 1 / _objective.Caps[row])], 1, 0)),
        ];

        // First, a start inside the caps.
        var start = new WeightVector[unit.Length];
        if (caps.Any(cap => cap.Length(start) > 0.99))
        {
            start = new ConeProgram(
                [.. masses, .. caps.Select(cap => cap with { Bound = 0, Slope = 1 })],
                unit.Length
            ).Minimise(start, gap);
            if (caps.Max(cap => cap.Length(start)) is >= 1 and var share)
            {
                return (Unscaled(start), share);
            }
        }

        Complex[][] counted =
        [
            .. rows.Where(row => _objective.Importance[row] > 0)
                .Select(row => Form(row, Math.Sqrt(_objective.Importance[row] / importance) / vibration)),
        ];
        IEnumerable<Cone> aims = _objective.WorstOnly
            ? counted.Select(form => new Cone([form], 0, 1))
            : [new Cone(counted, 0, 1)];
        return (Unscaled(new ConeProgram([.. masses, .. caps, .. aims], unit.Length).Minimise(start, gap)), null);
    }
}
