using CsCheck;

namespace Balancer.Core.Tests;

/// <summary>
/// Rotating, mirroring or rescaling a job transforms its answer to match. The jobs are noisy and have a spare run.
/// </summary>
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

    private static void Holds(Method method, bool withPhase, Func<Reading, Reading> reread, Func<Weight, Weight> move)
    {
        Run Transformed(Run run) => new([.. run.Readings.Select(reread)]) { Weights = [.. run.Weights.Select(move)] };

        // Min-max finds its radius from 200 draws, which a transformed job makes differently.
        double radiusTolerance = method == Method.MinMax ? 0.3 : 1e-3;
        var rotors = withPhase ? LinearRotor.Any(2, 3) : LinearRotor.Any(1, 1);
        var cases = Gen.Select(rotors, Gen.Int[0, 9999]);
        cases.ForAll(6, each =>
        {
            var (rotor, seed) = each;
            Job job = NoisyJob(rotor, withPhase, new Random(seed)) with { Method = method };

            Solution before = Solver.Solve(job);
            Solution after = Solver.Solve(job with { Runs = [.. job.Runs.Select(Transformed)] });

            Assert.Equal(before.Warnings.Codes(), after.Warnings.Codes());
            Assert.Equal(job.Planes.Count, after.Corrections.Count);
            foreach (var (original, transformed) in before.Corrections.Zip(after.Corrections))
            {
                Weight expected = move(original.Ideal);
                Near.Weight(Invariant($"{expected.Mass}@{expected.Angle}"), transformed.Ideal, 1e-3);
                Assert.Equal(1, RelativeRadius(transformed) / RelativeRadius(original), radiusTolerance);
            }
        });
    }

    private static Job NoisyJob(LinearRotor rotor, bool withPhase, Random random)
    {
        Reading Noisy(Reading reading)
        {
            double gain = 0.98 + (0.04 * random.NextDouble());
            double shift = 2 * random.NextDouble();
            return new Reading(reading.Amplitude * gain, reading.Phase + shift);
        }

        Job exact = withPhase
            ? rotor.RunWith("", "P1:2@0", "P2:2@30", "P1:1@200 P2:1@100")
            : rotor.RunWithoutPhase("", "P1:2@0", "P1:2@120", "P1:2@240");
        var runs = exact.Runs.Select(run => run with { Readings = [.. run.Readings.Select(Noisy)] });
        return exact with { Runs = [.. runs] };
    }

    private static double RelativeRadius(Correction correction) => correction.Radius95 / correction.Ideal.Mass;
}
