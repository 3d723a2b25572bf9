namespace Balancer.App;

/// <summary>Shows each view of the guided job on a terminal, and asks which of its actions to take.</summary>
/// <param name="terminal">Where it talks.</param>
/// <param name="open">The job.</param>
/// <param name="source">Null if all readings are typed.</param>
/// <param name="readings">Gets the runs.</param>
internal sealed class JobDialogue(Terminal terminal, OpenJob open, IReadingSource? source, ReadingDialogue readings)
{
    private readonly Prompts _prompts = new(terminal);
    private readonly StepPrinter _printer = new(terminal);
    private readonly WeightDialogue _weights = new(terminal, open);
    private readonly SlipDialogue _slips = new(terminal, open);

    /// <summary>Returns when the operator calls the job finished.</summary>
    /// <exception cref="OperatorLeftException">The operator stopped before that.</exception>
    public void Run()
    {
        while (true)
        {
            StepView view = ViewAfter(default);
            if (view.Kind == StepKind.Question)
            {
                if (_slips.Ask(view))
                {
                    continue;
                }

                view = ViewAfter(new StepChoices { LeavesSlipOpen = true });
            }

            if (view.Kind == StepKind.Measure)
            {
                Measure(view);
            }
            else if (view.Kind == StepKind.Result && !WantsTrim(view))
            {
                return;
            }
            else
            {
                ChangeWeights();
            }
        }
    }

    private StepView ViewAfter(StepChoices choices) => open.State.View(choices, source);

    private void Measure(StepView view)
    {
        _printer.Introduce(view);
        bool isRecorded = readings.Take(view);
        if (isRecorded && ViewAfter(default).Allows(StepAction.MeasureAtStandstill))
        {
            readings.OfferStandstill();
        }
    }

    private bool WantsTrim(StepView view)
    {
        _printer.Notices(view.Notices.Where(notice => notice.Topic == NoticeTopic.Solution), view);
        _printer.Outcome(((CorrectStep)view.Step).Outcome!);
        bool isAdvised = view.Advises(StepAction.Trim);
        Phrase question = isAdvised ? Say($"Trim?") : Say($"Trim anyway?");
        return _prompts.Confirm(Say($"{view.Instruction} {question}"), usual: isAdvised);
    }

    private void ChangeWeights()
    {
        var choices = new StepChoices { Trims = true };
        StepView view = ViewAfter(choices);
        if (view.Allows(StepAction.TakeAlternative))
        {
            _printer.Notices(view);
            bool keepsAdvisedStep = _prompts.Confirm(view.Step.Alternative!.Question, usual: true);
            choices = choices with { TakesAlternative = !keepsAdvisedStep };
            view = ViewAfter(choices);
            _printer.Heading(view);
        }
        else
        {
            _printer.Introduce(view);
        }

        if (view.Allows(StepAction.GoOnInDoubt))
        {
            Investigate(choices);
        }
        else
        {
            _weights.Fit(view);
        }
    }

    /// <summary>A terminal shows no runs to look over, so it offers to stop, or to measure the last again.</summary>
    private void Investigate(StepChoices choices)
    {
        Phrase question = Say($"Stop to look into it, measure the last run again, or fit the correction all the same?");
        switch (_prompts.Choose(question, "stop", "again", "fit"))
        {
            case "stop":
                throw new OperatorLeftException();
            case "again":
                _weights.RedoLastRun();
                break;
            default:
                _weights.Fit(ViewAfter(choices with { GoesOnInDoubt = true }));
                break;
        }
    }
}
