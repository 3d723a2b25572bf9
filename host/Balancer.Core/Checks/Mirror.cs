namespace Balancer.Core;

/// <summary>
/// Tests whether runs that make no sense would make sense with their angles counted the other way round.
/// </summary>
internal static class Mirror
{
    private const int LatestRunsTried = 8;

    /// <summary>The mirror image must take away all but this share of the misfit.</summary>
    private const double Convincing = 0.1;

    /// <summary>Null if the runs make sense as they are, or if no mirror image fits.</summary>
    public static Mended? Mend(RotorModel stated)
    {
        if (stated.IsLarge || !stated.Models.Any(model => Consistency.IsUnlikely(model, stated.Rows.Count)))
        {
            return null;
        }

        // In this order: with trials at 0 degrees the two mistakes look alike, and only the first mends a wrong sense
        // of phase too.
        return MendAllRuns(stated) ?? MendOneRun(stated);
    }

    private static Mended? MendAllRuns(RotorModel stated)
    {
        Job job = stated.Job;
        if (!job.HasPhase)
        {
            return null;
        }

        Conventions mirrored = job.Conventions.WithAnglesReversed();
        if (FitIfConvincing(job with { Conventions = mirrored }, stated) is not { } model)
        {
            return null;
        }

        Phrase message = Say(
            $"""
            The runs fit only in mirror image: either the angles were counted the other way round than the job says,
            or the meter's phase has the other sense. The answer is mended for the way that you have been counting.
            To make it permanent, change weight_angles or phase, whichever was wrong.
            """
        );
        return new Mended(model, new Warning(SolverWarnings.MirroredAngles, message), Throughout: true);
    }

    private static Mended? MendOneRun(RotorModel stated)
    {
        Job job = stated.Job;
        var runsWithWeights = job.IncludedRunIndices().Where(run => job.Runs[run].Weights.Count > 0);
        foreach (int run in runsWithWeights.Reverse().Take(LatestRunsTried))
        {
            IReadOnlyList<Weight> recorded = job.Runs[run].Weights;
            Weight[] mirrored = [.. recorded.Select(Mirrored)];
            if (FitIfConvincing(WithWeightsReplaced(job, recorded, mirrored), stated) is { } model)
            {
                return new Mended(model, OneRunWarning(job, run, mirrored), Throughout: false);
            }
        }

        return null;
    }

    private static Weight Mirrored(Weight weight) =>
        new(weight.Plane, weight.Mass, -weight.Angle) { RadiusMm = weight.RadiusMm };

    /// <summary>In every run that had just those weights.</summary>
    private static Job WithWeightsReplaced(Job job, IReadOnlyList<Weight> recorded, Weight[] replacement)
    {
        Run[] runs = [.. job.Runs];
        for (int i = 0; i < runs.Length; i++)
        {
            if (WeightChange.Between(runs[i].Weights, recorded).IsNone)
            {
                runs[i] = runs[i] with { Weights = replacement };
            }
        }

        return job with
        {
            Runs = runs,
        };
    }

    private static Warning OneRunWarning(Job job, int run, Weight[] mirrored)
    {
        Phrase label = job.RunLabel(run);
        Phrase places = Joined("; ", Instructions.ByPlane(job, mirrored));
        return new Warning(
            SolverWarnings.MirroredAngles,
            Say(
                $"""
                The weights of {label} seem to have been counted the wrong way round, and to be really here: {places}.
                The answer is mended for that. Look at the rotor before you go on.
                """
            )
        );
    }

    private static RotorModel? FitIfConvincing(Job mended, RotorModel stated)
    {
        Row[] rows = Row.Of(mended);
        if (MissingRun.Find(mended, rows) is not null)
        {
            return null;
        }

        var model = RotorModel.Fit(mended, rows);
        bool isConvincing =
            model.Misfit < Convincing * stated.Misfit && Consistency.InconsistentRows(model).Length == 0;
        return isConvincing ? model : null;
    }

    /// <param name="Model">That of the mended job.</param>
    /// <param name="Warning">What to tell the operator.</param>
    /// <param name="Throughout">True if every angle was mirrored, false if only one run's were.</param>
    public sealed record Mended(RotorModel Model, Warning Warning, bool Throughout);
}
