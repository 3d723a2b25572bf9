namespace Balancer.Files;

/// <summary>The columns that the user names. Those left out are told from their headings.</summary>
public sealed record RunColumnNames(
    string? Run,
    string? Point,
    string? Rpm,
    string[] Amplitudes,
    string[] Phases,
    string[] Masses,
    string[] Angles
);
