using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>"Show the working": the constructions that one would draw by hand, with this job's numbers.</summary>
internal static class WorkingPage
{
    private const int MostDrawn = 4;

    public static Markup Of(JobRequest open)
    {
        Solution? solution = Results.TrySolve(open.Job).Solution;
        Job job = solution?.Model?.Job ?? open.Job;
        Markup[] parts =
        [
            .. Constructions.Triangles(job).Take(MostDrawn).Select(triangle => Triangle(job, triangle)),
            .. job.HasPhase && solution?.Model is { } model && (job.Planes.Count > 1 || job.Points.Count > 1)
                ? Sums(model, solution)
                : [],
            .. Constructions.DenHartog(job) is { } hartog ? new[] { DenHartog(job, hartog) } : [],
            .. Constructions.Circles(job) is { Count: > 1 } circles ? new[] { Circles(job, circles, solution) } : [],
        ];
        return Frame.Page(
            open,
            "/working",
            Say($"Show the working"),
            parts.Length == 0
                ? H(
                    $"<p>{Say($"The constructions appear here once there are trial runs to draw. Without phase, they are drawn for one plane only.")}</p>"
                )
                : H(
                    $"""
                    <div class="planes">{Each(parts, part => part)}</div>
                    <p class="quiet">{Say(
                        $"The solver fits all the runs at once, so after a check run its answer differs a little from these drawings."
                    )}</p>
                    """
                )
        );
    }

    private static Markup Card(Phrase title, Markup drawing, params Phrase[] steps) =>
        H(
            $"""<section class="card"><h2>{title}</h2>{drawing}<ol>{Each(steps, step => H($"<li>{step}</li>"))}</ol></section>"""
        );

    private static Phrase Show(Job job, VibrationVector vibration) =>
        Instructions.Show(job, job.Conventions.ToReading(vibration));

    /// <summary>On the page, a reading's own angle runs clockwise from the top, as in the polar plots.</summary>
    private static Complex OnPage(Job job, VibrationVector vibration) =>
        Canvas.Polar(vibration.Magnitude, job.Conventions.ToReading(vibration).Phase!.Value);

    private static Markup Triangle(Job job, VectorTriangle triangle)
    {
        var (first, second) = (OnPage(job, triangle.AsFound), OnPage(job, triangle.WithTrial));
        Markup drawing = new Diagram()
            .Arrow(0, first, "O")
            .Arrow(0, second, "O+T", Stroke.Dashed)
            .Arrow(first, second, "T", Stroke.Bold)
            .Draw(triangle.Trial.Plane);
        Complex ratio = -triangle.AsFound.Value / triangle.Effect.Value;
        Phrase last =
            job.Planes.Count > 1 || job.Points.Count > 1 || triangle.Effect == VibrationVector.Zero
                ? Say($"T divided by the trial's mass is this plane's influence coefficient at this point.")
                : Say(
                    $"To point against O, T must turn by {Degrees(job.Conventions.ToWeight("", new WeightVector(ratio)).Angle)} and be {Figure(ratio.Magnitude)} times as long. So must the trial: {Instructions.Vector(job, job.Conventions.ToWeight("", new WeightVector(ratio * job.Conventions.ToVector(triangle.Trial).Value)))}."
                );
        return Card(
            Say($"The trial in {triangle.Trial.Plane}, at {job.Points[triangle.Point]}"),
            drawing,
            Say($"O is the vibration as found: {Show(job, triangle.AsFound)}."),
            Say(
                $"O+T is the vibration with {Instructions.Vector(job, triangle.Trial)}: {Show(job, triangle.WithTrial)}."
            ),
            Say($"T, from one tip to the other, is the trial's own effect: {Show(job, triangle.Effect)}."),
            last
        );
    }

