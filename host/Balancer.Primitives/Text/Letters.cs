namespace Balancer.Primitives;

public static class Letters
{
    /// <summary>Unicode's bidirectional embeddings, overrides and isolates, which could turn a figure round.</summary>
    public static bool ChangesDirection(char letter) =>
        letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
