using MathNet.Numerics.LinearAlgebra;

namespace Balancer.Core;

/// <summary>
/// Fits |V0 + A W| to a row's amplitudes, with V0 taken as real. Den Hartog's construction is the case of trials at 0
/// and 180 degrees. The fit can have several answers, so it is started from many places and keeps all that fit.
/// </summary>
/// <remarks>
/// The unknowns are V0, then the real and the imaginary part of each coefficient. They are scaled to be near 1,
/// whatever the job's units.
/// </remarks>
internal sealed class AmplitudeFit
{
    public const int MostPlanes = 4;
    public const int MostRows = 32;
    public const int MostRuns = 64;

    /// <summary>Amplitudes need this many trial positions a plane.</summary>
    public const int TrialsPerPlane = 3;

    /// <summary>An answer whose chi-squared is within this of the best is over a hundredth as likely.</summary>
    private const double RivalMisfit = 9.2;

    /// <summary>Answers whose unknowns are this close are the same.</summary>
    private const double SameAnswer = 0.01;

    /// <summary>A run after the trials was a check run if it read under this share of the loudest.</summary>
    private const double CheckShare = 0.7;

    /// <summary>Under this share, the other runs may not tell which way its vibration points.</summary>
    private const double QuietShare = 0.3;

    private const int StartsPerPlaneSquared = 12;
    private const double LeastStartingAsFound = 0.01;
    private const double SmallStartingEffect = 0.4;
    private const double LargeStartingEffect = 1.3;

    /// <summary>
    /// From start to start, each plane's angle goes round this many times faster than the one before.
    /// </summary>
    private const double AngleRateRatio = 7;

    private readonly IReadOnlyList<Sample> _samples;
    private readonly int _planes;
    private readonly double _amplitudeScale;
    private readonly double[] _massScales;

    private AmplitudeFit(Row row, int planes)
    {
        _samples = row.Samples;
        _planes = planes;
        _amplitudeScale = _samples.Max(sample => Math.Max(sample.Vibration.Magnitude, sample.Sigma));
        _massScales = [.. Enumerable.Range(0, planes).Select(HeaviestTotal)];
    }

    private int UnknownCount => 1 + (2 * _planes);

    /// <summary>The best answer, with any others as its rivals.</summary>
    public static RowModel Fit(Row row, int planes)
    {
        if (LastQuietSample(row, planes, QuietShare) is { } quiet && HasItsTrials(row.Without(quiet), planes))
        {
            RowModel rest = Fit(row.Without(quiet), planes);
            if (QuietRun.HasNoDirection(quiet, rest))
            {
                return QuietRun.AddAtLikeliest(quiet, rest);
            }
        }

        List<RowModel> answers = new AmplitudeFit(row, planes).Answers();
        return answers[0] with { Rivals = answers[1..] };
    }

    public static bool HasQuieterCheckRun(Row row, int planes) => LastQuietSample(row, planes, CheckShare) is not null;

    /// <summary>The chi-squared of the answer that lies nearest to another row's.</summary>
    public static double MisfitNear(Row row, RowModel start)
    {
        var fit = new AmplitudeFit(row, start.PlaneCount);
        return fit.Descend(fit.ToUnknowns(start.Terms)).Misfit;
    }

    /// <summary>Only a run beyond the one as found and the trials can be a check run.</summary>
    private static Sample? LastQuietSample(Row row, int planes, double share)
    {
        double loudest = row.Samples.Max(sample => sample.Vibration.Magnitude);
        var afterTrials = row.Samples.Skip(1 + (TrialsPerPlane * planes));
        return afterTrials.LastOrDefault(sample => sample.Vibration.Magnitude < share * loudest);
    }

    private static bool HasItsTrials(Row row, int planes) =>
        Enumerable.Range(0, planes).All(plane => row.Positions(plane).Count >= TrialsPerPlane);

    private static int RealPart(int plane) => 1 + (2 * plane);

    private static int ImaginaryPart(int plane) => 2 + (2 * plane);

    private double HeaviestTotal(int plane) => _samples.Max(sample => sample.Weights[plane].Magnitude);

    /// <summary>The different answers that fit about as well as the best, which comes first.</summary>
    private List<RowModel> Answers()
    {
        List<LevenbergMarquardt.Minimum> found = [.. Starts().Select(Descend)];
        if (Inverse(found.MinBy(minimum => minimum.Misfit).Unknowns) is { } inverse)
        {
            found.Add(Descend(inverse));
        }

        LevenbergMarquardt.Minimum[] minima = [.. found.OrderBy(minimum => minimum.Misfit)];
        double mostMisfit = minima[0].Misfit + RivalMisfit;

        List<Vector<double>> distinct = [];
        foreach (var minimum in minima.Where(minimum => minimum.Misfit <= mostMisfit))
        {
            bool isNew = distinct.All(other => (other - minimum.Unknowns).L2Norm() > SameAnswer);
            if (isNew)
            {
                distinct.Add(minimum.Unknowns);
            }
        }

        return [.. distinct.Select(ToModel)];
    }

