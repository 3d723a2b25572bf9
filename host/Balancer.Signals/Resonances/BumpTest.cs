namespace Balancer.Signals;

/// <summary>Natural frequencies from the ringing after a blow to a stopped machine.</summary>
internal sealed record BumpTest(IReadOnlyList<Spectrum> Spectra, IReadOnlyList<Resonance> Resonances)
{
    /// <summary>The ringing is faded by e to this power, so that cutting it off makes no false peaks. The fading is then taken from the damping.</summary>
    private const double Fading = 5;

    private const int MostSamples = 1 << 17;

    public static BumpTest Of(Recording recording)
    {
        Recording ring = HardestBlow(recording.Evened());
        double decay = Fading / ring.Duration;
        var channels = ring
            .Channels.Select(channel => (channel.Name, Lines: Lines(channel.Values, ring.Step)))
            .ToArray();
        var found =
            from channel in channels
            let sizes = channel.Lines.Select(line => line.Value.Magnitude).Order().ToArray()
            from peak in PeakFit.Find(
                channel.Lines,
                Math.Max(4 * sizes[sizes.Length / 2], 0.03 * sizes[^1]),
                channel.Name
            )
            let added = decay / (Math.Tau * peak.Hertz)

            // What does not die away by itself is hum, or a machine that runs.
            where peak.DampingRatio > 1.1 * added
            orderby peak.Amplitude descending
            select peak with
            {
                DampingRatio = peak.DampingRatio - added,
            };
        return new BumpTest(
            [
                .. channels.Select(channel => new Spectrum(
                    [.. channel.Lines.Select(line => line.Hertz)],
                    [.. channel.Lines.Select(line => line.Value.Magnitude)]
                )),
            ],
            PeakFit.Distinct(found)
        );
    }

    private static (double Hertz, Complex Value)[] Lines(double[] values, double step)
    {
        double rest = values[(values.Length / 2)..].Average();
        Complex[] lines = Fft.Of(
            values.Select((value, i) => (value - rest) * Math.Exp(-Fading * i / (values.Length - 1)) * step),
            2 * values.Length
        );
        return
        [
            .. lines.Take(lines.Length / 2).Select((line, i) => (i / (step * lines.Length), Complex.Conjugate(line))),
        ];
    }

    /// <summary>From where it begins to where the next does, or the recording ends.</summary>
    private static Recording HardestBlow(Recording recording)
    {
        double[] means = [.. recording.Channels.Select(channel => channel.Values.Average())];
        double[] sizes =
        [
            .. recording.Seconds.Select(
                (_, i) => recording.Channels.Select((channel, c) => Math.Abs(channel.Values[i] - means[c])).Max()
            ),
        ];
        int block = Math.Max(1, (int)(0.05 / recording.Step));
        double[] envelope = [.. sizes.Chunk(block).Select(part => part.Max())];
        int top = Array.IndexOf(envelope, envelope.Max());
        if (!(envelope[top] > 3 * envelope.Order().ElementAt(envelope.Length / 10)))
        {
            throw new NoSignalException(
                Say(
                    $"There is no blow that dies away in this recording. Stop the machine, strike it once, and record until it is quiet."
                )
            );
        }

        int start = Array.FindIndex(sizes, Math.Max(0, top - 1) * block, size => size > 0.2 * envelope[top]);
        int next = Enumerable
            .Range(top + 3, envelope.Length)
            .TakeWhile(i => i < envelope.Length)
            .FirstOrDefault(
                i => envelope[i] > Math.Max(0.1 * envelope[top], 2 * Math.Max(envelope[i - 1], envelope[i - 2])),
                envelope.Length + 1
            );
        Recording ring = recording.Slice(Math.Max(0, start - 2), Math.Min(start + MostSamples, (next - 1) * block));
        return ring.Seconds.Length >= 32
            ? ring
            : throw new NoSignalException(
                Say($"The recording ends too soon after the blow. Record until the machine is quiet.")
            );
    }
}
