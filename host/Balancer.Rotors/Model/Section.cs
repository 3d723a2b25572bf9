namespace Balancer.Rotors;

/// <summary>A round length of shaft, solid or hollow, and the number of elements into which it is cut.</summary>
public sealed record Section(double Length, double Diameter, double Bore, int Elements)
{
    internal double Area => Math.PI / 4 * ((Diameter * Diameter) - (Bore * Bore));

    /// <summary>Of its area about a diameter: pi (D^4 - d^4) / 64.</summary>
    internal double SecondMoment => Area * ((Diameter * Diameter) + (Bore * Bore)) / 16;
}
