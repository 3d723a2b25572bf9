using Balancer.Files;

namespace Balancer.App;

/// <summary>Drives the guided job from a terminal.</summary>
/// <param name="terminal">Where it talks.</param>
/// <param name="guide">The job.</param>
/// <param name="station">Null if all readings are typed.</param>
/// <param name="byCoastDown">True to take all of the job's speeds from one coast-down.</param>
internal sealed class JobDialogue(Terminal terminal, GuidedJob guide, Station? station, bool byCoastDown = false)
{
    private readonly Prompts _prompts = new(terminal);
    private readonly StepPrinter _printer = new(terminal);
    private readonly ReadingDialogue _readings = new(terminal, guide, station, byCoastDown);

    /// <summary>True if the last attempt to measure failed, and nothing has been recorded since.</summary>
    public bool HasFailed => _readings.HasFailed;

    private Job Job => guide.Job;

    /// <summary>Returns when the operator calls the job finished.</summary>
    /// <exception cref="OperatorLeftException">The operator stopped before that.</exception>
    public void Run()
    {
        while (true)
        {
            Step step = guide.Next();
            if (step is CorrectStep { Outcome: { } outcome } checkedStep && IsFinished(checkedStep, outcome))
            {
                return;
            }

            bool hasFork = step.Fork is not null;
            if (step.Fork is { } fork)
            {
                _printer.Reasons((WeightStep)step);
                step = _prompts.Confirm(fork.Question, usual: true) ? step : fork.Otherwise;
            }

            _printer.Introduce(step, withReasons: !hasFork);
            switch (step)
            {
                case MeasureStep measure:
                    _readings.Take(measure);
                    break;
                case TrialStep trial:
                    Fit(trial, trial.Run.Plane is null ? trial.With(null, 0) : AskTrial(trial));
                    break;
                case RepeatStep repeat:
                    Fit(repeat, repeat.Target);
                    break;
                case CorrectStep correct
                    when correct.Solution.Advice!.Kind != AdviceKind.Investigate || GoesOnInDoubt():
                    Fit(correct, correct.Target);
                    break;
            }
        }
    }

    private bool GoesOnInDoubt()
    {
        int choice = _prompts.Choose(
            Say($"Stop to look into it, measure the last run again, or fit the correction all the same?"),
            0,
            "stop",
            "again",
            "fit"
        );
        if (choice == 1)
        {
            RedoLastRun();
        }

        return choice == 0 ? throw new OperatorLeftException() : choice == 2;
    }

    private bool IsFinished(CorrectStep step, Outcome outcome)
    {
        terminal.Warnings(step.Solution.Warnings);
        _printer.Outcome(outcome);
        return !_prompts.Confirm(
            outcome.Finished
                ? Say($"A further trim would gain little. Trim anyway?")
                : Say($"A trim should lower it further. Trim?"),
            usual: !outcome.Finished
        );
    }

    private IReadOnlyList<Weight> AskTrial(TrialStep step)
    {
        NextRun proposal = step.Run;
        Plane plane = Job.PlaneNamed(proposal.Plane!);
        if (proposal.Mass is null)
        {
            terminal.Line(
                Say(
                    $"Choose a weight whose centrifugal force is 5 to 10 % of the rotor's weight. Without the rotor's mass, its speed and the plane's radius, that cannot be checked for you."
                )
            );
        }

        while (true)
        {
            double mass = _prompts.Ask(
                Say($"Trial mass in {Job.MassUnit ?? "g"}"),
                proposal.Mass is { } proposed ? Invariant($"{proposed}") : null,
                TypedText.PositiveNumber
            );
            double angle = plane.HoleAt(proposal.Angle) is { } hole
                ? _prompts.Ask(plane.HasBlades ? Say($"On blade") : Say($"In hole"), Invariant($"{hole}"), text =>
                    TypedWeights.HoleAngle(plane, text)
                )
                : _prompts.Ask(Say($"At angle"), Invariant($"{proposal.Angle:0.#}"), text =>
                    TypedText.Number(text.TrimEnd('°'))
                );
            if (IsSafeOrConfirmed(step, step.With(mass, angle)))
            {
                return step.With(mass, angle);
            }
        }
    }

    private bool IsSafeOrConfirmed(WeightStep step, IReadOnlyList<Weight> weights)
    {
        if (step.Doubt(weights) is not { } danger)
        {
            return true;
        }

        terminal.Line(Say($"DANGER. {danger}"));
        return _prompts.Confirm(Say($"Use it all the same?"), usual: false);
    }

    private void Fit(WeightStep step, IReadOnlyList<Weight> target)
    {
        _printer.Changes(step, target);
        switch (
            _prompts.Choose(
                Say($"Is that done? Or did you fit other weights, or is the last run to be measured again?"),
                0,
                "done",
                "other",
                "again"
            )
        )
        {
            case 0:
                guide.Fit(step, target);
                break;
            case 1:
                guide.Fit(step, AskFitted(step, target));
                break;
            default:
                RedoLastRun();
                break;
        }
    }

    private void RedoLastRun()
    {
        terminal.Line(Say($"Leave the weights as they were in that run. It stays in the job, excluded."));
        guide.Redo(Job.Runs.Count - 1);
    }

    private Weight[] AskFitted(WeightStep step, IReadOnlyList<Weight> target)
    {
        terminal.Line(
            Say(
                $"Type all that is now on each plane, like 12#3 5#4 (mass#hole), 12@45 (mass@angle), 12@45r80 (at a radius of 80 mm), or none."
            )
        );
        while (true)
        {
            Weight[] fitted =
            [
                .. Job.Planes.SelectMany(plane =>
                    _prompts.Ask(
                        $"  {plane.Name}",
                        TypedWeights.Show(plane, target.Where(weight => weight.Plane == plane.Name)),
                        text => TypedWeights.Parse(plane, text)
                    )
                ),
            ];
            if (IsSafeOrConfirmed(step, fitted))
            {
                _printer.Consequences(step, fitted);
                return fitted;
            }
        }
    }
}
