namespace Balancer.Core;

/// <summary>What the operator should know of readings that have no phase.</summary>
internal static class PhaseChecks
{
    /// <summary>A background under this share of the vibration as found is not worth a word.</summary>
    private const double SlightBackground = 0.15;

    public static IEnumerable<Warning> Warnings(Job job)
    {
        bool hasPhase = job.HasPhase;
        var withoutPhase = job.IncludedRuns.Where(run => !hasPhase || !run.HasPhase);
        if (withoutPhase.SelectMany(run => run.Readings).All(reading => reading.Phase is null))
        {
            yield break;
        }

        Phrase message = hasPhase
            ? Say(
                $"""
                A run lacks a phase at some point, so only its amplitudes were used. If one was only left out by
                mistake, add it.
                """
            )
            : Say(
                $"""
                Some readings have no phase, so the phases of the others were not used. If one was only left out by
                mistake, add it.
                """
            );
        yield return new Warning(SolverWarnings.PhaseIgnored, message);
    }

    public static IEnumerable<Warning> OfBackground(RotorModel model)
    {
        var (row, fit) = model.Rows.Zip(model.Models).MaxBy(each => each.Second.Background);
        if (fit.Background <= SlightBackground * fit.AsFound.Magnitude)
        {
            yield break;
        }

        Phrase point = row.Label(model.Job);
        Phrase level = Figure(fit.Background, model.Job.VibrationUnit);
        yield return new Warning(
            SolverWarnings.NotUnbalance,
            Say(
                $"""
                About {level} of the reading at {point} is not unbalance, and no weight will lower it. The meter seems
                to read the overall level.
                """
            )
        );
    }
}
