namespace Balancer.Web;

/// <summary>SVG shapes. A point is a complex number, with x to the right and y downwards; looks are in plots.css.</summary>
internal static class Canvas
{
    /// <summary>Degrees clockwise from the top.</summary>
    public static Complex Polar(double radius, double degrees) => Angles.Polar(radius, degrees - 90);

    /// <summary>A picture about the origin, square unless it is given a height of its own.</summary>
    public static Markup Centred(
        double half,
        Phrase description,
        Markup content,
        string style = "",
        double? halfHeight = null
    ) =>
        H(
            $"""<svg class="plot {style}" viewBox="{-half} {-(halfHeight ?? half)} {2 * half} {2 * (halfHeight ?? half)}" role="img" aria-label="{description}">{content}</svg>"""
        );

    public static Markup Circle(Complex at, double radius, string style) =>
        H($"""<circle class="{style}" cx="{at.Real}" cy="{at.Imaginary}" r="{radius}"/>""");

    public static Markup Line(Complex from, Complex to, string style) =>
        H($"""<line class="{style}" x1="{from.Real}" y1="{from.Imaginary}" x2="{to.Real}" y2="{to.Imaginary}"/>""");

    public static Markup Path(IEnumerable<Complex> points, string style) =>
        H($"""<polyline class="{style}" points="{Each(points, point => H($"{point.Real},{point.Imaginary} "))}"/>""");

    /// <summary>Centred on its point, unless its style says otherwise.</summary>
    public static Markup Text(Complex at, Phrase text, string style = "") =>
        H($"""<text class="{style}" x="{at.Real}" y="{at.Imaginary}">{text}</text>""");

    public static Markup ArrowHead(Complex tip, Complex direction, double size, string style)
    {
        Complex back = direction == 0 ? 0 : -size * direction / direction.Magnitude;
        return Path(
            [tip, tip + (back * new Complex(1, 0.45)), tip + (back * new Complex(1, -0.45)), tip],
            $"head {style}"
        );
    }

    /// <summary>An arrow over the top of a circle about the origin, so that it points right for clockwise and left for anticlockwise.</summary>
    public static Markup TurnArrow(double radius, Turning turns, double headSize)
    {
        int sign = turns == Turning.Clockwise ? 1 : -1;
        Complex[] arc = [.. Enumerable.Range(0, 19).Select(step => Polar(radius, sign * (-100 + (8.0 * step))))];
        Complex onward = Polar(1, sign * 140);
        return H($"{Path(arc, "rotation")}{ArrowHead(arc[^1] + (headSize * onward), onward, headSize, "rotation")}");
    }

    /// <summary>The step of 1, 2 or 5 times a power of ten that divides a span into at most this many parts.</summary>
    public static double RoundStep(double span, int mostParts)
    {
        double least = (span > 0 ? span : 1) / mostParts,
            power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return (least / power) switch
        {
            <= 1 => power,
            <= 2 => 2 * power,
            <= 5 => 5 * power,
            _ => 10 * power,
        };
    }
}
