using System.Diagnostics;
using Balancer.Rotors;

namespace Balancer.Figures;

/// <summary>The time of the work alone, once it has been compiled. benchmarks/rotor.py reads this.</summary>
internal static class RotorSpeedStudy
{
    public static void Print()
    {
        ShaftModel model = Files.ModelFile.Read("examples/three-discs.toml");
        foreach (int elements in new[] { 13, 130 })
        {
            ShaftModel shaft = model with { Sections = [model.Sections[0] with { Elements = elements }] };
            double campbell = Median(() => Campbell.Of(new Structure(shaft), 30_000, 100));
            double response = Median(() =>
                new Response(new Structure(shaft), 30_000) is var solver
                    ? Enumerable.Range(1, 300).Select(step => solver.At(100 * step)).ToArray()
                    : []
            );
            Console.WriteLine(
                Invariant($"{elements} elements: Campbell {campbell:0.00000} s, response {response:0.00000} s")
            );
        }
    }

    private static double Median(Func<object> work) =>
        Enumerable
            .Range(0, 21)
            .Select(_ =>
            {
                long began = Stopwatch.GetTimestamp();
                work();
                return Stopwatch.GetElapsedTime(began).TotalSeconds;
            })
            .Order()
            .ElementAt(10);
}
