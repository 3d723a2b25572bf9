namespace Balancer.Rotors;

/// <summary>A rigid disc, with its inertias in kg m².</summary>
public sealed record Disc(double At, double Mass, double DiametralInertia, double PolarInertia)
{
    /// <summary>A uniform ring, whose length is the disc's width.</summary>
    public static Disc OfSize(double at, Section ring, double density)
    {
        double mass = density * ring.Area * ring.Length;
        double polar = 2 * density * ring.SecondMoment * ring.Length;

        // That of a thin disc, and that of a rod as long as the disc is wide.
        double diametral = (polar / 2) + (mass * ring.Length * ring.Length / 12);
        return new Disc(at, mass, diametral, polar);
    }
}
