using System.CommandLine;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>The options that say how to look at a recording.</summary>
internal sealed class ViewOptions
{
    private readonly Option<string> _view = new Option<string>("--view")
    {
        Description = "One of the analyst's views",
    }.AcceptOnlyFromAmong(Views.Names);
    private readonly Option<string> _unit = new("--unit")
    {
        Description = "What the file's numbers are in: g, m/s2, mm/s, in/s, um or mil",
        HelpName = "UNIT",
    };
    private readonly Option<string> _as = new("--as")
    {
        Description = "Convert from --unit to this one",
        HelpName = "UNIT",
    };
    private readonly Option<double?> _rpm = CommonOptions.Positive(
        "--rpm",
        "N",
        "For a recording with no key: its speed, near enough"
    );
    private readonly Option<double?> _slowRoll = CommonOptions.Positive(
        "--slow-roll",
        "RPM",
        "In a sweep: take off the 1x that is there under this speed"
    );
    private readonly Option<double?> _top = CommonOptions.Positive("--max-hz", "HZ", "The top of a spectrum");
    private readonly Option<double[]> _rest = CommonOptions.Numbers(
        "--rest",
        "X,Y",
        "For a centreline: what the two probes read at rest"
    );

    public IEnumerable<Option> All => [_view, _unit, _as, _rpm, _slowRoll, _top, _rest];

    public bool NamesAView(ParseResult parsed) => parsed.GetValue(_view) is not null;

    /// <summary>For the view that is named, or else for the usual one.</summary>
    public ViewRequest Request(ParseResult parsed, KeyEdge edge, string usualView) =>
        new(parsed.GetValue(_view) ?? usualView)
        {
            Edge = edge,
            Unit = parsed.GetValue(_unit),
            As = parsed.GetValue(_as),
            Rpm = parsed.GetValue(_rpm),
            SlowRollRpm = parsed.GetValue(_slowRoll),
            TopHertz = parsed.GetValue(_top),
            Rest = RestPosition(parsed),
        };

    private (double X, double Y)? RestPosition(ParseResult parsed)
    {
        double[] numbers = parsed.GetValue(_rest) ?? [];
        if (numbers.Length == 0)
        {
            return null;
        }

        if (numbers is not [var x, var y])
        {
            throw new BadInputException(Say($"--rest takes two numbers, like 6.1,6.6."));
        }

        return (x, y);
    }
}
