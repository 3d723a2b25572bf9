namespace Balancer.Core;

/// <summary>
/// The whole posterior of one plane's correction, from one row's amplitudes, over every scatter and background. It lies
/// on a polar grid about the quietest run's weights, since after a check run it is a ring about them.
/// </summary>
internal sealed class CorrectionGrid
{
    // A coarse grid finds the distances that matter, between these shares of the heaviest weight. A fine one spans
    // them.
    private const double NearestShare = 1e-3;
    private const double FarthestShare = 50;
    private const int CoarseCircles = 44;
    private const int CoarseDirections = 36;
    private const int FineCircles = 64;
    private const int FineDirections = 144;

    /// <summary>The coarse grid would miss the narrow peak of any smaller scatter.</summary>
    private const double CoarseScatter = 0.1;

    /// <summary>A cell with less than this share of the likeliest one's chance is dropped.</summary>
    private const double Negligible = 1e-4;

    // Before any run, a correction is about as likely to be any size between these shares of the first trial.
    private const double LightCorrection = 0.3;
    private const double HeavyCorrection = 6;

    /// <summary>The correction's two components, and the gain.</summary>
    private const int Unknowns = 3;

    private readonly Complex[] _weights;
    private readonly Complex _centre;
    private readonly Complex _firstTrial;
    private readonly double _loudest;
    private readonly double _heaviest;

    // Sums over the last grid that was laid, each term times its chance.
    private double _total;
    private double _totalWithBackground;
    private double _totalOfSquaredScatter;

    /// <summary>Of the erratic fit, over that grid.</summary>
    private double _leastMisfit;

    public CorrectionGrid(Row row)
    {
        Row = row;
        _loudest = row.Samples.Max(sample => Math.Max(sample.Vibration.Magnitude, sample.Sigma));
        _heaviest = row.Samples.Max(sample => sample.Weights[0].Magnitude);
        _weights = [.. row.Samples.Select(sample => sample.Weights[0].Value / _heaviest)];
        _firstTrial = _weights.First(weight => weight != 0);
        _centre = row.Samples.MinBy(sample => sample.Vibration.Magnitude)!.Weights[0].Value / _heaviest;

        LevelFit[] fits = [.. Roughness.OfScatterAlone.Select(guess => new LevelFit(row, guess, _loudest))];
        LevelFit erratic = new(row, Roughness.Erratic, _loudest);
        var (nearest, farthest) = Reach([.. fits.Where(fit => fit.Guess.Scatter >= CoarseScatter), erratic]);
        List<Cell> cells = Lay([.. fits, erratic], nearest, farthest, FineCircles, FineDirections);

        double least = Negligible * cells.Select(cell => cell.Chance).DefaultIfEmpty().Max();
        Cells = [.. cells.Where(cell => cell.Chance > least).Select(InJobUnits)];
    }

    public Row Row { get; }

    /// <summary>Their chances add up to about 1. Empty if no rotor comes near the readings.</summary>
    public IReadOnlyList<Cell> Cells { get; }

    public double ChanceOfBackground => _totalWithBackground / _total;

    /// <summary>The root mean square over the guesses.</summary>
    public double Scatter => Cells.Count > 0 ? Math.Sqrt(_totalOfSquaredScatter / _total) : Roughness.Erratic.Scatter;

    public double Mean(Func<Cell, double> value) =>
        Cells.Sum(cell => cell.Chance * value(cell)) / Cells.Sum(cell => cell.Chance);

    /// <summary>True if even the roughest of ordinary machines would not give these readings.</summary>
    public bool IsErratic
    {
        get
        {
            double misfit =
                _leastMisfit * Math.Pow(Roughness.Erratic.Scatter / Roughness.OfScatterAlone[^1].Scatter, 2);
            return Consistency.IsUnlikely(misfit, _weights.Length - Unknowns, rows: 1);
        }
    }

    private (double Nearest, double Farthest) Reach(LevelFit[] fits)
    {
        List<Cell> cells = Lay(fits, NearestShare, FarthestShare, CoarseCircles, CoarseDirections);
        if (cells.Count == 0)
        {
            return (NearestShare, FarthestShare);
        }

        double least = Negligible * cells.Max(cell => cell.Chance);
        var likely = cells.Where(cell => cell.Chance > least);
        double[] distances = [.. likely.Select(cell => (cell.Correction - _centre).Magnitude)];
        double step = Math.Pow(FarthestShare / NearestShare, 1.0 / CoarseCircles);
        return (distances.Min() / step, distances.Max() * step);
    }

