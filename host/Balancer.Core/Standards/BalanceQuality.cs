namespace Balancer.Core;

internal enum Verdict
{
    Pass,

    /// <summary>The tolerance lies within the uncertainty.</summary>
    Marginal,
    Fail,

    /// <summary>The readings would pass, but they cannot be trusted to show all the unbalance.</summary>
    Unknown,
}

/// <summary>One plane's unbalance in the last run, in g mm.</summary>
internal sealed record PlaneQuality(string Plane, double Residual, double Radius95, double? Permissible)
{
    /// <summary>Where the heavy spot is, counted as the job's weights are.</summary>
    public double Angle { get; init; }
}

/// <summary>The unbalance that the last run's readings show, through the coefficients, against the job's tolerance.</summary>
/// <param name="Planes">Those in use.</param>
/// <param name="Grade">The ISO grade that the worst plane reaches, if the rotor's mass and speed are known.</param>
/// <param name="Verdict">Null if the job sets no tolerance.</param>
internal sealed record BalanceQuality(IReadOnlyList<PlaneQuality> Planes, double? Grade, Verdict? Verdict)
{
    /// <summary>Why the unbalance may be larger than it seems. There is then no grade and no pass.</summary>
    public Phrase? Caveat { get; init; }

    /// <summary>Of the last run, or of another. Null where the masses cannot be turned into g mm.</summary>
    public static BalanceQuality? Of(RotorModel model, int? run = null)
    {
        Job job = model.Job;
        int[] used = [.. Enumerable.Range(0, job.Planes.Count).Where(plane => !job.Planes[plane].Unused)];
        if (MassUnits.Grams(job.MassUnit) is not { } grams || used.Any(plane => job.Planes[plane].RadiusMm is null))
        {
            return null;
        }

        int last = run ?? job.Runs.Index().Last(each => !each.Item.Excluded).Index;
        WeightVector[] onRotor = job.Totals(job.Runs[last].Weights);
        RowModel[] rows =
        [
            .. model.Rows.Zip(model.Models, (row, fit) => FromLastRun(row, fit, onRotor, job.HasPhase).Keeping(used)),
        ];
        var needed = new LeastSquares(rows, model.Importance);
        Covariance[] spreads = needed.Covariances();
        double? rpm = job.Rotor.ServiceRpm ?? TrialMass.TopRpm(job);
        double? gradeOne = job.Rotor.MassKg is { } kg && rpm is { } speed ? Tolerance.IsoGramMm(1, kg, speed) : null;

        PlaneQuality Judge(int plane, int i)
        {
            double scale = grams * job.Planes[plane].RadiusMm!.Value;
            double? iso = job.Rotor.Grade * gradeOne * Share(job.Rotor, i, used.Length, Tolerance.FirstShare);
            double? api =
                job.Rotor.Api && gradeOne is not null
                    ? Tolerance.ApiGramMm(
                        job.Rotor.MassKg!.Value * Share(job.Rotor, i, used.Length, Tolerance.FirstLoad),
                        rpm!.Value
                    )
                    : null;
            return new PlaneQuality(
                job.Planes[plane].Name,
                scale * needed.Weights[i].Magnitude,
                scale * spreads[i].Radius95(),
                new[] { iso, api }.Min()
            )
            {
                Angle = job.Conventions.ToWeight("", -needed.Weights[i]).Angle,
            };
        }

        PlaneQuality[] planes = [.. used.Select(Judge)];
        var quality = new BalanceQuality(
            planes,
            planes
                .Select(
                    (plane, i) => plane.Residual / (gradeOne * Share(job.Rotor, i, used.Length, Tolerance.FirstShare))
                )
                .Max(),
            planes[0].Permissible is null
                ? null
                : planes.Max(plane =>
                    plane.Residual + plane.Radius95 <= plane.Permissible ? Core.Verdict.Pass
                    : plane.Residual - plane.Radius95 > plane.Permissible ? Core.Verdict.Fail
                    : Core.Verdict.Marginal
                )
        );

        // What no weight can cancel, beyond its noise, against what the permitted unbalance would make.
        double stubborn = rows.Where((_, row) => model.Importance[row] > 0)
            .Max(row => row.Predict(needed.Weights).Magnitude - row.CovarianceAt(needed.Weights).Radius95());
        double? permitted = planes
            .Select(
                (plane, i) =>
                    plane.Permissible
                    / grams
                    / job.Planes[used[i]].RadiusMm
                    * rows.Max(row => row.Coefficient(i).Magnitude)
            )
            .Max();
        return used.Length < job.Planes.Count || DependentPlanes.Find(model).Length > 0
                ? quality.InDoubt(Say($"The readings cannot tell the planes' unbalances apart."))
            : stubborn > permitted ? quality.InDoubt(Say($"Much of the vibration is beyond the reach of these planes."))
            : quality;
    }

