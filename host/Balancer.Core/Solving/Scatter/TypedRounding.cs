using System.Globalization;

namespace Balancer.Core;

/// <summary>
/// How coarsely a job's readings were typed, judged from all of them: "6@90" alone could be exact, but not among others
/// like it.
/// </summary>
internal sealed class TypedRounding
{
    /// <summary>An even spread over one step has a variance of the step squared, over this.</summary>
    private const double EvenSpread = 12;

    /// <summary>Half an hour on a strobe's clock face, and the usual round numbers.</summary>
    private static readonly double[] PhaseSteps = [15, 10, 5, 1];

    private readonly int _mostDigits;
    private readonly int _finestPlace;
    private readonly double _phaseStepRadians;

    public TypedRounding(Job job)
    {
        Reading[] typed = [.. job.IncludedRuns.SelectMany(run => run.Readings).Where(reading => reading.IsTyped)];
        foreach (Reading reading in typed.Where(reading => reading.Amplitude > 0))
        {
            int digits = SignificantDigits(reading.Amplitude);
            _mostDigits = Math.Max(_mostDigits, digits);
            _finestPlace = Math.Min(_finestPlace, LeadingPlace(reading.Amplitude) - digits + 1);
        }

        double[] phases = [.. typed.Select(reading => reading.Phase ?? 0).Where(phase => phase != 0)];
        double step = PhaseSteps.FirstOrDefault(each => phases.Length > 1 && phases.All(phase => phase % each == 0));
        _phaseStepRadians = double.DegreesToRadians(step);
    }

    /// <summary>The standard deviation that rounding adds to each component.</summary>
    public double SigmaOf(Reading reading)
    {
        double along = AmplitudeStep(reading.Amplitude);
        if (reading.Phase is null)
        {
            return along / Math.Sqrt(EvenSpread);
        }

        double across = reading.Amplitude * _phaseStepRadians;
        return double.Hypot(along, across) / Math.Sqrt(2 * EvenSpread);
    }

    private static int LeadingPlace(double amplitude) => (int)Math.Floor(Math.Log10(amplitude));

    /// <summary>The zeros of a whole number count.</summary>
    private static int SignificantDigits(double amplitude)
    {
        string mantissa = amplitude.ToString("R", CultureInfo.InvariantCulture).Split('E')[0];
        return mantissa.Replace(".", "", StringComparison.Ordinal).TrimStart('0').Length;
    }

    /// <summary>A meter shows either so many decimals or so many digits, so the coarser of the two is taken.</summary>
    private double AmplitudeStep(double amplitude)
    {
        if (_mostDigits == 0)
        {
            return 0;
        }

        int place = amplitude == 0 ? _finestPlace : Math.Max(_finestPlace, LeadingPlace(amplitude) - _mostDigits + 1);
        return Math.Pow(10, place);
    }
}
