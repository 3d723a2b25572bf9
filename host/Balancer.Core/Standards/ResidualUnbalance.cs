namespace Balancer.Core;

/// <summary>
/// Takes one run's readings back through the coefficients, to the unbalance in each plane that is in use.
/// </summary>
/// <remarks>Within this type, planes are counted among those in use.</remarks>
internal sealed class ResidualUnbalance
{
    private readonly RotorModel _model;
    private readonly Job _job;
    private readonly Plane[] _planes;
    private readonly double _gramsPerUnit;
    private readonly RotorAllowance? _allowance;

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

        WeightVector[] onRotor = _job.Totals(_job.Runs[run].Weights);
        _rows = [.. model.Rows.Zip(model.Models, (row, fit) => AsInRun(row, fit, onRotor).Keeping(usedPlanes))];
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
        double[] radii = _needed.Radii95();
        PlaneQuality[] planes = [.. radii.Select((radius, plane) => QualityOf(plane, radius))];
        double? worstGrade = planes.Select((each, plane) => _allowance?.GradeReached(plane, each.Residual)).Max();
        Verdict? worstVerdict = planes.Max(plane => plane.Judge());
        var quality = new BalanceQuality(planes, worstGrade, worstVerdict);

        if (_planes.Length < _job.Planes.Count || DependentPlanes.Find(_model).Length > 0)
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
    private RowModel AsInRun(Row row, RowModel fit, WeightVector[] onRotor)
    {
        Sample? read = row.Samples.LastOrDefault(sample => sample.Weights.SequenceEqual(onRotor));
        if (read is not null && _job.HasPhase)
        {
            return fit.StartingFrom(read);
        }

        return fit.StartingFrom(onRotor);
    }

    private PlaneQuality QualityOf(int plane, double radius95)
    {
        string name = _planes[plane].Name;
        double gramMmPerUnit = _gramsPerUnit * _planes[plane].RadiusMm!.Value;
        WeightVector unbalance = -_needed.Weights[plane];
        double residual = gramMmPerUnit * unbalance.Magnitude;
        return new PlaneQuality(name, residual, gramMmPerUnit * radius95, _allowance?.PermissibleGramMm(plane))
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
