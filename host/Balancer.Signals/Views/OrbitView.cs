namespace Balancer.Signals;

/// <summary>The shaft's path at one speed, raw and filtered to its 1x.</summary>
internal static class OrbitView
{
    private const int TurnsShown = 8;
    private const int StepsPerTurn = 72;

    /// <summary>The 1x orbit stops this far short of closing, where its arrow shows the way that it goes.</summary>
    private const int StepsLeftOpen = 3;

    private enum Whirl
    {
        Flat,
        Forward,
        Backward,
    }

    public static View Of(TrackedRecording tracked, string unit)
    {
        var probes = ProbePair.Of(tracked.Recording.ChannelNames());
        Measurement measurement = RecordingAnalysis.AnalyseStretch(tracked);
        Reading x = measurement.Channels[0].First;
        Reading y = measurement.Channels[1].First;

        // An ellipse is the sum of two circles, one run forward and one backward.
        VibrationVector quarterTurnLater = y.ToVector() * Complex.ImaginaryOne;
        double forward = (x.ToVector() - quarterTurnLater).Magnitude / 2;
        double backward = (x.ToVector() + quarterTurnLater).Magnitude / 2;
        double major = forward + backward;
        double minor = Math.Abs(forward - backward);
        Whirl whirl = WhirlOf(forward, backward, double.Hypot(x.Radius95!.Value, y.Radius95!.Value));

        Chart[] charts = [RawChart(tracked, probes, unit), FilteredChart(x.ToVector(), y.ToVector(), probes, unit)];
        Phrase size = Say($"The 1x orbit has half-axes of {Figure(major, unit)} and {Figure(minor, unit)}.");
        return new View(charts, [size, Describe(whirl, probes)])
        {
            Figures =
            {
                ["whirl"] = whirl.ToString().ToLowerInvariant(),
                ["major"] = major,
                ["minor"] = minor,
            },
            Warnings = measurement.Warnings,
        };
    }

    private static Whirl WhirlOf(double forward, double backward, double radius95)
    {
        if (Math.Abs(forward - backward) <= radius95)
        {
            return Whirl.Flat;
        }

        return forward > backward ? Whirl.Forward : Whirl.Backward;
    }

    private static Phrase Describe(Whirl whirl, ProbePair probes) =>
        whirl switch
        {
            Whirl.Forward => Say($"The whirl is forward, if the shaft turns from {probes.X} toward {probes.Y}."),
            Whirl.Backward => Say($"The whirl is backward, if the shaft turns from {probes.X} toward {probes.Y}."),
            _ => Say($"It is too flat to have a direction of whirl."),
        };

    /// <summary>The first turns, about the means of the whole recording, with a dot at each mark.</summary>
    private static Chart RawChart(TrackedRecording tracked, ProbePair probes, string unit)
    {
        Recording recording = tracked.Recording;
        double[] xs = recording.Channels[0].Values;
        double[] ys = recording.Channels[1].Values;
        double xMean = xs.Average();
        double yMean = ys.Average();

        IReadOnlyList<double> marks = tracked.Turns.Take(TurnsShown).Marks;
        int first = recording.FirstAtOrAfter(marks[0]);
        int end = recording.FirstAtOrAfter(marks[^1]);
        var path = Enumerable.Range(first, end - first).Select(i => (xs[i] - xMean, ys[i] - yMean));

        (double X, double Y, Phrase Label) DotAt(double mark) =>
            (recording.ValueAt(xs, mark) - xMean, recording.ValueAt(ys, mark) - yMean, "");

        Chart chart = probes.ChartOf(Say($"Orbit, raw"), unit, path);
        return chart with { Dots = [.. marks.Select(DotAt)] };
    }

    private static Chart FilteredChart(VibrationVector x, VibrationVector y, ProbePair probes, string unit)
    {
        List<(double X, double Y)> path = [];
        for (int step = 0; step < StepsPerTurn - StepsLeftOpen; step++)
        {
            double degrees = Angles.FullTurn * step / StepsPerTurn;
            path.Add((DeflectionAt(x, degrees), DeflectionAt(y, degrees)));
        }

        Chart chart = probes.ChartOf(Say($"Orbit, 1x"), unit, path);
        return chart with { Dots = [(x.Value.Real, y.Value.Real, Say($"key mark"))] };
    }

    /// <summary>When the shaft is so many degrees past the key.</summary>
    private static double DeflectionAt(VibrationVector vibration, double degrees) =>
        (vibration * Angles.Polar(1, -degrees)).Value.Real;
}
