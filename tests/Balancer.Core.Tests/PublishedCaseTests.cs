namespace Balancer.Core.Tests;

/// <summary>
/// Jobs from the literature, against the answers printed with them. All but the field job and the two Brazilian
/// sources were read second-hand. Each tolerance covers the source's rounding or its graphical method.
/// </summary>
public class PublishedCaseTests
{
    /// <summary>
    /// J. Vaughan, Static and Dynamic Balancing using portable measuring equipment, Bruel and Kjaer note 17-227,
    /// example 2.
    /// </summary>
    [Fact]
    public void Bruel_and_Kjaer_one_plane() => Gives(Jobs.Of(1, "3.4@116", "P1:2@0 = 1.8@42"), "2.03@329", 0.012);

    /// <summary>The same note, example 4.</summary>
    [Fact]
    public void Bruel_and_Kjaer_two_planes() =>
        Gives(
            Jobs.Of(2, "7.2@238 13.5@296", "P1:2.5@0 = 4.9@114 9.2@347", "P2:2.5@0 = 4@79 12@292"),
            "2.93@50.4 2.84@278.1",
            0.01
        );

    /// <summary>Technical Associates of Charlotte, Field Dynamic Balancing, 2001, pages 9-7 to 9-9.</summary>
    [Fact]
    public void Angles_with_rotation() => Gives(WithRotation(Jobs.Of(1, "5@120", "P1:10@0 = 8@30")), "5.3@58", 0.002);

    /// <summary>
    /// Y. Arsitov, Two-plane field balancing of three agricultural and forestry rotors, 2026, case A
    /// (doi:10.5281/zenodo.24182029, CC BY 4.0).
    /// </summary>
    [Fact]
    public void Field_job()
    {
        Job job = Jobs.Of(
            2,
            "6.28@96.1 7.854@299.7",
            "P1:1@0 = 5.633@344.9 5.611@281.3",
            "P2:1@0 = 7.099@108.5 17.39@308"
        );
        Gives(WithRotation(job), "0.582@40.7 0.627@193.3", 0.002);
    }

    /// <summary>
    /// T. Feese and P. Grazier, Balance This! Case Histories from Difficult Balance Jobs, 2004. The first trial stays
    /// on.
    /// </summary>
    [Fact]
    public void Four_points_and_two_planes() =>
        Gives(
            Jobs.Of(
                2,
                "0.68@32 0.56@86 1.94@231 2.07@335",
                "P1:11.1@35 = 1.31@1 1.25@75 0.93@251 1@342",
                "P1:11.1@35 P2:3.7@135 = 0.54@9 0.52@75 0.81@196 0.9@296"
            ),
            "15.3@3 6.6@113",
            0.005
        );

    /// <summary>
    /// I. M. Fernandes, Universidade Federal do Ceara, 2017: a 365 MW turbogenerator, with a trial of two bolts.
    /// </summary>
    [Fact]
    public void Turbogenerator() => Gives(Jobs.Of(1, "123@47", "P1:267@180 P1:256@157.5 = 191@41"), "902@6", 0.01);

    /// <summary>
    /// Nigro and Ponge-Ferreira, Escola Politecnica da USP, course PME3403: a trial effect of 2.550 against 4, and the
    /// heavy spot at 131.444 degrees. So a 10 g trial calls for 15.686 g opposite that.
    /// </summary>
    [Fact]
    public void Den_Hartog_has_two_candidates_and_a_fourth_run_picks_one()
    {
        Job three = Jobs.Of(1, "4", "P1:10@0 = 3", "P1:10@180 = 6");
        Solution undecided = Solver.Solve(three);
        Assert.Empty(undecided.Corrections);
        Assert.Equal((10, 90), (undecided.Next.Mass, undecided.Next.Angle));
        Near.Weight("15.686@48.556", undecided.Candidates[0][0], 0.001);
        Near.Weight("15.686@311.444", undecided.Candidates[1][0], 0.001);

        Gives(three with { Runs = [.. three.Runs, Jobs.RunOf("P1:10@90 = 6.147")] }, "15.686@311.444", 0.001);
    }

    /// <summary>D. Shreve, Balancing Without Phase. Its answer is read off circles that do not quite meet.</summary>
    [Fact]
    public void Four_runs_at_120_degrees() =>
        Gives(Jobs.Of(1, "10", "P1:50@0 = 7", "P1:50@120 = 12", "P1:50@240 = 18"), "59@42", 0.02);

    /// <summary>T. P. Goodman, A Least-Squares Method for Computing Balance Corrections, 1964.</summary>
    [Fact]
    public void Goodman()
    {
        Job job = Jobs.Of(2, "1@0 1@180 0@0").WithCoefficients("3@0 2@180", "5@0 2@180", "5@0 3@180");
        Gives(job, "0.81@0 1.48@0", 0.004);
    }

