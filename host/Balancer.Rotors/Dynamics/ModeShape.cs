namespace Balancer.Rotors;

/// <summary>A mode as it looks along the shaft.</summary>
/// <param name="Mode">Its frequency and damping.</param>
/// <param name="Whirl">The way that its nodes go round, on the whole.</param>
/// <param name="Deflections">At each node, in the plane and at the instant of the largest, which is 1.</param>
internal sealed record ModeShape(Mode Mode, Whirl Whirl, double[] Deflections)
{
    // The reduced rotor has at least this many modes along each axis, and this many more than are asked for.
    private const int FewestModes = 14;
    private const int SpareModes = 2;

    /// <summary>Orbits that are less round than this lie in one plane.</summary>
    private const double LeastRoundness = 0.001;

    public static ModeShape[] Lowest(Structure structure, double rpm, int count)
    {
        double speed = Angles.RadiansPerSecond(rpm);
        var rotor = ReducedRotor.UpTo(structure, speed, loaded: [], Math.Max(FewestModes, count + SpareModes));
        return [.. rotor.Modes(speed).Take(count).Select(mode => Of(rotor, mode))];
    }

    public static ModeShape Of(ReducedRotor rotor, Mode mode)
    {
        Complex[] alongX = MotionOfNodes(rotor, mode, Axes.X);
        Complex[] alongY = MotionOfNodes(rotor, mode, Axes.Y);
        double squareOfX = ComplexVectors.SquaredLength(alongX);
        double squareOfY = ComplexVectors.SquaredLength(alongY);

        // 1 if every node goes forward in a circle, and -1 if backward.
        double roundness = -2 * ComplexVectors.Inner(alongX, alongY).Imaginary / (squareOfX + squareOfY);
        Complex[] larger = squareOfY > squareOfX ? alongY : alongX;
        return new ModeShape(mode, WhirlOf(roundness), AtInstantOfLargest(larger));
    }

    private static Complex[] MotionOfNodes(ReducedRotor rotor, Mode mode, int axis) =>
        [.. rotor.Structure.Deflections.Select(freedom => rotor.Motion(mode.Vector, axis, freedom))];

    private static Whirl WhirlOf(double roundness) =>
        roundness switch
        {
            > LeastRoundness => Whirl.Forward,
            < -LeastRoundness => Whirl.Backward,
            _ => Whirl.Planar,
        };

    private static double[] AtInstantOfLargest(Complex[] motions)
    {
        Complex largest = motions.MaxBy(motion => motion.Magnitude);
        if (largest == 0)
        {
            return new double[motions.Length];
        }

        return [.. motions.Select(motion => (motion / largest).Real)];
    }
}
