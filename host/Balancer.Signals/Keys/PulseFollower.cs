namespace Balancer.Signals;

/// <summary>Follows a chain of pulses turn by turn: it predicts each, and corrects itself by the nearest.</summary>
/// <param name="Tolerance">How far a pulse may be from its prediction, as a share of a turn.</param>
/// <param name="PhaseGain">The share of that miss by which the next prediction's origin moves.</param>
/// <param name="PeriodGain">The share of it by which the period changes.</param>
internal sealed record PulseFollower(double Tolerance, double PhaseGain, double PeriodGain)
{
    /// <summary>Only part of the way to each pulse, or one that was timed badly would throw the chain off.</summary>
    public static readonly PulseFollower Calm = new(Tolerance: 0.15, PhaseGain: 0.6, PeriodGain: 0.3);

    public static readonly PulseFollower Quick = new(Tolerance: 0.25, PhaseGain: 1, PeriodGain: 0.9);

    /// <summary>The chain ends where no pulse fits for this many turns.</summary>
    private const int LongestBridge = 8;

    private const int Backward = -1;
    private const int Forward = 1;

    /// <summary>The chain that runs both ways from one pulse, given a first guess at the period.</summary>
    public Turns Around(IReadOnlyList<double> pulses, int start, double period, int mostTurnsEachWay)
    {
        HalfChain earlier = Follow(pulses, start, period, Backward, mostTurnsEachWay);
        HalfChain later = Follow(pulses, start, period, Forward, mostTurnsEachWay);

        double[] marks = [.. earlier.Marks.Reverse(), .. later.Marks.Skip(1)];
        double meanError = (earlier.SummedError + later.SummedError) / Math.Max(1, marks.Length - 1);
        return new Turns(marks, earlier.Extra + later.Extra, earlier.Missed + later.Missed, meanError);
    }

    private static bool Exists(IReadOnlyList<double> pulses, int index) => index >= 0 && index < pulses.Count;

    /// <summary>The pulse that is nearest to a time, among one and those beyond it.</summary>
    private static int Nearest(IReadOnlyList<double> pulses, int from, int direction, double time)
    {
        int nearest = from;
        for (int i = from + direction; Exists(pulses, i); i += direction)
        {
            if (Math.Abs(pulses[i] - time) >= Math.Abs(pulses[nearest] - time))
            {
                break;
            }

            nearest = i;
        }

        return nearest;
    }

    private HalfChain Follow(IReadOnlyList<double> pulses, int start, double period, int direction, int mostTurns)
    {
        List<double> marks = [pulses[start]];
        int missed = 0;
        double summedError = 0;

        double origin = pulses[start];
        int lastUsed = start;
        int candidate = start + direction;
        int turnsAhead = 1;
        while (Exists(pulses, candidate) && marks.Count <= mostTurns && turnsAhead <= LongestBridge)
        {
            double predicted = origin + (direction * turnsAhead * period);
            candidate = Nearest(pulses, candidate, direction, predicted);
            double miss = pulses[candidate] - predicted;
            double error = Math.Abs(miss) / period;
            if (error > Tolerance)
            {
                turnsAhead++;
                continue;
            }

            for (int turn = 1; turn <= turnsAhead; turn++)
            {
                marks.Add(double.Lerp(pulses[lastUsed], pulses[candidate], (double)turn / turnsAhead));
            }

            missed += turnsAhead - 1;
            summedError += error;
            origin = double.Lerp(predicted, pulses[candidate], PhaseGain);
            period += PeriodGain * direction * miss / turnsAhead;

            lastUsed = candidate;
            candidate += direction;
            turnsAhead = 1;
        }

        int pulsesPassed = Math.Abs(lastUsed - start);
        int pulsesUsed = marks.Count - 1 - missed;
        return new HalfChain(marks, pulsesPassed - pulsesUsed, missed, summedError);
    }

    /// <summary>The marks from the starting pulse outward, in one direction.</summary>
    private sealed record HalfChain(IReadOnlyList<double> Marks, int Extra, int Missed, double SummedError);
}
