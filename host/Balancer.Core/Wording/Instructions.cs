namespace Balancer.Core;

/// <summary>The sentences that send an operator to the rotor. Every front end shows these same words.</summary>
internal static class Instructions
{
    public static Phrase LockOut => Say($"Stop the machine and lock it out before you touch the rotor.");

    public static Phrase Start =>
        Say($"Check that every weight is tight, refit the guards, stand clear and start the machine.");

    /// <summary>Where every angle proved to be mirrored, the job's own words for the direction may be the very mistake.</summary>
    public static Phrase Counting(Job job, Solution solution) =>
        solution.MirroredThroughout
            ? Say($"Count angles and holes from the zero mark THE SAME WAY AS YOU DID for the last run.")
            : Counting(job);

    public static Phrase Counting(Job job)
    {
        bool against = job.Conventions.WeightAngles == AngleSense.AgainstRotation;
        Phrase angles = against
            ? Say($"Count angles from the zero mark AGAINST the rotation: opposite to the way the rotor turns.")
            : Say($"Count angles from the zero mark WITH the rotation: the same way as the rotor turns.");
        Plane[] drilled = [.. job.Planes.Where(plane => plane.Holes.Count > 1)];
        bool usual =
            drilled.Length > 0
            && drilled.All(plane => plane.Holes[0] == 0 && plane.Holes.SequenceEqual(plane.Holes.Order()));
        return !usual ? angles
            : drilled.All(plane => plane.HasBlades)
                ? Say($"{angles} Blade 1 is at the zero mark, and the numbers rise in that direction.")
            : Say($"{angles} Hole 1 is at the zero mark, and the numbers rise in that direction.");
    }

    public static Phrase Place(Plane plane, double angle) =>
        (plane.HoleAt(angle), plane.HasBlades) switch
        {
            ({ } blade, true) => Say($"on blade {blade} ({Degrees(angle)})"),
            ({ } hole, false) => Say($"in hole {hole} ({Degrees(angle)})"),
            _ => Say($"at {Degrees(angle)}"),
        };

    public static Phrase Length(Job job, double mm) =>
        job.ShowsImperial ? Figure(mm / Units.MmPerInch, "in") : Figure(mm, "mm");

    /// <summary>How deep its hole is once this material is out, with whatever was drilled there before. Null unless it is drilled.</summary>
    public static double? DepthMm(Job job, Weight weight) =>
        weight.Mass < 0
            ? job.PlaneNamed(weight.Plane)
                .Drill?.DepthMm(
                    -(DrilledAt(job, weight) + (job.OnRotor.Contains(weight) ? 0 : weight.Mass))
                        * MassUnits.Grams(job.MassUnit)!.Value
                )
            : null;

    public static Phrase Piece(Job job, Weight weight) =>
        weight.Mass >= 0 ? Bare(job, weight)
        : IsDone(job, weight) ? Say($"{Bare(job, weight)} already removed")
        : Say($"remove {Bare(job, weight)}");

    /// <summary>"pulls with 12 N at 1480 rpm, 7 % of the rotor's weight"; null if the job lacks what that takes.</summary>
    public static Phrase? Force(Job job, Plane plane, double mass)
    {
        if (TrialMass.Newtons(job, plane, mass) is not { } newtons)
        {
            return null;
        }

        Phrase force = job.ShowsImperial
            ? Figure(newtons / Units.StandardGravity / Units.KgPerPound, "lbf")
            : Figure(newtons, "N");
        return TrialMass.ShareOfRotorWeight(job, plane, mass) is { } share
            ? Say($"pulls with {force} at {TrialMass.TopRpm(job):0} rpm, {100 * share:0} % of the rotor's weight")
            : Say($"pulls with {force} at {TrialMass.TopRpm(job):0} rpm");
    }

    public static Phrase WithForce(Job job, Weight weight)
    {
        Plane plane = job.PlaneNamed(weight.Plane);
        return Force(job, plane, weight.Mass * ((weight.RadiusMm / plane.RadiusMm) ?? 1)) is { } force
            ? Say($"{Piece(job, weight)}, which {force}")
            : Piece(job, weight);
    }

    public static Phrase Pieces(Job job, IEnumerable<Weight> weights) =>
        Listed(weights.Select(weight => Piece(job, weight)).DefaultIfEmpty(Say($"nothing")));

