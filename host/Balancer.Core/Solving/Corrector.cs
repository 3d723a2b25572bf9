namespace Balancer.Core;

/// <summary>
/// The second half of solving: from a model to the correction, its pieces, and the advice about them.
/// </summary>
internal static class Corrector
{
    /// <param name="learnt">From <see cref="Solver.Learn"/>, with a model.</param>
    public static Solution Correct(Solution learnt)
    {
        RotorModel model = learnt.Model!;
        Job job = model.Job;
        Optimum optimum = Optimiser.Solve(model);
        WeightVector[] ideal = optimum.Weights;
        var fit = WeightFit.Of(model, ideal);
        Warning[] warnings =
        [
            .. learnt.Warnings,
            .. FitChecks.OfPieces(job, fit, ideal),
            .. FitChecks.OfLimits(model, fit, ideal),
            .. HeavyWeights.OfCorrection(job, ideal),
        ];

        return learnt with
        {
            Corrections = Corrections(job, optimum, fit),
            Change = ChangeFromLastRun(job, ideal),
            Residuals = model.Predict(ideal),
            Coefficients = Coefficients(model),
            Advice = Adviser.Advise(model, ideal, warnings),
            Warnings = warnings,
            FitIsProvenBest = fit.IsProvenBest,
            Quality = Quality(model, warnings),
        };
    }

    private static IReadOnlyList<Correction> Corrections(Job job, Optimum optimum, WeightFit fit)
    {
        Weight[] ideal = job.ToWeights(optimum.Weights);
        return [.. ideal.Select((weight, plane) => new Correction(weight, optimum.Radii[plane], fit.Pieces[plane]))];
    }

    private static Weight[] ChangeFromLastRun(Job job, WeightVector[] ideal)
    {
        WeightVector[] inLastRun = job.Totals(job.Runs[^1].Weights);
        WeightVector[] changes = [.. ideal.Select((wanted, plane) => wanted - inLastRun[plane])];
        return job.ToWeights(changes);
    }

    private static IReadOnlyList<IReadOnlyList<Reading>> Coefficients(RotorModel model)
    {
        if (!model.Job.HasPhase)
        {
            return [];
        }

        return [.. model.Models.Select(row => CoefficientsOfRow(model.Job, row))];
    }

    private static Reading[] CoefficientsOfRow(Job job, RowModel row)
    {
        var readings = new Reading[job.Planes.Count];
        for (int plane = 0; plane < readings.Length; plane++)
        {
            VibrationVector perUnitMass = row.Coefficient(plane).PerUnitMass;
            readings[plane] = job.Conventions.ToReading(perUnitMass, row.CoefficientRadius95(plane));
        }

        return readings;
    }

    private static BalanceQuality? Quality(RotorModel model, Warning[] warnings)
    {
        BalanceQuality? quality = BalanceQuality.Of(model);
        if (warnings.Any(warning => warning.Code is SolverWarnings.InconsistentRuns or SolverWarnings.SpeedMismatch))
        {
            return quality?.InDoubt(Say($"The runs do not agree with each other."));
        }

        return quality;
    }
}
