using CsCheck;

namespace Balancer.Core.Tests;

public class MistakeTests
{
    private static readonly LinearRotor Rotor = TestRotors.OnePlane(Near.Of("2@30"), Near.Of("2@230"));

    [Theory]
    [InlineData("10@25", false)]
    [InlineData("10@15", true)]
    [InlineData("12.5@0", true)]
    [InlineData("13.5@0", false)]
    public void A_trial_is_judged_by_the_vector(string trial, bool isWeak)
    {
        Solution solution = Solver.Solve(Jobs.Of(1, "10@0", $"P1:1@0 = {trial}"));
        Assert.Equal(isWeak ? ["weak-trial", "force-unchecked"] : ["force-unchecked"], solution.Warnings.Codes());
    }

    [Theory]
    [InlineData(1528, false)]
    [InlineData(1532, true)]
    [InlineData(1468, true)]
    public void Speeds_may_differ_by_two_percent(double rpm, bool warns)
    {
        Job job = Rotor.Textbook();
        job = job with { Runs = [job.Runs[0] with { Rpm = 1500 }, job.Runs[1] with { Rpm = rpm }] };
        Assert.Equal(warns ? ["speed-mismatch"] : [], Solver.Solve(job).Warnings.Codes());
    }

    [Fact]
    public void Stored_coefficients_know_their_speed()
    {
        Job job = Rotor.Textbook();
        Job next = StoredCoefficients.NewJob(job with { Runs = [.. job.Runs.Select(run => run with { Rpm = 1500 })] });
        Solution slower = Solver.Solve(next with { Runs = [job.Runs[0] with { Rpm = 1200 }] });
        Assert.Equal(["speed-mismatch"], slower.Warnings.Codes());
        Assert.Equal(AdviceKind.Investigate, slower.Advice.Kind);

        Job twoSpeeds = job with
        {
            Speeds = [1500, 3000],
            Runs = [.. job.Runs.SelectMany(run => new[] { run with { Rpm = 2800 }, run with { Rpm = 1400 } })],
        };
        Assert.Equal([1400, 2800], StoredCoefficients.NewJob(twoSpeeds).Speeds);
    }

    /// <summary>
    /// The job says lag and against rotation. Either is untrue, and the operator counts on as before.
    /// </summary>
    [Theory]
    [InlineData(PhaseSense.Lag, AngleSense.WithRotation, 0)]
    [InlineData(PhaseSense.Lag, AngleSense.WithRotation, 70)]
    [InlineData(PhaseSense.Lead, AngleSense.AgainstRotation, 70)]
    public void A_wrong_convention_is_mended_for_the_way_the_operator_counts(
        PhaseSense phase,
        AngleSense angles,
        int trialAt
    )
    {
        var truly = new Conventions(phase, angles);
        Run asFound = Rotor.Spin([], truly);
        Run trial = Rotor.Spin(Jobs.Weights($"P1:1.5@{trialAt}"), truly);
        Job job = Jobs.Blank(1, 1) with { Runs = [asFound, trial] };
        Run check = Rotor.Spin(Solver.Solve(job).ToFit, truly);

        Solution solution = Solver.Solve(job with { Runs = [asFound, trial, check] });

        Assert.Equal(["mirrored-angles"], solution.Warnings.Codes());
        Rotor.IsCancelledBy(solution, truly, 1e-6);
        Assert.Contains("SAME WAY AS YOU DID", Instructions.Counting(job, solution).English);
    }

    [Theory]
    [InlineData(1400, true)]
    [InlineData(900, false)]
    public void A_speed_near_a_resonance_is_warned_of(double resonance, bool warns)
    {
        var rotor = new Rotor { ServiceRpm = 1480 };
        Job job = Jobs.Of(1, "4@0") with { Rotor = rotor, ResonanceRpm = [resonance] };
        Assert.Equal(warns, Solver.Solve(job).Warnings.Codes().Contains("near-resonance"));
    }

    /// <summary>The check run of the field job in <see cref="PublishedCaseTests"/>, which took 90 % off.</summary>
    [Fact]
    public void A_real_check_run_raises_no_alarm()
    {
        Job job = Jobs.Of(
            2,
            "6.28@96.1 7.854@299.7",
            "P1:1@0 = 5.633@344.9 5.611@281.3",
            "P2:1@0 = 7.099@108.5 17.39@308",
            "P1:0.582@40.7 P2:0.627@193.3 = 0.594@150.1 0.818@95.2"
        );
        Solution solution = Solver.Solve(job with { Conventions = new(PhaseSense.Lag, AngleSense.WithRotation) });
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void Fewer_points_than_planes_is_told()
    {
        Solution solution = Solver.Solve(Jobs.Of(2, "4@0", "P1:1@0 = 6@30", "P2:1@0 = 2@70"));
        Assert.Equal(["dependent-planes"], solution.Warnings.Codes());
    }

    [Fact]
    public void Any_readings_give_finite_figures_or_ask_for_a_run()
    {
        var cases = Gen.Select(CoarseRun.Any.Array[1, 6], Gen.Enum<Method>(), Gen.Bool);
        var plane = new Plane("P1")
        {
            Holes = Plane.EvenHoles(4),
            Stock = [new(1)],
            RadiusMm = 100,
        };
        cases.ForAll(400, each =>
        {
            var (runs, method, withPhase) = each;
            Job job = Jobs.Of(1, [.. runs.Select(run => run.Text(withPhase))]);

            Solution solution = Solver.Solve(job with { Method = method, Planes = [plane] });

            if (solution.Next is null)
            {
                Assert.True(double.IsFinite(solution.Corrections[0].Radius95));
                Assert.All(solution.Residuals, residual => Assert.True(double.IsFinite(residual.High)));
            }
        });
    }

    /// <summary>
    /// A run of two points from few values, so that zeros, repeats and exact cancellations are common. Angles are in
    /// quarter turns.
    /// </summary>
    private sealed record CoarseRun(int FirstAmplitude, int FirstPhase, int Mass, int SecondAmplitude, int Angle)
    {
        public static readonly Gen<CoarseRun> Any = Gen.Select(
            Gen.Int[0, 3],
            Gen.Int[0, 3],
            Gen.Int[0, 2],
            Gen.Int[0, 2],
            Gen.Int[0, 3],
            (first, phase, mass, second, angle) => new CoarseRun(first, phase, mass, second, angle)
        );

        public string Text(bool withPhase)
        {
            string Read(int amplitude, int quarters) => withPhase ? $"{amplitude}@{90 * quarters}" : $"{amplitude}";

            string first = Read(FirstAmplitude, FirstPhase);
            string second = Read(SecondAmplitude, quarters: FirstAmplitude);
            return $"P1:{Mass}@{90 * Angle} = {first} {second}";
        }
    }
}
