namespace Balancer.Core;

/// <summary>Carries what one job learnt of a machine into the next.</summary>
public static class StoredCoefficients
{
    /// <summary>A job with the same set-up and no runs, which needs no trial. The sensors and the key must go back where they were.</summary>
    /// <exception cref="BadInputException">The job is not solved yet, has no phase, or has runs that disagree.</exception>
    public static Job NewJob(Job solved)
    {
        Solution solution = Solver.Solve(solved);
        JobRules.Require(
            solution.Next is null,
            "run",
            $"The job is not solved yet, so it has no coefficients to keep."
        );
        JobRules.Require(solved.HasPhase, "run", $"A job without phase has no coefficients to keep.");
        if (
            solution.Warnings.FirstOrDefault(warning => warning.Code is "inconsistent-runs" or "mirrored-angles") is
            { } doubt
        )
        {
            throw new BadInputException(Say($"Mend the job before its coefficients are kept. {doubt.Phrase}"), "run");
        }

        double?[] speeds =
        [
            .. solved
                .IncludedRuns.GroupBy(solved.SpeedOf)
                .OrderBy(runs => runs.Key)
                .Select(runs => runs.Average(run => run.Rpm)),
        ];
        return solved with
        {
            Runs = [],
            Fitted = null,
            Redo = null,
            FittedIndex = null,
            Coefficients =
            [
                .. solution.Coefficients.Select(row =>
                    (IReadOnlyList<Reading>)[.. row.Select(reading => reading.Trimmed())]
                ),
            ],

            // Coefficients hold at their own speed alone, so the new job must know it.
            Speeds = speeds.All(rpm => rpm is not null)
                ? [.. speeds.Select(rpm => Math.Round(rpm!.Value, 1))]
                : solved.Speeds,
        };
    }
}
