using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;
using Balancer.Web;

namespace Balancer.App;

/// <summary>A view in words, as JSON, as a drawing and as a table, with the options that ask for each.</summary>
internal sealed class ViewOutput(Terminal terminal)
{
    private readonly Option<string> _plot = new("--plot")
    {
        Description = "Draw it in this SVG file",
        HelpName = "FILE",
    };
    private readonly Option<string> _out = new("--out")
    {
        Description = "Save its numbers in this CSV file",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = CommonOptions.Json();

    public IEnumerable<Option> All => [_plot, _out, _json];

    /// <summary>For a command whose --out is something else.</summary>
    public IEnumerable<Option> WithoutTable => [_plot, _json];

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    public bool WantsFiles(ParseResult parsed) =>
        parsed.GetValue(_plot) is not null || parsed.GetValue(_out) is not null;

    /// <summary>Checked before the work, so that a slip can neither waste it nor overwrite what it reads.</summary>
    public void Check(ParseResult parsed, params IEnumerable<string?> inputs)
    {
        if (parsed.GetValue(_plot) is { } plot && !plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(Say($"--plot must end in .svg."));
        }

        if (
            parsed.GetValue(_out) is { Length: > 0 } table
            && inputs.Any(input =>
                input is { Length: > 0 }
                && Path.GetFullPath(input).Equals(Path.GetFullPath(table), StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new BadInputException(
                Say($"--out would overwrite {table}, which is being read. Choose another name.")
            );
        }
    }

    public void Save(ParseResult parsed, View view, byte[]? table = null)
    {
        if (parsed.GetValue(_plot) is { } plot)
        {
            AtomicFile.Write(plot, Encoding.UTF8.GetBytes(ChartPlot.Document(view.Charts)));
        }

        if (parsed.GetValue(_out) is { } path)
        {
            AtomicFile.Write(path, table ?? ViewTables.Of(view, Language.English));
        }
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="view">What to show.</param>
    /// <param name="json">The rest of the JSON; by default, the charts' points.</param>
    /// <param name="table">The CSV; by default, the charts' points.</param>
    public void Show(ParseResult parsed, View view, Func<JsonObject>? json = null, byte[]? table = null)
    {
        Save(parsed, view, table);
        if (WantsJson(parsed))
        {
            JsonObject result = json?.Invoke() ?? new JsonObject { ["charts"] = view.Charts.ToJson(ToJson) };
            foreach (var (name, figure) in view.Figures)
            {
                result[name] = figure?.DeepClone();
            }

            terminal.Json(result, view.Warnings);
            return;
        }

        terminal.Lines(view.Findings, "");
        terminal.Warnings(view.Warnings);
        terminal.Lines(
            new[] { parsed.GetValue(_plot), parsed.GetValue(_out) }
                .OfType<string>()
                .Select(file => Say($"Saved {file}.")),
            ""
        );
    }

    public void Show(ParseResult parsed, View view, Sweep sweep) =>
        Show(
            parsed,
            view,
            () => MeasurementView.ToJson(sweep),
            parsed.GetValue(_out) is null ? null : ViewTables.Of(sweep)
        );

    private static JsonObject ToJson(Chart chart) =>
        new()
        {
            ["title"] = chart.Title.English,
            ["x_unit"] = chart.XUnit.English.Trim(),
            ["y_unit"] = chart.YUnit.English.Trim(),
            ["curves"] = chart.Curves.ToJson(curve => new JsonObject
            {
                ["name"] = curve.Name.English,
                ["before"] = curve.IsBefore,
                ["x"] = curve.Points.ToJson(point => point.X),
                ["y"] = curve.Points.ToJson(point => point.Y),
            }),
        };
}
