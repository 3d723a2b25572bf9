namespace Balancer.Core;

/// <summary>What is lost between the ideal correction and the pieces that can really be fitted.</summary>
internal static class FitChecks
{
    /// <summary>Pieces that miss the ideal by more than this share of it deserve a word.</summary>
    private const double PoorFit = 0.25;

    /// <summary>A figure must pass its limit by this factor to count as over it.</summary>
    private const double ClearlyOver = 1.001;

    /// <summary>Plane by plane: pieces that come nowhere near the ideal, and holes that would be too deep.</summary>
    public static List<Warning> OfPieces(Job job, WeightFit fit, WeightVector[] ideal)
    {
        List<Warning> warnings = [];
        foreach (var (i, plane) in job.Planes.Index())
        {
            if (fit.Pieces[i] is not { } pieces)
            {
                continue;
            }

            double miss = (job.TotalOn(plane, pieces) - ideal[i]).Magnitude;
            if (miss > PoorFit * ideal[i].Magnitude && !plane.Unused)
            {
                warnings.Add(PoorFitWarning(job, plane, ideal[i], miss));
            }

            warnings.AddRange(TooDeepHoles(job, plane, pieces));
        }

        return warnings;
    }

    /// <summary>The ideal meets the job's limits and lowers its vibration, but real pieces may do neither.</summary>
    public static List<Warning> OfLimits(RotorModel model, WeightFit fit, WeightVector[] ideal)
    {
        var objective = Objective.Of(model);
        WeightVector[] fitted = fit.Totals(model.Job, ideal);
        List<Warning> warnings = [];
        if (FirstRowOverCap(model, objective, fitted) is { } overCap)
        {
            warnings.Add(overCap);
        }

        Objective uncapped = objective.WithoutCaps();
        double costFitted = uncapped.Cost(model.Models, fitted);
        double costIdeal = uncapped.Cost(model.Models, ideal);
        double costAsFound = uncapped.Cost(model.Models, new WeightVector[ideal.Length]);
        if (costFitted > ClearlyOver * Math.Max(costIdeal, costAsFound))
        {
            Phrase message = Say(
                $"With pieces that can really be fitted, the points that count would be worse than they were found."
            );
            warnings.Add(new Warning(SolverWarnings.LimitMissed, message));
        }

        return warnings;
    }

    private static Warning PoorFitWarning(Job job, Plane plane, WeightVector ideal, double miss)
    {
        Phrase needed = Figure(ideal.Magnitude, job.MassUnit);
        Phrase distance = Figure(miss, job.MassUnit);
        return new Warning(
            SolverWarnings.PoorFit,
            Say(
                $"""
                Plane {plane.Name} needs {needed}, and its holes and stock come no nearer than {distance} to that.
                Allow other sizes, more pieces or more holes.
                """
            )
        );
    }

    private static IEnumerable<Warning> TooDeepHoles(Job job, Plane plane, IReadOnlyList<Weight> pieces)
    {
        if (plane.Drill is not { MaxDepthMm: { } limitMm } drill)
        {
            yield break;
        }

        foreach (var hole in pieces.GroupBy(piece => piece.Angle))
        {
            double removed = Math.Max(0, -hole.Sum(piece => piece.Mass));
            double depthMm = Drilling.DepthMm(job, drill, removed);
            if (depthMm > limitMm)
            {
                Phrase angle = Degrees(hole.Key);
                Phrase depth = Instructions.Length(job, depthMm);
                Phrase limit = Instructions.Length(job, limitMm);
                yield return new Warning(
                    SolverWarnings.TooDeep,
                    Say(
                        $"""
                        In plane {plane.Name}, the hole at {angle} would be {depth} deep, and the limit is {limit}.
                        Use a larger drill, or share it among holes close together.
                        """
                    )
                );
            }
        }
    }

    private static Warning? FirstRowOverCap(RotorModel model, Objective objective, WeightVector[] fitted)
    {
        for (int row = 0; row < model.Rows.Count; row++)
        {
            double amplitude = model.Models[row].Predict(fitted).Magnitude;
            double cap = objective.Caps[row];
            if (amplitude > ClearlyOver * cap)
            {
                Phrase point = model.Rows[row].Label(model.Job);
                Phrase level = Figure(amplitude, model.Job.VibrationUnit);
                return new Warning(
                    SolverWarnings.LimitMissed,
                    Say($"With pieces that can really be fitted, {point} would be at {level}, over its limit of {cap}.")
                );
            }
        }

        return null;
    }
}
