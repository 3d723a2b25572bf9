namespace Balancer.Core;

/// <summary>Weighs the guesses at a machine's roughness by how well each explains all of its rows.</summary>
internal sealed class RoughnessEvidence
{
    /// <summary>For each row, as <see cref="RowFits.ByGuess"/>.</summary>
    private readonly double[][] _byRow;

    /// <summary>For each guess: the logarithm of its prior times its evidence.</summary>
    private readonly double[] _joint;

    public RoughnessEvidence(Job job, IEnumerable<Row> rows)
    {
        Guesses = Roughness.Guesses(job);
        Rows = [.. rows.Select(row => new RowFits(row, job.Planes.Count, Guesses))];
        _byRow = [.. Rows.Select(row => RowFits.ByGuess(row.LogEvidences))];
        _joint = [.. Guesses.Select((guess, i) => Math.Log(guess.Prior) + _byRow.Sum(row => row[i]))];
    }

    public IReadOnlyList<Roughness> Guesses { get; }

    public IReadOnlyList<RowFits> Rows { get; }

    public double[] ChancesOfGuesses => Chances.Normalised(_joint);

    /// <summary>Over all the guesses.</summary>
    public double LogEvidence => Chances.LogSum(_joint);

    /// <summary>The same, if these rows had other <see cref="RowFits.LogEvidences"/>.</summary>
    public double LogEvidenceWith(params IEnumerable<(int Row, double[] LogEvidences)> changes)
    {
        double[] joint = [.. _joint];
        foreach (var (row, logEvidences) in changes)
        {
            double[] changed = RowFits.ByGuess(logEvidences);
            for (int guess = 0; guess < joint.Length; guess++)
            {
                joint[guess] += changed[guess] - _byRow[row][guess];
            }
        }

        return Chances.LogSum(joint);
    }
}
