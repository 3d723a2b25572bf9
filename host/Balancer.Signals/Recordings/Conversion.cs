namespace Balancer.Signals;

/// <summary>Between acceleration, velocity and displacement, each in any of its units.</summary>
public sealed record Conversion(VibrationUnit From, VibrationUnit To)
{
    /// <summary>With no key to go by: the bottom of ISO 20816's band.</summary>
    private const double UsualLowHertz = 10;

    public static Conversion Between(string from, string to) => new(Quantity(from), Quantity(to));

    /// <summary>For a lag vector.</summary>
    public Complex At(double hertz) =>
        To.PerSiPeak
        / From.PerSiPeak
        * Complex.Pow(new Complex(0, 1 / (Math.Tau * hertz)), To.Integrations - From.Integrations);

    /// <summary>
    /// Line by line. Integration blows up drift, so what is under a third of the shaft's speed is faded out; and the
    /// ends, which are faded too, are left off.
    /// </summary>
    public Recording Apply(Recording recording, double? rpm)
    {
        if (From.Integrations == To.Integrations)
        {
            return recording with
            {
                Channels =
                [
                    .. recording.Channels.Select(channel =>
                        channel with
                        {
                            Values = [.. channel.Values.Select(value => value * At(1).Real)],
                        }
                    ),
                ],
            };
        }

        Recording even = recording.Evened();
        double low = (rpm / 180) ?? UsualLowHertz;
        int count = even.Seconds.Length,
            margin = (int)(2 / low / even.Step);
        if (count < 3 * margin)
        {
            throw new NoSignalException(Say($"The recording is too short to convert: it needs {Figure(6 / low)} s."));
        }

        double[] Convert(double[] values)
        {
            double mean = values.Average();
            double[] converted = Fft.Filter(
                [.. values.Select((value, i) => (value - mean) * Ramp(Math.Min(i, count - 1 - i) / (0.75 * margin)))],
                even.Step,
                hertz => Ramp((2 * hertz / low) - 1) * At(hertz)
            );

            // Back on the key's own samples, so that its edges stay as they were.
            return ReferenceEquals(even, recording)
                ? converted
                : [.. recording.Seconds.Select(time => even.ValueAt(converted, time))];
        }

        return (
            recording with
            {
                Channels = [.. even.Channels.Select(channel => channel with { Values = Convert(channel.Values) })],
            }
        ).Slice(margin, count - margin);
    }

    private static double Ramp(double share) => (1 - double.CosPi(Math.Clamp(share, 0, 1))) / 2;

    private static VibrationUnit Quantity(string unit) =>
        VibrationUnit.TryParse($"{unit} peak")
        ?? throw new BadInputException(
            Say($"{Quoted(unit)} is no unit of vibration. Use g, m/s2, mm/s, in/s, um or mil.")
        );
}
