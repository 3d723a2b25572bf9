using System.CommandLine;
using Balancer.Bench;
using Balancer.Files;

namespace Balancer.App;

internal static class BenchCommand
{
    private const double FastestRpm = 30000;

    public static Command Build(Terminal terminal)
    {
        var rig = new Argument<string>("RIG")
        {
            Description = "rotor or disc",
            DefaultValueFactory = _ => RigCatalogue.Usual,
        };
        var seed = CommonOptions.Seed();
        var timeScale = CommonOptions.Positive(
            "--time-scale",
            "N",
            "Run this many times faster than a real instrument [default: 1]"
        );
        var command = new Command(
            "bench",
            "Put a virtual instrument and rig on a pseudo-terminal. Example: balancer bench disc"
        )
        {
            rig,
            seed,
            timeScale,
        };
        command.SetAction(parsed =>
        {
            var bench = new VirtualBench(
                parsed.GetRequiredValue(rig),
                parsed.GetValue(seed),
                null,
                Files.ModelFile.Read
            );
            using var server = new BenchServer(bench.Instrument, Math.Max(0.01, parsed.GetValue(timeScale) ?? 1));
            terminal.Line(server.PortName);
            terminal.Output.Flush();
            Describe(terminal, bench.Machine.Rig.Description);
            while (terminal.ReadLine() is { } line)
            {
                if (line.Trim() is "quit" or "q")
                {
                    return;
                }

                server.Handle(() =>
                    terminal.Line(
                        Obey(
                            bench.Machine,
                            line.Split(' ', 3, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                        )
                    )
                );
                terminal.Output.Flush();
            }

            // Started with no input, as in the background: serve until killed.
            terminal.Cancel.WaitHandle.WaitOne();
        });
        return command;
    }

    private static void Describe(Terminal terminal, Job rig)
    {
        Phrase planes = Listed(
            rig.Planes.Select(plane => Say($"{plane.Name} ({plane.Holes.Count} holes at {plane.RadiusMm} mm)"))
        );
        terminal.Note(
            Say(
                $"{rig.Name}, {rig.Rotor.MassKg} kg, running at {rig.Rotor.ServiceRpm} rpm. Planes: {planes}, numbered against rotation."
            )
        );
        terminal.Note(Say($"Your hands: {Usage(rig)}"));
    }

    private static Phrase Usage(Job rig) =>
        Say(
            $"stop | fit {rig.Planes[0].Name} 5#3 2@90 | fit {rig.Planes[0].Name} none | start [RPM] | turn A up | quit"
        );

    private static Phrase Obey(Machine machine, string[] words)
    {
        Job rig = machine.Rig.Description;
        try
        {
            switch (words)
            {
                case ["stop"]:
                    machine.Stop();
                    return Say($"Stopped.");
                case ["start"] or ["start", _]:
                    machine.Start(words.Length == 1 ? null : Math.Min(FastestRpm, TypedText.PositiveNumber(words[1])));
                    return Say($"Running.");
                case ["fit", var plane, var weights]:
                    JobRules.CheckPlaneName(rig, plane, "plane");
                    machine.Fit([
                        .. machine.Weights.Where(weight => weight.Plane != plane),
                        .. TypedWeights.Parse(rig.PlaneNamed(plane), weights),
                    ]);
                    return Joined("; ", Instructions.ByPlane(rig, machine.Weights));
                case ["turn", var channel and ("A" or "B"), var way and ("up" or "down" or "level")]:
                    machine.Tilt[channel[0] - 'A'] = way switch
                    {
                        "up" => 1,
                        "down" => -1,
                        _ => 0,
                    };
                    return Say($"Sensor {channel} points {way}.");
                default:
                    return Say($"Type one of: {Usage(rig)}");
            }
        }
        catch (BadInputException problem)
        {
            return problem.Message;
        }
    }
}
