namespace Balancer.Tests;

/// <summary>A job within the limits that takes seconds to solve for each of its speeds.</summary>
internal static class SlowJob
{
    public static Job Make(int speedCount = 1)
    {
        var random = new Random(1);
        Reading[] Readings(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new Reading(random.Next(1, 99), random.Next(360)))];

        Job blank = Jobs.Blank(JobRules.MostPlanes, JobRules.MostPoints);
        double[] speeds = [.. Enumerable.Range(1, speedCount).Select(speed => 1000.0 * speed)];
        var rows = Enumerable.Range(0, speedCount * blank.Points.Count);
        return blank with
        {
            Method = Method.MinMax,
            Speeds = speeds,
            Coefficients = [.. rows.Select(_ => Readings(blank.Planes.Count))],
            Runs = [.. speeds.Select(rpm => new Run(Readings(blank.Points.Count)) { Rpm = rpm })],
        };
    }
}
