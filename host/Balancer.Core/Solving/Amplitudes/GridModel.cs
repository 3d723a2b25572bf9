namespace Balancer.Core;

/// <summary>
/// From a <see cref="CorrectionGrid"/> to the row's model: its likeliest correction, and how sure that is.
/// </summary>
internal static class GridModel
{
    /// <summary>
    /// Readings that a rotor with no background explains within this scatter are taken as they stand.
    /// </summary>
    private const double SteadyScatter = 0.015;

    /// <summary>A background is stated once it has this chance.</summary>
    private const double SureBackground = 0.8;

    /// <param name="grids">For each row.</param>
    /// <param name="plain">Each row's best fit with no background, which stands if its grid has nothing better.</param>
    public static RowModel[] Of(CorrectionGrid[] grids, IReadOnlyList<RowModel> plain)
    {
        Complex?[] likeliest = LikeliestPlace.OfRows(grids);
        return [.. grids.Select((grid, row) => Of(grid, plain[row], likeliest[row]))];
    }

    private static RowModel Of(CorrectionGrid grid, RowModel plain, Complex? likeliest)
    {
        if (likeliest is null)
        {
            return plain.WithErrorsTimes(Roughness.Erratic.Scatter / Roughness.UsualScatter);
        }

        Complex correction = ExactFit(grid.Row, plain) ?? likeliest.Value;
        double squaredGain = grid.Mean(cell => cell.SquaredGain);
        double varianceOfSquare = grid.Mean(cell => cell.GainToTheFourth) - (squaredGain * squaredGain);
        double gain = Math.Sqrt(squaredGain);
        double gainSigma = Math.Sqrt(Math.Max(0, varianceOfSquare)) / (2 * gain);

        // The row's phase is unknown, so it is turned to make the coefficient real.
        var misses = ErrorOfCorrection(grid, correction).Axes().Select(Complex[] (axis) => [gain * axis, 0]);
        Complex[] ofGain = [-gainSigma * correction, gainSigma];
        bool hasBackground = grid.ChanceOfBackground > SureBackground;
        return new RowModel([-gain * correction, gain], [.. misses, ofGain], plain.Misfit, plain.DegreesOfFreedom)
        {
            Background = hasBackground ? Math.Sqrt(grid.Mean(cell => cell.SquaredBackground)) : 0,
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
        return isExact && !AmplitudeFit.HasQuieterCheckRun(row, planes: 1)
            ? -(plain.AsFound / plain.Coefficient(0)).Value
            : null;
    }

    private static Covariance ErrorOfCorrection(CorrectionGrid grid, Complex correction)
    {
        Spot[] spots = [.. grid.Cells.Select(cell => new Spot(cell.Correction, cell.Chance))];
        return Spot.CovarianceAbout(correction, spots, grid.Mean(cell => cell.Width));
    }
}
