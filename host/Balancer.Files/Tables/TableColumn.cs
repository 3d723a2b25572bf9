namespace Balancer.Files;

/// <param name="Index">From 0.</param>
/// <param name="Heading">Null in a table with no header.</param>
/// <param name="Unit">From a row of units, if there is one.</param>
/// <param name="HasNumbers">False for a column of labels.</param>
public sealed record TableColumn(int Index, string? Heading, string Unit, bool HasNumbers)
{
    public string Name => Heading ?? Number;

    /// <summary>From 1, as a user names it.</summary>
    internal string Number => Invariant($"{Index + 1}");
}
