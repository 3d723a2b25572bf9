using CsCheck;

namespace Balancer.Tests;

/// <summary>A rotor whose truth is known: V = A (U + W), as lags and angles against rotation.</summary>
internal sealed record LinearRotor(Complex[][] Influence, Complex[] Unbalance)
{
    public static readonly Gen<Complex> AnyVector = Gen.Select(Gen.Int[500, 2000], Gen.Int[0, 3599], (size, angle) =>
        Angles.Polar(size / 1000.0, angle / 10.0)
    );

    public static readonly Gen<Conventions> AnyConventions = Gen.Select(
        Gen.Enum<PhaseSense>(),
        Gen.Enum<AngleSense>(),
        (phase, angles) => new Conventions(phase, angles)
    );

    public int Planes => Unbalance.Length;

    /// <summary>Each plane has a point that feels it most, so the planes are independent.</summary>
    public static Gen<LinearRotor> Any(int planes, int points) =>
        Gen.Select(AnyVector.Array[planes].Array[points], AnyVector.Array[planes], (influence, unbalance) =>
            new LinearRotor(
                [
                    .. influence.Select(
                        (row, point) =>
                            row.Select((value, plane) => point == plane ? value : value / (6 * planes)).ToArray()
                    ),
                ],
                unbalance
            )
        );

    /// <summary>Turns angles by hand, so that the tests do not lean on the conversions that they check.</summary>
    public static Complex Physical(Weight weight, Conventions conventions) =>
        Angles.Polar(weight.Mass, conventions.WeightAngles == AngleSense.WithRotation ? -weight.Angle : weight.Angle);

    public Complex[] Vibration(IEnumerable<Weight> weights, Conventions conventions) =>
        [
            .. Influence.Select(row =>
                row.Select(
                        (value, plane) =>
                            value
                            * (
                                Unbalance[plane]
                                + weights
                                    .Where(weight => weight.Plane == $"P{plane + 1}")
                                    .Select(weight => Physical(weight, conventions))
                                    .Total()
                            )
                    )
                    .Total()
            ),
        ];

    public Run Spin(IReadOnlyList<Weight> weights, Conventions conventions = default, bool withPhase = true) =>
        new([
            .. Vibration(weights, conventions)
                .Select(vector => new Reading(
                    vector.Magnitude,
                    withPhase ? Angles.Of(vector) * (conventions.Phase == PhaseSense.Lead ? -1 : 1) : null
                )),
        ])
        {
            Weights = weights,
        };

    public Job JobOf(
        IEnumerable<IReadOnlyList<Weight>> runs,
        Conventions conventions = default,
        bool withPhase = true
    ) =>
        Jobs.Blank(Planes, Influence.Length) with
        {
            Conventions = conventions,
            Runs = [.. runs.Select(weights => Spin(weights, conventions, withPhase))],
        };

    /// <summary>As found, then one trial in each plane.</summary>
    public Job Textbook(Conventions conventions = default) =>
        JobOf(
            [
                [],
                .. Enumerable.Range(1, Planes).Select(plane => Jobs.Weights($"P{plane}:1.5@{40 * plane}")),
            ],
            conventions
        );

    public void IsCancelledBy(Solution solution, Conventions conventions, double within)
    {
        Assert.Equal(Planes, solution.Corrections.Count);
        Assert.All(Unbalance.Zip(solution.Corrections), pair =>
            Near.Vector(-pair.First, Physical(pair.Second.Ideal, conventions), within)
        );
    }
}