    public BalanceQuality InDoubt(Phrase caveat) =>
        this with
        {
            Caveat = caveat,
            Grade = null,
            Verdict = Verdict is Core.Verdict.Pass or Core.Verdict.Marginal ? Core.Verdict.Unknown : Verdict,
        };

    /// <summary>Two planes share by their distance from the centre of mass, if that is known. Any other number share alike.</summary>
    private static double Share(Rotor rotor, int plane, int planes, Func<double, double, double> firstShare) =>
        planes == 2 && rotor.CentreMm is var (first, second)
            ? (plane == 0 ? firstShare(first, second) : 1 - firstShare(first, second))
            : 1.0 / planes;

    /// <summary>The row's model with the last run as its starting point: as it was read, or as it is fitted where it has no phase.</summary>
    private static RowModel FromLastRun(Row row, RowModel fit, WeightVector[] onRotor, bool hasPhase)
    {
        if (hasPhase && row.Samples.LastOrDefault(sample => sample.Weights.SequenceEqual(onRotor)) is { } read)
        {
            var none = new Complex[onRotor.Length];
            return fit with
            {
                Terms = [fit.RotorsPart(read).Value, .. fit.Terms[1..]],
                Errors =
                [
                    [read.Sigma, .. none],
                    [read.Sigma * Complex.ImaginaryOne, .. none],
                    .. fit.Errors.Select(error => (Complex[])[0, .. error[1..]]),
                ],
            };
        }

        Complex[] Shifted(Complex[] terms) => [RowModel.Apply(terms, onRotor), .. terms[1..]];
        return fit with { Terms = Shifted(fit.Terms), Errors = [.. fit.Errors.Select(Shifted)] };
    }

    public Phrase Text(Job job)
    {
        Phrase Bare(double gramMm) => Figure(job.ShowsImperial ? gramMm / Units.GramMmPerOunceInch : gramMm);
        Phrase Amount(double gramMm) => Say($"{Bare(gramMm)} {(job.ShowsImperial ? "oz in" : "g mm")}");

        Phrase planes = Joined(
            "; ",
            Planes.Select(plane =>
                plane.Permissible is { } allowed
                    ? Say(
                        $"{plane.Plane} {Bare(plane.Residual)} ± {Amount(plane.Radius95)}, of {Amount(allowed)} allowed"
                    )
                    : Say($"{plane.Plane} {Bare(plane.Residual)} ± {Amount(plane.Radius95)}")
            )
        );
        Phrase grade = Grade is { } reached ? Say($" That is grade G{Figure(reached)}.") : "";
        Phrase verdict = Verdict switch
        {
            Core.Verdict.Pass => Say($" Within tolerance."),
            Core.Verdict.Marginal => Say($" Too close to the tolerance to call."),
            Core.Verdict.Fail => Say($" Out of tolerance."),
            _ => Caveat is null ? "" : Say($" No verdict: there may be more than this. {Caveat}"),
        };
        return Say($"Unbalance in the last run: {planes}.{grade}{verdict}");
    }
}
