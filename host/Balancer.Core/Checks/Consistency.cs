namespace Balancer.Core;

/// <summary>Whether any linear rotor explains the runs. It takes a run more than the solution needs to tell.</summary>
internal static class Consistency
{
    /// <summary>For the whole job.</summary>
    private const double Unlikely = 0.003;

    /// <summary>Real rotors are this far from linear and still balance well, so less is not worth an alarm.</summary>
    private const double OrdinaryShare = 0.08;

    private const int MostRowsNamed = 4;

    /// <summary>
    /// The rows that scatter more than chance and an ordinary rotor allow. A stated reading_sigma is taken at its word.
    /// </summary>
    public static int[] InconsistentRows(RotorModel stated)
    {
        Job job = stated.Job;
        bool hasPhase = job.HasPhase;
        bool IsBeyondOrdinary(Row row)
        {
            RowModel lenient = RotorModel.FitRow(row.Widened(OrdinaryShare), job.Planes.Count, hasPhase);
            return lenient.Misfit > lenient.DegreesOfFreedom;
        }

        var unlikely = Enumerable
            .Range(0, stated.Rows.Count)
            .Where(row => IsUnlikely(stated.Models[row], stated.Rows.Count));
        if (job.ReadingSigma is not null)
        {
            return [.. unlikely];
        }

        return [.. unlikely.Where(row => IsBeyondOrdinary(stated.Rows[row]))];
    }

    /// <summary>Whether its misfit is beyond chance, for one of so many rows.</summary>
    public static bool IsUnlikely(RowModel model, int rows) =>
        ExtraScatter.Chance(model.Misfit, model.DegreesOfFreedom) < Unlikely / rows;

    public static Warning Explain(RotorModel stated, int[] inconsistentRows)
    {
        Phrase points = Listed(inconsistentRows.Take(MostRowsNamed).Select(row => stated.Rows[row].Label(stated.Job)));
        Phrase cause = LikelyCause(stated, inconsistentRows);
        return new Warning(
            SolverWarnings.InconsistentRuns,
            Say($"No linear rotor explains the runs at {points}. {cause}")
        );
    }

    private static Phrase LikelyCause(RotorModel stated, int[] inconsistentRows)
    {
        var named = inconsistentRows.Take(MostRowsNamed);
        int?[] culprits = [.. named.Select(row => OutlyingReadings.Find(stated, row)?.Run).Distinct()];
        if (culprits is [int onlyRun])
        {
            Phrase run = stated.Job.RunLabel(onlyRun);
            return Say(
                $"Without {run} the rest agree: check its readings and weights, then measure it again or exclude it."
            );
        }

        if (inconsistentRows.Length == 1 && stated.Job.Points.Count > 1)
        {
            return Say($"The other points agree, so that sensor has probably moved or come loose.");
        }

        return Say(
            $"""
            Look for looseness, a resonance near this speed, a moved sensor or key, or a weight that was not
            recorded.
            """
        );
    }
}
