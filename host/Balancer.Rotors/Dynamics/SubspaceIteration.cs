using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Balancer.Rotors;

/// <summary>Finds the lowest undamped modes of one bending plane at rest.</summary>
internal sealed class SubspaceIteration
{
    private const int VectorsPerMode = 2;

    /// <summary>
    /// With twice the vectors that are wanted, each pass takes a factor of 16 or more off an eigenvalue's error.
    /// </summary>
    private const int Passes = 5;

    /// <summary>A subspace that is within this many vectors of the whole space gives way to it.</summary>
    private const int NearlyWhole = 4;

    /// <summary>Fixed, so that a model gives the same figures each time.</summary>
    private const int Seed = 1;

    /// <summary>While iterating, a vector is dropped if less than this share of it is new.</summary>
    private const double LeastNewWhileIterating = 1e-14;

    /// <summary>The same for the modes and the static deflections that make the basis.</summary>
    private const double LeastNewInBasis = 1e-7;

    /// <summary>A mode with less than this share of the first mode's flexibility is lost in rounding.</summary>
    private const double LeastFlexibility = 1e-11;

    /// <summary>Keeps every frequency real and above 0.</summary>
    private const double LeastOmegaSquared = 1e-12;

    private const int GramSchmidtPasses = 2;

    private readonly int _size;
    private readonly Band _mass;
    private readonly Band _stiffness;
    private readonly BandLu _solver;

    public SubspaceIteration(Structure structure, int axis)
    {
        _size = structure.Size;
        _mass = structure.Mass;
        _stiffness = structure.Stiffness[axis];
        _solver = _stiffness.Factored();
    }

    /// <summary>Up to this many modes, joined by the static deflections under the loaded freedoms.</summary>
    public Basis Solve(int count, IEnumerable<int> loaded)
    {
        double[][] subspace = Orthonormal(Subspace(VectorsPerMode * count), LeastNewWhileIterating);
        IEnumerable<double[]> modes = ModesWithin(subspace).Take(count);
        IEnumerable<double[]> staticShapes = loaded.Distinct().Select(freedom => Deflect(UnitVector(freedom)));
        return RayleighRitz(Orthonormal(modes.Concat(staticShapes), LeastNewInBasis));
    }

    /// <summary>Vectors that span the lowest modes.</summary>
    private double[][] Subspace(int dimensions)
    {
        if (dimensions >= _size - NearlyWhole)
        {
            return [.. Enumerable.Range(0, _size).Select(UnitVector)];
        }

        double[][] vectors = RandomVectors(dimensions);
        for (int pass = 0; pass < Passes; pass++)
        {
            IEnumerable<double[]> deflected = vectors.Select(vector => Deflect(_mass.Times(vector)));
            vectors = Orthonormal(deflected, LeastNewWhileIterating);
        }

        return vectors;
    }

    /// <summary>
    /// Lowest first. They are found by flexibility, whose rounding falls on the highest modes. Those of a rigid
    /// bearing under a light shaft are then let go.
    /// </summary>
    private IEnumerable<double[]> ModesWithin(double[][] subspace)
    {
        double[][] inertiaForces = [.. subspace.Select(_mass.Times)];
        double[][] deflections = [.. inertiaForces.Select(Deflect)];
        double Flexibility(int row, int column) =>
            RealVectors.Dot(inertiaForces[Math.Min(row, column)], deflections[Math.Max(row, column)]);

        Matrix<double> flexibility = Matrix<double>.Build.Dense(subspace.Length, subspace.Length, Flexibility);
        Evd<double> solved = flexibility.Evd(Symmetricity.Symmetric);

        // The eigenvalues ascend, so the last is that of the first mode.
        int last = subspace.Length - 1;
        double least = LeastFlexibility * solved.EigenValues[last].Real;
        for (int i = last; i >= 0; i--)
        {
            if (solved.EigenValues[i].Real > least)
            {
                yield return RealVectors.Combine(subspace, solved.EigenVectors.Column(i).ToArray());
            }
        }
    }

    private Basis RayleighRitz(double[][] vectors)
    {
        Evd<double> solved = _stiffness.Project(vectors, vectors).Evd(Symmetricity.Symmetric);
        double[] omegas = new double[vectors.Length];
        double[][] shapes = new double[vectors.Length][];
        for (int i = 0; i < vectors.Length; i++)
        {
            omegas[i] = Math.Sqrt(Math.Max(LeastOmegaSquared, solved.EigenValues[i].Real));
            shapes[i] = RealVectors.Combine(vectors, solved.EigenVectors.Column(i).ToArray());
        }

        return new Basis(omegas, shapes);
    }

    /// <summary>
    /// Gram-Schmidt in the mass matrix, twice over. A vector of which less than the given share is new is dropped.
    /// </summary>
    private double[][] Orthonormal(IEnumerable<double[]> vectors, double leastNew)
    {
        List<double[]> units = [];
        List<double[]> massTimesUnits = [];
        foreach (double[] vector in vectors)
        {
            double[] newPart = [.. vector];
            for (int pass = 0; pass < GramSchmidtPasses; pass++)
            {
                for (int i = 0; i < units.Count; i++)
                {
                    RealVectors.AddTo(newPart, -RealVectors.Dot(newPart, massTimesUnits[i]), units[i]);
                }
            }

            double newMass = ModalMass(newPart);
            if (newMass > leastNew * leastNew * ModalMass(vector))
            {
                double[] unit = RealVectors.Scaled(newPart, 1 / Math.Sqrt(newMass));
                units.Add(unit);
                massTimesUnits.Add(_mass.Times(unit));
            }
        }

        return [.. units];
    }

    private double ModalMass(double[] shape) => RealVectors.Dot(shape, _mass.Times(shape));

    /// <summary>The static deflection under some forces.</summary>
    private double[] Deflect(double[] forces)
    {
        Complex[] values = Array.ConvertAll(forces, force => (Complex)force);
        _solver.Solve(values);
        return Array.ConvertAll(values, value => value.Real);
    }

    private double[] UnitVector(int freedom)
    {
        double[] vector = new double[_size];
        vector[freedom] = 1;
        return vector;
    }

    private double[][] RandomVectors(int count)
    {
        var random = new Random(Seed);
        double[][] vectors = new double[count][];
        for (int i = 0; i < count; i++)
        {
            vectors[i] = new double[_size];
            for (int freedom = 0; freedom < _size; freedom++)
            {
                vectors[i][freedom] = random.NextDouble() - 0.5;
            }
        }

        return vectors;
    }
}