    private List<Cell> Lay(LevelFit[] fits, double nearest, double farthest, int circles, int directions)
    {
        _total = 0;
        _totalWithBackground = 0;
        _totalOfSquaredScatter = 0;
        _leastMisfit = double.PositiveInfinity;

        double[] factors = [.. fits.Select(fit => Math.Exp(fit.LogFactor - fits[0].LogFactor))];
        double logStep = Math.Log(farthest / nearest) / circles;
        double firstAngle = Angles.Of(_firstTrial);
        List<Cell> cells = [];
        for (int circle = 0; circle < circles; circle++)
        {
            double distance = nearest * Math.Exp((circle + 0.5) * logStep);
            double area = distance * distance * logStep / directions;
            for (int direction = 0; direction < directions; direction++)
            {
                double angle = firstAngle + (Angles.FullTurn * (direction + 0.5) / directions);
                Complex correction = _centre + Angles.Polar(distance, angle);
                Cell cell = Weigh(fits, factors, correction, area * PriorDensity(correction));
                if (cell.Chance > 0)
                {
                    cells.Add(cell with { Width = distance * logStep });
                }
            }
        }

        return cells;
    }

    private double PriorDensity(Complex correction)
    {
        double squaredShare = correction.SquaredMagnitude() / _firstTrial.SquaredMagnitude();
        double light = squaredShare + (LightCorrection * LightCorrection);
        double heavy = squaredShare + (HeavyCorrection * HeavyCorrection);
        return 1 / (light * heavy * _firstTrial.SquaredMagnitude());
    }

    /// <summary>The last of the fits is the erratic one.</summary>
    private Cell Weigh(LevelFit[] fits, double[] factors, Complex correction, double prior)
    {
        var squaredDistances = new double[_weights.Length];
        for (int run = 0; run < _weights.Length; run++)
        {
            squaredDistances[run] = (_weights[run] - correction).SquaredMagnitude();
        }

        Cell sum = default;
        for (int i = 0; i < fits.Length; i++)
        {
            var (alone, withBackground) = fits[i].At(squaredDistances);
            double factor = prior * factors[i];
            sum = sum.Plus(alone, factor).Plus(withBackground, factor);
            _totalWithBackground += factor * withBackground.Chance;
            _totalOfSquaredScatter +=
                factor * (alone.Chance + withBackground.Chance) * fits[i].Guess.Scatter * fits[i].Guess.Scatter;
            if (i == fits.Length - 1)
            {
                NoteMisfit(alone);
                NoteMisfit(withBackground);
            }
        }

        _total += sum.Chance;
        return sum with { Correction = correction };
    }

    private void NoteMisfit(LevelFit.Result result)
    {
        if (result.Chance > 0)
        {
            _leastMisfit = Math.Min(_leastMisfit, result.Misfit);
        }
    }

    private Cell InJobUnits(Cell sum)
    {
        double squaredGainUnit = Math.Pow(_loudest / _heaviest, 2);
        return new Cell(
            _heaviest * sum.Correction,
            _heaviest * sum.Width,
            sum.Chance / _total,
            squaredGainUnit * sum.SquaredGain / sum.Chance,
            squaredGainUnit * squaredGainUnit * sum.GainToTheFourth / sum.Chance,
            _loudest * _loudest * sum.SquaredBackground / sum.Chance
        );
    }

    /// <summary>
    /// One place where the correction may be, with the means of what the readings say if it is there.
    /// </summary>
    public readonly record struct Cell(
        Complex Correction,
        double Width,
        double Chance,
        double SquaredGain,
        double GainToTheFourth,
        double SquaredBackground
    )
    {
        /// <summary>While a cell is being weighed, it holds sums in place of means.</summary>
        public Cell Plus(LevelFit.Result result, double factor)
        {
            double chance = factor * result.Chance;
            double fourth = (result.SquaredGain * result.SquaredGain) + result.Variance;
            return this with
            {
                Chance = Chance + chance,
                SquaredGain = SquaredGain + (chance * result.SquaredGain),
                GainToTheFourth = GainToTheFourth + (chance * fourth),
                SquaredBackground = SquaredBackground + (chance * result.SquaredBackground),
            };
        }
    }
}
