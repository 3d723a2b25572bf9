namespace Balancer.Core;

/// <summary>Decides whether the runs so far can determine the rotor, and which run to make if they cannot.</summary>
internal static class TrialPlanner
{
    private const double Independent = 1e-6;

    /// <summary>Null if no more runs are needed.</summary>
    public static NextRun? Missing(Job job, IReadOnlyList<Row> rows) =>
        rows.Where(row => row.Point == 0)
            .Select(row => Missing(job, row) is { } next ? AtSpeed(job, row, next) : null)
            .FirstOrDefault(next => next is not null);

    private static NextRun? Missing(Job job, Row row)
    {
        if (row.Samples.Count == 0)
        {
            return new NextRun(Say($"Measure the machine as it was found, with no trial weight."));
        }

        int planes = job.Planes.Count;
        if (
            job.IsIndexed
            && (
                row.Samples.All(sample => sample.Arbor == row.Samples[0].Arbor)
                || FirstUndetermined(row, planes) == planes
            )
        )
        {
            double index = Angles.Wrap(job.IndexNow + (job.ArborIndex ?? 180));
            return new NextRun(
                Say(
                    $"Take all weights off. Turn the rotor on its arbor until its zero mark is at the arbor's {Degrees(index)}, leave the key's mark on the arbor, and measure again."
                )
            )
            {
                Index = index,
            };
        }

        int? plane = job.HasPhase ? FirstUndetermined(row, planes) : FirstShortOfPositions(row, planes);
        if (plane is null)
        {
            return null;
        }

        return HasRunAsFound(row)
            ? Trial(job, row, plane.Value)
            : new NextRun(Say($"Take all weights off, and measure the machine as it was found."));
    }

    private static NextRun AtSpeed(Job job, Row row, NextRun next) =>
        job.Speeds.Count < 2
            ? next
            : next with
            {
                Rpm = row.Rpm,
                Phrase = Say($"{next.Phrase} It is needed at {row.Rpm:0.#} rpm."),
            };

    /// <summary>A trial in a place that the plane's earlier ones leave open: opposite the first, then square to both.</summary>
    public static NextRun Trial(Job job, Row row, int planeIndex)
    {
        Plane plane = job.Planes[planeIndex];
        Weight[] earlier = [.. Positions(row, planeIndex).Select(total => job.Conventions.ToWeight(plane.Name, total))];
        double angle = earlier.Length switch
        {
            0 => plane.NearestPlace(0),
            1 when job.HasPhase => earlier[0].Angle,
            1 => plane.NearestPlace(earlier[0].Angle + 180),
            _ => FarthestFrom(earlier, plane),
        };
        double? mass = earlier.Length > 0 ? earlier[0].Mass : TrialMass.Propose(job, plane);
        return Describe(job, plane, mass, angle);
    }

    /// <summary>So many times the plane's heaviest trial, but not so much that it needs confirming. Null if that is no heavier.</summary>
    public static NextRun? Heavier(Job job, Row row, int planeIndex, double times)
    {
        Plane plane = job.Planes[planeIndex];
        Weight heaviest = job.Conventions.ToWeight(
            plane.Name,
            Positions(row, planeIndex).DefaultIfEmpty().MaxBy(total => total.Magnitude)
        );
        double safe = TrialMass.HeaviestSafe(job, plane) ?? double.PositiveInfinity;
        NextRun trial = Describe(
            job,
            plane,
            Math.Min(times * heaviest.Mass, 0.99 * safe),
            plane.NearestPlace(heaviest.Angle)
        );
        return trial.Mass * ((plane.TrialRadiusMm / plane.RadiusMm) ?? 1) > 1.3 * heaviest.Mass ? trial : null;
    }

    /// <param name="job">The job.</param>
    /// <param name="plane">Where it goes.</param>
    /// <param name="wanted">The mass that is wanted, at the plane's own radius.</param>
    /// <param name="angle">Its place.</param>
    private static NextRun Describe(Job job, Plane plane, double? wanted, double angle)
    {
        double? mass = wanted is { } exact ? TrialMass.AtHand(job, plane, exact) : null;
        Phrase what = mass is { } known
            ? Instructions.WithForce(job, new Weight(plane.Name, known, angle) { RadiusMm = plane.TrialRadiusMm })
            : Say($"a trial weight {Instructions.Place(plane, angle)}");
        return new NextRun(
            Say($"Make a trial run with no weight on the rotor but this, in plane {plane.Name}: {what}.")
        )
        {
            Plane = plane.Name,
            Mass = mass,
            Angle = angle,
        };
    }

    private static double FarthestFrom(Weight[] earlier, Plane plane)
    {
        IEnumerable<double> places =
            plane.Holes.Count > 0
                ? plane.OpenHoles()
                : Plane.EvenHoles(24).Select(step => Angles.Wrap(earlier[0].Angle + step));
        return places.MaxBy(place => Math.Round(earlier.Min(weight => Angles.Between(weight.Angle, place)), 6));
    }

    private static bool HasRunAsFound(Row row) =>
        row.Samples.Any(sample => sample.Weights.All(weight => weight.IsZero));

    /// <summary>The different totals, other than none, that the plane has carried.</summary>
    public static List<WeightVector> Positions(Row row, int plane)
    {
        List<WeightVector> positions = [];
        foreach (WeightVector total in row.Samples.Select(sample => sample.Weights[plane]))
        {
            if (!total.IsZero && positions.All(other => (other - total).Magnitude > Independent * total.Magnitude))
            {
                positions.Add(total);
            }
        }

        return positions;
    }

    /// <summary>The first plane whose weights, from run to run, have moved only in step with those of the planes before it. The arbor counts as the last.</summary>
    private static int? FirstUndetermined(Row row, int planes)
    {
        int[] unknown =
        [
            .. Enumerable
                .Range(0, row.Samples[0].Arbor is null ? planes : planes + 1)
                .Except(row.Given.Select(given => given.Plane)),
        ];
        Complex[][] columns =
        [
            [.. row.Samples.Select(_ => Complex.One)],
            .. unknown.Select(plane =>
                row.Samples.Select(sample => plane < planes ? sample.Weights[plane].Value : sample.Arbor!.Value)
                    .ToArray()
            ),
        ];
        int first = Array.FindIndex(GramSchmidt.SharesLeft(columns, Independent), share => share <= Independent);
        return first < 0 ? null : unknown[first - 1];
    }

    /// <summary>Amplitudes need three trial positions a plane. One plane has its two mirror answers after two.</summary>
    private static int? FirstShortOfPositions(Row row, int planes)
    {
        int needed = (planes == 1 ? 2 : 3) + (HasRunAsFound(row) ? 0 : 1);
        int first = Enumerable.Range(0, planes).FirstOrDefault(plane => Positions(row, plane).Count < needed, -1);
        return first >= 0 ? first : FirstUndetermined(row, planes);
    }
}
