using System.Runtime.CompilerServices;

namespace Balancer.Rotors;

/// <summary>Both bending planes as one banded system, for a motion that turns with the shaft and is in lags.</summary>
internal sealed class WholeRotor(Structure structure)
{
    private const int FreedomsPerNode = Axes.Count * Structure.FreedomsPerNode;

    /// <summary>From a node's first freedom to the last of the next node.</summary>
    private const int Reach = (2 * FreedomsPerNode) - 1;

    private readonly BandLu _solver = new(Axes.Count * structure.Size, Reach);

    /// <summary>
    /// Where a bending plane's freedom is in the whole system. A node's x, its slope, y and its slope lie together,
    /// which keeps the band narrow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Index(int freedom, int axis) =>
        freedom + DeflectionOf(freedom) + (Structure.FreedomsPerNode * axis);

    /// <summary>Replaces the forces with the motions, at a speed in radians a second.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double speed, Span<Complex> values)
    {
        _solver.Clear();
        SetShaftTerms(speed);
        AddBearingTerms(speed);
        _solver.Factor();
        _solver.Solve(values);
    }

    /// <summary>The deflection at the same node: deflections are even, and slopes odd.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int DeflectionOf(int freedom) => freedom & ~1;

    /// <summary>K - W^2 M along each axis, and the gyroscopic moment between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetShaftTerms(double speed)
    {
        Band mass = structure.Mass;
        Band gyroscopic = structure.Gyroscopic;
        Band stiffnessX = structure.Stiffness[Axes.X];
        Band stiffnessY = structure.Stiffness[Axes.Y];
        int size = structure.Size;
        double speedSquared = speed * speed;
        for (int row = 0; row < size; row++)
        {
            int forceX = Index(row, Axes.X);
            int forceY = Index(row, Axes.Y);

            // From the deflection of the node before, to the slope of the node after.
            int firstColumn = Math.Max(0, DeflectionOf(row) - Structure.FreedomsPerNode);
            int lastColumn = Math.Min(size - 1, DeflectionOf(row) + Band.Reach);
            for (int column = firstColumn; column <= lastColumn; column++)
            {
                int motionX = Index(column, Axes.X);
                int motionY = Index(column, Axes.Y);
                double inertia = speedSquared * mass[row, column];
                double moment = speedSquared * gyroscopic[row, column];
                _solver[forceX, motionX] = stiffnessX[row, column] - inertia;
                _solver[forceX, motionY] = new Complex(0, -moment);
                _solver[forceY, motionX] = new Complex(0, moment);
                _solver[forceY, motionY] = stiffnessY[row, column] - inertia;
            }
        }
    }

    /// <summary>Their damping and their cross stiffness. Their direct stiffness is in the shaft's already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBearingTerms(double speed)
    {
        foreach (var (deflection, bearing) in structure.Supports)
        {
            for (int force = 0; force < Axes.Count; force++)
            {
                for (int motion = 0; motion < Axes.Count; motion++)
                {
                    double crossStiffness = force == motion ? 0 : bearing.Stiffness[force, motion];
                    var term = new Complex(crossStiffness, -speed * bearing.Damping[force, motion]);
                    _solver[Index(deflection, force), Index(deflection, motion)] += term;
                }
            }
        }
    }
}
