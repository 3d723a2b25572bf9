namespace Balancer.Core;

/// <summary>Chooses the run that picks between two answers to a job without phase.</summary>
/// <param name="model">A plain fit.</param>
/// <param name="first">One answer, as a model for each row.</param>
/// <param name="second">The other.</param>
internal sealed class DecidingRun(RotorModel model, RowModel[] first, RowModel[] second)
{
    /// <summary>A run decides if the two answers expect readings of it that are this many sigmas apart.</summary>
    private const double DecidingSigmas = 3;

    /// <summary>A trial of another mass is this many times the heaviest so far, if that is safe.</summary>
    private const double Heavier = 2;

    private Job Job => model.Job;

    private IEnumerable<int> RowIndices => Enumerable.Range(0, model.Rows.Count);

    /// <summary>
    /// The usual next trial, unless it could not decide. Trials of one mass all round a rotor cannot tell a small
    /// unbalance from a large one, so then it is the rotor as found, or a trial of another mass.
    /// </summary>
    /// <param name="row">The row whose trials so far are to be gone by.</param>
    /// <param name="plane">The index of the plane that is in most doubt.</param>
    public NextRun Choose(Row row, int plane)
    {
        List<NextRun> options = [TrialPlanner.Trial(Job, row, plane)];
        if (row.Positions(plane).Count >= AmplitudeFit.TrialsPerPlane)
        {
            options.AddRange(row.HasRunAsFound ? [] : [TrialPlanner.AsFound(Job)]);
            options.Add(HeavierAtQuietestPlace(row, plane));
        }

        NextRun chosen = options.Find(run => SigmasApart(run) >= DecidingSigmas) ?? options.MaxBy(SigmasApart)!;
        Phrase expectation = Expect(chosen);
        return chosen with { Phrase = Say($"{chosen.Phrase} {expectation}"), Expectation = expectation };
    }

    private NextRun HeavierAtQuietestPlace(Row row, int planeIndex)
    {
        Plane plane = Job.Planes[planeIndex];
        var trials = row.Samples.Where(sample => !sample.Weights[planeIndex].IsZero);
        Sample quietest = trials.MinBy(sample => sample.Vibration.Magnitude)!;
        double angle = plane.NearestPlace(Job.ToWeights(quietest.Weights)[planeIndex].Angle);
        double tried = model.HeaviestTried(planeIndex);
        return TrialPlanner.Alone(Job, plane, TrialMass.Capped(Job, plane, Heavier * tried, tried), angle);
    }

    /// <summary>What the two answers expect a row to read, the lower first.</summary>
    private (double Low, double High) Readings(NextRun run, int row)
    {
        WeightVector[] totals = Job.Totals(run.Weights);
        double one = first[row].Predict(totals).Magnitude;
        double other = second[row].Predict(totals).Magnitude;
        return (Math.Min(one, other), Math.Max(one, other));
    }

    private double SigmasApart(NextRun run)
    {
        double InRow(int row)
        {
            var (low, high) = Readings(run, row);
            double sigma = model.Rows[row].Samples.Average(sample => sample.SigmaWith(model.Repeatability.Scatter));
            return (high - low) / sigma;
        }

        return RowIndices.Max(InRow);
    }

    private Phrase Expect(NextRun run)
    {
        int loudest = RowIndices.MaxBy(row => Readings(run, row).High);
        var (low, high) = Readings(run, loudest);
        Phrase point = model.Rows[loudest].Label(Job);
        return Say($"Expect about {Figure(low)} or {Figure(high, Job.VibrationUnit)} at {point}.");
    }
}
