using Cell = Balancer.Core.CorrectionGrid.Cell;

namespace Balancer.Core;

/// <summary>
/// From a <see cref="CorrectionGrid"/> to the row's model: its likeliest correction, and how sure that is.
/// </summary>
internal static class GridModel
{
    /// <summary>A correction this near the truth, as a share of its size, has done its job.</summary>
    private const double NearEnough = 0.07;

    /// <summary>
    /// The search for the likeliest place looks at least this share of the posterior's spread around.
    /// </summary>
    private const double SpreadShare = 0.4;

    /// <summary>
    /// Readings that a rotor with no background explains within this scatter are taken as they stand.
    /// </summary>
    private const double SteadyScatter = 0.015;

    /// <summary>A background is stated once it has this chance.</summary>
    private const double SureBackground = 0.8;

    private const int Starts = 40;
    private const int MostClimbs = 60;

    /// <summary>A climb ends with a step under this share of the reach.</summary>
    private const double ShortestStep = 1e-4;

    /// <param name="grid">The row's.</param>
    /// <param name="plain">The row's best fit with no background, which stands if the grid has nothing better.</param>
    public static RowModel Of(CorrectionGrid grid, RowModel plain)
    {
        Cell[] cells = [.. grid.Cells];
        if (cells.Length == 0)
        {
            return plain.WithErrorsTimes(Roughness.Erratic.Scatter / Roughness.UsualScatter);
        }

        Complex correction = ExactFit(grid.Row, plain) ?? Likeliest(cells);
        double squaredGain = Mean(cells, cell => cell.SquaredGain);
        double varianceOfSquare = Mean(cells, cell => cell.GainToTheFourth) - (squaredGain * squaredGain);
        double gain = Math.Sqrt(squaredGain);
        double gainSigma = Math.Sqrt(Math.Max(0, varianceOfSquare)) / (2 * gain);

        // The row's phase is unknown, so it is turned to make the coefficient real.
        var misses = ErrorOfCorrection(cells, correction).Axes().Select(Complex[] (axis) => [gain * axis, 0]);
        Complex[] ofGain = [-gainSigma * correction, gainSigma];
        bool hasBackground = grid.ChanceOfBackground > SureBackground;
        return new RowModel([-gain * correction, gain], [.. misses, ofGain], plain.Misfit, plain.DegreesOfFreedom)
        {
            Background = hasBackground ? Math.Sqrt(Mean(cells, cell => cell.SquaredBackground)) : 0,
        };
    }

    /// <summary>The correction of the plain fit, if that explains the readings as a steady machine's.</summary>
    private static Complex? ExactFit(Row row, RowModel plain)
    {
        double misfit = 0;
        foreach (Sample sample in row.Samples)
        {
            double miss = plain.Predict(sample.Weights).Magnitude - sample.Vibration.Magnitude;
            misfit += Math.Pow(miss / sample.SigmaWith(SteadyScatter), 2);
        }

        bool isExact = misfit <= plain.DegreesOfFreedom && plain.Coefficient(0).Magnitude > 0;
        return isExact && !AmplitudeFit.HasCheckRun(row, planes: 1)
            ? -(plain.AsFound / plain.Coefficient(0)).Value
            : null;
    }

    private static double Mean(Cell[] cells, Func<Cell, double> value) =>
        cells.Sum(cell => cell.Chance * value(cell)) / cells.Sum(cell => cell.Chance);

    /// <summary>
    /// The place with the most chance near it. The mean would not do: that of a ring is its centre, which has just been
    /// tried.
    /// </summary>
    private static Complex Likeliest(Cell[] cells)
    {
        var mean = new Complex(
            Mean(cells, cell => cell.Correction.Real),
            Mean(cells, cell => cell.Correction.Imaginary)
        );
        double spread = Mean(cells, cell => (cell.Correction - mean).Magnitude);
        double reach = Math.Max(NearEnough * mean.Magnitude, SpreadShare * spread) + Mean(cells, cell => cell.Width);

        Complex place = EvenlyByChance(cells).MaxBy(start => Around(cells, start, reach).Chance);
        for (int climb = 0; climb < MostClimbs; climb++)
        {
            Complex next = Around(cells, place, reach).Mean;
            bool hasArrived = (next - place).Magnitude < ShortestStep * reach;
            place = next;
            if (hasArrived)
            {
                break;
            }
        }

        return place;
    }

    private static IEnumerable<Complex> EvenlyByChance(Cell[] cells)
    {
        double due = 0;
        foreach (Cell cell in cells)
        {
            due -= cell.Chance;
            if (due < 0)
            {
                due += 1.0 / Starts;
                yield return cell.Correction;
            }
        }
    }

    /// <summary>The chance and the mean of the cells about a place, under a normal window.</summary>
    private static (double Chance, Complex Mean) Around(Cell[] cells, Complex place, double reach)
    {
        double total = 0;
        Complex sum = 0;
        foreach (Cell cell in cells)
        {
            double chance = cell.Chance * Math.Exp(-(cell.Correction - place).SquaredMagnitude() / (2 * reach * reach));
            total += chance;
            sum += chance * cell.Correction;
        }

        return (total, sum / total);
    }

    private static Covariance ErrorOfCorrection(Cell[] cells, Complex correction)
    {
        Spot[] spots = [.. cells.Select(cell => new Spot(cell.Correction, cell.Chance))];
        return Spot.CovarianceAbout(correction, spots, Mean(cells, cell => cell.Width));
    }
}
