namespace Balancer.Bench;

internal static class RandomDraws
{
    /// <summary>A standard normal draw, by Box and Muller.</summary>
    public static double NextGaussian(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble());

    /// <summary>A vector at any angle, with a size between these.</summary>
    public static Complex NextVector(this Random random, double least, double most) =>
        Angles.Polar(double.Lerp(least, most, random.NextDouble()), 360 * random.NextDouble());

    /// <summary>A generator for one purpose. Neighbouring seeds would give System.Random related draws, so they are mixed first.</summary>
    public static Random For(int seed, int purpose)
    {
        ulong mixed = unchecked(((ulong)seed * 0x9E3779B97F4A7C15) + ((ulong)purpose * 0xD1B54A32D192ED03));
        mixed = unchecked((mixed ^ (mixed >> 31)) * 0xBF58476D1CE4E5B9);
        return new Random((int)(mixed >> 33));
    }
}
