namespace Balancer.Bench;

/// <summary>The pulses that an optical sensor gives in one run. Times are from the run's start.</summary>
internal sealed class KeySensor(Shaft shaft, Conditions conditions, Random random)
{
    private const int PulsesInABounce = 4;

    private readonly PriorityQueue<double, double> _pulses = new();
    private long _turn;
    private double _nextMark = shaft.TimeOf(angle: 0, near: 0);

    /// <summary>Takes the time of the next pulse, if it has come by now.</summary>
    public double? Take(double now)
    {
        while (_pulses.Count == 0 && _nextMark <= Math.Min(now, conditions.KeyDiesAtSeconds))
        {
            AddTurn();
        }

        if (_pulses.TryPeek(out double due, out _) && due <= now)
        {
            return _pulses.Dequeue();
        }

        return null;
    }

    private void AddTurn()
    {
        bool seesTheMark = random.NextDouble() >= conditions.MissedShare;
        if (seesTheMark)
        {
            Add(_nextMark);
            AddBounce();
        }

        AddFalseMarks();
        _turn++;
        _nextMark = shaft.TimeOf(Math.Tau * _turn, near: _nextMark);
    }

    private void AddBounce()
    {
        if (conditions.BounceSeconds > 0)
        {
            for (int pulse = 0; pulse < PulsesInABounce; pulse++)
            {
                double delay = conditions.BounceSeconds * random.NextDouble();
                Add(_nextMark + delay);
            }
        }
    }

    private void AddFalseMarks()
    {
        foreach (var (degrees, share) in conditions.FalseMarks)
        {
            if (random.NextDouble() < share)
            {
                double turns = _turn + (degrees / Angles.FullTurn);
                Add(shaft.TimeOf(Math.Tau * turns, near: _nextMark));
            }
        }
    }

    private void Add(double time) => _pulses.Enqueue(time, time);
}
