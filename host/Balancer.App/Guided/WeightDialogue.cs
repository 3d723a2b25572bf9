using Balancer.Files;

namespace Balancer.App;

/// <summary>Tells the operator which weights to change, and records what was really fitted.</summary>
internal sealed class WeightDialogue(Terminal terminal, OpenJob open)
{
    private readonly Prompts _prompts = new(terminal);
    private readonly StepPrinter _printer = new(terminal);

    public void Fit(StepView view)
    {
        var step = (WeightStep)view.Step;
        IReadOnlyList<Weight> target =
            step is TrialStep trial && (trial.AwaitsMass || trial.Piece is not null) ? AskTrial(trial) : step.Proposed;
        _printer.Changes(view, target);

        Phrase question = Say($"Is that done? Or did you fit other weights, or is the last run to be measured again?");
        string answer = _prompts.Choose(question, "done", "other", "again");
        if (answer == "again")
        {
            RedoLastRun();
            return;
        }

        IReadOnlyList<Weight> fitted = answer == "done" ? target : AskFitted(step, target);
        open.Change(guide => guide.Fit(step, fitted));
    }

    public void RedoLastRun()
    {
        terminal.Line(Say($"Leave the weights as they were in that run. It stays in the job, excluded."));
        open.Change(guide => guide.Redo(guide.Job.Runs.Count - 1));
    }

    private IReadOnlyList<Weight> AskTrial(TrialStep step)
    {
        if (step.AwaitsMass)
        {
            terminal.Line(Say($"Choose a weight whose centrifugal force is 5 to 10 % of the rotor's weight."));
        }

        string unit = step.Job.MassUnit ?? "g";
        string? proposed = step.Piece is { } known ? Invariant($"{known.Mass}") : null;
        while (true)
        {
            double mass = _prompts.Ask(Say($"Trial mass in {unit}"), proposed, TypedText.PositiveNumber);
            double angle = AskPlace(step.Job.PlaneNamed(step.Run.Plane!), step.Piece?.Angle ?? step.Run.Angle);
            IReadOnlyList<Weight> weights = step.With(mass, angle);
            if (IsSafeOrConfirmed(step, weights))
            {
                return weights;
            }
        }
    }

    private double AskPlace(Plane plane, double proposed)
    {
        if (plane.HoleAt(proposed) is not { } hole)
        {
            return _prompts.Ask(Say($"At angle"), Invariant($"{proposed:0.#}"), text =>
                TypedText.Number(text.TrimEnd('°'))
            );
        }

        Phrase question = plane.HasBlades ? Say($"On blade") : Say($"In hole");
        return _prompts.Ask(question, Invariant($"{hole}"), text => TypedWeights.HoleAngle(plane, text));
    }

    private Weight[] AskFitted(WeightStep step, IReadOnlyList<Weight> target)
    {
        Weight[] AskPlane(Plane plane)
        {
            string usual = TypedWeights.Show(plane, target.Where(weight => weight.Plane == plane.Name));
            return _prompts.Ask($"  {plane.Name}", usual, text => TypedWeights.Parse(plane, text));
        }

        terminal.Line(
            Say(
                $"""
                Type all that is now on each plane, like 12#3 5#4 (mass#hole), 12@45 (mass@angle), 12@45r80 (at a
                radius of 80 mm), or none.
                """
            )
        );
        while (true)
        {
            Weight[] fitted = [.. step.Job.Planes.SelectMany(AskPlane)];
            if (IsSafeOrConfirmed(step, fitted))
            {
                _printer.Consequence(step, fitted);
                return fitted;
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
}
