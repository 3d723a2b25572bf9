using System.CommandLine;
using System.Text;
using Balancer.Files;
using Balancer.Signals;
using Balancer.Web;

namespace Balancer.App;

internal static class ReportCommand
{
    public static Command Build(Terminal terminal)
    {
        var path = new Argument<string>("JOB") { Description = "A job file" };
        var output = new Option<string>("--out")
        {
            Description = "FILE.html for the report, or FILE.csv for the runs",
            HelpName = "FILE",
            Required = true,
        };
        var language = new Option<string>("--language")
        {
            Description = "The report's language [default: en]",
        }.AcceptOnlyFromAmong("en", "pt-BR");
        var before = new Option<string>("--before")
        {
            Description = "A recording of the machine as found, to lay under --after",
            HelpName = "FILE",
        };
        var after = new Option<string>("--after")
        {
            Description = "A recording to show in the report; --view says how [default: spectrum]",
            HelpName = "FILE",
        };
        var (columns, views) = (new ColumnOptions(terminal), new ViewOptions());
        var command = new Command(
            "report",
            "Write a job's report as one HTML file. Example: balancer report examples/stock.toml --out report.html"
        )
        {
            path,
        }.With([output, language, before, after, .. columns.All, .. views.All]);
        command.SetAction(parsed =>
        {
            Job job = JobFile.Open(parsed.GetRequiredValue(path)).Job;
            string file = parsed.GetRequiredValue(output);
            View ViewOf(string path) =>
                ColumnOptions.Naming(path, () =>
                    Views.Of(columns.Read(parsed, path), views.Request(parsed, columns.Edge(parsed), "spectrum"))
                );
            View? Overlay() =>
                (parsed.GetValue(before), parsed.GetValue(after)) switch
                {
                    (null, null) => null,
                    ({ } earlier, { } later) => ViewOf(later).Over(ViewOf(earlier)),
                    var (earlier, later) => ViewOf(earlier ?? later!),
                };

            AtomicFile.Write(
                file,
                Path.GetExtension(file).ToLowerInvariant() switch
                {
                    ".html" or ".htm" => Encoding.UTF8.GetBytes(Render(job, Overlay, parsed.GetValue(language))),
                    ".csv" => RunsTable.Write(job),
                    _ => throw new BadInputException(Say($"--out must end in .html or .csv.")),
                }
            );
            terminal.Line(Say($"Saved {file}."));
        });
        return command;
    }

    private static string Render(Job job, Func<View?> view, string? language) =>
        PageLanguage.Using(Languages.Choose(language), () => Report.Of(job, view()).ToString());
}
