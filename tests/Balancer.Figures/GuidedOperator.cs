using Balancer.Workflow;

namespace Balancer.Figures;

/// <summary>Does a whole job just as the guided steps say, and answers their questions truthfully.</summary>
internal sealed class GuidedOperator(RoughMachine machine)
{
    private readonly OpenJob _open = OpenJob.Unsaved(machine.SetUp);

    /// <summary>The start after which a tenth or less was left, if there was one.</summary>
    public int? Starts { get; private set; }

    /// <summary>For each plane of the first correction: whether its radius held the truth.</summary>
    public List<bool> Held { get; } = [];

    /// <summary>True if the job was stopped, or a slip was asked about that had not been made.</summary>
    public bool WasTroubled { get; private set; }

    /// <summary>True if a rotor passed at over 1.25 times its tolerance.</summary>
    public bool PassedFalsely { get; private set; }

    public GuidedOperator Work(int mostStarts)
    {
        while (true)
        {
            StepView view = _open.State.View(default, source: null);
            if (view.Step is MeasureStep measure)
            {
                Measure(measure);
            }
            else if (view.Suspect is { } suspect)
            {
                Answer(suspect);
            }
            else if (!ChangeWeights(view, mostStarts))
            {
                return this;
            }
        }
    }

    private void Measure(MeasureStep step)
    {
        _open.Change(guide => guide.Record(step, new Run(machine.Run())));
        if (machine.ShareLeft <= RoughStudy.Enough)
        {
            Starts ??= machine.Starts;
        }
    }

    private void Answer(Suspect suspect)
    {
        Run? run = suspect.Run is { } index ? _open.Job.Runs[index] : null;
        bool isOfReadings = suspect.Kind is SuspectKind.Reading or SuspectKind.PointsSwapped;
        if (isOfReadings && !run!.Readings.SequenceEqual(machine.Shown[suspect.Run!.Value]))
        {
            _open.Change(guide =>
                guide.Replace(suspect.Run.Value, run with { Readings = machine.Shown[suspect.Run.Value] })
            );
        }
        else if (suspect.Kind == SuspectKind.TrialLeftOn && suspect.Slip.Pieces.Contains(machine.Stray))
        {
            machine.FindStray();
            _open.Change(guide => guide.Mend(suspect));
        }
        else
        {
            WasTroubled = true;
            _open.Change(guide => guide.RuleOut(suspect));
        }
    }

    /// <summary>False once the job is over, one way or another.</summary>
    private bool ChangeWeights(StepView view, int mostStarts)
    {
        var step = (WeightStep)view.Step;
        PassedFalsely |= step.Solution.Quality?.Verdict == Verdict.Pass && machine.ShareOfTolerance > 1.25;
        bool isStopped = step.Solution.Advice?.Kind == AdviceKind.Investigate;
        WasTroubled |= isStopped;
        if (isStopped || view.Advises(StepAction.Finish) || machine.Starts == mostStarts)
        {
            return false;
        }

        if (Held.Count == 0 && step.Solution.Advice?.Kind == AdviceKind.Fit)
        {
            Held.AddRange(step.Solution.Corrections.Select(Holds));
        }

        machine.Fit(step.Proposed);
        _open.Change(guide => guide.Fit(step, step.Proposed));
        return true;
    }

    private bool Holds(Correction correction, int plane)
    {
        Complex ideal = Angles.Polar(correction.Ideal.Mass, correction.Ideal.Angle);
        return (ideal - machine.Ideal(plane)).Magnitude <= correction.Radius95;
    }
}
