namespace Balancer.Workflow;

/// <summary>
/// Fit a trial weight. If the run has no plane: take all weights off, and perhaps turn the rotor on its arbor.
/// </summary>
public sealed record TrialStep(Phrase Title, Job Job, Solution Solution, NextRun Run) : WeightStep(Title, Job, Solution)
{
    public override IReadOnlyList<Weight> Proposed => Run.Mass is { } mass ? With(mass, Run.Angle) : Permanent;

    /// <summary>True if the job says too little to propose a mass, so that the operator must choose one.</summary>
    public bool AwaitsMass => Run.Plane is not null && Run.Mass is null;

    /// <summary>How to turn the rotor on its arbor, if that is the step.</summary>
    public Phrase? ArborTurn => Run.Index is null ? null : Run.Phrase;

    /// <summary>What stays on the rotor through every trial.</summary>
    private IReadOnlyList<Weight> Permanent => [.. Job.Planes.SelectMany(plane => WeightFit.Permanent(Job, plane))];

    public override Phrase? Consequence(IReadOnlyList<Weight> weights)
    {
        if (Run.Plane is null)
        {
            return null;
        }

        WeightVector total = Job.Totals(weights)[Job.IndexOfPlane(Run.Plane)];
        if (total.IsZero)
        {
            return null;
        }

        Phrase? force = Instructions.Force(Job, Job.PlaneNamed(Run.Plane), total.Magnitude);
        return force is null ? null : Say($"The trial {force}.");
    }

    public override Phrase? Doubt(IReadOnlyList<Weight> weights) => HeavyWeights.Danger(Job, weights, Permanent);

    /// <summary>Whether these weights leave out the trial that the step is for.</summary>
    public bool IsMissingFrom(IReadOnlyList<Weight> weights)
    {
        bool hasNewWeight = weights.Any(weight => weight.Mass > 0) || weights.Count > Job.OnRotor.Count;
        return Run.Plane is not null && !hasNewWeight;
    }

    /// <summary>All that is on the rotor with this trial.</summary>
    public IReadOnlyList<Weight> With(double mass, double angle)
    {
        Plane plane = Job.PlaneNamed(Run.Plane!);
        return [.. Permanent, new Weight(plane.Name, mass, angle) { RadiusMm = plane.TrialRadiusMm }];
    }
}
