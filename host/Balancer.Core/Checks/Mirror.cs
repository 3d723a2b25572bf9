namespace Balancer.Core;

/// <summary>Tests whether runs that make no sense would make sense with their angles counted the other way round.</summary>
internal static class Mirror
{
    private const int LatestRunsTried = 8;

    /// <summary>The mirror image must take away all but this share of the misfit.</summary>
    private const double Convincing = 0.1;

    /// <summary>The mended job's model, and what to tell the operator; or null if no mirror image fits.</summary>
    public static (RotorModel Model, Warning Warning, bool Throughout)? Mend(RotorModel stated)
    {
        Job job = stated.Job;
        if (stated.IsLarge || !stated.Models.Any(model => Consistency.IsUnlikely(model, stated.Rows.Count)))
        {
            return null;
        }

        // This comes first: with trials at 0 degrees the two mistakes look alike, and only this mends a wrong sense of phase too.
        var other =
            job.Conventions.WeightAngles == AngleSense.AgainstRotation
                ? AngleSense.WithRotation
                : AngleSense.AgainstRotation;
        if (
            job.HasPhase
            && Fitting(job with { Conventions = job.Conventions with { WeightAngles = other } }, stated)
                is { } throughout
        )
        {
            return (
                throughout,
                new(
                    "mirrored-angles",
                    Say(
                        $"The runs fit only in mirror image: either the angles were counted the other way round than the job says, or the meter's phase has the other sense. The answer is mended for the way that you have been counting. To make it permanent, change weight_angles or phase, whichever was wrong."
                    )
                ),
                true
            );
        }

        foreach (
            int run in Enumerable
                .Range(0, job.Runs.Count)
                .Reverse()
                .Where(run => job.Runs[run] is { Excluded: false, Weights.Count: > 0 })
                .Take(LatestRunsTried)
        )
        {
            Weight[] mirrored =
            [
                .. job.Runs[run]
                    .Weights.Select(weight => new Weight(weight.Plane, weight.Mass, -weight.Angle)
                    {
                        RadiusMm = weight.RadiusMm,
                    }),
            ];
            Job mended = job with
            {
                Runs =
                [
                    .. job.Runs.Select(each =>
                        WeightChange.Between(each.Weights, job.Runs[run].Weights).IsNone
                            ? each with
                            {
                                Weights = mirrored,
                            }
                            : each
                    ),
                ],
            };
            if (Fitting(mended, stated) is { } once)
            {
                Phrase where = Joined("; ", Instructions.ByPlane(job, mirrored));
                return (
                    once,
                    new(
                        "mirrored-angles",
                        Say(
                            $"The weights of {job.RunLabel(run)} seem to have been counted the wrong way round, and to be really here: {where}. The answer is mended for that. Look at the rotor before you go on."
                        )
                    ),
                    false
                );
            }
        }

        return null;
    }

    private static RotorModel? Fitting(Job mended, RotorModel stated)
    {
        Row[] rows = Row.Of(mended);
        RotorModel? model = TrialPlanner.Missing(mended, rows) is null ? RotorModel.Fit(mended, rows) : null;
        return model is not null && model.Misfit < Convincing * stated.Misfit && Consistency.Misfits(model).Length == 0
            ? model
            : null;
    }
}
