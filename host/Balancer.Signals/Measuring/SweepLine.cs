namespace Balancer.Signals;

/// <summary>A sweep's reading at one speed: a least-squares line through the points of one leg near it.</summary>
internal sealed class SweepLine
{
    /// <summary>The line takes the points within this share of the speed, and the nearest on each side.</summary>
    private const double Window = 0.02;

    /// <summary>The nearest on each side must be within this share of it.</summary>
    private const double Farthest = 0.06;

    private readonly SweepPoint[] _points;

    /// <summary>The line's value at the speed is the sum of the points' values, each times its share.</summary>
    private readonly double[] _shares;

    public SweepLine(SweepPoint[] leg, double rpm)
    {
        SweepPoint below = leg.Where(point => point.Rpm <= rpm).MaxBy(point => point.Rpm)!;
        SweepPoint above = leg.Where(point => point.Rpm >= rpm).MinBy(point => point.Rpm)!;
        IEnumerable<SweepPoint> inWindow = leg.Where(point => Math.Abs(point.Rpm - rpm) <= Window * rpm);
        _points = [.. inWindow.Union([below, above])];
        _shares = Shares(_points, rpm);
    }

    public int Revolutions => _points.Sum(point => point.Revolutions);

    public static bool CanFit(SweepPoint[] leg, double rpm)
    {
        bool hasPointBelow = leg.Any(point => point.Rpm <= rpm && point.Rpm > (1 - Farthest) * rpm);
        bool hasPointAbove = leg.Any(point => point.Rpm >= rpm && point.Rpm < (1 + Farthest) * rpm);
        return hasPointBelow && hasPointAbove;
    }

    /// <summary>The 1x alone.</summary>
    public ChannelMeasurement Measure(string name, int channel)
    {
        VibrationVector vector = VibrationVector.Zero;
        double squaredRadius = 0;
        for (int i = 0; i < _points.Length; i++)
        {
            Reading first = _points[i].Channels[channel].First;
            vector += _shares[i] * first.ToVector();
            squaredRadius += Math.Pow(_shares[i] * (first.Radius95 ?? 0), 2);
        }

        double rms = _points.Average(point => point.Channels[channel].Rms);
        return new ChannelMeasurement(name, rms, [vector.ToLagReading(Math.Sqrt(squaredRadius))]);
    }

    private static double[] Shares(SweepPoint[] points, double rpm)
    {
        double meanRpm = points.Average(point => point.Rpm);
        double sumOfSquares = points.Sum(point => Math.Pow(point.Rpm - meanRpm, 2));
        double shareOfMean = 1.0 / points.Length;

        double ShareOfSlope(SweepPoint point) =>
            sumOfSquares > 0 ? (rpm - meanRpm) * (point.Rpm - meanRpm) / sumOfSquares : 0;

        return [.. points.Select(point => shareOfMean + ShareOfSlope(point))];
    }
}
