namespace Balancer.Signals;

/// <summary>One mark for each turn of the shaft, chosen from a key's pulses. It follows a changing speed.</summary>
/// <param name="Marks">When each turn starts, and when the last one ends.</param>
/// <param name="Extra">Pulses that were dropped.</param>
/// <param name="Missed">Marks that were filled in.</param>
/// <param name="Error">The mean distance of a pulse from where it was expected, as a share of a turn.</param>
public sealed record Turns(IReadOnlyList<double> Marks, int Extra, int Missed, double Error)
{
    public const int Fewest = 3;

    /// <summary>A turn's acceleration is from the speeds of the turns this many before it and after it.</summary>
    private const int AccelerationReach = 2;

    public int Count => Marks.Count - 1;

    public double Rpm => RpmBetween(0, Count);

    /// <summary>In seconds.</summary>
    internal double MeanPeriod => Units.SecondsPerMinute / Rpm;

    internal double Duration => Marks[^1] - Marks[0];

    /// <summary>For each turn, its <see cref="TurnSpan.Bend"/>. Empty at a steady speed.</summary>
    private double[] Bends { get; init; } = [];

    /// <summary>Null if no regular chain runs through the pulses.</summary>
    public static Turns? TryChoose(IReadOnlyList<double> pulses) => TurnSearch.TryChoose(pulses);

    /// <summary>For a run-up or coast-down: every chain, in time order. A stop or a lost key parts two.</summary>
    public static IEnumerable<Turns> ChainsOfSweep(IReadOnlyList<double> pulses) => TurnSearch.ChainsOfSweep(pulses);

    internal static Turns Even(double start, double period, int count)
    {
        double[] marks = [.. Enumerable.Range(0, count + 1).Select(i => start + (i * period))];
        return new Turns(marks, Extra: 0, Missed: 0, Error: 0);
    }

    internal double RpmBetween(int firstMark, int lastMark) =>
        Units.SecondsPerMinute * (lastMark - firstMark) / (Marks[lastMark] - Marks[firstMark]);

    /// <summary>The seconds of each turn.</summary>
    internal IEnumerable<double> Periods() => Enumerable.Range(0, Count).Select(PeriodOf);

    internal TurnSpan SpanOf(int turn) => new(Marks[turn], Marks[turn + 1], Bends.Length > 0 ? Bends[turn] : 0);

    /// <summary>The time that lies a share of the way through a turn.</summary>
    internal double TimeAt(int turn, double share) => double.Lerp(Marks[turn], Marks[turn + 1], share);

    /// <summary>The turns from the first up to the end.</summary>
    internal Turns Part(int first, int end)
    {
        int count = end - first;
        double[] marks = [.. Marks.Skip(first).Take(count + 1)];
        double[] bends = [.. Bends.Skip(first).Take(count)];
        return new Turns(marks, Extra: 0, Missed: 0, Error) { Bends = bends };
    }

    /// <summary>The first turns: so many, or as many as there are.</summary>
    internal Turns Take(int count) => this with { Marks = [.. Marks.Take(count + 1)] };

    /// <summary>Every so many marks, for a key that gives several pulses a turn.</summary>
    internal Turns Every(int step) => this with { Marks = [.. Marks.Where((_, i) => i % step == 0)] };

    /// <summary>With the shaft's acceleration allowed for within each turn.</summary>
    internal Turns WithBends() => this with { Bends = [.. Enumerable.Range(0, Count).Select(BendOf)] };

    private double PeriodOf(int turn) => Marks[turn + 1] - Marks[turn];

    private double BendOf(int turn)
    {
        int before = Math.Max(0, turn - AccelerationReach);
        int after = Math.Min(Count - 1, turn + AccelerationReach);
        double rpmGained = RpmBetween(after, after + 1) - RpmBetween(before, before + 1);
        double secondsBetweenMiddles = (Marks[after] + Marks[after + 1] - Marks[before] - Marks[before + 1]) / 2;

        // In turns a second, each second.
        double acceleration = rpmGained / Units.SecondsPerMinute / secondsBetweenMiddles;
        return acceleration * Math.Pow(PeriodOf(turn), 2) / 2;
    }
}
