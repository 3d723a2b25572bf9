using Balancer.Files;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>Gets one run's readings, from the instrument or from the operator, and records them.</summary>
internal sealed class ReadingDialogue(Terminal terminal, GuidedJob guide, Station? station, bool byCoastDown)
{
    private readonly Prompts _prompts = new(terminal);
    private bool _recordingIsFresh = true;

    public bool HasFailed { get; private set; }

    private Job Job => guide.Job;

    public void Take(MeasureStep step)
    {
        if (byCoastDown && station is not null)
        {
            CoastDown(station, step);
            return;
        }

        Run? run = null;
        while (run is null)
        {
            run = station is null ? AskReadings() : TryInstrument(station, step);
        }

        HasFailed = false;
        guide.Record(step, run);
        new StepPrinter(terminal).Readings(Job);
        if (AskBroadband() is { Length: > 0 } broadband)
        {
            guide.Replace(Job.Runs.Count - 1, Job.Runs[^1] with { BroadbandMmS = broadband });
        }

        if (
            station is not null
            && Job.Runs.Where(each => each.Warnings.Any(warning => warning.Code == "mains-hum"))
                .SequenceEqual([Job.Runs[^1]])
        )
        {
            OfferStandstill(station);
        }
    }

    /// <summary>One coast-down gives a run at each speed. If it fails, the step is asked again.</summary>
    private void CoastDown(Station instrument, MeasureStep step)
    {
        _prompts.Choose(
            Say($"Bring the machine above {Job.Speeds.Max():0} rpm. Measure, and then switch it off"),
            0,
            "measure"
        );
        try
        {
            instrument.Bench?.Prepare(Job, Math.Max(1.1 * Job.Speeds.Max(), Job.Rotor.ServiceRpm ?? 0));
            var found = RecordedRuns.Of(
                instrument.CoastDown(Job.Points.Count, MeasurementView.Progress(terminal), terminal.Cancel),
                Job
            );
            guide.Record(step, found.Runs, found.ResonanceRpm);
            HasFailed = false;
            new StepPrinter(terminal).Readings(Job, found.Runs.Count);
            terminal.Lines(found.ResonanceRpm.Select(rpm => Say($"It passed a critical speed at {rpm:0} rpm.")), "");
        }
        catch (NoSignalException problem)
        {
            HasFailed = true;
            terminal.Error(problem.Message);
        }

        terminal.DiscardTyping();
    }

    /// <summary>The instrument's own band ends near 400 Hz, so a severity zone needs another meter's figure.</summary>
    private double[] AskBroadband() =>
        Job.Rotor.Class is null
            ? []
            : _prompts.Ask(
                Say(
                    $"For the severity zone: each point's broadband mm/s rms, from a meter that reads it (Enter if unknown)"
                ),
                "",
                text =>
                    TypedText.Numbers(text) is var levels && (levels.Length == 0 || levels.Length == Job.Points.Count)
                        ? levels
                        : throw new BadInputException(Say($"Type {Job.Points.Count} number(s), with spaces between."))
            );

    private void OfferStandstill(Station instrument)
    {
        while (
            _prompts.Confirm(
                Say($"Stop the machine, and leave the sensors on. Take a reading at standstill now?"),
                usual: true
            )
        )
        {
            try
            {
                Standstill standstill = instrument.AtStandstill(
                    Job.Points.Count,
                    MeasurementView.Progress(terminal),
                    terminal.Cancel
                );
                StandstillView.Print(terminal, standstill, json: false, Job.VibrationUnit ?? Units.MmPerSecondRms);
                return;
            }
            catch (NoSignalException problem)
            {
                terminal.Error(problem.Message);
            }
        }
    }

    private Run? TryInstrument(Station instrument, MeasureStep step)
    {
        if (instrument.Recording is { } recording)
        {
            _prompts.Ask(Say($"Recording of this run"), _recordingIsFresh ? recording : null, path =>
            {
                instrument.Play(path.Trim('"'));
                return true;
            });
            _recordingIsFresh = false;
        }
        else if (
            _prompts.Choose(
                Say($"When the speed is steady, measure; or type readings from another meter"),
                0,
                "measure",
                "type"
            ) == 1
        )
        {
            return AskReadings();
        }

        try
        {
            Run run = instrument.TakeRun(Job, step, MeasurementView.Progress(terminal), terminal.Cancel);
            terminal.DiscardTyping();

            // The bench starts its own machine.
            return
                run.Rpm is not null
                || instrument.Bench is not null
                || _prompts.Confirm(
                    Say(
                        $"No vibration stands out at that speed. Was the machine really running, with the sensors on it?"
                    ),
                    usual: false
                )
                ? run
                : null;
        }
        catch (NoSignalException problem)
        {
            HasFailed = true;
            terminal.DiscardTyping();
            terminal.Error(problem.Message);
            return null;
        }
    }

    private Run AskReadings()
    {
        bool needsPhase = Job.HasPhase;
        string unit = Job.VibrationUnit is { } named ? $", {named}" : "";
        Reading[] readings =
        [
            .. Job.Points.Select(point =>
                _prompts.Ask(
                    needsPhase ? Say($"{point} (amplitude@phase{unit})") : Say($"{point} (amplitude{unit})"),
                    null,
                    text => TypedText.Reading(text, needsPhase)
                )
            ),
        ];
        return new Run(readings) { Rpm = _prompts.Optional(Say($"Speed in rpm"), TypedText.Rpm) };
    }
}
