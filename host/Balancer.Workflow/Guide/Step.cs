namespace Balancer.Workflow;

/// <summary>The one thing that the operator should do next.</summary>
public abstract record Step(Phrase Title)
{
    /// <summary>A second way forward, where the choice is the operator's.</summary>
    public Fork? Fork { get; init; }
}

/// <param name="Question">Yes takes the step that has the fork.</param>
/// <param name="Instead">What no stands for, as words for a button.</param>
/// <param name="Otherwise">No takes this one.</param>
public sealed record Fork(Phrase Question, Phrase Instead, Step Otherwise);

/// <summary>Run the machine with the weights that are on it, and read the vibration.</summary>
public sealed record MeasureStep(Phrase Title, Phrase RunName, double? Rpm) : Step(Title)
{
    /// <summary>Why this speed is asked for again, if the last run was meant to be at it.</summary>
    public Phrase? Note { get; init; }
}

/// <summary>Stop the machine and change its weights.</summary>
/// <param name="Title">For a heading.</param>
/// <param name="Job">The job as it will be once the step is taken, but for the weights.</param>
/// <param name="Solution">What the runs so far say.</param>
public abstract record WeightStep(Phrase Title, Job Job, Solution Solution) : Step(Title)
{
    /// <summary>The job with its weights where they really are, if some proved to be mirrored.</summary>
    public Job AsItIs =>
        Solution is { MirroredThroughout: false, Model.Job: var mended } ? Job with { Runs = mended.Runs } : Job;

    /// <summary>All that the step proposes to have on the rotor.</summary>
    public abstract IReadOnlyList<Weight> Proposed { get; }

    /// <summary>What to expect of these weights: a trial's force, or the vibration after a correction.</summary>
    public virtual Phrase? Consequence(IReadOnlyList<Weight> weights) => null;

    /// <summary>Why these weights need confirming, if they do.</summary>
    public virtual Phrase? Doubt(IReadOnlyList<Weight> weights) => HeavyWeights.Danger(Job, weights, Proposed);
}

/// <summary>Fit a trial weight; or, if the run has no plane, take all weights off and perhaps turn the rotor on its arbor.</summary>
public sealed record TrialStep(Phrase Title, Job Job, Solution Solution, NextRun Run) : WeightStep(Title, Job, Solution)
{
    public override IReadOnlyList<Weight> Proposed => With(Run.Mass, Run.Angle);

    public override Phrase? Consequence(IReadOnlyList<Weight> weights) =>
        Job
            .Planes.Zip(Job.Totals(weights))
            .Where(each => each.First.Name == Run.Plane && !each.Second.IsZero)
            .Select(each =>
                Instructions.Force(Job, each.First, each.Second.Magnitude) is { } force
                    ? Say($"The trial {force}.")
                    : null
            )
            .FirstOrDefault();

    public override Phrase? Doubt(IReadOnlyList<Weight> weights) => HeavyWeights.Danger(Job, weights, With(null, 0));

    /// <summary>All that is on the rotor with this trial, or with none.</summary>
    public IReadOnlyList<Weight> With(double? mass, double angle) =>
        [
            .. Job.Planes.SelectMany(plane => WeightFit.Permanent(Job, plane)),
            .. Run.Plane is { } plane && mass is { } known
                ? [new Weight(plane, known, angle) { RadiusMm = Job.PlaneNamed(plane).TrialRadiusMm }]
                : Array.Empty<Weight>(),
        ];
}

/// <summary>Go back to the weights of an earlier run, to measure it again.</summary>
public sealed record RepeatStep(Phrase Title, Job Job, Solution Solution, IReadOnlyList<Weight> Target)
    : WeightStep(Title, Job, Solution)
{
    public override IReadOnlyList<Weight> Proposed => Target;
}

/// <summary>Fit a correction, or a trim after a check run.</summary>
/// <param name="Title">For a heading.</param>
/// <param name="Job">See <see cref="WeightStep"/>.</param>
/// <param name="Solution">What it comes from.</param>
/// <param name="Target">All that is to be on the rotor afterwards.</param>
/// <param name="Outcome">What the last run achieved, if it was a check run.</param>
public sealed record CorrectStep(
    Phrase Title,
    Job Job,
    Solution Solution,
    IReadOnlyList<Weight> Target,
    Outcome? Outcome
) : WeightStep(Title, Job, Solution)
{
    public override IReadOnlyList<Weight> Proposed => Target;

    public override Phrase Consequence(IReadOnlyList<Weight> weights) =>
        Instructions.Expect(Job, Solution.Model!.Predict(weights));
}

/// <summary>The worst point's vibration as found and now.</summary>
/// <param name="Before">As found.</param>
/// <param name="After">In the last run.</param>
/// <param name="Finished">True if a further trim is not worth a stop.</param>
/// <param name="Lines">The same in words, with the balance grade and the severity zone where they are known.</param>
public sealed record Outcome(double Before, double After, bool Finished, IReadOnlyList<Phrase> Lines);
