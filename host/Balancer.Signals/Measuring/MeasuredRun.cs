namespace Balancer.Signals;

/// <summary>Brings a measurement into a job's unit and sense of phase.</summary>
public static class MeasuredRun
{
    /// <summary>The job's points are the channels of these names; or, if no such names are there, the first channels in order.</summary>
    public static Run Of(Measurement measurement, Job job, IReadOnlyList<string>? channelNames = null)
    {
        // A recording's unit is taken to be the job's, but its amplitudes are still zero-to-peak.
        VibrationUnit? unit = measurement.InG ? VibrationUnit.Parse(job.VibrationUnit ?? Units.MmPerSecondRms) : null;
        double scale = VibrationUnit.PerPeak(job.VibrationUnit?.Split(' ')[^1] ?? "") ?? 1;

        Reading Convert(ChannelMeasurement channel)
        {
            Reading lag = unit?.FromG(channel.First, measurement.Rpm)
                ?? new Reading(scale * channel.First.Amplitude, channel.First.Phase, scale * channel.First.Radius95);
            return (
                lag.Phase is null ? lag : job.Conventions.ToReading(default(Conventions).ToVector(lag), lag.Radius95)
            ).Trimmed();
        }

        ChannelMeasurement[] channels = Channels(measurement, job, channelNames ?? []);
        return new Run([.. channels.Select(Convert)])
        {
            SecondOrder = channels.All(channel => channel.Orders.Count > 1)
                ?
                [
                    .. channels.Select(channel =>
                        Rounding.ToSignificant(
                            unit?.FromG(channel.Orders[1], 2 * measurement.Rpm).Amplitude
                                ?? (scale * channel.Orders[1].Amplitude),
                            4
                        )
                    ),
                ]
                : [],
            FirstOrderShare = channels.All(channel => channel.Rms > 0)
                ?
                [
                    .. channels.Select(channel =>
                        Math.Round(Math.Min(1, channel.First.Amplitude / Math.Sqrt(2) / channel.Rms), 3)
                    ),
                ]
                : [],
            Rpm = measurement.SawTheShaft ? Math.Round(measurement.Rpm, 1) : null,
            Warnings = measurement.Warnings,
        };
    }

    /// <summary>One run for each of the job's speeds.</summary>
    public static Run[] Of(Sweep sweep, Job job, IReadOnlyList<string> channelNames) =>
        job.Speeds.Count > 0
            ? [.. job.Speeds.Select(rpm => Of(sweep.At(rpm), job, channelNames))]
            : throw new BadInputException(
                Say($"To take runs from a sweep, the job needs its balancing speeds, like speeds = [900, 1500].")
            );

    /// <summary>The points' own names, if the channels have them.</summary>
    public static IReadOnlyList<string>? NamesAmong(Job job, IEnumerable<string> channels) =>
        job.Points.All(point => channels.Contains(point, StringComparer.OrdinalIgnoreCase)) ? job.Points : null;

    private static ChannelMeasurement[] Channels(Measurement measurement, Job job, IReadOnlyList<string> names)
    {
        ChannelMeasurement[] named =
        [
            .. names
                .Select(name =>
                    measurement.Channels.FirstOrDefault(channel =>
                        channel.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
                    )
                )
                .OfType<ChannelMeasurement>(),
        ];
        ChannelMeasurement[] chosen = named.Length > 0 ? named : [.. measurement.Channels.Take(job.Points.Count)];
        return chosen.Length == job.Points.Count
            ? chosen
            : throw new NoSignalException(
                Say(
                    $"The job needs {Listed(names.Count > 0 ? names : job.Points)}, but the channels are {Listed(measurement.Channels.Select(channel => channel.Name))}."
                )
            );
    }
}
