namespace Balancer.Figures;

/// <summary>An operator's mistake, and the warning that it should earn.</summary>
internal sealed record Mistake(string Name, string Code, Func<SimulatedRotor, Job> Make);

/// <summary>How often each mistake is caught, on two-plane jobs with phase.</summary>
internal static class MistakeStudy
{
    public const int Jobs = 500;

    public static readonly Mistake[] Mistakes =
    [
        new("Trials a tenth of the usual", "weak-trial", rotor => rotor.Trials(massScale: 0.1)!),
        new("One run 3.5 % fast", "speed-mismatch", rotor => OneFast(rotor.Trials()!)),
        new("A sensor turned by 60° before the last trial, then a check run", "inconsistent-runs", MovedSensor),
        new("The correction fitted in mirror image", "mirrored-angles", Mirrored),
    ];

    /// <summary>In percent: jobs with the warning; and of those with mirrored angles, the ones whose mended answer takes 80 % off.</summary>
    public static (double Caught, double? Mended) Of(Mistake mistake, int jobs = Jobs)
    {
        var caught = Tables
            .OverSeeds(jobs, seed =>
            {
                var rotor = new SimulatedRotor(seed, 2, 2, (Scatter)(seed % 3), withPhase: true);
                Solution solution = Solver.Solve(mistake.Make(rotor));
                return (
                    Warned: solution.Warnings.Any(warning => warning.Code == mistake.Code),
                    Mended: Worst(rotor, Mirror(solution.ToFit)) < 0.2 * Worst(rotor, [])
                );
            })
            .Where(job => job.Warned)
            .ToArray();
        return (
            100.0 * caught.Length / jobs,
            mistake.Code == "mirrored-angles" ? 100.0 * caught.Count(job => job.Mended) / caught.Length : null
        );
    }

    public static void Print() =>
        Tables.Print(
            $"{Jobs} two-plane jobs with each mistake",
            "mistake | warning | caught | mended",
            Mistakes
                .Select(mistake => (Mistake: mistake, Found: Of(mistake)))
                .Select(row =>
                    (FormattableString)
                        $"{row.Mistake.Name} | `{row.Mistake.Code}` | {row.Found.Caught:0.0} % | {(row.Found.Mended is { } mended ? Invariant($"{mended:0.0} %") : "")}"
                )
        );

    private static double Worst(SimulatedRotor rotor, IEnumerable<Weight> weights) =>
        rotor.Vibration(weights).Max(vibration => vibration.Magnitude);

    private static Weight[] Mirror(IEnumerable<Weight> weights) =>
        [.. weights.Select(weight => new Weight(weight.Plane, weight.Mass, -weight.Angle))];

    private static Job OneFast(Job job) => job with { Runs = [job.Runs[0] with { Rpm = 1552 }, .. job.Runs.Skip(1)] };

    private static Job Mirrored(SimulatedRotor rotor)
    {
        Job job = rotor.Trials()!;
        IReadOnlyList<Weight> correction = Solver.Solve(job).ToFit;
        return rotor.Spin(job, correction, Mirror(correction));
    }

    private static Job MovedSensor(SimulatedRotor rotor)
    {
        static Complex Turned(Complex vibration, int point) => point == 0 ? vibration * Angles.Polar(1, 60) : vibration;

        Job job = rotor.Trials()!;
        job = rotor.Spin(job with { Runs = [.. job.Runs.SkipLast(1)] }, job.Runs[^1].Weights, spoil: Turned);
        return rotor.Spin(job, Solver.Solve(job).ToFit, spoil: Turned);
    }
}
