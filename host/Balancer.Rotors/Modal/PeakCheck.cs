using Balancer.Signals;

namespace Balancer.Rotors;

/// <summary>
/// What a peak adds to the readings on either side must be made of the shapes of the modes that lie there. A power
/// here is the sum of the probes' squared amplitudes.
/// </summary>
internal sealed class PeakCheck(Sweep sweep, ModeSet shapes)
{
    /// <summary>The top of the peak is looked for within this share of the fitted critical speed.</summary>
    private const double Window = 0.15;

    // The peak's flanks are read at these shares of the top's speed.
    private const double LowerFlank = 0.75;
    private const double UpperFlank = 1.25;

    /// <summary>A peak has at least this many times the power of either flank.</summary>
    private const double LeastProminence = 4;

    /// <summary>At one probe or more, a peak is at least this many times its reading's radius.</summary>
    private const double LeastRadii = 3;

    /// <summary>A peak that matters has this share of the greatest power from half its speed upward.</summary>
    private const double LeastShareOfGreatest = 1e-3;

    /// <summary>A mode lies at a peak if the natural logarithm of their frequencies' ratio is under this.</summary>
    private const double FarthestMode = 0.36;

    /// <summary>The share of the power added by a peak that the shapes may leave unexplained.</summary>
    private const double MostUnexplained = 0.15;

    /// <summary>True if there is a clear peak near this fit that has another shape, or that the fit missed.</summary>
    public bool IsUnexplained(ModeFit fit)
    {
        SweepPoint? top = sweep.Points.Where(point => fit.IsNearCritical(point.Rpm, Window)).MaxBy(PowerAt);
        if (top is null)
        {
            return false;
        }

        SweepPoint below = Nearest(LowerFlank * top.Rpm);
        SweepPoint above = Nearest(UpperFlank * top.Rpm);
        bool isFlat = PowerAt(top) < LeastProminence * Math.Max(PowerAt(below), PowerAt(above));
        if (isFlat || IsNoise(top) || !IsLarge(top))
        {
            return false;
        }

        double[][] shapesThere = ShapesNear(fit.Hertz);
        if (fit.IsAssumed && shapesThere.Length == 1)
        {
            return true;
        }

        VibrationVector[] added = AddedBy(top, below, above);
        return PowerBeyond(shapesThere, added) > MostUnexplained * Power(added);
    }

    private static bool IsNoise(SweepPoint point) =>
        point.Channels.All(channel => channel.First.Amplitude < LeastRadii * channel.First.Radius95);

    private static double Power(IEnumerable<VibrationVector> readings) =>
        readings.Sum(reading => reading.SquaredMagnitude);

    /// <summary>The power that no sum of these shapes can make. They are real, so each part is taken alone.</summary>
    private static double PowerBeyond(double[][] modeShapes, VibrationVector[] readings)
    {
        double[] realParts = [.. readings.Select(reading => reading.Value.Real)];
        double[] imaginaryParts = [.. readings.Select(reading => reading.Value.Imaginary)];
        double real = Independence.NewLength(realParts, modeShapes);
        double imaginary = Independence.NewLength(imaginaryParts, modeShapes);
        return Math.Pow(real, 2) + Math.Pow(imaginary, 2);
    }

    private bool IsLarge(SweepPoint top)
    {
        double greatest = sweep.Points.Where(point => point.Rpm > top.Rpm / 2).Max(PowerAt);
        return PowerAt(top) > LeastShareOfGreatest * greatest;
    }

    private double[][] ShapesNear(double hertz)
    {
        bool LiesThere(KnownMode mode) => Math.Abs(Math.Log(mode.Hertz / hertz)) < FarthestMode;

        return [.. shapes.Modes.Where(LiesThere).Select(mode => mode.AtProbes)];
    }

    private VibrationVector[] AddedBy(SweepPoint top, SweepPoint below, SweepPoint above)
    {
        var added = new VibrationVector[shapes.Probes.Count];
        for (int probe = 0; probe < added.Length; probe++)
        {
            VibrationVector background = (AlongX(below, probe) + AlongX(above, probe)) / 2;
            added[probe] = AlongX(top, probe) - background;
        }

        return added;
    }

    private SweepPoint Nearest(double rpm) => sweep.Points.MinBy(point => Math.Abs(point.Rpm - rpm))!;

    private double PowerAt(SweepPoint point) => Power(shapes.Probes.Select((_, probe) => AlongX(point, probe)));

    /// <summary>What the probe would read of a forward whirl if it faced along x.</summary>
    private VibrationVector AlongX(SweepPoint point, int probe) =>
        point.First(probe) * Angles.Polar(1, -shapes.Probes[probe].Direction);
}
