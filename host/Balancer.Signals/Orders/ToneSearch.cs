namespace Balancer.Signals;

/// <summary>With no keyphasor: finds the running speed near a typed one, and the amplitude of its 1x.</summary>
public static class ToneSearch
{
    /// <summary>Covers an induction motor's slip between its nameplate and no load.</summary>
    public const double Band = 0.06;

    private const int FewestTurns = 6;

    /// <summary>The search has as many frequencies as turns, so it looks at only the start of a long recording.</summary>
    private const int MostTurnsSearched = 1000;

    /// <summary>With no key the phase drifts, so amplitudes are averaged over stretches about this long.</summary>
    private const double StretchSeconds = 1;

    private const double Surroundings = 0.25;
    private const double RivalShare = 0.3;

    public static Measurement Near(Recording recording, double rpm)
    {
        if (recording.Duration * rpm / 60 < FewestTurns)
        {
            throw new NoSignalException(
                Say(
                    $"The signal lasts {Figure(recording.Duration)} s, which is under {FewestTurns} turns at {rpm:0.#} rpm. Check the speed."
                )
            );
        }

        var (hertz, warnings) = Find(Spectra(recording, rpm / 60), rpm / 60);
        var turns = Turns.Even(recording.Seconds[0], 1 / hertz, (int)(recording.Duration * hertz));
        int stretches = (int)Math.Clamp(Math.Min(recording.Duration / StretchSeconds, turns.Count / 4.0), 1, 1000);
        return new Measurement(
            60 * hertz,
            turns.Count,
            InG: false,
            [.. recording.Channels.Select(channel => Measure(recording.Seconds, channel, turns, stretches))],
            warnings
        );
    }

    private static Periodogram[] Spectra(Recording recording, double guess)
    {
        int length = recording.Seconds.Count(time => (time - recording.Seconds[0]) * guess <= MostTurnsSearched);
        if (length < 2 * FewestTurns || length < 2.2 * Math.Min(MostTurnsSearched, recording.Duration * guess))
        {
            throw new NoSignalException(
                Say(
                    $"The signal is sampled too slowly for {60 * guess:0.#} rpm. Check the speed and the sampling rate."
                )
            );
        }

        return
        [
            .. recording.Channels.Select(channel => new Periodogram(
                recording.Seconds[..length],
                channel.Values[..length]
            )),
        ];
    }

    private static (double Hertz, List<Warning> Warnings) Find(Periodogram[] spectra, double guess)
    {
        double Level(double hertz) => Math.Sqrt(spectra.Sum(spectrum => Math.Pow(spectrum.At(hertz), 2)));
        bool StandsOut(double hertz) => spectra.Any(spectrum => spectrum.At(hertz) > spectrum.AboveNoise);

        // Wider than is accepted, or the skirt of a tone just outside would pass for a peak inside.
        double resolution = spectra[0].Resolution,
            step = resolution / 3;
        int eachWay = (int)Math.Ceiling(Math.Min(guess / 2, Math.Max(Surroundings * guess, 4 * resolution)) / step);
        double[] levels = [.. Enumerable.Range(-eachWay, (2 * eachWay) + 1).Select(i => Level(guess + (i * step)))];
        var peaks = Enumerable
            .Range(1, levels.Length - 2)
            .Where(i => levels[i] > levels[i - 1] && levels[i] >= levels[i + 1])
            .Select(i =>
                (
                    Hertz: guess + ((i - eachWay + Vertex(levels[i - 1], levels[i], levels[i + 1])) * step),
                    Level: levels[i]
                )
            )
            .OrderByDescending(peak => peak.Level)
            .ToArray();
        bool IsInBand(double hertz) => Math.Abs(hertz - guess) <= (Band * guess) + step;

        var (found, level) = peaks.FirstOrDefault(peak => IsInBand(peak.Hertz), (Hertz: guess, Level: levels[eachWay]));
        if (peaks is [var top, ..] && !IsInBand(top.Hertz) && StandsOut(top.Hertz) && level < RivalShare * top.Level)
        {
            throw new NoSignalException(
                Say(
                    $"The vibration is at {60 * top.Hertz:0} rpm, more than {100 * Band:0} % from the {60 * guess:0.#} that was given. Check the speed, and stop any machine nearby."
                )
            );
        }

        List<Warning> warnings = [];
        if (
            StandsOut(found)
            && peaks.Any(peak => peak.Hertz != found && peak.Level > RivalShare * level && StandsOut(peak.Hertz))
        )
        {
            warnings.Add(
                new(
                    "beat",
                    Say(
                        $"There is a second vibration near {60 * guess:0.#} rpm, and with no key it may be taken for the rotor's. Stop the machines nearby, or fit a keyphasor."
                    )
                )
            );
        }

        if (
            StandsOut(found)
            && Enumerable
                .Range(2, 2)
                .FirstOrDefault(order => StandsOut(found / order) && Level(found / order) > level / 2)
                is > 0
                    and var harmonic
        )
        {
            warnings.Add(
                new(
                    "sub-synchronous",
                    Say(
                        $"The machine also shakes at {60 * found / harmonic:0} rpm. If that is its speed, this reading is its {harmonic}x, which no weight will cure."
                    )
                )
            );
        }

        return (found, warnings);
    }

    /// <summary>Of the parabola through three evenly spaced points, in steps from the middle one.</summary>
    private static double Vertex(double left, double middle, double right) =>
        (left - right) / (2 * (left - (2 * middle) + right));

    private static ChannelMeasurement Measure(double[] seconds, Signal channel, Turns turns, int stretches)
    {
        var fit = OrderFit.Of(seconds, channel.Values, turns, stretches);
        double[] sizes = [.. fit.Blocks[0].Select(block => block.Magnitude)];
        double mean = sizes.Average();
        double fromNoise = fit.Residual * Math.Sqrt(2.0 / fit.Samples);
        double fromSpread = Math.Sqrt(
            sizes.Sum(size => Math.Pow(size - mean, 2)) / Math.Max(1, sizes.Length - 1) / sizes.Length
        );
        return new ChannelMeasurement(
            channel.Name,
            fit.Rms,
            [new Reading(mean, null, Confidence.RadiusPerSigma * Math.Max(fromNoise, fromSpread))]
        );
    }
}
