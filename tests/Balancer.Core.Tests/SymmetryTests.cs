using CsCheck;

namespace Balancer.Core.Tests;

/// <summary>Rotating, mirroring or rescaling a job transforms its answer to match. The jobs are noisy and have a spare run.</summary>
public class SymmetryTests
{
    public static TheoryData<Method, bool> Kinds =>
        new()
        {
            { Method.LeastSquares, true },
            { Method.MinMax, true },
            { Method.Robust, true },
            { Method.LeastSquares, false },
        };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Moving_the_zero_mark_turns_the_answer(Method method, bool withPhase) =>
        Holds(
            method,
            withPhase,
            reading => reading,
            weight => new Weight(weight.Plane, weight.Mass, weight.Angle + 77)
        );

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Moving_the_key_changes_nothing(Method method, bool withPhase) =>
        Holds(method, withPhase, reading => new Reading(reading.Amplitude, reading.Phase + 131), weight => weight);

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_mirrored_job_has_the_mirrored_answer(Method method, bool withPhase) =>
        Holds(
            method,
            withPhase,
            reading => new Reading(reading.Amplitude, -reading.Phase),
            weight => new Weight(weight.Plane, weight.Mass, -weight.Angle)
        );

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Other_units_rescale_the_answer(Method method, bool withPhase) =>
        Holds(
            method,
            withPhase,
            reading => new Reading(1e-4 * reading.Amplitude, reading.Phase),
            weight => new Weight(weight.Plane, 2835 * weight.Mass, weight.Angle)
        );

    private static void Holds(
        Method method,
        bool withPhase,
        Func<Reading, Reading> reread,
        Func<Weight, Weight> move
    ) =>
        Gen.Select(withPhase ? LinearRotor.Any(2, 3) : LinearRotor.Any(1, 1), Gen.Int[0, 9999])
            .ForAll(6, each =>
            {
                var random = new Random(each.Item2);
                Reading Noisy(Reading reading) =>
                    new(
                        reading.Amplitude * (0.98 + (0.04 * random.NextDouble())),
                        reading.Phase + (2 * random.NextDouble())
                    );

                string[] runs = withPhase
                    ? ["", "P1:2@0", "P2:2@30", "P1:1@200 P2:1@100"]
                    : ["", "P1:2@0", "P1:2@120", "P1:2@240"];
                Job job = each.Item1.JobOf(runs.Select(Jobs.Weights), withPhase: withPhase);
                job = job with
                {
                    Method = method,
                    Runs = [.. job.Runs.Select(run => run with { Readings = [.. run.Readings.Select(Noisy)] })],
                };
                Solution before = Solver.Solve(job);
                Solution after = Solver.Solve(
                    job with
                    {
                        Runs =
                        [
                            .. job.Runs.Select(run => new Run([.. run.Readings.Select(reread)])
                            {
                                Weights = [.. run.Weights.Select(move)],
                            }),
                        ],
                    }
                );

                Assert.Equal(before.Warnings.Codes(), after.Warnings.Codes());
                Assert.Equal(job.Planes.Count, after.Corrections.Count);
                foreach (var (first, second) in before.Corrections.Zip(after.Corrections))
                {
                    Weight expected = move(first.Ideal);
                    Near.Weight(Invariant($"{expected.Mass}@{expected.Angle}"), second.Ideal, 1e-3);

                    // Min-max finds its radius from 200 draws, which a transformed job makes differently.
                    Assert.Equal(
                        1,
                        second.Radius95 / second.Ideal.Mass / (first.Radius95 / first.Ideal.Mass),
                        method == Method.MinMax ? 0.3 : 1e-3
                    );
                }
            });
}
