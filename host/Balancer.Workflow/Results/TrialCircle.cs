namespace Balancer.Workflow;

/// <summary>
/// A circle of the no-phase method: its centre lies towards the trial, and the correction lies towards where all of
/// them meet.
/// </summary>
/// <param name="Run">The trial's index in the job.</param>
/// <param name="Angle">The trial's, as the job counts.</param>
/// <param name="Distance">From the origin to the centre: the amplitude as found.</param>
/// <param name="Radius">The amplitude with the trial.</param>
public sealed record TrialCircle(int Run, double Angle, double Distance, double Radius);
