namespace Balancer.Signals;

/// <summary>Each channel's mean turn, by shaft angle.</summary>
internal static class RevolutionView
{
    private const int StepsPerTurn = 120;
    private const int MostTurnsAveraged = 5000;

    public static View Of(TrackedRecording tracked, string unit)
    {
        Recording recording = tracked.Recording;
        Turns averaged = tracked.Turns.Take(MostTurnsAveraged);
        Chart[] charts = [.. recording.Channels.Select(channel => ChartOf(recording, channel, averaged, unit))];
        Phrase finding = Say($"The mean of {averaged.Count} turns at {tracked.Turns.Rpm:0} rpm.");
        return new View(charts, [finding]) { Warnings = RecordingAnalysis.AnalyseStretch(tracked).Warnings };
    }

    private static Chart ChartOf(Recording recording, Signal channel, Turns turns, string unit)
    {
        // The last step is the next turn's first, so it is drawn but does not count in the level.
        double[] means = new double[StepsPerTurn + 1];
        for (int step = 0; step <= StepsPerTurn; step++)
        {
            double share = (double)step / StepsPerTurn;
            IEnumerable<double> times = Enumerable.Range(0, turns.Count).Select(turn => turns.TimeAt(turn, share));
            means[step] = times.Average(time => recording.ValueAt(channel.Values, time));
        }

        double level = means.Take(StepsPerTurn).Average();
        var curve = Curve.Unnamed(means.Select((mean, step) => (Angles.FullTurn * step / StepsPerTurn, mean - level)));
        return new Chart(Say($"Averaged revolution of {channel.Name}"), Say($"degrees past the key"), unit, [curve]);
    }
}
