using System.CommandLine;
using Balancer.Files;
using Balancer.Signals;

namespace Balancer.App;

internal sealed class AnalyzeCommand(Terminal terminal)
{
    private readonly Argument<string> _path = new("FILE") { Description = "A recording: delimited text, xlsx or WAV" };
    private readonly Option<bool> _sweep = new("--sweep")
    {
        Description = "It is a run-up or coast-down: give the 1x at each speed, and the critical speeds",
    };
    private readonly Option<string> _before = new("--before")
    {
        Description = "Overlay the same view of this earlier recording",
        HelpName = "FILE",
    };
    private readonly Option<string> _job = new("--job")
    {
        Description = "Note the resonances of a sweep or bump test in this job",
        HelpName = "JOB",
    };
    private readonly ColumnOptions _columns = new(terminal);
    private readonly ViewOptions _views = new();
    private readonly ViewOutput _output = new(terminal);

    public Command Build()
    {
        var command = new Command(
            "analyze",
            "Find a recording's speed and its 1x, 2x and 3x, or look at it as an analyst. Example: balancer analyze examples/recording.csv --tach key"
        )
        {
            _path,
        }.With([.. _columns.WithSpan, _sweep, .. _views.All, _before, _job, .. _output.All]);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult parsed)
    {
        string file = parsed.GetRequiredValue(_path);
        bool isSweep = parsed.GetValue(_sweep),
            hasKey = _columns.HasKey(parsed);
        ViewRequest request = _views.Request(parsed, _columns.Edge(parsed), isSweep ? "bode" : "spectrum");
        bool isView = _views.NamesAView(parsed) || parsed.GetValue(_before) is not null,
            isResponse = request.Name is "bode" or "polar";
        if (!hasKey && (isSweep || isResponse))
        {
            throw new BadInputException(
                Say(
                    $"A sweep needs a recording with a key: name its column with --tach. A table of 1x by speed is for balancer modal."
                )
            );
        }

        if (hasKey ? request.Rpm is not null : !isView && request.Rpm is null)
        {
            throw new BadInputException(
                Say(
                    $"Name the keyphasor's column with --tach; or, for one steady speed with no key, give that speed with --rpm."
                )
            );
        }

        _output.Check(parsed, file, parsed.GetValue(_before), parsed.GetValue(_job));
        JobFile? job =
            parsed.GetValue(_job) is not { } name ? null
            : isResponse || request.Name is "bump" or "waterfall" ? JobFile.Open(name)
            : throw new BadInputException(Say($"--job notes resonances, so it needs --sweep or --view bump."));
        if (!isView && !isSweep)
        {
            Steady(parsed, file, request);
            return;
        }

        Sweep SweepOf(string path) =>
            ColumnOptions.Naming(path, () =>
                Views.Adjusted(_columns.Stream(parsed, path, new SweepAnalysis(request.Edge)).Finish(), request)
            );
        View ViewOf(string path) =>
            isResponse
                ? Views.Of(SweepOf(path), request)
                : ColumnOptions.Naming(path, () => Views.Of(_columns.Read(parsed, path), request));

        Sweep? sweep = isSweep ? SweepOf(file) : null;
        View view = sweep is not null && isResponse ? Views.Of(sweep, request) : ViewOf(file);
        view = parsed.GetValue(_before) is { } before ? view.Over(ViewOf(before)) : view;
        job?.Save(Resonances.Add(job.Job, view.Resonances.Select(each => each.Rpm)));
        if (sweep is null)
        {
            _output.Show(parsed, view);
        }
        else
        {
            _output.Show(parsed, view, sweep);
        }
    }

    private void Steady(ParseResult parsed, string file, ViewRequest request)
    {
        Measurement measurement = ColumnOptions.Naming(file, () => (request.Rpm, request.As) switch
            {
                (null, null) => _columns.Stream(parsed, file, new RecordingAnalysis(request.Edge)).Finish(),
                ({ } rpm, _) => RecordingAnalysis.AnalyseNear(
                    Views.Converted(_columns.Read(parsed, file), request),
                    rpm
                ),
                _ => RecordingAnalysis.Analyse(Views.Converted(_columns.Read(parsed, file), request), request.Edge),
            });
        if (_output.WantsFiles(parsed))
        {
            _output.Save(parsed, ColumnOptions.Naming(file, () => Views.Of(_columns.Read(parsed, file), request)));
        }

        MeasurementView.Print(terminal, measurement, _output.WantsJson(parsed), request.As ?? request.Unit);
    }
}
