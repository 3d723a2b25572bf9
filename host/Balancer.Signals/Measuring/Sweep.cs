namespace Balancer.Signals;

/// <summary>A few turns of a run-up or coast-down.</summary>
public sealed record SweepPoint(double Seconds, double Rpm, int Revolutions, IReadOnlyList<ChannelMeasurement> Channels)
{
    /// <summary>The 1x, as a lag.</summary>
    public VibrationVector First(int channel) => default(Conventions).ToVector(Channels[channel].First);
}

/// <summary>A run-up, a coast-down, or both, in time order.</summary>
public sealed record Sweep(IReadOnlyList<SweepPoint> Points, bool InG, IReadOnlyList<Warning> Warnings)
{
    /// <summary>The speed must come back by this share before the sweep counts as having turned round.</summary>
    private const double Reversal = 0.1;

    /// <summary>A reading at one speed is a line through the points within this share of it.</summary>
    private const double Window = 0.02;

    /// <summary>The points on either side must be within this share of it.</summary>
    private const double Farthest = 0.06;

    public IReadOnlyList<string> Names => [.. Points[0].Channels.Select(channel => channel.Name)];

    /// <summary>Each stretch in which the speed goes one way.</summary>
    public List<SweepPoint[]> Legs()
    {
        List<SweepPoint[]> legs = [];
        int start = 0,
            extreme = 0,
            direction = 0;
        for (int i = 1; i < Points.Count; i++)
        {
            double change = Math.Log(Points[i].Rpm / Points[extreme].Rpm);
            if (direction * change > 0)
            {
                extreme = i;
            }
            else if (Math.Abs(change) > Reversal)
            {
                legs.AddRange(
                    direction == 0
                        ? []
                        :
                        [
                            [.. Points.Take(start..(extreme + 1))],
                        ]
                );
                (start, extreme, direction) = (direction == 0 ? 0 : extreme + 1, i, Math.Sign(change));
            }
        }

        return [.. legs, [.. Points.Skip(start)]];
    }

    /// <summary>The 1x at one speed. The last leg that passes it is used: a coast-down is free of the drive's torque.</summary>
    public Measurement At(double rpm)
    {
        bool Passes(SweepPoint[] leg) =>
            leg.Any(point => point.Rpm <= rpm && point.Rpm > (1 - Farthest) * rpm)
            && leg.Any(point => point.Rpm >= rpm && point.Rpm < (1 + Farthest) * rpm);

        SweepPoint[] leg = Legs().LastOrDefault(Passes)
            ?? throw new NoSignalException(
                Say(
                    $"The sweep has no readings close to {rpm:0} rpm on both sides. It runs from {Points.Min(point => point.Rpm):0} to {Points.Max(point => point.Rpm):0} rpm."
                )
            );
        SweepPoint[] near =
        [
            .. leg.Where(point => Math.Abs(point.Rpm - rpm) <= Window * rpm)
                .Union([
                    leg.Where(point => point.Rpm <= rpm).MaxBy(point => point.Rpm)!,
                    leg.Where(point => point.Rpm >= rpm).MinBy(point => point.Rpm)!,
                ]),
        ];
        double mean = near.Average(point => point.Rpm),
            spread = near.Sum(point => Math.Pow(point.Rpm - mean, 2));
        double[] shares =
        [
            .. near.Select(point =>
                (1.0 / near.Length) + (spread > 0 ? (rpm - mean) * (point.Rpm - mean) / spread : 0)
            ),
        ];
        ChannelMeasurement[] channels =
        [
            .. Names.Select(
                (name, i) =>
                    new ChannelMeasurement(
                        name,
                        near.Average(point => point.Channels[i].Rms),
                        [
                            default(Conventions).ToReading(
                                near.Zip(shares, (point, share) => share * point.First(i)).Total(),
                                Math.Sqrt(
                                    near.Zip(shares, (point, share) =>
                                            Math.Pow(share * point.Channels[i].First.Radius95 ?? 0, 2)
                                        )
                                        .Sum()
                                )
                            ),
                        ]
                    )
            ),
        ];
        return new Measurement(
            rpm,
            near.Sum(point => point.Revolutions),
            InG,
            channels,
            [.. Warnings, .. SignalWarnings.OfStrength(channels)]
        );
    }

    /// <summary>Takes the mean 1x under this speed, which is runout and not vibration, from every point.</summary>
    public Sweep WithoutSlowRoll(double rpm)
    {
        SweepPoint[] slow = [.. Points.Where(point => point.Rpm <= rpm)];
        VibrationVector[] runout =
            slow.Length > 0
                ? [.. Names.Select((_, i) => slow.Select(point => point.First(i)).Total() / slow.Length)]
                : throw new BadInputException(
                    Say(
                        $"There is no slow roll under {rpm:0} rpm: the sweep's lowest speed is {Points.Min(point => point.Rpm):0} rpm."
                    )
                );
        return Map((_, channel, order, vector) => order == 1 ? vector - runout[channel] : vector, scalesRadius: false);
    }

    /// <summary>Multiplies each vector by a factor that depends on its frequency in hertz.</summary>
    public Sweep Scaled(Func<double, Complex> factor) =>
        Map((rpm, _, order, vector) => vector * factor(order * rpm / 60), scalesRadius: true);

    private Sweep Map(Func<double, int, int, VibrationVector, VibrationVector> change, bool scalesRadius) =>
        this with
        {
            Points =
            [
                .. Points.Select(point =>
                    point with
                    {
                        Channels =
                        [
                            .. point.Channels.Select(
                                (channel, i) =>
                                    channel with
                                    {
                                        Orders =
                                        [
                                            .. channel.Orders.Select(
                                                (reading, order) =>
                                                    default(Conventions).ToReading(
                                                        change(
                                                            point.Rpm,
                                                            i,
                                                            order + 1,
                                                            default(Conventions).ToVector(reading)
                                                        ),
                                                        reading.Radius95
                                                            * (
                                                                scalesRadius
                                                                    ? change(
                                                                        point.Rpm,
                                                                        i,
                                                                        order + 1,
                                                                        new VibrationVector(1)
                                                                    ).Magnitude
                                                                    : 1
                                                            )
                                                    )
                                            ),
                                        ],
                                    }
                            ),
                        ],
                    }
                ),
            ],
        };
}