    /// <summary>"hub: 12 g in hole 3 (45°) and 5 g in hole 4 (67.5°)", for each plane.</summary>
    public static IEnumerable<Phrase> ByPlane(Job job, IReadOnlyList<Weight> weights) =>
        job.Planes.Select(plane =>
            Say($"{plane.Name}: {Pieces(job, weights.Where(weight => weight.Plane == plane.Name))}")
        );

    /// <summary>As <see cref="ByPlane"/>, but in one phrase, and without the planes that are bare.</summary>
    public static Phrase Summary(Job job, IReadOnlyList<Weight> weights, string separator = "; ")
    {
        if (weights.Count == 0)
        {
            return Say($"no weights");
        }

        var planes = job.Planes.Zip(ByPlane(job, weights), (plane, line) => (plane.Name, Line: line));
        var loaded = planes.Where(plane => weights.Any(weight => weight.Plane == plane.Name));
        return Joined(separator, loaded.Select(plane => plane.Line));
    }

    /// <summary>What to take off and put on, plane by plane, to get from what is on the rotor to the target.</summary>
    public static IEnumerable<Phrase> Changes(Job job, IReadOnlyList<Weight> target)
    {
        var change = WeightChange.Between(job.OnRotor, target);
        foreach (Plane plane in job.Planes)
        {
            Phrase[] actions =
            [
                .. Action(change.TakeOff, added: true, pieces => Say($"take off {pieces}")),
                .. Action(change.TakeOff, added: false, pieces => Say($"put back {pieces}")),
                .. Action(change.Keep, added: true, pieces => Say($"leave {pieces}")),
                .. Action(change.PutOn, added: true, pieces => Say($"put on {pieces}")),
                .. Action(change.PutOn, added: false, pieces => Say($"remove {pieces}")),
            ];
            if (actions.Length > 0)
            {
                yield return Say($"{plane.Name}: {Joined("; ", actions)}.");
            }

            IEnumerable<Phrase> Action(IReadOnlyList<Weight> weights, bool added, Func<Phrase, Phrase> say) =>
                weights.Where(weight => weight.Plane == plane.Name && weight.Mass >= 0 == added).ToArray()
                    is { Length: > 0 } here
                    ? [say(Listed(here.Select(weight => Bare(job, weight))))]
                    : [];
        }
    }

    public static Phrase Expect(Job job, IReadOnlyList<Prediction> predictions)
    {
        Prediction worst = predictions.MaxBy(prediction => prediction.High)!;
        Phrase point = job.Speeds.Count > 1 ? Say($"{worst.Point} at {worst.Rpm:0.#} rpm") : worst.Point;
        Phrase high = Figure(worst.High, job.VibrationUnit);
        return worst.Low == 0
            ? Say($"Expect under {high} at the worst point ({point}).")
            : Say($"Expect {Figure(worst.Low)} to {high} at the worst point ({point}).");
    }

    public static Phrase Vector(Job job, Weight weight) =>
        Say($"{Figure(weight.Mass, job.MassUnit)} at {Degrees(weight.Angle)}");

    public static Phrase Show(Job job, Reading reading) =>
        reading.Phase is { } phase
            ? Say($"{Figure(reading.Amplitude, job.VibrationUnit)} at {Degrees(phase)}")
            : Figure(reading.Amplitude, job.VibrationUnit);

    /// <summary>A weight's size and place, whether it is added or removed.</summary>
    public static Phrase Bare(Job job, Weight weight)
    {
        Plane plane = job.PlaneNamed(weight.Plane);
        Phrase text = Say($"{Figure(Math.Abs(weight.Mass), job.MassUnit)} {Place(plane, weight.Angle)}");
        text = weight.RadiusMm is { } radius ? Say($"{text} at a radius of {Length(job, radius)}") : text;
        return DepthMm(job, weight) is not { } depth || IsDone(job, weight) ? text
            : DrilledAt(job, weight) < 0 ? Say($"{text} by deepening that hole to {Length(job, depth)} at its tip")
            : Say(
                $"{text} by drilling {Length(job, depth)} deep, to the tip of a new hole {Length(job, plane.Drill!.DiameterMm)} wide"
            );
    }

    private static bool IsDone(Job job, Weight weight) =>
        job.OnRotor.Contains(weight) || job.Runs.Any(run => run.Weights.Contains(weight));

    private static double DrilledAt(Job job, Weight place) =>
        job
            .OnRotor.Where(weight =>
                weight.Plane == place.Plane && weight.Mass < 0 && Angles.Between(weight.Angle, place.Angle) < 0.05
            )
            .Sum(weight => weight.Mass);
}
