namespace Balancer.Signals;

/// <summary>One mark for each turn of the shaft, chosen from a key's pulses. It follows a changing speed.</summary>
/// <param name="Marks">When each turn starts, and when the last one ends.</param>
/// <param name="Extra">Pulses that were dropped.</param>
/// <param name="Missed">Marks that were filled in.</param>
/// <param name="Error">The mean distance of a pulse from where it was expected, as a share of a turn.</param>
public sealed record Turns(IReadOnlyList<double> Marks, int Extra, int Missed, double Error)
{
    public const int Fewest = 3;

    private const int LongestBridge = 8;
    private const int MostPulsesPerTurn = 4;
    private const int TrialStarts = 8;
    private const int TrialTurns = 48;

    /// <summary>Only part of the way to each pulse, or one that was timed badly would throw the chain off.</summary>
    private static readonly Follower Calm = new(Tolerance: 0.15, PhaseGain: 0.6, PeriodGain: 0.3);

    private static readonly Follower Quick = new(Tolerance: 0.25, PhaseGain: 1, PeriodGain: 0.9);

    /// <summary>For each turn, how far the shaft's angle bends from a straight line in time, in turns. Empty at a steady speed.</summary>
    public IReadOnlyList<double> Bends { get; init; } = [];

    public int Count => Marks.Count - 1;

    public double Rpm => RpmBetween(0, Count);

    private double Score => Count < Fewest ? 0 : 1 - ((double)Missed / Count) - Error;

    public static Turns Even(double start, double period, int count) =>
        new([.. Enumerable.Range(0, count + 1).Select(i => start + (i * period))], 0, 0, 0);

    public static Turns Choose(IReadOnlyList<double> pulses, string keyName)
    {
        if (pulses.Count <= Fewest)
        {
            throw new NoSignalException(
                Say(
                    $"The key {Quoted(keyName)} has {pulses.Count} pulse(s), and at least {Fewest + 1} are needed. Check that --tach names the keyphasor's column, and that the shaft was turning."
                )
            );
        }

        Turns turns = TryChoose(pulses)
            ?? throw new NoSignalException(
                Say(
                    $"The pulses of the key {Quoted(keyName)} are too irregular to be one a turn. Check that --tach names the keyphasor's column."
                )
            );
        return turns.Extra < 0.75 * turns.Count
            ? turns
            : throw new NoSignalException(
                Say(
                    $"The key {Quoted(keyName)} gives more than one pulse on most turns, and nothing says which is the mark. Cover any shiny bolt or keyway; or, if the mark is too short to be sampled on every turn, lengthen it."
                )
            );
    }

    /// <summary>Null if no regular chain runs through the pulses.</summary>
    public static Turns? TryChoose(IReadOnlyList<double> pulses) => TryChoose(pulses, Calm);

    /// <summary>For a run-up or coast-down: every chain that there is, in time order. A stop or a lost key parts two.</summary>
    public static IEnumerable<Turns> ChainsOfSweep(IReadOnlyList<double> pulses, int depth = 6)
    {
        Turns? best =
            pulses.Count <= 2 * Fewest || depth == 0
                ? null
                : new[] { Calm, Quick }
                    .Select(follower => TryChoose(pulses, follower))
                    .MaxBy(turns => turns?.Count - (3 * turns?.Missed) - turns?.Extra);
        return best is null || best.Extra >= 0.75 * best.Count
            ? []
            :
            [
                .. ChainsOfSweep([.. pulses.Where(pulse => pulse < best.Marks[0])], depth - 1),
                best.Bent(),
                .. ChainsOfSweep([.. pulses.Where(pulse => pulse > best.Marks[^1])], depth - 1),
            ];
    }

    /// <summary>The turns from the first up to the end.</summary>
    public Turns Part(int first, int end) =>
        new([.. Marks.Skip(first).Take(end - first + 1)], 0, 0, Error)
        {
            Bends = [.. Bends.Skip(first).Take(end - first)],
        };

    /// <summary>At a steady acceleration the angle lags the straight line by bend x u (1 - u), a share u into the turn.</summary>
    private Turns Bent() =>
        this with
        {
            Bends =
            [
                .. Enumerable
                    .Range(0, Count)
                    .Select(turn =>
                    {
                        int before = Math.Max(0, turn - 2),
                            after = Math.Min(Count - 1, turn + 2);
                        double acceleration =
                            (RpmBetween(after, after + 1) - RpmBetween(before, before + 1))
                            / 30
                            / (Marks[after] + Marks[after + 1] - Marks[before] - Marks[before + 1]);
                        return acceleration * Math.Pow(Marks[turn + 1] - Marks[turn], 2) / 2;
                    }),
            ],
        };

