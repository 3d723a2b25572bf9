namespace Balancer.Signals;

/// <summary>The shaft's path, from two probes at right angles. The first is x and the second y; the shaft turns from x toward y.</summary>
internal static class ShaftViews
{
    private const int TurnsShown = 8,
        StepsPerTurn = 72;

    public static View Orbit(Recording recording, ViewRequest request)
    {
        RequireTwo(recording.Channels.Count);
        Measurement measured = RecordingAnalysis.Analyse(recording, request.Edge);
        Turns turns = Views.TurnsOf(recording, request)!;
        double[] marks = [.. turns.Marks.Take(TurnsShown + 1)];
        var (xs, ys) = (recording.Channels[0].Values, recording.Channels[1].Values);
        var (xMean, yMean) = (xs.Average(), ys.Average());
        var (x, y) = (
            default(Conventions).ToVector(measured.Channels[0].First).Value,
            default(Conventions).ToVector(measured.Channels[1].First).Value
        );
        (double X, double Y) Filtered(double degrees) =>
            ((x * Angles.Polar(1, -degrees)).Real, (y * Angles.Polar(1, -degrees)).Real);

        double forward = (x - (Complex.ImaginaryOne * y)).Magnitude / 2,
            backward = (x + (Complex.ImaginaryOne * y)).Magnitude / 2;
        bool isFlat =
            Math.Abs(forward - backward)
            <= double.Hypot(measured.Channels[0].First.Radius95!.Value, measured.Channels[1].First.Radius95!.Value);
        string unit = request.ShownUnit,
            xName = $"{recording.Channels[0].Name} {unit}",
            yName = $"{recording.Channels[1].Name} {unit}";
        int first = recording.FirstAtOrAfter(marks[0]);
        Curve raw = new(
            "",
            [
                .. Enumerable
                    .Range(first, recording.FirstAtOrAfter(marks[^1]) - first)
                    .Select(i => (xs[i] - xMean, ys[i] - yMean)),
            ]
        );
        return new View(
            [
                new Chart(Say($"Orbit, raw"), xName, yName, [raw])
                {
                    Kind = ChartKind.Plane,
                    Dots =
                    [
                        .. marks.Select(mark =>
                            (recording.ValueAt(xs, mark) - xMean, recording.ValueAt(ys, mark) - yMean, "")
                        ),
                    ],
                },
                // It stops short of closing, where its arrow shows the way that it goes.
                new Chart(
                    Say($"Orbit, 1x"),
                    xName,
                    yName,
                    [
                        new(
                            "",
                            [
                                .. Enumerable
                                    .Range(0, StepsPerTurn - 3)
                                    .Select(step => Filtered(360.0 * step / StepsPerTurn)),
                            ]
                        ),
                    ]
                )
                {
                    Kind = ChartKind.Plane,
                    Dots = [(x.Real, y.Real, Say($"key mark"))],
                },
            ],
            [
                Say(
                    $"The 1x orbit has half-axes of {Figure(forward + backward, unit)} and {Figure(Math.Abs(forward - backward), unit)}."
                ),
                isFlat ? Say($"It is too flat to have a direction of whirl.")
                : forward > backward
                    ? Say(
                        $"The whirl is forward, if the shaft turns from {recording.Channels[0].Name} toward {recording.Channels[1].Name}."
                    )
                : Say(
                    $"The whirl is backward, if the shaft turns from {recording.Channels[0].Name} toward {recording.Channels[1].Name}."
                ),
            ]
        )
        {
            Figures =
            {
                ["whirl"] =
                    isFlat ? "flat"
                    : forward > backward ? "forward"
                    : "backward",
                ["major"] = forward + backward,
                ["minor"] = Math.Abs(forward - backward),
            },
            Warnings = measured.Warnings,
        };
    }

    public static View Centreline(Sweep sweep, ViewRequest request)
    {
        RequireTwo(sweep.Names.Count);
        Conversion? conversion = request.Conversion;
        double scale =
            conversion is null ? 1
            : conversion.From.Integrations == conversion.To.Integrations ? conversion.At(1).Real
            : throw new BadInputException(
                Say($"A centreline needs displacement probes. It cannot be had by integration.")
            );
        SweepPoint slowest = sweep.Points.MinBy(point => point.Rpm)!,
            fastest = sweep.Points.MaxBy(point => point.Rpm)!;
        var rest = request.Rest ?? (slowest.Channels[0].Mean, slowest.Channels[1].Mean);
        (double X, double Y) Place(SweepPoint point) =>
            (scale * (point.Channels[0].Mean - rest.Item1), scale * (point.Channels[1].Mean - rest.Item2));

        var (x, y) = Place(fastest);
        string unit = request.ShownUnit;
        Phrase origin = request.Rest is null ? Say($"its place at {slowest.Rpm:0} rpm") : Say($"its place at rest");
        return new View(
            [
                new Chart(
                    Say($"Shaft centreline"),
                    $"{sweep.Names[0]} {unit}",
                    $"{sweep.Names[1]} {unit}",
                    [new("", [.. sweep.Points.Select(Place)])]
                )
                {
                    Kind = ChartKind.Plane,
                    Dots =
                    [
                        .. new[] { slowest, fastest }.Select(point =>
                            (Place(point).X, Place(point).Y, Say($"{point.Rpm:0} rpm"))
                        ),
                    ],
                },
            ],
            [
                Say(
                    $"At {fastest.Rpm:0} rpm the shaft's centre is {Figure(x, unit)} along {sweep.Names[0]} and {Figure(y, unit)} along {sweep.Names[1]} from {origin}."
                ),
            ]
        )
        {
            Figures = { ["x"] = x, ["y"] = y },
            Warnings = sweep.Warnings,
        };
    }

    private static void RequireTwo(int channels)
    {
        if (channels != 2)
        {
            throw new BadInputException(
                Say(
                    $"This view needs two channels, from probes at right angles, and there are {channels}. Name the two."
                )
            );
        }
    }
}
