namespace Balancer.Web;

/// <summary>A range of values, with round ticks.</summary>
internal sealed class Axis
{
    private const int MostDivisions = 6;
    private const int MostTicks = 12;

    /// <summary>A tick that rounding has put this share of a step outside the range still counts.</summary>
    private const double RoundingError = 1e-9;

    private readonly double _least;
    private readonly double _most;
    private readonly double _step;

    private Axis(double least, double most, double step)
    {
        _least = least;
        _most = most > least ? most : least + step;
        _step = step;
    }

    public IEnumerable<double> Ticks
    {
        get
        {
            double firstMultiple = Math.Ceiling((_least / _step) - RoundingError);
            double limit = _most + (RoundingError * _step);
            return Enumerable
                .Range(0, MostTicks)
                .Select(i => (firstMultiple + i) * _step)
                .TakeWhile(tick => tick <= limit);
        }
    }

    /// <summary>It ends at just these values.</summary>
    public static Axis Tight(double least, double most) => new(least, most, RoundStep(least, most));

    /// <summary>It is widened to end at ticks.</summary>
    public static Axis Rounded(double least, double most) => Rounded(least, most, RoundStep(least, most));

    public static Axis Rounded(double least, double most, double step)
    {
        double firstTick = Math.Floor(least / step) * step;
        double lastTick = Math.Ceiling(most / step) * step;
        return new Axis(firstTick, lastTick, step);
    }

    /// <summary>How far along the axis a value lies: 0 at its start, and 1 at its end.</summary>
    public double ShareAt(double value) => (value - _least) / (_most - _least);

    private static double RoundStep(double least, double most) => RoundSteps.Dividing(most - least, MostDivisions);
}
