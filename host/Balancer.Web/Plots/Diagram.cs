namespace Balancer.Web;

internal enum Stroke
{
    Plain,
    Dashed,
    Bold,
}

/// <summary>A geometric construction in any units, which is scaled to fill its square. The origin is marked with a cross.</summary>
internal sealed class Diagram
{
    private const double Room = 155;

    private readonly List<Complex> _extent = [0];
    private readonly List<Func<Func<Complex, Complex>, double, Markup>> _shapes = [],
        _labels = [];

    public Diagram Line(Complex from, Complex to, Phrase label, Stroke stroke = Stroke.Plain)
    {
        _extent.AddRange([from, to]);
        _shapes.Add((place, _) => Canvas.Line(place(from), place(to), Style(stroke)));

        // Beside the middle, on the side away from the middle of the drawing.
        _labels.Add(
            (place, _) =>
            {
                Complex middle = place((from + to) / 2),
                    aside = to == from
                        ? 0
                        : (to - from) / (to - from).Magnitude * new Complex(0, 12 + (3 * label.Shown().Length));
                return Canvas.Text(
                    middle + ((middle + aside).Magnitude >= (middle - aside).Magnitude ? aside : -aside),
                    label,
                    "label strong"
                );
            }
        );
        return this;
    }

    public Diagram Arrow(Complex from, Complex to, Phrase label, Stroke stroke = Stroke.Plain)
    {
        _shapes.Add((place, _) => Canvas.ArrowHead(place(to), to - from, 14, Style(stroke)));
        return Line(from, to, label, stroke);
    }

    public Diagram Circle(Complex centre, double radius, Phrase label, Stroke stroke = Stroke.Plain)
    {
        _extent.AddRange([centre + new Complex(radius, radius), centre - new Complex(radius, radius)]);
        _shapes.Add((place, scale) => Canvas.Circle(place(centre), scale * radius, Style(stroke)));
        _labels.Add(
            (place, _) =>
                If(
                    label.Shown().Length > 0,
                    H(
                        $"{Canvas.Circle(place(centre), 4, "point")}{Canvas.Text(place(centre) + new Complex(0, -15), label, "label strong")}"
                    )
                )
        );
        return this;
    }

    public Markup Draw(Phrase description)
    {
        Complex least = new(_extent.Min(point => point.Real), _extent.Min(point => point.Imaginary)),
            most = new(_extent.Max(point => point.Real), _extent.Max(point => point.Imaginary));
        double span = Math.Max((most - least).Real, (most - least).Imaginary),
            scale = span > 0 ? 2 * Room / span : 1;
        Complex Place(Complex point) => scale * (point - ((least + most) / 2));

        Complex origin = Place(0),
            up = new(0, 12);
        return Canvas.Centred(
            195,
            Say($"Construction: {description}"),
            H(
                $"""
                {Canvas.Line(origin - 12, origin + 12, "tick")}{Canvas.Line(origin - up, origin + up, "tick")}{Each(
                    _shapes.Concat(_labels),
                    shape => shape(Place, scale)
                )}
                """
            )
        );
    }

    private static string Style(Stroke stroke) => stroke.ToString().ToLowerInvariant();
}
