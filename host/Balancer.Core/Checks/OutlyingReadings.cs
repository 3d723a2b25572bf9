namespace Balancer.Core;

/// <summary>Finds a reading that disagrees with the other runs at its point.</summary>
internal static class OutlyingReadings
{
    private const int MostRunsTried = 64;

    /// <summary>A misfit has all but vanished when under this share of it is left.</summary>
    private const double VanishedShare = 0.1;

    // A reading stands alone if leaving out any other leaves over this many times the misfit, and this much more.
    private const double RunnerUpFactor = 2;
    private const double RunnerUpMargin = 4;

    /// <summary>The sample without which a row's misfit all but vanishes, if there is just one such.</summary>
    public static Sample? Find(RotorModel model, int rowIndex)
    {
        Row row = model.Rows[rowIndex];
        if (model.IsLarge || row.Samples.Count > MostRunsTried)
        {
            return null;
        }

        Omission[] bestFirst = [.. Omissions(model, row).OrderBy(omission => omission.Rest.Misfit)];
        if (bestFirst.Length == 0)
        {
            return null;
        }

        RowModel rest = bestFirst[0].Rest;
        double misfitWithAll = model.Models[rowIndex].Misfit;
        bool restAgree = rest.Misfit < VanishedShare * misfitWithAll || !Consistency.IsUnlikely(rest, rows: 1);

        double clearlyWorse = (RunnerUpFactor * rest.Misfit) + RunnerUpMargin;
        bool standsAlone = bestFirst.Length == 1 || bestFirst[1].Rest.Misfit > clearlyWorse;
        return restAgree && standsAlone ? bestFirst[0].Sample : null;
    }

    /// <summary>Refits without each reading that the other runs contradict.</summary>
    public static RotorModel Drop(RotorModel model, List<Warning> warnings)
    {
        for (int row = 0; row < model.Rows.Count; row++)
        {
            while (Consistency.IsUnlikely(model.Models[row], model.Rows.Count) && Find(model, row) is { } outlier)
            {
                warnings.Add(LeftOut(model.Job, model.Rows[row], outlier));
                model = RefittedWithout(model, row, outlier);
            }
        }

        return model;
    }

    /// <summary>Each sample that the row can spare.</summary>
    private static IEnumerable<Omission> Omissions(RotorModel model, Row row)
    {
        foreach (Sample sample in row.Samples)
        {
            Row rest = row.Without(sample);
            if (!MissingRun.IsDetermined(model.Job, rest))
            {
                continue;
            }

            // A rest with no freedom fits anything, and so proves nothing.
            RowModel refit = model.Refit(rest);
            if (refit.DegreesOfFreedom > 0)
            {
                yield return new Omission(sample, refit);
            }
        }
    }

    private static RotorModel RefittedWithout(RotorModel model, int row, Sample outlier)
    {
        Row[] rows = [.. model.Rows];
        RowModel[] models = [.. model.Models];
        rows[row] = rows[row].Without(outlier);
        models[row] = model.Refit(rows[row]);
        return model with { Rows = rows, Models = models };
    }

    private static Warning LeftOut(Job job, Row row, Sample outlier)
    {
        Phrase point = row.Label(job);
        Phrase run = job.RunLabel(outlier.Run);
        return new Warning(
            SolverWarnings.Outlier,
            Say($"The reading of {point} in {run} disagrees with the other runs, and was left out.")
        );
    }

    /// <summary>A sample, and the fit of its row without it.</summary>
    private sealed record Omission(Sample Sample, RowModel Rest);
}
