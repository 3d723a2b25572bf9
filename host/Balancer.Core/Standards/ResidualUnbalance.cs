namespace Balancer.Core;

/// <summary>
/// Takes one run's readings back through the coefficients, to the unbalance in each plane that is in use.
/// </summary>
/// <remarks>Within this type, planes are counted among those in use.</remarks>
internal sealed class ResidualUnbalance
{
    /// <summary>A run without phase that has under this share of the loudest is too quiet for a fit to place.</summary>
    private const double QuietShare = 0.5;

    private readonly RotorModel _model;
    private readonly Job _job;
    private readonly Plane[] _planes;
    private readonly double _gramsPerUnit;
    private readonly RotorAllowance? _allowance;
    private readonly WeightVector[] _onRotor;
    private readonly bool _lacksPhase;

    /// <summary>The rotor as it was in the run.</summary>
    private readonly RowModel[] _rows;

    /// <summary>The weights that would best cancel the run's vibration.</summary>
    private readonly LeastSquares _needed;

    private ResidualUnbalance(RotorModel model, int[] usedPlanes, double gramsPerUnit, int run)
    {
        _model = model;
        _job = model.Job;
        _planes = [.. usedPlanes.Select(plane => _job.Planes[plane])];
        _gramsPerUnit = gramsPerUnit;
        _allowance = RotorAllowance.Of(_job, usedPlanes.Length);

        _onRotor = _job.Totals(_job.Runs[run].Weights);
        _lacksPhase = !_job.HasPhase || !_job.Runs[run].HasPhase;
        _rows = [.. model.Rows.Zip(model.Models, (row, fit) => AsInRun(row, fit).Keeping(usedPlanes))];
        _needed = new LeastSquares(_rows, model.Importance);
    }

    /// <summary>As <see cref="BalanceQuality.Of"/>.</summary>
    public static BalanceQuality? Assess(RotorModel model, int? run)
    {
        Job job = model.Job;
        int[] usedPlanes = job.UsedPlaneIndices();
        bool lacksRadius = usedPlanes.Any(plane => job.Planes[plane].RadiusMm is null);
        if (lacksRadius || MassUnits.Grams(job.MassUnit) is not { } gramsPerUnit)
        {
            return null;
        }

        return new ResidualUnbalance(model, usedPlanes, gramsPerUnit, run ?? job.IncludedRunIndices().Last()).Assess();
    }

    private BalanceQuality Assess()
    {
        var weakPlanes = new WeakPlanes(_needed, _rows, _model.Importance);
        double[] radii = weakPlanes.Radii95(_job);
        PlaneQuality[] planes = [.. radii.Select((radius, plane) => QualityOf(plane, radius))];
        double? worstGrade = planes.Select((each, plane) => _allowance?.GradeReached(plane, each.Residual)).Max();
        Verdict? worstVerdict = planes.Max(plane => plane.Judge());
        var quality = new BalanceQuality(planes, worstGrade, worstVerdict)
        {
            TakesAllAsUnbalance = _model.CountedRows().Length <= _planes.Length,
        };

        // A figure that might as well be nothing is no promise, but its upper bound is.
        if (planes.All(plane => plane.Residual < plane.Radius95))
        {
            var bounds = planes.Select((each, plane) => _allowance?.GradeReached(plane, each.Residual + each.Radius95));
            quality = quality with { Grade = bounds.Max(), GradeIsBound = true };
        }

        if (
            _planes.Length < _job.Planes.Count
            || DependentPlanes.Find(_model).Length > 0
            || weakPlanes.AreBlurred(_job)
        )
        {
            return quality.InDoubt(Say($"The readings cannot tell the planes' unbalances apart."));
        }

        double? permittedVibration = planes.Select((each, plane) => LargestVibration(plane, each.Permissible)).Max();
        if (VibrationBeyondReach() > permittedVibration)
        {
            return quality.InDoubt(Say($"Much of the vibration is beyond the reach of these planes."));
        }

        return quality;
    }

    /// <summary>
    /// The row's model with the run as its starting point: as it was read, or as it is fitted where it has no phase.
    /// </summary>
    private RowModel AsInRun(Row row, RowModel fit)
    {
        if (_lacksPhase || row.Samples.LastOrDefault(sample => sample.Weights.SequenceEqual(_onRotor)) is not { } read)
        {
            return fit.StartingFrom(_onRotor);
        }

        return fit.StartingFrom(read.Widened(_model.Repeatability.Scatter));
    }

    /// <summary>
    /// Without phase, a fit may put a check run anywhere on its ring, or at nothing. So the unbalance is taken from the
    /// amplitudes as read, with the phases that would make it most. The top of its range counts any background too.
    /// </summary>
    private (double Mass, double Radius95) FromAmplitudes(int plane)
    {
        double mass = 0;
        double most = 0;
        foreach (var (index, row) in _model.Rows.Index())
        {
            double amplitude = _model.AmplitudeWith(index, _onRotor);
            Sample? read = row.LastWith(_onRotor);
            double top = read is null
                ? amplitude + _model.Models[index].CovarianceAt(_onRotor).Radius95()
                : read.Vibration.Magnitude + (Confidence.SigmasOnALine * read.SigmaWith(_model.Repeatability.Scatter));
            double massPerVibration = _needed.MassPerVibration(plane, index);
            mass += massPerVibration * amplitude;
            most += massPerVibration * top;
        }

        RowModel strongest = _rows.MaxBy(row => row.Coefficient(plane).Magnitude)!;
        double unsureShare = strongest.CoefficientRadius95(plane) / strongest.Coefficient(plane).Magnitude;
        return (mass, double.Hypot(most - mass, unsureShare * most));
    }

    private bool IsJudgedByAmplitudes()
    {
        bool IsQuiet(int row) => _model.AmplitudeWith(row, _onRotor) < QuietShare * _model.Loudest;
        return _lacksPhase && (_planes.Length == 1 || _model.CountedRows().All(IsQuiet));
    }

    private PlaneQuality QualityOf(int plane, double radius95)
    {
        string name = _planes[plane].Name;
        double gramMmPerUnit = _gramsPerUnit * _planes[plane].RadiusMm!.Value;
        WeightVector unbalance = -_needed.Weights[plane];
        var (mass, radius) = IsJudgedByAmplitudes() ? FromAmplitudes(plane) : (unbalance.Magnitude, radius95);
        return new PlaneQuality(
            name,
            gramMmPerUnit * mass,
            gramMmPerUnit * radius,
            _allowance?.PermissibleGramMm(plane)
        )
        {
            Angle = _job.Conventions.ToWeight(name, unbalance).Angle,
        };
    }

    /// <summary>That this unbalance in a plane would make at any point.</summary>
    private double? LargestVibration(int plane, double? gramMm)
    {
        double? mass = gramMm / _gramsPerUnit / _planes[plane].RadiusMm;
        return mass * _rows.Max(row => row.Coefficient(plane).Magnitude);
    }

    /// <summary>The most that no weight can cancel at a point that counts, beyond its noise.</summary>
    private double VibrationBeyondReach()
    {
        double LeftAt(RowModel row) =>
            row.Predict(_needed.Weights).Magnitude - row.CovarianceAt(_needed.Weights).Radius95();
        return _model.CountedRows().Max(row => LeftAt(_rows[row]));
    }
}
