namespace Balancer.Core.Tests;

public class StandardsTests
{
    [Fact]
    public void ISO_is_9549_G_M_over_rpm() =>
        Assert.Equal(9549.3 * 6.3 * 150 / 1500, Tolerance.IsoGramMm(6.3, 150, 1500), 0.1);

    /// <summary>1,000 lb on a journal at 4,000 rpm allows 1 oz in, which is 720.08 g mm.</summary>
    [Fact]
    public void API_is_4_W_over_N() => Assert.Equal(720.08, Tolerance.ApiGramMm(453.59237, 4000), 0.01);

    [Theory]
    [InlineData(400, 600, 0.6)]
    [InlineData(200, 800, 0.7)]
    [InlineData(900, 100, 0.3)]
    public void The_nearer_plane_gets_the_larger_share_within_bounds(double first, double second, double share) =>
        Assert.Equal(share, Tolerance.FirstShare(first, second), 1e-12);

    [Theory]
    [InlineData(MachineClass.MediumRigid, 1.4, 'A')]
    [InlineData(MachineClass.MediumRigid, 2.9, 'C')]
    [InlineData(MachineClass.MediumFlexible, 2.9, 'B')]
    [InlineData(MachineClass.LargeRigid, 7.2, 'D')]
    [InlineData(MachineClass.LargeFlexible, 7.2, 'C')]
    public void Zones(MachineClass machine, double level, char zone) =>
        Assert.Equal(zone, Severity.Of(machine, level).Zone);

    [Fact]
    public void A_1x_reading_alone_gives_no_zone()
    {
        Job job = Jobs.Of(1, "9@0") with
        {
            VibrationUnit = "mm/s rms",
            Rotor = new Rotor { Class = MachineClass.MediumRigid },
        };
        Assert.Null(Severity.Of(job));
        Assert.Equal('D', Severity.Of(job with { Runs = [job.Runs[0] with { BroadbandMmS = [9.5] }] }).Zone);
    }

    [Theory]
    [InlineData(2, "0.01@0", "P1:9@0 = 5@0", "P2:9@0 = 5@70")]
    [InlineData(1, "0.01@0 9@0", "P1:9@0 = 5@0 9@0", "0.01@0 9@0")]
    public void Readings_that_cannot_show_all_the_unbalance_give_no_pass(
        int planes,
        string first,
        string second,
        string third
    )
    {
        BalanceQuality quality = QualityAgainstG63(Jobs.Of(planes, first, second, third, first));
        Assert.Equal((Verdict.Unknown, null), (quality.Verdict, quality.Grade));
    }

    /// <summary>G6.3 allows this rotor 401 g mm, or 4.01 g at its radius, and a gram reads 0.5.</summary>
    [Theory]
    [InlineData(2, 3.14, "Pass")]
    [InlineData(4, 6.28, "Marginal")]
    [InlineData(6, 9.42, "Fail")]
    public void The_last_reading_gives_the_residual_the_grade_and_the_verdict(
        double gramsLeft,
        double grade,
        string verdict
    )
    {
        LinearRotor rotor = TestRotors.OnePlane(influence: 0.5, unbalance: 20);
        string correction = Invariant($"P1:{20 - gramsLeft}@180");

        BalanceQuality quality = QualityAgainstG63(rotor.RunWith("", "P1:15@90", correction));

        Assert.Equal(100 * gramsLeft, quality.Planes[0].Residual, 1e-6);
        Assert.Equal(grade, quality.Grade.Value, 0.01);
        Assert.Equal(verdict, quality.Verdict.ToString());
    }

    private static BalanceQuality QualityAgainstG63(Job job)
    {
        var rotor = new Rotor
        {
            MassKg = 10,
            ServiceRpm = 1500,
            Grade = 6.3,
        };
        Job withRadii = job.WithPlanes(plane => plane with { RadiusMm = 100 });
        return Solver.Solve(withRadii with { Rotor = rotor }).Quality;
    }
}
