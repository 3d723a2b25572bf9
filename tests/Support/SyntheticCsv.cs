using System.Globalization;

namespace Balancer.Tests;

/// <summary>Recordings as CSV text. They have no column of time, so they are read with <see cref="Rate"/>.</summary>
internal static class SyntheticCsv
{
    public const int Rate = 1000;
    public const double CriticalRpm = 1500;

    private const double DampingRatio = 0.05;
    private const double Noise = 0.002;

    /// <summary>Columns key, early, x and y, at 1,470 rpm. The second key is a quarter turn early.</summary>
    public static string Steady() => Turning(seconds: 2, firstRpm: 1470, lastRpm: 1470, size: 1);

    /// <summary>The same columns, from 2,700 rpm down through the critical speed to 500 rpm.</summary>
    public static string CoastDown(double size = 1) => Turning(seconds: 20, firstRpm: 2700, lastRpm: 500, size);

    /// <summary>Columns x and y: one blow, which rings at 40 Hz.</summary>
    public static string Bump() => Table("x,y", seconds: 3, (time, noise) =>
        {
            double angle = Math.Tau * 40 * Math.Max(0, time - 0.5);
            double ringing = Math.Exp(-0.02 * angle) * Math.Sin(angle);
            return [ringing + noise(), ringing + noise()];
        });

    /// <summary>Columns x and y: hum at 50 Hz, and a tone at 23 Hz.</summary>
    public static string Hum() => Table("x,y", seconds: 5, (time, noise) =>
        {
            double tones = Math.Sin(Math.Tau * 50 * time) + Math.Sin(Math.Tau * 23 * time);
            return [tones + noise(), tones + noise()];
        });

    private static string Turning(double seconds, double firstRpm, double lastRpm, double size) =>
        Table("key,early,x,y", seconds, (time, noise) =>
        {
            double rpm = double.Lerp(firstRpm, lastRpm, time / seconds);
            double angle = Math.Tau * time * (firstRpm + rpm) / 2 / 60;
            double ratio = rpm / CriticalRpm;
            Complex response = size * ratio * ratio / new Complex(1 - (ratio * ratio), 2 * DampingRatio * ratio);
            Complex motion = response * Complex.FromPolarCoordinates(1, angle);
            return [Math.Sin(angle), Math.Cos(angle), motion.Real + noise(), (0.6 * motion.Imaginary) + noise()];
        });

    private static string Table(string heading, double seconds, Func<double, Func<double>, double[]> valuesAt)
    {
        var random = new Random(1);
        List<string> lines = [heading];
        for (int sample = 0; sample < seconds * Rate; sample++)
        {
            double[] values = valuesAt((double)sample / Rate, () => Noise * (random.NextDouble() - 0.5));
            lines.Add(string.Join(',', values.Select(value => value.ToString("F4", CultureInfo.InvariantCulture))));
        }

        return string.Join('\n', lines) + '\n';
    }
}
