namespace Balancer.Core;

/// <summary>Learns a scatter from one fit's misfit alone, where a fit under every guess would take too long.</summary>
internal static class MisfitScatter
{
    /// <summary>A plain fit, with its errors scaled to suit.</summary>
    public static RotorModel Rescaled(RotorModel model)
    {
        IReadOnlyList<Roughness> guesses = Roughness.OfScatterAlone;
        double fittedWith = ScatterFittedWith(model);
        double[] chances = Chances.Normalised([.. guesses.Select(guess => LogEvidence(model, fittedWith, guess))]);
        double[] variances = [.. guesses.Select(guess => Math.Pow(guess.Scatter / fittedWith, 2))];

        // A machine may be rougher than any of the guesses.
        double shown = model.DegreesOfFreedom > 0 ? model.Misfit / model.DegreesOfFreedom : 0;
        double factor = Math.Sqrt(Math.Max(shown, Chances.EquivalentVariance(chances, variances)));
        var erratic = Enumerable.Range(0, model.Rows.Count).Where(row => IsErratic(model.Models[row], fittedWith));
        return model with
        {
            Models = [.. model.Models.Select(row => row.WithErrorsTimes(factor))],
            Repeatability = Repeatability.Of(guesses, chances) with { ErraticRows = [.. erratic] },
        };
    }

    /// <summary>Of a plain fit, over all the guesses at the scatter.</summary>
    public static double LogEvidence(RotorModel plain)
    {
        double fittedWith = ScatterFittedWith(plain);
        return Chances.LogSum([.. Roughness.OfScatterAlone.Select(guess => LogEvidence(plain, fittedWith, guess))]);
    }

    /// <summary>The median share of its level that a sample's sigma had in a plain fit.</summary>
    private static double ScatterFittedWith(RotorModel plain)
    {
        var samples = plain.Rows.SelectMany(row => row.Samples).Where(sample => sample.Level > 0);
        double[] shares = [.. samples.Select(sample => sample.SigmaWith(plain.Repeatability.Scatter) / sample.Level)];
        return shares.Length == 0 ? Roughness.UsualScatter : shares.Order().ElementAt(shares.Length / 2);
    }

    private static double LogEvidence(RotorModel model, double fittedWith, Roughness guess)
    {
        double factor = guess.Scatter / fittedWith;
        double misfit = model.Misfit / (factor * factor);
        return Math.Log(guess.Prior) - (model.DegreesOfFreedom * Math.Log(factor)) - (misfit / 2);
    }

    private static bool IsErratic(RowModel row, double fittedWith)
    {
        double factor = Roughness.OfScatterAlone[^1].Scatter / fittedWith;
        return Consistency.IsUnlikely(row.Misfit / (factor * factor), row.DegreesOfFreedom, rows: 1);
    }
}
