namespace Balancer.Core;

/// <summary>One point at one speed: a row of the influence matrix, with all that determines it.</summary>
internal sealed record Row(int Point, double? Rpm, IReadOnlyList<Sample> Samples, IReadOnlyList<GivenCoefficient> Given)
{
    /// <summary>Totals that differ by no more than this share of their size are the same.</summary>
    private const double SamePosition = 1e-6;

    /// <summary>In a job with phase: the runs that have none. They only refine what the samples determine.</summary>
    public IReadOnlyList<Sample> Amplitudes { get; init; } = [];

    public bool HasRunAsFound => Samples.Any(sample => sample.IsAsFound);

    /// <summary>Whether the arbor's error is one of the unknowns. The row must have a sample.</summary>
    public bool IsIndexed => Samples[0].Arbor is not null;

    /// <summary>Each point at the first speed, then each at the next.</summary>
    public static Row[] Of(Job job) => new RowBuilder(job).Build();

    public Phrase Label(Job job) => job.PointLabel(job.Points[Point], Rpm);

    /// <summary>With a further scatter of this share of each reading, and of each given coefficient.</summary>
    public Row Widened(double share) =>
        this with
        {
            Samples = [.. Samples.Select(sample => sample.Widened(share))],
            Given = [.. Given.Select(given => given.Widened(share))],
        };

    /// <summary>The latest reading with just these totals, whether or not it has a phase.</summary>
    public Sample? LastWith(WeightVector[] totals) =>
        Samples.Concat(Amplitudes).Where(sample => sample.Weights.SequenceEqual(totals)).MaxBy(sample => sample.Run);

    public Row Without(Sample sample) => this with { Samples = [.. Samples.Where(other => other.Run != sample.Run)] };

    /// <summary>The different totals, other than none, that the plane has carried.</summary>
    public List<WeightVector> Positions(int plane)
    {
        List<WeightVector> positions = [];
        foreach (Sample sample in Samples)
        {
            WeightVector total = sample.Weights[plane];
            if (total.IsZero)
            {
                continue;
            }

            bool isNew = positions.All(other => (other - total).Magnitude > SamePosition * total.Magnitude);
            if (isNew)
            {
                positions.Add(total);
            }
        }

        return positions;
    }
}
