namespace Balancer.Screen.Tests;

/// <summary>
/// Reads tests/Fixtures/v1/routes.txt. A line there is a method, a pattern and the fields that the route reads. N in a
/// field's name is the index of a point, a plane or a row, from 0. Routes and fields may be added; none may go.
/// </summary>
internal static class RecordedRoutes
{
    /// <summary>By method and pattern, like "POST /new".</summary>
    public static readonly Dictionary<string, string[]> Fields = File.ReadAllLines(
            Repository.PathOf("tests/Fixtures/v1/routes.txt")
        )
        .Select(line => line.Split(' '))
        .ToDictionary(words => $"{words[0]} {words[1]}", words => words[2..]);
}
