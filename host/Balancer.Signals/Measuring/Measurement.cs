namespace Balancer.Signals;

/// <summary>What the instrument or a recording says of a machine at one speed.</summary>
/// <param name="Rpm">The mean speed.</param>
/// <param name="Revolutions">How many turns were averaged.</param>
/// <param name="InG">True if amplitudes are accelerations in g; otherwise they are in a file's own units.</param>
/// <param name="Channels">One for each sensor.</param>
/// <param name="Warnings">Faults that the figures have survived.</param>
public sealed record Measurement(
    double Rpm,
    int Revolutions,
    bool InG,
    IReadOnlyList<ChannelMeasurement> Channels,
    IReadOnlyList<Warning> Warnings
)
{
    /// <summary>False with no key and no 1x above the noise: the speed then means nothing, and the machine may not even be running.</summary>
    public bool SawTheShaft => Channels[0].First.Phase is not null || !Channels.All(SignalWarnings.IsWeak);
}

/// <param name="Name">The channel's name.</param>
/// <param name="Rms">The overall level about the mean.</param>
/// <param name="Orders">1x first. Amplitudes are zero-to-peak and phases are lags.</param>
public sealed record ChannelMeasurement(string Name, double Rms, IReadOnlyList<Reading> Orders)
{
    public Reading First => Orders[0];

    /// <summary>The averaged revolution about its mean, at even steps of shaft angle. Empty with no key.</summary>
    public IReadOnlyList<double> Revolution { get; init; } = [];

    /// <summary>The signal's mean, which for a displacement probe is its gap. Known only in a sweep.</summary>
    public double Mean { get; init; }

    /// <summary>The RMS of what differs from one revolution to the next. Unknown with no key.</summary>
    public double? Scatter { get; init; }
}
