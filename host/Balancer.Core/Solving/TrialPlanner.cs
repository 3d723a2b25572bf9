namespace Balancer.Core;

/// <summary>Chooses the mass and the place of a plane's next trial weight.</summary>
internal static class TrialPlanner
{
    /// <summary>A heavier trial stops at this share of the mass that would need confirming.</summary>
    private const double JustSafe = 0.99;

    /// <summary>A trial counts as heavier only beyond this many times the heaviest so far.</summary>
    private const double LeastIncrease = 1.3;

    /// <summary>A trial that changed nothing is made this many times heavier.</summary>
    private const double IncreaseAfterNoEffect = 2;

    /// <summary>A plane without holes has this many even places to choose from.</summary>
    private const int PlacesWithoutHoles = 24;

    /// <summary>Angles are compared to this many decimals, so that rounding does not break a tie.</summary>
    private const int AngleDecimals = 6;

    /// <summary>
    /// A trial in a place that the plane's earlier ones leave open: opposite the first, then square to both.
    /// </summary>
    public static NextRun Trial(Job job, Row row, int planeIndex)
    {
        Plane plane = job.Planes[planeIndex];
        Weight[] earlier = [.. row.Positions(planeIndex).Select(total => job.Conventions.ToWeight(plane.Name, total))];
        double angle = earlier.Length switch
        {
            0 => plane.NearestPlace(0),
            1 when job.HasPhase => earlier[0].Angle,
            1 => plane.NearestPlace(earlier[0].Angle + Angles.HalfTurn),
            _ => FarthestFrom(earlier, plane),
        };
        double? mass = earlier.Length > 0 ? earlier[0].Mass : TrialMass.Propose(job, plane);
        return Describe(job, plane, mass, angle);
    }

    /// <summary>
    /// So many times the plane's heaviest trial, but not so much that it needs confirming. Null if that is no heavier.
    /// </summary>
    public static NextRun? Heavier(Job job, Row row, int planeIndex, double times)
    {
        Plane plane = job.Planes[planeIndex];
        WeightVector heaviestTotal = row.Positions(planeIndex).DefaultIfEmpty().MaxBy(total => total.Magnitude);
        Weight heaviest = job.Conventions.ToWeight(plane.Name, heaviestTotal);

        double heaviestSafe = TrialMass.HeaviestSafe(job, plane) ?? double.PositiveInfinity;
        double wanted = Math.Min(times * heaviest.Mass, JustSafe * heaviestSafe);
        NextRun trial = Describe(job, plane, wanted, plane.NearestPlace(heaviest.Angle));

        double atPlaneRadius = plane.EquivalentMass(trial.Mass!.Value, plane.TrialRadiusMm);
        return atPlaneRadius > LeastIncrease * heaviest.Mass ? trial : null;
    }

    /// <summary>
    /// A plane that does nothing would get a weight without end. Null if every plane in use does something.
    /// </summary>
    /// <exception cref="BadInputException">
    /// It is the job's own coefficients that say that a plane does nothing.
    /// </exception>
    public static NextRun? ForUnresponsivePlane(RotorModel model)
    {
        Job job = model.Job;
        if (job.Coefficients.Count > 0)
        {
            MethodRules.CheckCoefficientsHaveEffect(job);
            return null;
        }

        Row row = model.Rows[0];
        foreach (int plane in job.UsedPlaneIndices())
        {
            if (model.TrialEffect(plane) < TrialChecks.Nothing)
            {
                return Heavier(job, row, plane, IncreaseAfterNoEffect) ?? Trial(job, row, plane);
            }
        }

        return null;
    }

    /// <summary>The mass that is wanted is at the plane's own radius, and null if none can be proposed.</summary>
    private static NextRun Describe(Job job, Plane plane, double? wanted, double angle)
    {
        double? mass = null;
        Phrase what;
        if (wanted is null)
        {
            Phrase place = Instructions.Place(plane, angle);
            what = Say($"a trial weight {place}");
        }
        else
        {
            mass = TrialMass.AtHand(job, plane, wanted.Value);
            var weight = new Weight(plane.Name, mass.Value, angle) { RadiusMm = plane.TrialRadiusMm };
            what = Instructions.WithForce(job, weight);
        }

        Phrase instruction = Say(
            $"Make a trial run with no weight on the rotor but this, in plane {plane.Name}: {what}."
        );
        return new NextRun(instruction)
        {
            Plane = plane.Name,
            Mass = mass,
            Angle = angle,
        };
    }

    private static double FarthestFrom(Weight[] earlier, Plane plane)
    {
        double Clearance(double place)
        {
            double toNearest = earlier.Min(weight => Angles.Between(weight.Angle, place));
            return Math.Round(toNearest, AngleDecimals);
        }

        if (plane.Holes.Count > 0)
        {
            return plane.OpenHoles().MaxBy(Clearance);
        }

        var places = Plane.EvenHoles(PlacesWithoutHoles).Select(offset => Angles.Wrap(earlier[0].Angle + offset));
        return places.MaxBy(Clearance);
    }
}
