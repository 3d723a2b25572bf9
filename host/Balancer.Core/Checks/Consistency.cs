namespace Balancer.Core;

/// <summary>Whether any linear rotor explains the runs. It takes a run more than the solution needs to tell.</summary>
internal static class Consistency
{
    /// <summary>For the whole job.</summary>
    private const double Unlikely = 0.003;

    /// <summary>Real rotors are this far from linear and still balance well, so less is not worth an alarm.</summary>
    private const double OrdinaryShare = 0.08;

    private const int MostRowsNamed = 4;

    /// <summary>The rows that scatter more than chance and an ordinary rotor allow.</summary>
    /// <param name="plain">From <see cref="RotorModel.Plain"/>.</param>
    /// <param name="learnt">From <see cref="RoughFit"/>.</param>
    /// <param name="hasSuspects">True if a slip explains the runs better than a rough machine does.</param>
    public static int[] InconsistentRows(RotorModel plain, RotorModel learnt, bool hasSuspects) =>
        plain.Job.StatesScatter || hasSuspects ? BeyondPlain(plain) : [.. learnt.Repeatability.ErraticRows];

    /// <summary>Whether its misfit is beyond chance, for one of so many rows.</summary>
    public static bool IsUnlikely(RowModel model, int rows) => IsUnlikely(model.Misfit, model.DegreesOfFreedom, rows);

    public static bool IsUnlikely(double misfit, int degreesOfFreedom, int rows) =>
        Chances.OfMisfit(misfit, degreesOfFreedom) < Unlikely / rows;

    public static Warning Explain(RotorModel stated, int[] inconsistentRows, bool hasSuspects)
    {
        Phrase points = Listed(inconsistentRows.Take(MostRowsNamed).Select(row => stated.Rows[row].Label(stated.Job)));
        Phrase cause = hasSuspects ? Say($"A suspected slip may be the cause.") : LikelyCause(stated, inconsistentRows);
        return new Warning(
            SolverWarnings.InconsistentRuns,
            Say($"No linear rotor explains the runs at {points}. {cause}")
        );
    }

    /// <summary>A stated reading_sigma is taken at its word.</summary>
    private static int[] BeyondPlain(RotorModel stated)
    {
        bool IsBeyondOrdinary(int row)
        {
            RowModel lenient = stated.Refit(stated.Rows[row], OrdinaryShare);
            return lenient.Misfit > lenient.DegreesOfFreedom;
        }

        int rows = stated.Rows.Count;
        var unlikely = Enumerable.Range(0, rows).Where(row => IsUnlikely(stated.Models[row], rows));
        return stated.Job.ReadingSigma is null ? [.. unlikely.Where(IsBeyondOrdinary)] : [.. unlikely];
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
            return Say($"The other points agree, so look there for a loose foot, or a sensor that has moved.");
        }

        return Say(
            $"""
            Look for looseness, a resonance near this speed, a moved sensor or key, or a weight that was not
            recorded.
            """
        );
    }
}
