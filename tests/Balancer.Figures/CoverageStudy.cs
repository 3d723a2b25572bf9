namespace Balancer.Figures;

/// <summary>A kind of job to simulate.</summary>
/// <param name="Name">For the table.</param>
/// <param name="WithPhase">False for amplitudes alone.</param>
/// <param name="Shape">Planes and points, by seed.</param>
internal sealed record JobKind(string Name, bool WithPhase, Func<int, (int Planes, int Points)> Shape)
{
    public bool Checked { get; init; }

    public Method Method { get; init; }

    /// <summary>The three sources of scatter take turns.</summary>
    public SimulatedRotor Rotor(int seed) =>
        new(
            seed + (100_000 * Name.Length),
            Shape(seed / 3).Planes,
            Shape(seed / 3).Points,
            (Scatter)(seed % 3),
            WithPhase
        );
}

/// <summary>In percent: how often a correction's radius and a prediction's range held the truth, and how many jobs had an alarm.</summary>
internal sealed record Coverage(double Corrections, double Predictions, double FalseAlarms, int Unsolved);

/// <summary>Whether the stated uncertainty is honest, and the warnings quiet, on jobs with no mistake in them.</summary>
internal static class CoverageStudy
{
    public const int Jobs = 2000;

    public static readonly JobKind[] Kinds =
    [
        new("With phase, 1 to 3 planes", true, Any),
        new("The same after a check run", true, Any) { Checked = true },
        new("Min-max, 2 planes, 4 points", true, _ => (2, 4)) { Method = Method.MinMax },
        new("No phase, 1 plane", false, _ => (1, 1)),
        new("No phase, after a check run", false, _ => (1, 1)) { Checked = true },
        new("No phase, 2 planes", false, _ => (2, 2)),
    ];

    public static Coverage Of(JobKind kind, int jobs = Jobs)
    {
        var found = Tables.OverSeeds(jobs, seed => Try(kind, seed)).Where(job => job.Corrections.Length > 0).ToArray();
        static double Percent(IEnumerable<bool> held) => 100 * held.Average(each => each ? 1.0 : 0);
        return new Coverage(
            Percent(found.SelectMany(job => job.Corrections)),
            Percent(found.SelectMany(job => job.Predictions)),
            Percent(found.Select(job => job.Alarm)),
            jobs - found.Length
        );
    }

    public static void Print() =>
        Tables.Print(
            $"{Jobs} clean jobs of each kind",
            "kind of job | radius holds the correction | range holds the vibration | jobs with an alarm | not solved",
            Kinds
                .Select(kind => (kind.Name, Found: Of(kind)))
                .Select(row =>
                    (FormattableString)
                        $"{row.Name} | {row.Found.Corrections:0.0} % | {row.Found.Predictions:0.0} % | {row.Found.FalseAlarms:0.0} % | {row.Found.Unsolved}"
                )
        );

    private static (int Planes, int Points) Any(int seed) => (1 + (seed % 3), 1 + (seed % 3) + (seed / 3 % 3));

    private static (bool[] Corrections, bool[] Predictions, bool Alarm) Try(JobKind kind, int seed)
    {
        SimulatedRotor rotor = kind.Rotor(seed);
        if (rotor.Trials() is not { } job)
        {
            return ([], [], false);
        }

        job = job with { Method = kind.Method };
        Solution solution = Solver.Solve(job);
        solution = kind.Checked ? Solver.Solve(rotor.Spin(job, solution.ToFit)) : solution;
        Complex[] truth =
            kind.Method == Method.LeastSquares
                ? rotor.Correction
                :
                [
                    .. job.Totals(Solver.Solve(rotor.Exact with { Method = kind.Method }).ToFit)
                        .Select(total => total.Value),
                ];
        return (
            [
                .. solution.Corrections.Zip(truth, (correction, wanted) =>
                    (Angles.Polar(correction.Ideal.Mass, correction.Ideal.Angle) - wanted).Magnitude
                    <= correction.Radius95
                ),
            ],
            [
                .. solution.Residuals.Zip(rotor.Vibration(solution.ToFit), (predicted, left) =>
                    left.Magnitude >= predicted.Low && left.Magnitude <= predicted.High
                ),
            ],
            solution.Suspects.Count > 0 || solution.Warnings.Any(warning => warning.Code != "force-unchecked")
        );
    }
}
