using Balancer.Bench;
using Balancer.Firmware;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.Figures;

/// <summary>A shaft whose vibration is given outright, with 30 % of 2x, so that a reading can be held against the truth.</summary>
internal sealed class KnownSignal : IRig
{
    /// <summary>The speed wanders, as a real shaft's does. Nothing else disturbs it but the board.</summary>
    public static readonly Conditions Clean = new() { SpeedScatter = 0, NoiseG = 0 };

    private readonly VibrationVector[][] _orders;

    /// <summary>The amplitude is in counts at the converter, at the highest gain.</summary>
    public KnownSignal(double rpm, double counts, int seed)
    {
        Random random = RandomDraws.For(seed, purpose: 9);
        CountsPerG =
            AnalogCircuit.Gains[^1]
            * AnalogCircuit.VoltsPerG(Angles.RadiansPerSecond(rpm)).Magnitude
            / VirtualBoard.VoltsPerCount;
        double g = counts / CountsPerG;
        _orders =
        [
            .. Enumerable
                .Range(0, 2)
                .Select(_ =>
                    new VibrationVector[] { new(random.NextVector(g, g)), new(random.NextVector(0.3 * g, 0.3 * g)) }
                ),
        ];
        Description = new Job(["A", "B"], [new Plane("none")]) { Rotor = new Rotor { ServiceRpm = rpm } };
    }

    public Job Description { get; }

    public IReadOnlyList<WeightVector> Unbalance => [WeightVector.Zero];

    public double CountsPerG { get; }

    /// <summary>The 1x at the sensor, in g.</summary>
    public Complex Truth(int channel) => _orders[channel][0].Value;

    public VibrationVector[][] Respond(
        IReadOnlyList<WeightVector> weights,
        double omega,
        IReadOnlyList<Complex> supports
    ) => _orders;

    /// <summary>Starts the shaft, and puts the instrument on it.</summary>
    public VirtualInstrument Instrument(Conditions conditions, int seed, BoardFaults? faults = null)
    {
        var machine = new Machine(this, conditions, seed);
        machine.Start();
        return VirtualInstrument.On("bench", machine, faults ?? new BoardFaults(), seed);
    }

    /// <summary>The reading of one burst alone, corrected as the host corrects it.</summary>
    public static Measurement OfOne(Protocol.BurstReading burst)
    {
        var average = new BurstAverage(new SignalPath(FrontEnd.Describe()), [0, 1]);
        average.Add(burst);
        return average.ToMeasurement(speedHeld: true);
    }
}
