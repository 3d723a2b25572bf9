using System.Diagnostics;

namespace Balancer.Figures;

/// <summary>How long a two-plane job takes to solve, once the code has been compiled.</summary>
internal static class SolveSpeedStudy
{
    private const int Seeds = 20;

    public static void Print() =>
        Tables.Print(
            $"Solving {Seeds} two-plane jobs of each kind",
            "job | median | slowest",
            [
                Row("2 points, 3 runs", seed => JobOf(seed, points: 2, checks: 0)),
                Row("4 points, 7 runs, a wrong reading", seed => Mistyped(JobOf(seed, points: 4, checks: 4))),
                Row("4 points, 17 runs, a wrong reading", seed => Mistyped(JobOf(seed, points: 4, checks: 14))),
                Row("No phase, 2 points, 8 runs", seed => JobOf(seed, points: 2, checks: 1, withPhase: false)),
            ]
        );

    private static FormattableString Row(string name, Func<int, Job> jobOf)
    {
        Job[] jobs = [.. Enumerable.Range(1, Seeds).Select(jobOf)];
        Array.ForEach(jobs, job => Solver.Solve(job));
        double[] times = [.. jobs.Select(Milliseconds)];
        return $"{name} | {times.Quantile(0.5):0} ms | {times.Max():0} ms";
    }

    private static double Milliseconds(Job job)
    {
        long began = Stopwatch.GetTimestamp();
        Solver.Solve(job);
        return Stopwatch.GetElapsedTime(began).TotalMilliseconds;
    }

    private static Job JobOf(int seed, int points, int checks, bool withPhase = true)
    {
        var rotor = new SimulatedRotor(seed, planes: 2, points, Scatter.Proportional, withPhase);
        Job job = rotor.Trials()!;
        for (int check = 0; check < checks; check++)
        {
            job = rotor.Spin(job, Solver.Solve(job).ToFit);
        }

        return job with
        {
            StatedRepeatabilityPercent = null,
        };
    }

    private static Job Mistyped(Job job)
    {
        Reading right = job.Runs[^1].Readings[0];
        return job.WithReading(job.Runs.Count - 1, 0, new Reading(right.Amplitude + 3, right.Phase));
    }
}
