using System.Diagnostics;
using Balancer.Bench;
using Balancer.Files;

namespace Balancer.App.Tests;

public sealed class GuidedRunTests : IDisposable
{
    private static readonly string AlwaysEnter = new('|', 80);

    private readonly Scratch _scratch = new();

    private string JobPath => _scratch.PathOf("job.toml");

    private Job Saved => JobFile.Open(JobPath).Job;

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("rotor", "")]
    [InlineData("disc", "")]
    [InlineData("disc", "--no-key")]
    public void Pressing_Enter_balances_a_bench_rig(string rig, string option)
    {
        Tool tool = Tool.Answering(
            AlwaysEnter,
            ["run", JobPath, "--port", $"bench:{rig}", "--seed", "3", .. Jobs.Words(option)]
        );
        Assert.Contains("Finished.", tool.Output);
        Assert.Contains("lock it out", tool.Output);
        Assert.Equal(option == "", Saved.HasPhase);
        IsBalanced(RigCatalogue.Build(rig, 3), Saved);
    }

    [Fact]
    public void So_it_does_the_rough_rig_whose_runs_show_that_it_is_rough()
    {
        Tool tool = Tool.Answering(
            $"{AlwaysEnter}{AlwaysEnter}",
            "run",
            JobPath,
            "--port",
            "bench:rough",
            "--seed",
            "3"
        );

        static double Worst(Run run) => run.Readings.Max(reading => reading.Amplitude);
        Assert.Contains("Finished.", tool.Output);
        Assert.InRange(Worst(Saved.Runs[^1]) / Worst(Saved.Runs[0]), 0, 0.1);
        Assert.InRange(Solver.Solve(Saved).Model.Repeatability.Scatter, 0.025, 0.12);
    }

    [Theory]
    [InlineData(PhaseSense.Lag, AngleSense.WithRotation)]
    [InlineData(PhaseSense.Lead, AngleSense.WithRotation)]
    [InlineData(PhaseSense.Lead, AngleSense.AgainstRotation)]
    public void So_it_does_in_the_other_conventions(PhaseSense phase, AngleSense angles)
    {
        var rig = new RigidRotorRig(1);
        JobFile.Create(JobPath, rig.Description with { Conventions = new(phase, angles), VibrationUnit = "um pp" });
        Tool.Answering(AlwaysEnter, "run", JobPath, "--port", "bench:rotor");
        IsBalanced(rig, Saved);
    }

    [Fact]
    public void A_typed_job_goes_from_set_up_to_check_and_asks_again_after_a_slip()
    {
        const string SetUp = "Fan|yes|lag||1|1|bearing|hub|4|100|against||||";
        Tool tool = Tool.Answering(
            $"{SetUp}|four|4|4@0||10||done|3,0615 @ 67,5||other|7#1 7#9|7#1 7#2|0.1@10||",
            "run",
            JobPath,
            "--typed"
        );

        Assert.All(
            [
                "is not a number",
                "needs the phase",
                "from 1 to 4",
                "take off 10 g in hole 1 (0°); put on 7.1 g in hole 1",
                "97 % less",
                "Finished.",
            ],
            text => Assert.Contains(text, tool.Output)
        );
        Assert.Equal(Jobs.Weights("hub:7@0 hub:7@90"), Saved.Runs[2].Weights);
    }

    [Fact]
    public void The_extras_reach_the_job_and_a_dangerous_trial_is_asked_again()
    {
        const string SetUp = "Fan|yes|lag||1|1|bearing|hub|8|100|against||1,480|1480|20|yes|3|2 5 10x1||40||G6.3";
        Tool tool = Tool.Answering($"{SetUp}|4@0||500||no|||done|q", "run", JobPath, "--typed");

        Assert.All(
            [
                "could mean two things",
                "DANGER",
                "612 % of the rotor's weight",
                "put on 5 g in hole 1",
                "pulls with 12 N",
            ],
            text => Assert.Contains(text, tool.Output)
        );
        Assert.Equivalent(
            new
            {
                Blocked = new[] { 3 },
                Stock = new StockItem[] { new(2), new(5), new(10, 1) },
                MaxPieces = 3,
                MaxMass = 40.0,
            },
            Saved.Planes[0]
        );
        Assert.Equal(6.3, Saved.Rotor.Grade);
    }

    [Fact]
    public void Stock_and_a_grade_work_on_the_bench_and_the_next_job_needs_no_trial()
    {
        var rig = new RigidRotorRig(1);
        JobFile.Create(
            JobPath,
            rig.Description.WithPlanes(plane =>
                plane with
                {
                    Stock = [new(1), new(2), new(5), new(10)],
                    MaxPieces = 3,
                }
            ) with
            {
                Rotor = rig.Description.Rotor with { Grade = 2.5 },
            }
        );
        Assert.Contains(
            "Within tolerance.",
            Tool.Answering(AlwaysEnter, "run", JobPath, "--port", "bench:rotor").Output
        );

        string next = _scratch.PathOf("next.toml");
        Tool.Answering(AlwaysEnter, "run", next, "--from", JobPath, "--port", "bench:rotor", "--seed", "2");
        Assert.DoesNotContain(JobFile.Open(next).Job.Runs, run => run.Name.Contains("trial"));
        IsBalanced(new RigidRotorRig(2), JobFile.Open(next).Job);
    }

    [Fact]
    public void Recordings_go_by_their_channels_names_and_the_jobs_detector()
    {
        string Recorded(string name, string header, double first, double second) =>
            _scratch.Write(
                name,
                $"time,key,{header}\n"
                    + string.Concat(
                        Enumerable
                            .Range(0, 2000)
                            .Select(i =>
                                Invariant(
                                    $"{i / 2000.0},{double.SinPi(i * 0.0247)},{first * double.CosPi(i * 0.0247)},{second * double.CosPi(i * 0.0247)}\n"
                                )
                            )
                    )
            );

        JobFile.Create(JobPath, Jobs.Blank(1, 2) with { VibrationUnit = "um pp" });
        Tool.Answering(
            $"|1|0|done|{Recorded("2.csv", "b,a", 30, 10)}|q",
            "run",
            JobPath,
            "--port",
            $"replay:{Recorded("1.csv", "a,b", 1, 3)}",
            "--tach",
            "key"
        );
        Assert.Equal(
            [2, 6, 20, 60],
            Saved.Runs.SelectMany(run => run.Readings).Select(reading => Math.Round(reading.Amplitude))
        );
    }

    [UnixFact]
    public void With_no_key_a_stopped_machine_is_not_taken_for_a_balanced_one()
    {
        var bench = new VirtualBench("disc", 1);
        bench.Machine.Stop();
        using var server = new BenchServer(bench.Instrument, timeScale: 200);
        JobFile.Create(JobPath, bench.Machine.Rig.Description with { Keyphasor = false });
        Assert.Contains("really running", Tool.Answering("||q", "run", JobPath, "--port", server.PortName).Output);
        Assert.Empty(Saved.Runs);
    }

    [Fact]
    public void After_a_kill_it_resumes_with_the_trial_weight_still_on()
    {
        using (Process tool = Tool.Start("run", JobPath, "--port", "bench:rotor"))
        {
            tool.StandardInput.Write("\n8\n5\n\n");
            tool.StandardInput.Flush();
            while (!tool.StandardOutput.ReadLine().Contains("Run 2")) { }

            tool.Kill();
            tool.WaitForExit();
        }

        Run first = Assert.Single(Saved.Runs);
        Assert.Contains(
            "left: 8 g in hole 5 (90°)",
            Tool.Answering(AlwaysEnter, "run", JobPath, "--port", "bench:rotor").Output
        );
        Assert.Equivalent(first, Saved.Runs[0]);
        Assert.Equal(Jobs.Weights("left:8@90"), Saved.Runs[1].Weights);
        IsBalanced(new RigidRotorRig(1), Saved);
    }

    [UnixFact]
    public void A_whole_job_goes_through_a_serial_port()
    {
        var bench = new VirtualBench("rotor", 8);
        using var server = new BenchServer(bench.Instrument, timeScale: 200);
        JobFile.Create(JobPath, bench.Machine.Rig.Description);

        // The operator presses Enter at each question, having first fitted what the job says is on the rotor.
        var hands = new Operator(_ => server.Handle(() => bench.Prepare(Saved, null)));
        Tool tool = Tool.Answering(hands, "run", JobPath, "--port", server.PortName);

        Assert.Contains("Finished.", tool.Output);
        Assert.All(bench.Machine.TrueUnbalance, left =>
            Near.Vector(0, left, 0.1 * bench.Machine.Rig.Unbalance.Max(hidden => hidden.Magnitude))
        );
    }

    [UnixFact]
    public void The_bench_command_names_its_port_and_takes_weights_by_hand()
    {
        using Process bench = Tool.Start("bench", "disc", "--time-scale", "100");
        try
        {
            string port = bench.StandardOutput.ReadLine();
            double Amplitude() =>
                (double)Tool.Run("measure", "--port", port, "--json").Json["channels"][0]["orders"][0]["amplitude"];

            double before = Amplitude();
            Complex hidden = new DiscRig(1).Unbalance[0].Value;
            bench.StandardInput.WriteLine(Invariant($"stop\nfit disc {hidden.Magnitude}@{Angles.Of(hidden)}\nstart"));
            bench.StandardInput.Close();
            while (bench.StandardOutput.ReadLine() is not ("Running." or null)) { }

            Assert.Equal(2, Amplitude() / before, 0.15);
        }
        finally
        {
            bench.Kill();
        }
    }

    private static void IsBalanced(IRig rig, Job job)
    {
        int sense = job.Conventions.WeightAngles == AngleSense.WithRotation ? -1 : 1;
        Assert.All(job.Planes.Zip(rig.Unbalance), plane =>
            Near.Vector(
                -plane.Second.Value,
                job.OnRotor.Where(weight => weight.Plane == plane.First.Name)
                    .Select(weight => Angles.Polar(weight.Mass, sense * weight.Angle))
                    .Total(),
                0.1 * rig.Unbalance.Max(hidden => hidden.Magnitude)
            )
        );
    }
}
