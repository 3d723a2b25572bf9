using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>
/// A plane as the operator faces it, with the zero mark at the top. The arrow and the numbers both follow from the way that
/// it is seen to turn, so the drawing cannot be matched to the rotor in mirror image.
/// </summary>
internal static class PlaneDrawing
{
    private const double Rim = 128,
        HoleRing = 109,
        NumberRing = 84,
        LabelRing = 163,
        LineHeight = 19;

    /// <summary>Labels are kept this many degrees apart.</summary>
    private const double LabelGap = 34;

    private const int MostNumbers = 24;

    public static Markup Of(Job job, Plane plane, Turning turns, WeightChange change, Weight? hidden = null)
    {
        int sense = job.Conventions.NumbersRise(turns) == Turning.Clockwise ? 1 : -1;
        Complex At(double radius, double angle) => Polar(radius, sense * angle);
        IEnumerable<Mark> Marks(IEnumerable<Weight> weights, string style, Func<Weight, string> sign) =>
            weights
                .Where(weight => weight.Plane == plane.Name)
                .Select(weight => new Mark(
                    weight.Angle,
                    style,
                    sign(weight),
                    Figure(Math.Abs(weight.Mass), job.MassUnit).Shown()
                ));

        Mark[] marks =
        [
            .. Marks(change.Keep, "stays", weight => weight.Mass < 0 ? "⌀" : ""),
            .. Marks(change.TakeOff, "off", weight => weight.Mass < 0 ? "+" : "−"),
            .. Marks(change.PutOn, "on", weight => weight.Mass < 0 ? "⌀" : "+"),
            .. Marks(hidden is null ? [] : [hidden], "hidden", _ => "?"),
        ];
        Phrase description = Say(
            $"{plane.Name}, turning {TurnPictures.Name(turns)}, with the zero mark at the top and the numbers rising {TurnPictures.Name(job.Conventions.NumbersRise(turns))}"
        );
        return Centred(
            214,
            description,
            H(
                $"""
                {Circle(0, Rim, "disc")}{Circle(0, 13, "shaft")}
                {TurnArrow(47, turns, 20)}{Text(new Complex(0, 38), Say($"turns"), "strong")}
                {ArrowHead(new Complex(0, -Rim + 3), Complex.ImaginaryOne, 17, "zero")}{Text(
                    new Complex(sense * -19, -Rim - 11),
                    "0°",
                    "strong zero"
                )}
                {(plane.Holes.Count > 0 ? Holes(plane, marks, At) : Scale(At))}
                {Each(Spread(marks), place =>
                    Labelled(place.Marks, At(HoleRing, place.Marks[0].Angle), At(LabelRing, place.LabelAngle))
                )}
                """
            ),
            "plane-drawing",
            halfHeight: marks.DistinctBy(mark => mark.Angle).Count() < marks.Length ? 198 : 186
        );
    }

    private static Markup Holes(Plane plane, Mark[] marks, Func<double, double, Complex> at)
    {
        int every = (int)Math.Ceiling(plane.Holes.Count / (double)MostNumbers);
        double[] used = [.. marks.Where(mark => plane.HoleAt(mark.Angle) is not null).Select(mark => mark.Angle)];
        return Each(plane.Holes.Index(), hole =>
        {
            // Where there are too many to number them all, those in use come first.
            bool isUsed = used.Any(angle => plane.HoleAt(angle) == hole.Index + 1);
            bool isNumbered =
                isUsed
                || (
                    hole.Index % every == 0 && (every == 1 || used.All(angle => Angles.Between(angle, hole.Item) > 14))
                );
            double ring =
                NumberRing
                - (
                    !isUsed ? 0
                    : every > 1 && hole.Index % 2 == 1 ? 18
                    : 4
                );
            return H(
                $"""
                {Circle(
                    at(HoleRing, hole.Item),
                    Math.Min(6, 240.0 / plane.Holes.Count),
                    plane.Blocked.Contains(hole.Index + 1) ? "hole blocked" : "hole"
                )}
                {If(
                    isNumbered,
                    Text(at(ring, hole.Item), Say($"{hole.Index + 1}"), isUsed ? "number strong" : "number")
                )}
                """
            );
        });
    }

    private static Markup Scale(Func<double, double, Complex> at) => Each(Enumerable.Range(0, 36), step => H(
                $"""
                {Line(at(Rim, 10 * step), at(Rim - (step % 3 == 0 ? 11 : 6), 10 * step), "tick")}{If(
                    step % 3 == 0 && step > 0,
                    Text(at(NumberRing, 10 * step), Degrees(10 * step), "number small")
                )}
                """
            ));

    private static Markup Labelled(Mark[] marks, Complex hole, Complex label)
    {
        Mark top = marks[^1];

        // Labels are wider than they are high, so those at the sides stand farther out.
        label = new Complex(label.Real * 1.11, label.Imaginary * (marks.Length > 1 ? 1.07 : 1));
        Complex firstLine = label - new Complex(0, LineHeight * (marks.Length - 1) / 2);
        return H(
            $"""
            {Line(hole, hole + ((label - hole) * (0.7 - (0.3 * Math.Abs(label.Real) / LabelRing))), "leader")}{Circle(
                hole,
                13,
                $"weight {top.Style}"
            )}{Text(hole, top.Sign, $"sign {top.Style}")}
            {Each(marks.Index(), mark =>
                Text(
                    firstLine + new Complex(0, LineHeight * mark.Index),
                    mark.Item.Sign.Replace('?', ' ') + mark.Item.Mass,
                    $"label strong {mark.Item.Style}"
                )
            )}
            """
        );
    }

    /// <summary>The marks by place, with their labels pushed apart round the rim.</summary>
    private static IEnumerable<(Mark[] Marks, double LabelAngle)> Spread(Mark[] marks)
    {
        Mark[][] places =
        [
            .. marks
                .GroupBy(mark => Math.Round(mark.Angle, 1))
                .OrderBy(place => place.Key)
                .Select(place => place.ToArray()),
        ];
        double[] angles = [.. places.Select(place => place[0].Angle)];
        double gap = Math.Min(LabelGap, 360.0 / Math.Max(1, places.Length));
        for (int pass = 0; pass < 40 * angles.Length && angles.Length > 1; pass++)
        {
            int first = pass % angles.Length,
                next = (first + 1) % angles.Length;
            double overlap = Math.Max(0, gap - (angles[next] + (next == 0 ? 360 : 0) - angles[first]));
            (angles[first], angles[next]) = (angles[first] - (overlap / 2), angles[next] + (overlap / 2));
        }

        return places.Zip(angles);
    }

    private sealed record Mark(double Angle, string Style, string Sign, string Mass);
}
