namespace Balancer.Signals;

/// <summary>The spectra of a bump test, with its natural frequencies.</summary>
internal static class BumpView
{
    /// <summary>Unless a top is asked for, the spectra end at this many times the highest natural frequency.</summary>
    private const double TopPerHighest = 2;

    public static View Of(Recording recording, ViewRequest request)
    {
        var test = BumpTest.Of(recording);
        double topHertz = request.TopHertz ?? UsualTopHertz(test);
        Resonance[] found = [.. test.Resonances.Where(resonance => resonance.Hertz <= topHertz)];

        Chart ChartOf(Signal channel, Spectrum spectrum)
        {
            IEnumerable<Tone> lines = spectrum.Lines().Where(line => line.Hertz <= topHertz);
            var curve = Curve.Unnamed(lines.Select(line => (line.Hertz, line.Level)));
            return new Chart(Say($"Ringing of {channel.Name}"), "Hz", $"{request.Unit}/Hz", [curve])
            {
                Marks = [.. found.Select(resonance => resonance.MarkAt(resonance.Hertz))],
            };
        }

        Chart[] charts = [.. recording.Channels.Zip(test.Spectra, ChartOf)];
        return new View(charts, Findings(found))
        {
            Figures = { ["natural_frequencies"] = found.ToJson(ResonanceOutput.ToJson) },
            Resonances = found,
        };
    }

    private static double UsualTopHertz(BumpTest test) =>
        test.Resonances.Count > 0 ? TopPerHighest * test.Resonances[^1].Hertz : double.MaxValue;

    private static Phrase[] Findings(Resonance[] found)
    {
        if (found.Length == 0)
        {
            return [Say($"No natural frequency stands out. Strike harder, or nearer the sensor.")];
        }

        return [.. found.Select(Describe)];
    }

    private static Phrase Describe(Resonance resonance) =>
        Say(
            $"""
            Natural frequency at {Figure(resonance.Hertz, "Hz")} ({resonance.Rpm:0} rpm), with
            {resonance.DampingPercent():0.0} % of critical damping, clearest on {resonance.Channel}.
            """
        );
}
