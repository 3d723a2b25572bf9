namespace Balancer.Core;

/// <summary>One run's reading at one point, in the solvers' convention.</summary>
/// <param name="Run">Its index in the job.</param>
/// <param name="Weights">The total on each plane.</param>
/// <param name="Value">The reading less runout, against the rotor's own zero mark; without phase, its amplitude.</param>
/// <param name="Sigma">The standard deviation of each component.</param>
/// <param name="Arbor">How the arbor's own error enters the value, in a job that is indexed.</param>
internal sealed record Sample(int Run, WeightVector[] Weights, VibrationVector Value, double Sigma, Complex? Arbor);

/// <summary>A coefficient that the job gives.</summary>
internal sealed record GivenCoefficient(int Plane, InfluenceCoefficient Value, double Sigma);

/// <summary>One point at one speed: a row of the influence matrix, with all that determines it.</summary>
internal sealed record Row(int Point, double? Rpm, IReadOnlyList<Sample> Samples, IReadOnlyList<GivenCoefficient> Given)
{
    /// <summary>A typed reading near zero is not exact: it keeps this share of the scatter of the job's largest.</summary>
    private const double FloorShare = 0.1;

    /// <summary>Each component of a given coefficient that has no radius is taken to be unsure by this share of it.</summary>
    private const double GivenShare = 0.05;

    /// <summary>Each point at the first speed, then each at the next.</summary>
    public static Row[] Of(Job job)
    {
        var runs = Enumerable
            .Range(0, job.Runs.Count)
            .Where(run => !job.Runs[run].Excluded)
            .ToLookup(run => job.SpeedOf(job.Runs[run]));
        WeightVector[][] totals = [.. job.Runs.Select(run => job.Totals(run.Weights))];
        double[] largestGiven =
        [
            .. job.Planes.Select(
                (_, plane) => job.Coefficients.Select(row => row[plane].Amplitude).DefaultIfEmpty().Max()
            ),
        ];
        bool hasPhase = job.HasPhase,
            isIndexed = job.IsIndexed;

        // A plane that is not used and never had a weight needs no trial: any coefficient will do for it.
        GivenCoefficient[] untried =
        [
            .. job
                .Planes.Index()
                .Where(plane => hasPhase && plane.Item.Unused && totals.All(total => total[plane.Index].IsZero))
                .Select(plane => new GivenCoefficient(plane.Index, default, 1e-20)),
        ];

        Sample SampleOf(int run, int point, double largest)
        {
            Reading reading = job.Runs[run].Readings[point];
            VibrationVector value = hasPhase
                ? job.Conventions.ToVector(reading)
                    - (job.Runout.Count > 0 ? job.Conventions.ToVector(job.Runout[point]) : VibrationVector.Zero)
                : new VibrationVector(reading.Amplitude);
            Complex? back = isIndexed ? job.Conventions.ToVector(new Weight("", 1, -job.Runs[run].Index)).Value : null;
            return new Sample(run, totals[run], value * (back ?? 1), SigmaOf(job, reading, largest), back);
        }

        return
        [
            .. from speed in Enumerable.Range(0, Math.Max(1, job.Speeds.Count))
            let largest = runs[speed]
                .SelectMany(run => job.Runs[run].Readings)
                .Select(reading => reading.Amplitude)
                .DefaultIfEmpty()
                .Max()
            from point in Enumerable.Range(0, job.Points.Count)
            let given = job.Coefficients.ElementAtOrDefault((speed * job.Points.Count) + point) ?? []
            select new Row(
                point,
                job.Speeds.Count > 0 ? job.Speeds[speed] : null,
                [.. runs[speed].Select(run => SampleOf(run, point, largest))],
                [
                    .. given.Count > 0
                        ? given.Select((coefficient, plane) => GivenOf(job, plane, coefficient, largestGiven[plane]))
                        : untried,
                ]
            ),
        ];
    }

    public Phrase Label(Job job) =>
        job.Speeds.Count > 1 ? Say($"{job.Points[Point]} at {Rpm:0.#} rpm") : job.Points[Point];

    /// <summary>With a further scatter of this share of each reading, and of each given coefficient.</summary>
    public Row Widened(double share) =>
        this with
        {
            Samples =
            [
                .. Samples.Select(sample =>
                    sample with
                    {
                        Sigma = double.Hypot(sample.Sigma, share * sample.Value.Magnitude),
                    }
                ),
            ],
            Given =
            [
                .. Given.Select(given =>
                    given with
                    {
                        Sigma = double.Hypot(given.Sigma, share * given.Value.Magnitude),
                    }
                ),
            ],
        };

    private static double SigmaOf(Job job, Reading reading, double largest)
    {
        double share = job.RepeatabilityPercent / 100;
        double own = (reading.Radius95 / Confidence.RadiusPerSigma) ?? (FloorShare * share * largest);
        return Floored(job.ReadingSigma ?? double.Hypot(share * reading.Amplitude, own), largest);
    }

    /// <summary>A stored coefficient has its own error, and the machine has been stopped and started since.</summary>
    private static GivenCoefficient GivenOf(Job job, int plane, Reading coefficient, double largest)
    {
        double sigma = coefficient.Radius95 is { } radius
            ? double.Hypot(radius / Confidence.RadiusPerSigma, job.RepeatabilityPercent / 100 * coefficient.Amplitude)
            : GivenShare * double.Hypot(coefficient.Amplitude, FloorShare * largest);
        return new GivenCoefficient(
            plane,
            new InfluenceCoefficient(job.Conventions.ToVector(coefficient).Value),
            Floored(sigma, largest)
        );
    }

    /// <summary>A sigma of nothing would be a weight without end in the fit.</summary>
    private static double Floored(double sigma, double largest) =>
        largest > 0 ? Math.Max(sigma, 1e-7 * largest) : 1e-20;
}
