namespace Balancer.Core;

/// <summary>Whether any linear rotor explains the runs. It takes a run more than the solution needs to tell.</summary>
internal static class Consistency
{
    /// <summary>For the whole job.</summary>
    private const double Unlikely = 0.003;

    /// <summary>Real rotors are this far from linear and still balance well, so less is not worth an alarm.</summary>
    private const double OrdinaryShare = 0.08;

    /// <summary>The rows that scatter more than chance and an ordinary rotor allow. A stated reading_sigma is taken at its word.</summary>
    public static int[] Misfits(RotorModel stated)
    {
        bool hasPhase = stated.Job.HasPhase;
        return
        [
            .. Enumerable
                .Range(0, stated.Rows.Count)
                .Where(row =>
                    IsUnlikely(stated.Models[row], stated.Rows.Count)
                    && (
                        stated.Job.ReadingSigma is not null
                        || (
                            RotorModel.FitRow(
                                stated.Rows[row].Widened(OrdinaryShare),
                                stated.Job.Planes.Count,
                                hasPhase
                            )
                                is var lenient
                            && lenient.Misfit > lenient.Freedom
                        )
                    )
                ),
        ];
    }

    public static bool IsUnlikely(RowModel model, int rows) =>
        ExtraScatter.Chance(model.Misfit, model.Freedom) < Unlikely / rows;

    public static Warning Explain(RotorModel stated, int[] misfits)
    {
        Job job = stated.Job;
        Phrase points = Listed(misfits.Take(4).Select(row => stated.Rows[row].Label(job)));
        int?[] culprits = [.. misfits.Take(4).Select(row => Outliers.Among(stated, row)?.Run).Distinct()];
        Phrase cause =
            culprits is [{ } run]
                ? Say(
                    $"Without {job.RunLabel(run)} the rest agree: check its readings and weights, then measure it again or exclude it."
                )
            : misfits.Length == 1 && job.Points.Count > 1
                ? Say($"The other points agree, so that sensor has probably moved or come loose.")
            : Say(
                $"Look for looseness, a resonance near this speed, a moved sensor or key, or a weight that was not recorded."
            );
        return new("inconsistent-runs", Say($"No linear rotor explains the runs at {points}. {cause}"));
    }
}