    /// <summary>
    /// M. S. Darlow, The Identification and Elimination of Non-Independent Balance Planes, 1982, cases 1 and 2. Its
    /// coefficients are rounded.
    /// </summary>
    [Fact]
    public void Darlow()
    {
        Job job = Jobs.Of(3, "3.16@72 3.16@18 4.12@14 5.39@68");
        Job independent = job.WithCoefficients(
            "1.41@45 2.24@27 3.61@34",
            "3.16@72 4.47@27 2.24@27",
            "2.83@45 2.24@27 5@37",
            "3.16@18 3.61@34 4.47@27"
        );
        Gives(independent, "1.39@356 1.25@216 0.98@168", 0.025);
        Assert.Empty(Solver.Solve(independent).Warnings);

        Job dependent = job.WithCoefficients(
            "1.41@45 3.61@34 3.61@34",
            "3.16@72 2.24@27 2.24@27",
            "2.83@45 5@37 5@37",
            "3.16@18 3.61@34 4.47@27"
        );
        Gives(dependent, "0.87@101 4.74@100 5.08@273", 0.04);
        Solution solution = Solver.Solve(dependent);
        Assert.Equal(["dependent-planes"], solution.Warnings.Codes());
        Assert.Equal(
            [true, false, true],
            solution.WithoutDependentPlanes.Corrections.Select(correction => correction.Ideal.Mass is > 0 and < 1.2)
        );
    }

    /// <summary>
    /// W. C. Foiles, P. E. Allaire and E. J. Gunter, Min-max optimum flexible rotor balancing compared to weighted
    /// least squares, 2000.
    /// </summary>
    [Fact]
    public void Min_max_does_at_least_as_well_as_Foiles()
    {
        const string asFound = "55@259 45@118 124@21 138@349 107@349 90@280 58@354 108@201 88@190 56@48 73@158";
        Job minMax = Jobs.Of(4, asFound) with { Method = Method.MinMax };
        Job job = minMax.WithCoefficients(
            "9.8@117 17@124 7.2@114 38.5@77",
            "2.7@43 14.3@317 4.5@213 14.3@270",
            "12.5@323 25@261 15.2@158 30@238",
            "22.4@92 32.6@45 23.3@315 27.8@210",
            "26@94 40.3@9 25@330 34@213",
            "40.3@355 43@144 29.6@61 65.4@322",
            "20.6@339 32.3@152 36.7@41 61.8@322",
            "12.6@226 37.6@52 18.8@153 26@176",
            "13.4@209 26.9@76 47.5@98 71.7@312",
            "13.4@154 22.4@307 52@299 102@165",
            "5.4@24 7.2@199 22.4@2 27.8@99"
        );
        Complex[] published = [.. Jobs.Words("4.42@88 2.92@352 1.588@322 1.928@304").Select(Near.Of)];
        Complex[] readings = [.. job.Runs[0].Readings.Select(Near.Of)];
        Complex[][] influence = [.. job.Coefficients.Select(row => row.Select(Near.Of).ToArray())];
        double theirs = Math.Sqrt(TestRotors.Cost(Method.MinMax, readings, influence, published));

        double ours = Solver.Solve(job).Residuals.Max(residual => residual.Reading.Amplitude);
        Assert.InRange(ours, 0.97 * theirs, theirs);
    }

    /// <summary>
    /// Readings of S. Jeong and others, Effects of Residual Imbalance on a Variable-Speed Turbo Blower, 2016, case 2;
    /// hsBalance's answer.
    /// </summary>
    [Fact]
    public void Two_speeds()
    {
        Job job = Jobs.Of(
            2,
            "0.175@180.8 0.0091@134.9",
            "0.683@199.3 0.036@102.6",
            "P1:1.369@348.75 = 0.1527@335.3 0.0245@187.6",
            "P1:1.369@348.75 = 0.2847@18.2 0.0119@179.9",
            "P2:2.039@337.5 = 0.3343@177.6 0.0308@42",
            "P2:2.039@337.5 = 0.7713@205.8 0.0493@79"
        );
        Run[] runs = [.. job.Runs.Select((run, i) => run with { Rpm = i % 2 == 0 ? 17010 : 19480 })];
        Gives(job with { Speeds = [17000, 19500], Runs = runs }, "1.047@350.5 1.006@310.1", 0.002);
    }

    /// <summary>M. M. Eltorkoman's hsBalance playground, and that program's answer.</summary>
    [Fact]
    public void Runout()
    {
        Job job = Jobs.Of(2, "170@112 53@78", "P1:1.15@0 = 235@94 58@68", "P2:1.15@0 = 189@115 77@104");
        Gives(job with { Runout = [new(12, 30), new(12, 30)] }, "1.952@239.5 0.894@139.1", 0.002);
    }

    /// <summary>
    /// The turbogenerator's engineers fitted two 425 g bolts, 110 g from the ideal. Three come within 12 g.
    /// </summary>
    [Theory]
    [InlineData(2, 111)]
    [InlineData(3, 12)]
    public void Turbogenerator_bolts(int pieces, double miss)
    {
        Job job = Jobs.Of(1, "123@47", "P1:267@180 P1:256@157.5 = 191@41")
            .WithPlanes(plane => plane with { Holes = Plane.EvenHoles(16), Stock = [new(425)], MaxPieces = pieces });
        Near.Vector(Near.Of("903.05@5.594"), job.Totals(Solver.Solve(job).Corrections[0].Fit)[0], miss);
    }

    private static Job WithRotation(Job job) => job with { Conventions = new(PhaseSense.Lag, AngleSense.WithRotation) };

    private static void Gives(Job job, string corrections, double share)
    {
        Solution solution = Solver.Solve(job);
        Assert.Equal(job.Planes.Count, solution.Corrections.Count);
        foreach (var (expected, correction) in Jobs.Words(corrections).Zip(solution.Corrections))
        {
            Near.Weight(expected, correction.Ideal, share);
        }
    }
}
