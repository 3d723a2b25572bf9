namespace Balancer.Signals;

/// <summary>A machine's response at one frequency.</summary>
internal readonly record struct ResponsePoint(double Hertz, VibrationVector Vibration);
