namespace Balancer.Core;

/// <summary>
/// One row with phase, fitted under each guess at the machine's roughness, and then under each of
/// <see cref="Roughness.OfOnePoint"/>.
/// </summary>
internal sealed class RowFits
{
    /// <summary>A point is taken to be like the rest until the runs give it this chance of being otherwise.</summary>
    private const double LeastOddChance = 0.1;

    private static readonly IReadOnlyList<Roughness> Odd = Roughness.OfOnePoint;

    /// <summary>Of the chance that a point is like the rest of its machine.</summary>
    private static readonly double LogOrdinary = Math.Log(1 - Odd.Sum(guess => guess.Prior));

    public RowFits(Row row, int planes, IReadOnlyList<Roughness> guesses)
    {
        var equations = new RowEquations(row, planes);
        var usual = new Roughness { Scatter = Roughness.UsualScatter };
        Usual = new InfluenceFit(equations, usual, shared: []).ToModel();
        var disturbances = new Disturbances(row, Usual.Terms);

        Row = row;
        Guesses = [.. guesses, .. Odd];
        Fits = [.. Guesses.Select(guess => new InfluenceFit(equations, guess, disturbances.Under(guess)))];
        LogEvidences = [.. Fits.Select(fit => fit.LogEvidence)];
    }

    public Row Row { get; }

    /// <summary>With the usual scatter, and no drift.</summary>
    public RowModel Usual { get; }

    public IReadOnlyList<Roughness> Guesses { get; }

    public IReadOnlyList<InfluenceFit> Fits { get; }

    /// <summary>Of each fit.</summary>
    public double[] LogEvidences { get; }

    /// <summary>For each guess at the machine, given that this row may be unlike the rest under any of them.</summary>
    /// <param name="ofFits">As <see cref="LogEvidences"/>.</param>
    public static double[] ByGuess(double[] ofFits)
    {
        double odd = Chances.LogSum(OddJoint(ofFits));
        return [.. ofFits[..^Odd.Count].Select(ordinary => Chances.LogSum(LogOrdinary + ordinary, odd))];
    }

    /// <summary>The chance of each fit, from the chance of each guess at the machine.</summary>
    public double[] ChancesOfFits(double[] ofGuesses)
    {
        double[] either = ByGuess(LogEvidences);
        double[] ordinary =
        [
            .. ofGuesses.Select((chance, i) => chance * Math.Exp(LogOrdinary + LogEvidences[i] - either[i])),
        ];
        double odd = Math.Max(0, 1 - ordinary.Sum());
        odd = odd < LeastOddChance ? 0 : odd;
        return [.. ordinary, .. Chances.Normalised(OddJoint(LogEvidences)).Select(share => share * odd)];
    }

    private static double[] OddJoint(double[] ofFits) =>
        [.. Odd.Zip(ofFits[^Odd.Count..], (guess, evidence) => Math.Log(guess.Prior) + evidence)];
}
