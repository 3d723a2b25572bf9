using static Balancer.Web.Canvas;

namespace Balancer.Web;

/// <summary>The small pictures with which the operator says which way things go round.</summary>
internal static class TurnPictures
{
    public static Phrase Name(Turning way) => way == Turning.Clockwise ? Say($"clockwise") : Say($"anticlockwise");

    public static Markup Turns(Turning way) => Picture(H($"{TurnArrow(30, way, 16)}"));

    public static Markup Numbers(Turning way) => Picture(Each(Enumerable.Range(0, 8), hole =>
            {
                Complex at = Polar(35, (way == Turning.Clockwise ? 45 : -45) * hole);
                return hole < 4 ? Text(at, Say($"{hole + 1}"), "label strong") : Circle(at, 4, "hole");
            }));

    private static Markup Picture(Markup content) =>
        H(
            $"""<svg class="plot picture" viewBox="-54 -54 108 108" aria-hidden="true">{Circle(0, 51, "disc")}{Circle(0, 7, "shaft")}{content}</svg>"""
        );
}
