namespace Balancer.Workflow;

/// <summary>A recording that has been saved beside the jobs.</summary>
/// <param name="FileName">Its name in the folder of recordings.</param>
/// <param name="IsCoastDown">False for one burst.</param>
/// <param name="KeyColumn">Null if no key was seen.</param>
/// <param name="InG">As <see cref="IReadingSource.InG"/>.</param>
public sealed record KeptRecording(string FileName, bool IsCoastDown, string? KeyColumn, bool InG);
