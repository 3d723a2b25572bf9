using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Balancer.Files;
using Balancer.Signals;
using Balancer.Web;

namespace Balancer.App;

/// <summary>A view in words, as JSON, as a drawing and as a table, with the options that ask for each.</summary>
/// <param name="terminal">Where the words and the JSON go.</param>
/// <param name="ownOut">The --out of a command that writes something other than the table there.</param>
internal sealed class ViewOutput(Terminal terminal, Option<string>? ownOut = null)
{
    private readonly Option<string> _plot = new("--plot")
    {
        Description = "Draw it in this SVG file",
        HelpName = "FILE",
    };
    private readonly Option<string> _table = new("--out")
    {
        Description = "Save its numbers in this CSV file",
        HelpName = "FILE",
    };
    private readonly Option<bool> _json = CommonOptions.Json();

    public IEnumerable<Option> All => [_plot, _table, _json];

    /// <summary>For a command whose --out is something else.</summary>
    public IEnumerable<Option> WithoutTable => [_plot, _json];

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(_json);

    public bool WantsFiles(ParseResult parsed) => FilesWanted(parsed).Any();

    /// <summary>Checked before the work, so that a slip can neither waste it nor overwrite what it reads.</summary>
    public void Check(ParseResult parsed, params IEnumerable<string?> inputs)
    {
        string? plot = parsed.GetValue(_plot);
        if (plot is not null && !plot.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new BadInputException(Say($"--plot must end in .svg."));
        }

        string? written = parsed.GetValue(ownOut ?? _table);
        if (inputs.Any(input => IsSamePath(input, written)))
        {
            throw new BadInputException(
                Say($"--out would overwrite {written}, which is being read. Choose another name.")
            );
        }
    }

    /// <summary>Writes the files that were asked for. By default, the table is the charts' points.</summary>
    public void Save(ParseResult parsed, View view, byte[]? table = null)
    {
        if (parsed.GetValue(_plot) is { } plotPath)
        {
            string drawing = ChartPlot.Document(view.Charts);
            AtomicFile.Write(plotPath, Encoding.UTF8.GetBytes(drawing));
        }

        if (parsed.GetValue(_table) is { } tablePath)
        {
            AtomicFile.Write(tablePath, table ?? ViewTables.Of(view, Language.English));
        }
    }

    /// <param name="parsed">The command line.</param>
    /// <param name="view">What to show.</param>
    /// <param name="json">The JSON beside the view's figures; by default, the charts' points.</param>
    /// <param name="table">The CSV; by default, the charts' points.</param>
    public void Show(ParseResult parsed, View view, Func<JsonObject>? json = null, byte[]? table = null)
    {
        Save(parsed, view, table);
        if (WantsJson(parsed))
        {
            PrintJson(view, json?.Invoke() ?? ChartsJson(view));
            return;
        }

        terminal.Lines(view.Findings, "");
        terminal.Warnings(view.Warnings);
        foreach (string file in FilesWanted(parsed))
        {
            terminal.Line(Say($"Saved {file}."));
        }
    }

    /// <summary>With the sweep's own points in the JSON and in the table.</summary>
    public void Show(ParseResult parsed, View view, Sweep sweep)
    {
        bool wantsTable = parsed.GetValue(_table) is not null;
        byte[]? table = wantsTable ? ViewTables.Of(sweep) : null;
        Show(parsed, view, () => MeasurementJson.Of(sweep), table);
    }

    /// <summary>With nothing but the view's figures in the JSON.</summary>
    public void ShowFigures(ParseResult parsed, View view, byte[]? table = null) => Show(parsed, view, () => [], table);

    private static bool IsSamePath(string? first, string? second)
    {
        if (string.IsNullOrEmpty(first) || string.IsNullOrEmpty(second))
        {
            return false;
        }

        return Path.GetFullPath(first).Equals(Path.GetFullPath(second), StringComparison.OrdinalIgnoreCase);
    }

    private static JsonObject ChartsJson(View view) => new() { ["charts"] = view.Charts.ToJson(ChartJson) };

    private static JsonObject ChartJson(Chart chart) =>
        new()
        {
            ["title"] = chart.Title.English,
            ["x_unit"] = chart.XUnit.English.Trim(),
            ["y_unit"] = chart.YUnit.English.Trim(),
            ["curves"] = chart.Curves.ToJson(CurveJson),
        };

    private static JsonObject CurveJson(Curve curve) =>
        new()
        {
            ["name"] = curve.Name.English,
            ["before"] = curve.IsBefore,
            ["x"] = curve.Points.ToJson(point => point.X),
            ["y"] = curve.Points.ToJson(point => point.Y),
        };

    private IEnumerable<string> FilesWanted(ParseResult parsed)
    {
        string?[] paths = [parsed.GetValue(_plot), parsed.GetValue(_table)];
        return paths.OfType<string>();
    }

    private void PrintJson(View view, JsonObject result)
    {
        foreach (var (name, figure) in view.Figures)
        {
            result[name] = figure?.DeepClone();
        }

        terminal.Json(result, view.Warnings);
    }
}
