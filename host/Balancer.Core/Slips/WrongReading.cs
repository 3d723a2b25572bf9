using MathNet.Numerics.Distributions;

namespace Balancer.Core;

/// <summary>
/// That one reading with phase is wrong. Any reading of a row could be to blame for its misfit, but a finger spoils
/// either the amplitude or the phase, and often in a known way. That tells them apart.
/// </summary>
internal sealed class WrongReading
{
    /// <summary>That the instrument's reading is wrong, as when a sensor is knocked: an estimate.</summary>
    private const double InstrumentOdds = 0.001;

    // Shares of all wrong typed readings, beside those of Typos.
    private const double AnyAmplitudeShare = 0.17;
    private const double AnyPhaseShare = 0.17;
    private const double AnythingShare = 0.08;

    /// <summary>A wrong amplitude may be anything up to this many times the row's usual.</summary>
    private const double WrongRange = 3;

    private readonly Job _job;
    private readonly Row _row;
    private readonly Sample _sample;
    private readonly Reading _typed;
    private readonly Typos.Typo[] _typos;

    /// <summary>The typed reading as a vector, before runout and the arbor's turn.</summary>
    private readonly Complex _read;

    /// <summary>The density of an amplitude that is wrong in no particular way.</summary>
    private readonly double _densityOfAnyAmplitude;

    private Explanation _best = new(double.NegativeInfinity, Complex.Zero);

    public WrongReading(Job job, RowFits fits, int sample)
    {
        _job = job;
        _row = fits.Row;
        _sample = _row.Samples[sample];
        _typed = job.Runs[_sample.Run].Readings[_row.Point];
        _typos = _typed.IsTyped ? [.. Typos.Of(_typed.Amplitude)] : [];
        _read = job.Conventions.ToVector(_typed).Value;
        _densityOfAnyAmplitude = 1 / (WrongRange * Math.Max(Amplitude, _row.Samples[0].Level));
        LogEvidences = [.. fits.Fits.Select((fit, i) => Weigh(fit, fits.Guesses[i], sample))];
    }

    /// <summary>Before the runs are weighed.</summary>
    public double Odds => _typed.IsTyped ? Typos.Odds : InstrumentOdds;

    /// <summary>The row's <see cref="RowFits.LogEvidences"/>, if this reading is wrong.</summary>
    public double[] LogEvidences { get; }

    /// <summary>Kept from zero, about which amplitude and phase have no density.</summary>
    private double Amplitude => Math.Max(_typed.Amplitude, _sample.SigmaWith(Roughness.UsualScatter));

    public Slip ToSlip(double odds)
    {
        Reading likeliest = _job.Conventions.ToReading(new VibrationVector(_best.Truth));
        var guess = new Reading(Rounded(likeliest.Amplitude), Math.Round(likeliest.Phase!.Value, 1));
        return Slip.OfReading(_job, _sample.Run, _row.Point, guess, odds);
    }

    private double Weigh(InfluenceFit fit, Roughness guess, int sample)
    {
        var (miss, variance) = fit.LeavingOut(sample);
        if (!double.IsFinite(variance))
        {
            return fit.LogEvidence;
        }

        double ofOthers = fit.LogEvidence - Chances.LogDensity(miss, variance);
        double scatter = RowEquations.ScatterOf(_row, sample, guess);
        double ownVariance = Math.Pow(_sample.SigmaWith(scatter), 2);
        Complex expected = _read - (miss / (_sample.Arbor ?? Complex.One));
        var prediction = new Expectation(expected, Math.Max(0, variance - ownVariance), scatter, _sample.Sigma);

        Explanation[] explanations = [.. Explanations(prediction)];
        foreach (Explanation explanation in explanations)
        {
            double logChance = explanation.LogDensity + ofOthers + Math.Log(guess.Prior);
            if (logChance > _best.LogDensity)
            {
                _best = explanation with { LogDensity = logChance };
            }
        }

        return ofOthers + Chances.LogSum([.. explanations.Select(explanation => explanation.LogDensity)]);
    }

    /// <summary>Each with the density that it gives to the reading as typed, times its share.</summary>
    private IEnumerable<Explanation> Explanations(Expectation expected)
    {
        double densityOfAnything = _densityOfAnyAmplitude / (Math.Tau * Amplitude);
        if (!_typed.IsTyped)
        {
            yield return new Explanation(Math.Log(densityOfAnything), expected.Mean);
            yield break;
        }

        yield return new Explanation(Math.Log(AnythingShare * densityOfAnything), expected.Mean);
        yield return AnyAmplitude(expected);
        yield return AnyPhase(expected);
        foreach (Typos.Typo typo in _typos)
        {
            double shareOfTyped = typo.Amplitude / _typed.Amplitude;
            Complex truth = shareOfTyped * _read;
            double logDensity = Chances.LogDensity(truth - expected.Mean, expected.VarianceAt(typo.Amplitude));
            yield return new Explanation(logDensity + Math.Log(typo.Share * shareOfTyped / typo.Stretch), truth);
        }
    }

    /// <summary>The phase is right. Its density is that of a normal scatter, summed along the ray.</summary>
    private Explanation AnyAmplitude(Expectation expected)
    {
        var direction = Complex.FromPolarCoordinates(1, _read.Phase);
        double sigma = Math.Sqrt(expected.VarianceAt(expected.Mean.Magnitude));
        Complex inSigmas = expected.Mean / direction / sigma;
        double along = inSigmas.Real;
        double ray = Math.Max(0, Normal.PDF(0, 1, along) + (along * Normal.CDF(0, 1, along)));
        double logOfPhase = Normal.PDFLn(0, 1, inSigmas.Imaginary) + Math.Log(ray);
        double logOfAmplitude = Math.Log(AnyAmplitudeShare * _densityOfAnyAmplitude / Amplitude);
        return new Explanation(logOfPhase + logOfAmplitude, Math.Max(0, along) * sigma * direction);
    }

    /// <summary>The amplitude is right. Its density is that of a normal scatter, averaged round the ring.</summary>
    private Explanation AnyPhase(Expectation expected)
    {
        double variance = expected.VarianceAt(_typed.Amplitude);
        double size = expected.Mean.Magnitude;
        double round = Chances.ScaledBesselI0(_typed.Amplitude * size / variance);
        double logDensity = Chances.LogDensity(_typed.Amplitude - size, variance) + Math.Log(AnyPhaseShare * round);
        return new Explanation(logDensity, Complex.FromPolarCoordinates(_typed.Amplitude, expected.Mean.Phase));
    }

    private readonly record struct Explanation(double LogDensity, Complex Truth);

    /// <summary>What the other runs expect of the reading.</summary>
    private readonly record struct Expectation(Complex Mean, double Variance, double Scatter, double Sigma)
    {
        /// <summary>With the reading's own scatter, if it was really of this size.</summary>
        public double VarianceAt(double amplitude) => Variance + Math.Pow(Scatter * amplitude, 2) + (Sigma * Sigma);
    }
}
