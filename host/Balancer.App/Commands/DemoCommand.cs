using System.CommandLine;
using System.Text.Json.Nodes;
using Balancer.Bench;
using Balancer.Signals;

namespace Balancer.App;

internal static class DemoCommand
{
    public static Command Build(Terminal terminal)
    {
        var seed = CommonOptions.Seed();
        var json = CommonOptions.Json();
        var command = new Command(
            "demo",
            "Balance a virtual two-plane rotor from start to finish. Example: balancer demo --seed 7"
        )
        {
            seed,
            json,
        };
        command.SetAction(parsed =>
        {
            var bench = new VirtualBench(RigCatalogue.Usual, parsed.GetValue(seed));
            if (parsed.GetValue(json))
            {
                Job job = DemoJob.Run(bench, null);
                terminal.Json(
                    new JsonObject
                    {
                        ["runs"] = job.Runs.Count,
                        ["before"] = Amplitudes(job, job.Runs[0]),
                        ["after"] = Amplitudes(job, job.Runs[^1]),
                    },
                    Solver.Solve(job).Warnings
                );
            }
            else
            {
                terminal.Line(
                    Say(
                        $"A virtual 20 kg rotor with a hidden unbalance, measured through the instrument's own firmware."
                    )
                );
                DemoJob.Run(bench, new StepPrinter(terminal));
                Reveal(terminal, bench.Machine);
            }
        });
        return command;
    }

    private static JsonArray Amplitudes(Job job, Run run) =>
        job
            .Points.Zip(run.Readings)
            .ToJson(each => new JsonObject { ["point"] = each.First, ["amplitude"] = each.Second.Amplitude });

    private static void Reveal(Terminal terminal, Machine machine)
    {
        Job rig = machine.Rig.Description;
        terminal.Line();
        terminal.Line(Say($"The truth, which the solver never saw:"));
        terminal.Lines(
            rig.ToWeights(machine.Rig.Unbalance)
                .Zip(machine.TrueUnbalance, (hidden, left) =>
                    Say(
                        $"{hidden.Plane}: {Figure(hidden.Mass, rig.MassUnit)} was hidden at {Degrees(hidden.Angle)}; {Figure(left.Magnitude, rig.MassUnit)} of unbalance is left."
                    )
                )
        );
        terminal.Line(Say($"To do a job yourself: balancer run my-job.toml --port bench:rotor"));
    }
}
