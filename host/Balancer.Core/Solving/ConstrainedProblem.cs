namespace Balancer.Core;

/// <summary>An objective and its limits as a cone program, with vibrations and masses scaled to about 1.</summary>
internal sealed class ConstrainedProblem
{
    /// <summary>A start that uses more than this share of a cap is not safely inside it.</summary>
    private const double InsideCap = 0.99;

    private readonly Complex[][] _terms;
    private readonly Objective _objective;
    private readonly double[] _massLimits;
    private readonly double _vibrationScale;
    private readonly double[] _massScales;

    /// <param name="terms">For each row, as <see cref="RowModel.Terms"/>.</param>
    /// <param name="objective">What to make least, and the caps on the rows.</param>
    /// <param name="massLimits">For each plane; infinite where there is none.</param>
    public ConstrainedProblem(Complex[][] terms, Objective objective, double[] massLimits)
    {
        _terms = terms;
        _objective = objective;
        _massLimits = massLimits;
        _vibrationScale = Math.Max(Divisors.Least, terms.Max(row => row[0].Magnitude));
        _massScales = [.. Enumerable.Range(0, PlaneCount).Select(MassScale)];
    }

    private int PlaneCount => _massLimits.Length;

    /// <param name="gap">As in <see cref="ConeProgram.Minimise"/>.</param>
    public Answer Solve(double gap)
    {
        List<Cone> massLimits = MassLimitCones();
        List<Cone> caps = CapCones();

        // The barrier needs a start inside the caps. If no weights at all is not one, make the worst capped row least.
        var start = new WeightVector[PlaneCount];
        if (WorstShare(caps, start) > InsideCap)
        {
            var capsAsAims = caps.Select(cap => Cone.ToMinimise(cap.Forms));
            start = new ConeProgram([.. massLimits, .. capsAsAims], PlaneCount).Minimise(start, gap);

            double shareOfCap = WorstShare(caps, start);
            if (shareOfCap >= 1)
            {
                return new Answer(Unscaled(start), shareOfCap);
            }
        }

        var program = new ConeProgram([.. massLimits, .. caps, .. ObjectiveCones()], PlaneCount);
        return new Answer(Unscaled(program.Minimise(start, gap)), ShareOfCap: null);
    }

    private static double WorstShare(List<Cone> caps, WeightVector[] weights) =>
        caps.Count == 0 ? 0 : caps.Max(cap => cap.Length(weights));

    /// <summary>
    /// The mass whose largest effect equals the largest vibration, or the plane's limit if that is less.
    /// </summary>
    private double MassScale(int plane)
    {
        double strongest = _terms.Max(row => row[plane + 1].Magnitude);
        double mass = _vibrationScale / Math.Max(Divisors.Least * _vibrationScale, strongest);
        return Math.Min(_massLimits[plane], mass);
    }

    private List<Cone> MassLimitCones()
    {
        List<Cone> cones = [];
        for (int plane = 0; plane < PlaneCount; plane++)
        {
            if (double.IsFinite(_massLimits[plane]))
            {
                var form = new Complex[PlaneCount + 1];
                form[plane + 1] = _massScales[plane] / _massLimits[plane];
                cones.Add(Cone.UnderOne(form));
            }
        }

        return cones;
    }

    private List<Cone> CapCones()
    {
        List<Cone> cones = [];
        for (int row = 0; row < _terms.Length; row++)
        {
            double cap = _objective.Caps[row];
            if (double.IsFinite(cap))
            {
                cones.Add(Cone.UnderOne(ScaledForm(row, 1 / cap)));
            }
        }

        return cones;
    }

    /// <summary>
    /// A cone for each row that counts, to make the worst least; or one for them all, for least squares.
    /// </summary>
    private List<Cone> ObjectiveCones()
    {
        double greatestImportance = _objective.Importance.Max();
        List<Complex[]> forms = [];
        for (int row = 0; row < _terms.Length; row++)
        {
            double importance = _objective.Importance[row];
            if (importance > 0)
            {
                double factor = Math.Sqrt(importance / greatestImportance) / _vibrationScale;
                forms.Add(ScaledForm(row, factor));
            }
        }

        if (_objective.WorstOnly)
        {
            return [.. forms.Select(form => Cone.ToMinimise([form]))];
        }

        return [Cone.ToMinimise(forms)];
    }

    /// <summary>A row's vibration times a factor, as a linear form of the scaled weights.</summary>
    private Complex[] ScaledForm(int row, double factor)
    {
        Complex[] terms = _terms[row];
        var form = new Complex[terms.Length];
        form[0] = terms[0] * factor;
        for (int plane = 0; plane < PlaneCount; plane++)
        {
            form[plane + 1] = terms[plane + 1] * factor * _massScales[plane];
        }

        return form;
    }

    private WeightVector[] Unscaled(WeightVector[] scaled) =>
        [.. scaled.Select((weight, plane) => _massScales[plane] * weight)];

    /// <param name="Weights">The best that meet the caps; if none do, those that come nearest.</param>
    /// <param name="ShareOfCap">Null if the caps are met; otherwise the worst row as a share of its cap.</param>
    public readonly record struct Answer(WeightVector[] Weights, double? ShareOfCap);
}
