namespace Balancer.Signals;

/// <summary>Between acceleration, velocity and displacement, each in any of its units.</summary>
public sealed record Conversion(VibrationUnit From, VibrationUnit To)
{
    /// <summary>With no key to go by: the bottom of ISO 20816's band.</summary>
    private const double UsualCutoffHertz = 10;

    /// <summary>With a speed to go by, one cycle of the cutoff lasts this many turns.</summary>
    private const int TurnsPerCutoffCycle = 3;

    /// <summary>So many cycles of the cutoff are left off each end.</summary>
    private const double MarginCycles = 2;

    /// <summary>A recording must hold its two margins, and as much as one more between them.</summary>
    private const int FewestMargins = 3;

    /// <summary>The signal is faded in and out over this share of each margin.</summary>
    private const double FadedShare = 0.75;

    /// <summary>True if it integrates or differentiates, and false if only the unit changes.</summary>
    internal bool ChangesQuantity => From.Integrations != To.Integrations;

    /// <summary>Where only the unit changes, the gain is this at every frequency.</summary>
    internal double Scale => At(hertz: 1).Real;

    public static Conversion Between(string from, string to) => new(PeakUnit(from), PeakUnit(to));

    /// <summary>The gain for a lag vector.</summary>
    public Complex At(double hertz)
    {
        double ofUnits = To.PerSiPeak / From.PerSiPeak;
        var ofOneIntegration = new Complex(0, 1 / (Math.Tau * hertz));
        return ofUnits * Complex.Pow(ofOneIntegration, To.Integrations - From.Integrations);
    }

    /// <summary>
    /// Line by line. Integration blows up drift, so what is under a third of the shaft's speed is faded out; and the
    /// ends, which are faded too, are left off.
    /// </summary>
    public Recording Apply(Recording recording, double? rpm)
    {
        if (!ChangesQuantity)
        {
            return recording with { Channels = recording.MapChannels(Rescaled) };
        }

        Recording even = recording.Evened();
        double cutoffHertz = rpm / (TurnsPerCutoffCycle * Units.SecondsPerMinute) ?? UsualCutoffHertz;
        int samples = even.Seconds.Length;
        int margin = (int)(MarginCycles / cutoffHertz / even.Step);
        if (samples < FewestMargins * margin)
        {
            Phrase seconds = Figure(FewestMargins * MarginCycles / cutoffHertz);
            throw new NoSignalException(Say($"The recording is too short to convert: it needs {seconds} s."));
        }

        double[] Convert(double[] values)
        {
            double[] faded = FadedAtEnds(values, FadedShare * margin);
            double[] converted = Fft.Filter(faded, even.Step, hertz => HighPass(hertz, cutoffHertz) * At(hertz));

            // Back on the key's own samples, so that its edges stay as they were.
            bool wasResampled = !ReferenceEquals(even, recording);
            return wasResampled ? even.ValuesAt(converted, recording.Seconds) : converted;
        }

        Recording whole = recording with { Channels = even.MapChannels(Convert) };
        return whole.Slice(margin, samples - margin);
    }

    /// <summary>About its mean, and rising from zero over so many samples at each end.</summary>
    private static double[] FadedAtEnds(double[] values, double fadedSamples)
    {
        double mean = values.Average();
        double[] faded = new double[values.Length];
        for (int i = 0; i < values.Length; i++)
        {
            int fromEnd = Math.Min(i, values.Length - 1 - i);
            faded[i] = (values[i] - mean) * RaisedCosine(fromEnd / fadedSamples);
        }

        return faded;
    }

    /// <summary>0 up to half the cutoff, and 1 from the cutoff on.</summary>
    private static double HighPass(double hertz, double cutoffHertz) => RaisedCosine((2 * hertz / cutoffHertz) - 1);

    /// <summary>Rises smoothly from 0 to 1 as the share does.</summary>
    private static double RaisedCosine(double share) => (1 - double.CosPi(Math.Clamp(share, 0, 1))) / 2;

    private static VibrationUnit PeakUnit(string unit)
    {
        VibrationUnit? parsed = VibrationUnit.TryParse($"{unit} peak");
        if (parsed is null)
        {
            throw new BadInputException(
                Say($"{Quoted(unit)} is no unit of vibration. Use g, m/s2, mm/s, in/s, um or mil.")
            );
        }

        return parsed;
    }

    private double[] Rescaled(double[] values)
    {
        double scale = Scale;
        return [.. values.Select(value => value * scale)];
    }
}
