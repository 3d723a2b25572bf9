namespace Balancer.Rotors;

/// <summary>
/// Differential evolution (Storn and Price 1997) over the diameters of a shaft's elements. Discs and bores stay as
/// they are.
/// </summary>
[EnglishOnly]
public sealed class ShaftSearch
{
    private const int Population = 40;

    /// <summary>One start often settles in a lesser valley.</summary>
    private const int Starts = 8;

    /// <summary>
    /// A child moves toward one of the better quarter, which is quicker than at random and less greedy than toward
    /// the best.
    /// </summary>
    private const int Leaders = Population / 4;

    /// <summary>The chance that each of a child's diameters differs from its parent's.</summary>
    private const double Crossover = 0.9;

    /// <summary>Each child's differential weight is drawn between this and 1.</summary>
    private const double LeastDifferentialWeight = 0.5;

    private readonly ShaftBounds _bounds;

    /// <param name="model">The rotor as it is.</param>
    /// <param name="leastDiameter">Of any element, in metres.</param>
    /// <param name="mostDiameter">Likewise.</param>
    /// <param name="volumeIncrease">The share by which the shaft's volume may grow.</param>
    public ShaftSearch(ShaftModel model, double leastDiameter, double mostDiameter, double volumeIncrease) =>
        _bounds = new ShaftBounds(model, leastDiameter, mostDiameter, volumeIncrease);

    /// <summary>The shaft of least cost from several fresh starts. It stops at a cost of nothing.</summary>
    /// <param name="cost">What is made least.</param>
    /// <param name="seed">Chooses the starts.</param>
    /// <param name="generations">Of each start.</param>
    /// <param name="progress">Told the share that is done, and the least cost so far.</param>
    public ShaftModel Run(
        Func<ShaftModel, double> cost,
        int seed,
        int generations,
        Action<double, double>? progress = null
    )
    {
        var random = new Random(seed);
        Member original = Evaluate(_bounds.OriginalDiameters(), cost);
        Member best = original;
        for (int start = 0; start < Starts && best.Cost > 0; start++)
        {
            Member[] members = Populate(start == 0 ? original : null, random, cost);
            for (int generation = 1; generation <= generations && best.Cost > 0; generation++)
            {
                Breed(members, random, cost);
                best = members.Prepend(best).MinBy(member => member.Cost)!;
                double startsDone = start + ((double)generation / generations);
                progress?.Invoke(startsDone / Starts, best.Cost);
            }
        }

        return _bounds.ShaftWith(best.Diameters);
    }

    /// <summary>The amplitudes at all probes and these speeds, added up, in metres.</summary>
    internal static double SummedResponse(ShaftModel model, double[] speeds)
    {
        var response = new Response(new Structure(model), speeds.Max());
        return speeds.Sum(rpm => response.At(rpm).Sum(reading => reading.Magnitude));
    }

    /// <summary>How deep the critical speeds lie in a band, as shares of its top, added up.</summary>
    internal static double Intrusion(ShaftModel model, SpeedBand band) =>
        Synchronous.CriticalRpm(new Structure(model)).Sum(rpm => band.DepthOf(rpm) / band.HighRpm);

    /// <summary>The parent, moved toward a leader and by the difference between two members.</summary>
    private static double[] Child(double[] parent, Member[] leaders, Member[] members, Random random)
    {
        double[] leader = leaders[random.Next(Leaders)].Diameters;
        double[] first = members[random.Next(Population)].Diameters;
        double[] second = members[random.Next(Population)].Diameters;
        double weight = LeastDifferentialWeight + ((1 - LeastDifferentialWeight) * random.NextDouble());

        double[] child = [.. parent];
        for (int i = 0; i < child.Length; i++)
        {
            if (random.NextDouble() < Crossover)
            {
                child[i] += weight * (leader[i] - parent[i] + first[i] - second[i]);
            }
        }

        return child;
    }

    /// <summary>Shafts at random, after the founder if there is one.</summary>
    private Member[] Populate(Member? founder, Random random, Func<ShaftModel, double> cost)
    {
        List<Member> members = [];
        if (founder is not null)
        {
            members.Add(founder);
        }

        while (members.Count < Population)
        {
            members.Add(Evaluate(_bounds.RandomDiameters(random), cost));
        }

        return [.. members];
    }

    /// <summary>Each member in turn gives way to its child, unless that is worse.</summary>
    private void Breed(Member[] members, Random random, Func<ShaftModel, double> cost)
    {
        Member[] leaders = [.. members.OrderBy(member => member.Cost).Take(Leaders)];
        for (int i = 0; i < Population; i++)
        {
            double[] diameters = Child(members[i].Diameters, leaders, members, random);
            Member child = Evaluate(diameters, cost);
            if (child.Cost <= members[i].Cost)
            {
                members[i] = child;
            }
        }
    }

    private Member Evaluate(double[] diameters, Func<ShaftModel, double> cost)
    {
        double[] allowed = _bounds.Enforce(diameters);
        double value = cost(_bounds.ShaftWith(allowed));
        return new Member(allowed, double.IsFinite(value) ? value : double.MaxValue);
    }

    private sealed record Member(double[] Diameters, double Cost);
}