    /// <summary>Each plane's effect at evenly spread angles, and of mixed sizes.</summary>
    private IEnumerable<Vector<double>> Starts()
    {
        Sample lightest = _samples.MinBy(sample => sample.Weights.Sum(weight => weight.Magnitude))!;
        double asFound = Math.Max(lightest.Vibration.Magnitude / _amplitudeScale, LeastStartingAsFound);
        int count = StartsPerPlaneSquared * _planes * _planes;
        for (int start = 0; start < count; start++)
        {
            double size = start % 2 == 0 ? SmallStartingEffect : LargeStartingEffect;
            var unknowns = Vector<double>.Build.Dense(UnknownCount);
            unknowns[0] = asFound;
            for (int plane = 0; plane < _planes; plane++)
            {
                double angle = Angles.FullTurn * (start + 0.5) * Math.Pow(AngleRateRatio, plane) / count;
                Complex effect = Angles.Polar(size, angle);
                unknowns[RealPart(plane)] = effect.Real;
                unknowns[ImaginaryPart(plane)] = effect.Imaginary;
            }

            yield return unknowns;
        }
    }

    /// <summary>
    /// For one plane: V0 and the heaviest weight's effect, with their sizes exchanged. That reads the same with any
    /// weight of that mass. Null for several planes.
    /// </summary>
    private Vector<double>? Inverse(Vector<double> unknowns)
    {
        var effect = new Complex(unknowns[RealPart(0)], unknowns[ImaginaryPart(0)]);
        var exchanged = Complex.FromPolarCoordinates(unknowns[0], effect.Phase);
        return _planes == 1
            ? Vector<double>.Build.Dense([effect.Magnitude, exchanged.Real, exchanged.Imaginary])
            : null;
    }

    /// <summary>Negating every unknown changes no amplitude, so the minimum is given with V0 positive.</summary>
    private LevenbergMarquardt.Minimum Descend(Vector<double> start)
    {
        var minimum = LevenbergMarquardt.Minimise(start, Linearise);
        if (minimum.Unknowns[0] < 0)
        {
            return minimum with { Unknowns = -minimum.Unknowns };
        }

        return minimum;
    }

    private LevenbergMarquardt.Linearisation Linearise(Vector<double> unknowns)
    {
        Complex[] terms = ToTerms(unknowns);
        var residuals = Vector<double>.Build.Dense(_samples.Count);
        var jacobian = Matrix<double>.Build.Dense(_samples.Count, UnknownCount);
        for (int i = 0; i < _samples.Count; i++)
        {
            Sample sample = _samples[i];
            Complex predicted = RowModel.Apply(terms, sample.Weights);
            residuals[i] = (predicted.Magnitude - sample.Vibration.Magnitude) / sample.Sigma;

            // A change moves the amplitude by its part along the prediction: its real part, once turned by this.
            Complex turn = predicted == 0 ? Complex.One : Complex.Conjugate(predicted) / predicted.Magnitude;
            Complex slopeOfAsFound = turn * _amplitudeScale / sample.Sigma;
            jacobian[i, 0] = slopeOfAsFound.Real;
            for (int plane = 0; plane < _planes; plane++)
            {
                Complex slope = slopeOfAsFound * sample.Weights[plane].Value / _massScales[plane];
                jacobian[i, RealPart(plane)] = slope.Real;
                jacobian[i, ImaginaryPart(plane)] = -slope.Imaginary;
            }
        }

        return new LevenbergMarquardt.Linearisation(residuals, jacobian);
    }

    private Vector<double> ToUnknowns(Complex[] terms)
    {
        var turnToReal = Complex.FromPolarCoordinates(1, -terms[0].Phase);
        var unknowns = Vector<double>.Build.Dense(UnknownCount);
        unknowns[0] = terms[0].Magnitude / _amplitudeScale;
        for (int plane = 0; plane < _planes; plane++)
        {
            Complex scaled = terms[plane + 1] * turnToReal * _massScales[plane] / _amplitudeScale;
            unknowns[RealPart(plane)] = scaled.Real;
            unknowns[ImaginaryPart(plane)] = scaled.Imaginary;
        }

        return unknowns;
    }

    private Complex[] ToTerms(Vector<double> unknowns)
    {
        var terms = new Complex[_planes + 1];
        terms[0] = unknowns[0] * _amplitudeScale;
        for (int plane = 0; plane < _planes; plane++)
        {
            var scaled = new Complex(unknowns[RealPart(plane)], unknowns[ImaginaryPart(plane)]);
            terms[plane + 1] = scaled * _amplitudeScale / _massScales[plane];
        }

        return terms;
    }

    private RowModel ToModel(Vector<double> unknowns)
    {
        LevenbergMarquardt.Linearisation atAnswer = Linearise(unknowns);
        Complex[][] errors = [.. LevenbergMarquardt.Errors(atAnswer).Select(ToTerms)];
        return new RowModel(ToTerms(unknowns), errors, atAnswer.Misfit, _samples.Count - UnknownCount);
    }
}
