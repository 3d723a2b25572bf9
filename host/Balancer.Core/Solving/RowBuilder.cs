namespace Balancer.Core;

/// <summary>
/// Sorts a job's readings and given coefficients into rows, in the solvers' convention, each with its scatter.
/// </summary>
internal sealed class RowBuilder
{
    /// <summary>
    /// A typed reading near zero is not exact: it keeps this share of the scatter of the job's largest.
    /// </summary>
    private const double FloorShare = 0.1;

    /// <summary>
    /// Each component of a given coefficient that has no radius is taken to be unsure by this share of it.
    /// </summary>
    private const double GivenShare = 0.05;

    // A sigma of nothing would be a weight without end in the fit. So each is at least a share of the largest value
    // of its kind; and where all of those are zero, it is a figure that is as good as exact.
    private const double LeastSigmaShare = 1e-7;
    private const double ExactSigma = 1e-20;

    private readonly Job _job;
    private readonly bool _hasPhase;
    private readonly bool _isIndexed;

    /// <summary>As the job states it; 0 if it is to be learnt, which adds it later.</summary>
    private readonly double _repeatability;

    /// <summary>Null where the job states the whole of its scatter.</summary>
    private readonly TypedRounding? _rounding;
    private readonly WeightVector[][] _totalsByRun;
    private readonly double[] _largestGivenByPlane;
    private readonly GivenCoefficient[] _untriedPlanes;

    public RowBuilder(Job job)
    {
        _job = job;
        _hasPhase = job.HasPhase;
        _isIndexed = job.IsIndexed;
        _repeatability = (job.StatedRepeatabilityPercent ?? 0) / 100;
        _rounding = job.StatesScatter ? null : new TypedRounding(job);
        _totalsByRun = [.. job.Runs.Select(run => job.Totals(run.Weights))];
        _largestGivenByPlane = [.. Enumerable.Range(0, job.Planes.Count).Select(LargestGiven)];
        _untriedPlanes = _hasPhase ? UntriedPlanes() : [];
    }

    public Row[] Build()
    {
        ILookup<int, int> runsBySpeed = _job.IncludedRunIndices().ToLookup(run => _job.SpeedOf(_job.Runs[run]));
        var rows = new Row[_job.RowCount];
        for (int speed = 0; speed < _job.SpeedCount; speed++)
        {
            IEnumerable<int> runs = runsBySpeed[speed];
            double? rpm = _job.Speeds.Count > 0 ? _job.Speeds[speed] : null;
            double largest = LargestAmplitude(runs.SelectMany(run => _job.Runs[run].Readings));
            for (int point = 0; point < _job.Points.Count; point++)
            {
                int row = (speed * _job.Points.Count) + point;
                ILookup<bool, Sample> samples = runs.ToLookup(LacksPhase, run => SampleOf(run, point, largest));
                rows[row] = new Row(point, rpm, [.. samples[false]], GivenFor(row)) { Amplitudes = [.. samples[true]] };
            }
        }

        return rows;
    }

    private static double LargestAmplitude(IEnumerable<Reading> readings) =>
        readings.Select(reading => reading.Amplitude).DefaultIfEmpty().Max();

    private static double Floored(double sigma, double largest) =>
        largest > 0 ? Math.Max(sigma, LeastSigmaShare * largest) : ExactSigma;

    private bool LacksPhase(int run) => _hasPhase && !_job.Runs[run].HasPhase;

    private double LargestGiven(int plane) => LargestAmplitude(_job.Coefficients.Select(row => row[plane]));

    /// <summary>
    /// A plane that is not used and never had a weight needs no trial: any coefficient will do for it.
    /// </summary>
    private GivenCoefficient[] UntriedPlanes()
    {
        List<GivenCoefficient> untried = [];
        foreach (var (index, plane) in _job.Planes.Index())
        {
            if (plane.Unused && _totalsByRun.All(totals => totals[index].IsZero))
            {
                untried.Add(new GivenCoefficient(index, Coefficient: default, ExactSigma));
            }
        }

        return [.. untried];
    }

    private Sample SampleOf(int run, int point, double largest)
    {
        Reading reading = _job.Runs[run].Readings[point];
        Complex? turnBack = _isIndexed ? _job.Conventions.UnitWeightAt(-_job.Runs[run].Index).Value : null;
        VibrationVector onRotor = new(reading.Amplitude);
        if (_hasPhase && !LacksPhase(run))
        {
            onRotor = LessRunout(reading, point) * (turnBack ?? Complex.One);
        }

        double level = double.Hypot(reading.Amplitude, reading.IsTyped ? FloorShare * largest : 0);
        return new Sample(run, _totalsByRun[run], onRotor, Floored(SigmaOf(reading, level), largest), turnBack)
        {
            Level = level,
            IsTyped = reading.IsTyped,
        };
    }

    private VibrationVector LessRunout(Reading reading, int point)
    {
        VibrationVector vibration = _job.Conventions.ToVector(reading);
        if (_job.Runout.Count == 0)
        {
            return vibration;
        }

        return vibration - _job.Conventions.ToVector(_job.Runout[point]);
    }

    private double SigmaOf(Reading reading, double level)
    {
        double ofReading = reading.Sigma ?? _rounding?.SigmaOf(reading) ?? 0;
        return _job.ReadingSigma ?? double.Hypot(_repeatability * level, ofReading);
    }

    private GivenCoefficient[] GivenFor(int row)
    {
        IReadOnlyList<Reading> coefficients = _job.Coefficients.ElementAtOrDefault(row) ?? [];
        if (coefficients.Count == 0)
        {
            return _untriedPlanes;
        }

        return [.. coefficients.Select(GivenOf)];
    }

    /// <summary>A stored coefficient has its own error, and the machine has been stopped and started since.</summary>
    private GivenCoefficient GivenOf(Reading coefficient, int plane)
    {
        double largest = _largestGivenByPlane[plane];
        double sigma = coefficient.Sigma is { } own
            ? double.Hypot(own, _repeatability * coefficient.Amplitude)
            : GivenShare * double.Hypot(coefficient.Amplitude, FloorShare * largest);
        return new GivenCoefficient(plane, _job.Conventions.ToCoefficient(coefficient), Floored(sigma, largest));
    }
}
