namespace Balancer.Tests;

/// <summary>A job within the limits that takes many seconds to solve.</summary>
internal static class SlowJob
{
    public static Job Make()
    {
        var random = new Random(1);
        Reading[] Readings(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new Reading(random.Next(1, 99), random.Next(360)))];

        Job blank = Jobs.Blank(JobRules.MostPlanes, JobRules.MostPoints);
        return blank with
        {
            Method = Method.MinMax,
            Coefficients = [.. blank.Points.Select(_ => Readings(blank.Planes.Count))],
            Runs = [new Run(Readings(blank.Points.Count))],
        };
    }
}
