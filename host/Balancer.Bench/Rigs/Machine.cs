namespace Balancer.Bench;

/// <summary>
/// A rig with its sensors on, as an operator meets it: it is started and stopped, and weights go on by hand while it
/// stands. The instrument sees only its signals.
/// </summary>
public sealed class Machine(IRig rig, Conditions conditions, int seed) : ISignalSource
{
    /// <summary>The response is worked out again when the speed has moved by this share.</summary>
    private const double SpeedStep = 1e-4;

    /// <summary>Friction takes this long to stop it. The last twentieth of the speed goes at once.</summary>
    private const double CoastSeconds = 150;

    private readonly Random _random = RandomDraws.For(seed, purpose: 3);
    private readonly Random _noise = RandomDraws.For(seed, purpose: 4);
    private readonly List<(Weight Nominal, WeightVector True)> _weights = [];
    private readonly Complex[] _toneVolts =
    [
        .. conditions.Tones.Select(tone => tone.G * Complex.Conjugate(AnalogCircuit.VoltsPerG(Math.Tau * tone.Hertz))),
    ];
    private Spin? _spin;
    private double _now;

    public IRig Rig => rig;

    public bool IsRunning => _spin is not null;

    /// <summary>The speed that it was last started for.</summary>
    public double SetRpm { get; private set; }

    /// <summary>For each channel: 1 with its sensor's axis up, -1 with it down, and 0 as it is mounted.</summary>
    public int[] Tilt { get; } = new int[2];

    /// <summary>In grams, counted against rotation.</summary>
    public IReadOnlyList<Weight> Weights => [.. _weights.Select(weight => weight.Nominal)];

    /// <summary>The hidden unbalance and the weights together, for each plane.</summary>
    public WeightVector[] TrueUnbalance => [.. rig.Unbalance.Zip(Totals(), (hidden, added) => hidden + added)];

    /// <summary>This run's acceleration at each point and order at the present speed, in g.</summary>
    public Complex[][] TrueVibration
    {
        get
        {
            if (_spin is null)
            {
                return [];
            }

            VibrationVector[][] points = rig.Respond(Totals(), _spin.Shaft.Omega(_now - _spin.Began), _spin.Supports);
            return [.. points.Select(orders => orders.Select(order => order.Value).ToArray())];
        }
    }

    public void Start(double? rpm = null)
    {
        SetRpm = rpm ?? rig.Description.Rotor.ServiceRpm!.Value;
        double speed = SetRpm * (1 + (conditions.SpeedScatter * _random.NextGaussian()));
        var shaft = new Shaft(speed, conditions.Wander, conditions.DriftPerSecond, _random);
        Complex[] supports =
        [
            .. rig.Description.Points.Select(_ =>
                1 + (conditions.SupportScatter * new Complex(_random.NextGaussian(), _random.NextGaussian()))
            ),
        ];
        _spin = new Spin(_now, shaft, new KeySensor(shaft, conditions, _noise), supports);
    }

    public void Stop() => _spin = null;

    /// <summary>Lets it coast down from its present speed.</summary>
    public void SwitchOff()
    {
        if (_spin is { } spin)
        {
            var shaft = new Shaft(30 / Math.PI * spin.Shaft.Omega(_now - spin.Began), 0, -1 / CoastSeconds, _random);
            _spin = new Spin(_now, shaft, new KeySensor(shaft, conditions, _noise), spin.Supports)
            {
                StopsAt = _now + (0.95 * CoastSeconds),
            };
        }
    }

    /// <summary>Takes off and puts on weights until these are on the rotor. Those that stay are not weighed again.</summary>
    public void Fit(IReadOnlyList<Weight> weights)
    {
        if (IsRunning)
        {
            throw new BadInputException(Say($"The rig is running. Stop it before you touch the weights."));
        }

        JobRules.Check(rig.Description with { Fitted = weights });
        var change = WeightChange.Between(Weights, weights);
        foreach (Weight weight in change.TakeOff)
        {
            _weights.RemoveAt(_weights.FindIndex(fitted => fitted.Nominal == weight));
        }

        _weights.AddRange(
            change.PutOn.Select(weight =>
                (
                    weight,
                    (1 + (conditions.WeighingScatter * _random.NextGaussian())) * default(Conventions).ToVector(weight)
                )
            )
        );
    }

