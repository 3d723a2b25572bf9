namespace Balancer.Rotors;

/// <summary>The two bending planes, as indices.</summary>
internal static class Axes
{
    public const int X = 0;
    public const int Y = 1;
    public const int Count = 2;
}
