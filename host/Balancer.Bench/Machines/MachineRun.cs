namespace Balancer.Bench;

/// <summary>A machine's motion since it was started or switched off. Times are on the board's clock.</summary>
/// <param name="rig">What turns.</param>
/// <param name="weights">The total on each plane, which cannot change while it turns.</param>
/// <param name="supports">For each point, this run's factor on its support's dynamic stiffness.</param>
/// <param name="shaft">How it turns.</param>
/// <param name="key">What watches the shaft.</param>
internal sealed class MachineRun(IRig rig, WeightVector[] weights, Complex[] supports, Shaft shaft, KeySensor key)
{
    /// <summary>The response is worked out again when the speed has moved by this share.</summary>
    private const double SpeedStep = 1e-4;

    /// <summary>At the converter, for each point and order.</summary>
    private VibrationVector[][] _volts = [];
    private double _omegaOfVolts;

    public required double Began { get; init; }

    public double StopsAt { get; init; } = double.PositiveInfinity;

    public Complex[] Supports => supports;

    /// <summary>The speed, in radians a second.</summary>
    public double Omega(double seconds) => shaft.Omega(seconds - Began);

    /// <summary>For each point and order, in g.</summary>
    public VibrationVector[][] Acceleration(double omega) => rig.Respond(weights, omega, supports);

    public double? TakeKeyPulse(double now) => Began + key.Take(now - Began);

    /// <summary>These volts, with each of the shaft's orders on this channel added.</summary>
    public double AddOrders(double volts, int channel, double seconds)
    {
        FollowSpeed(Omega(seconds));

        Complex firstOrderPhasor = Phasors.At(shaft.Angle(seconds - Began));
        Complex phasor = 1;
        foreach (VibrationVector order in _volts[channel])
        {
            phasor *= firstOrderPhasor;
            volts += Phasors.Instant(order, phasor);
        }

        return volts;
    }

    private static VibrationVector[] OrdersInVolts(VibrationVector[] orders, double omega)
    {
        var volts = new VibrationVector[orders.Length];
        for (int index = 0; index < orders.Length; index++)
        {
            int order = index + 1;
            volts[index] = AnalogCircuit.ToVolts(orders[index], order * omega);
        }

        return volts;
    }

    /// <summary>The speed changes slowly enough for the rig and the filters to stay in their steady state.</summary>
    private void FollowSpeed(double omega)
    {
        if (Math.Abs(omega - _omegaOfVolts) > SpeedStep * Math.Abs(omega))
        {
            _omegaOfVolts = omega;
            _volts = VoltsAt(omega);
        }
    }

    private VibrationVector[][] VoltsAt(double omega) =>
        [.. Acceleration(omega).Select(orders => OrdersInVolts(orders, omega))];
}