    /// <summary>At each point, the planes' effects laid head to tail bring the vibration back to the centre.</summary>
    private static IEnumerable<Markup> Sums(RotorModel model, Solution solution) =>
        model
            .Rows.Zip(model.Models, (row, fit) =>
            {
                Job job = model.Job;
                VibrationVector[] effects =
                [
                    .. job.Totals(solution.Corrections.Select(correction => correction.Ideal))
                        .Select((weight, plane) => fit.Coefficient(plane) * weight),
                ];
                VibrationVector tip = fit.AsFound;
                var drawing = new Diagram().Arrow(0, OnPage(job, tip), "O");
                foreach (var (plane, effect) in effects.Index())
                {
                    drawing.Arrow(OnPage(job, tip), OnPage(job, tip += effect), Say($"C{plane + 1}"), Stroke.Bold);
                }

                return Card(
                    Say($"The corrections together, at {row.Label(job)}"),
                    drawing.Draw(row.Label(job)),
                    [
                        Say($"O is the vibration as found: {Show(job, fit.AsFound)}."),
                        .. solution.Corrections.Select(
                            (correction, plane) =>
                                Say(
                                    $"C{plane + 1} is the effect of {Instructions.Vector(job, correction.Ideal)} in {correction.Ideal.Plane}: {Show(job, effects[plane])}."
                                )
                        ),
                        Say(
                            $"The weights are chosen so that, at all points at once, the chain ends as near the centre as it can."
                        ),
                    ]
                );
            })
            .Take(MostDrawn);

    private static Markup DenHartog(Job job, DenHartogTriangle triangle)
    {
        Complex apex = Angles.Polar(triangle.AsFound, -triangle.HeavySpot);
        Markup drawing = new Diagram()
            .Line(0, apex, "u0")
            .Line(-triangle.Effect, apex, "u1", Stroke.Dashed)
            .Line(apex, triangle.Effect, "u2", Stroke.Dashed)
            .Line(0, -triangle.Effect, "t", Stroke.Bold)
            .Line(triangle.Effect, 0, "t", Stroke.Bold)
            .Draw(Say($"Den Hartog's triangle"));
        return Card(
            Say($"Den Hartog's triangle"),
            drawing,
            Say(
                $"As found, u0 = {Figure(triangle.AsFound)}. With the trial at {Degrees(triangle.Trial.Angle)}, u1 = {Figure(triangle.First)}; with it opposite, u2 = {Figure(triangle.Opposite)}."
            ),
            Say($"The trial's effect is t = √((u1² + u2²)/2 − u0²) = {Figure(triangle.Effect)}."),
            Say(
                $"The heavy spot is at an angle a from the first trial, with cos a = (u1² − u2²)/(4 u0 t). So a = {Degrees(triangle.HeavySpot)}, to one side or the other."
            ),
            Say(
                $"The correction is u0/t times the trial, {Figure(triangle.CorrectionMass, job.MassUnit)}, opposite the heavy spot: at {Degrees(triangle.Trial.Angle + 180 - triangle.HeavySpot)} or at {Degrees(triangle.Trial.Angle + 180 + triangle.HeavySpot)}. A fourth run picks one."
            )
        );
    }

    private static Markup Circles(Job job, IReadOnlyList<TrialCircle> circles, Solution? solution)
    {
        Weight[] answers =
        [
            .. (solution?.Corrections.Select(correction => correction.Ideal) ?? [])
                .Concat(solution?.Candidates.Select(weights => weights[0]) ?? [])
                .Where(answer => answer.Mass > 0),
        ];
        var drawing = new Diagram().Circle(0, circles[0].Distance, "", Stroke.Dashed);
        foreach (TrialCircle circle in circles)
        {
            drawing.Circle(Canvas.Polar(circle.Distance, circle.Angle), circle.Radius, Degrees(circle.Angle));
        }

        Array.ForEach(answers, answer =>
            drawing.Arrow(
                0,
                Canvas.Polar(Constructions.MeetingDistance(job, circles[0], answer), answer.Angle),
                "t",
                Stroke.Bold
            )
        );
        return Card(
            Say($"The circles"),
            drawing.Draw(Say($"The circles")),
            [
                Say(
                    $"Draw a circle whose radius is the amplitude as found, {Figure(circles[0].Distance)}, and mark each trial's angle on it."
                ),
                .. circles.Select(circle =>
                    Say(
                        $"About the mark at {Degrees(circle.Angle)}, draw a circle of radius {Figure(circle.Radius)}, from run {circle.Run + 1}."
                    )
                ),
                .. answers.Select(answer =>
                    Say(
                        $"They meet at t = {Figure(Constructions.MeetingDistance(job, circles[0], answer))} from the centre, towards the correction: {Instructions.Vector(job, answer)}."
                    )
                ),
            ]
        );
    }
}