    public double Signal(int channel, double seconds)
    {
        MoveOnTo(seconds);
        if (!HasSensor(channel))
        {
            return 0;
        }

        double volts =
            conditions.NoiseG == 0 ? 0 : conditions.NoiseG * AnalogCircuit.SensorVoltsPerG * _noise.NextGaussian();
        for (int i = 0; i < _toneVolts.Length; i++)
        {
            volts += Wave(
                _toneVolts[i],
                Complex.FromPolarCoordinates(1, Math.Tau * conditions.Tones[i].Hertz * seconds)
            );
        }

        if (_spin is { } spin)
        {
            Complex turn = Complex.FromPolarCoordinates(1, spin.Shaft.Angle(seconds - spin.Began)),
                harmonic = 1;
            foreach (Complex order in VoltsAt(spin, seconds)[channel])
            {
                volts += Wave(order, harmonic *= turn);
            }
        }

        return volts * conditions.Sensitivity[channel];
    }

    public double SensorLevel(int channel, double seconds)
    {
        // This input is ahead of the filters, which matters only for a tone above the orders.
        double vibration =
            Signal(channel, seconds)
            + conditions
                .Tones.Zip(_toneVolts)
                .Sum(tone =>
                    Wave(
                        (tone.First.G * AnalogCircuit.SensorGain(Math.Tau * tone.First.Hertz).Magnitude) - tone.Second,
                        Complex.FromPolarCoordinates(1, Math.Tau * tone.First.Hertz * seconds)
                    )
                );
        double gravity = Tilt[channel] * AnalogCircuit.SensorVoltsPerG * conditions.Sensitivity[channel];
        return HasSensor(channel)
            ? (AnalogCircuit.SensorLoading * ((AnalogCircuit.Supply / 2) + gravity)) + vibration
            : 0;
    }

    public double? TakeKeyPulse(double now)
    {
        MoveOnTo(now);
        return _spin is { } spin ? spin.Began + spin.Key.Take(now - spin.Began) : null;
    }

    /// <summary>Amplitude times cos(angle - lag).</summary>
    private static double Wave(Complex lag, Complex angle) =>
        (lag.Real * angle.Real) + (lag.Imaginary * angle.Imaginary);

    private void MoveOnTo(double seconds) => (_now, _spin) = (seconds, seconds > _spin?.StopsAt ? null : _spin);

    private bool HasSensor(int channel) =>
        channel < rig.Description.Points.Count
        && !(conditions.Unplugs is var (unplugged, at) && unplugged == channel && _now - (_spin?.Began ?? 0) >= at);

    private WeightVector[] Totals() =>
        [
            .. rig.Description.Planes.Select(plane =>
                _weights.Where(weight => weight.Nominal.Plane == plane.Name).Select(weight => weight.True).Total()
            ),
        ];

    /// <summary>The speed changes slowly enough for the rig and the filters to stay in their steady state.</summary>
    private Complex[][] VoltsAt(Spin spin, double seconds)
    {
        double omega = spin.Shaft.Omega(seconds - spin.Began);
        if (Math.Abs(omega - spin.Omega) > SpeedStep * Math.Abs(omega))
        {
            spin.Omega = omega;
            spin.Volts =
            [
                .. rig.Respond(Totals(), omega, spin.Supports)
                    .Select(point =>
                        point
                            .Select(
                                (g, order) => g.Value * Complex.Conjugate(AnalogCircuit.VoltsPerG((order + 1) * omega))
                            )
                            .ToArray()
                    ),
            ];
        }

        return spin.Volts;
    }

    private sealed record Spin(double Began, Shaft Shaft, KeySensor Key, Complex[] Supports)
    {
        public double StopsAt { get; init; } = double.PositiveInfinity;

        public double Omega { get; set; }

        public Complex[][] Volts { get; set; } = [];
    }
}