    private static Turns? TryChoose(IReadOnlyList<double> pulses, Follower follower)
    {
        var trials = Trials(pulses, follower).ToList();
        double best = trials.Select(trial => trial.Turns.Score).DefaultIfEmpty().Max();
        trials.RemoveAll(trial => trial.Turns.Score < Math.Max(0.7, best - 0.15));
        if (trials.Count == 0)
        {
            return null;
        }

        // Every multiple of the period fits as well as the period, so the shortest of the good ones wins.
        double fastest = trials.Max(trial => trial.Turns.Rpm);
        var (start, period, _) = trials
            .Where(trial => trial.Turns.Rpm > 0.75 * fastest)
            .MaxBy(trial => trial.Turns.Score);
        Turns turns = Around(pulses, start, period, int.MaxValue, follower);
        return turns.Error <= follower.Tolerance / 3 && turns.Count + turns.Extra >= pulses.Count / 3 ? turns : null;
    }

    public double RpmBetween(int first, int last) => 60 * (last - first) / (Marks[last] - Marks[first]);

    /// <summary>Every so many marks, for a key that gives several pulses a turn.</summary>
    public Turns Every(int step) => this with { Marks = [.. Marks.Where((_, i) => i % step == 0)] };

    /// <summary>Starts in the middle, where a machine that was run up or down is at its steadiest.</summary>
    private static IEnumerable<(int Start, double Period, Turns Turns)> Trials(
        IReadOnlyList<double> pulses,
        Follower follower
    ) =>
        from start in Enumerable.Range(Math.Max(0, (pulses.Count - TrialStarts) / 2), TrialStarts)
        from apart in Enumerable.Range(1, MostPulsesPerTurn)
        where start + apart < pulses.Count
        let period = pulses[start + apart] - pulses[start]
        select (start, period, Around(pulses, start, period, TrialTurns / 2, follower));

    private static Turns Around(
        IReadOnlyList<double> pulses,
        int start,
        double period,
        int mostEachWay,
        Follower follower
    )
    {
        Turns back = Follow(pulses, start, period, -1, mostEachWay, follower),
            on = Follow(pulses, start, period, 1, mostEachWay, follower);
        double error = (back.Error + on.Error) / Math.Max(1, back.Count + on.Count);
        return new Turns(
            [.. back.Marks.Reverse(), .. on.Marks.Skip(1)],
            back.Extra + on.Extra,
            back.Missed + on.Missed,
            error
        );
    }

    /// <summary>Its error is a sum, not yet a mean.</summary>
    private static Turns Follow(
        IReadOnlyList<double> pulses,
        int start,
        double period,
        int direction,
        int mostTurns,
        Follower follower
    )
    {
        bool Exists(int index) => index >= 0 && index < pulses.Count;

        List<double> marks = [pulses[start]];
        int last = start,
            missed = 0,
            ahead = 1;
        double errors = 0,
            anchor = pulses[start];
        for (int i = start + direction; Exists(i) && marks.Count <= mostTurns && ahead <= LongestBridge; )
        {
            double expected = anchor + (direction * ahead * period);
            while (Exists(i + direction) && Math.Abs(pulses[i + direction] - expected) < Math.Abs(pulses[i] - expected))
            {
                i += direction;
            }

            double error = Math.Abs(pulses[i] - expected) / period;
            if (error > follower.Tolerance)
            {
                ahead++;
                continue;
            }

            for (int step = 1; step <= ahead; step++)
            {
                marks.Add(double.Lerp(pulses[last], pulses[i], (double)step / ahead));
            }

            anchor = double.Lerp(expected, pulses[i], follower.PhaseGain);
            period += follower.PeriodGain * direction * (pulses[i] - expected) / ahead;
            (missed, errors, ahead, last) = (missed + ahead - 1, errors + error, 1, i);
            i += direction;
        }

        return new Turns(marks, Math.Abs(last - start) - (marks.Count - 1 - missed), missed, errors);
    }

    private sealed record Follower(double Tolerance, double PhaseGain, double PeriodGain);
}
