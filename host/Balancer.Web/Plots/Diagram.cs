namespace Balancer.Web;

/// <summary>In lower case, each is a class in plots.css.</summary>
internal enum Stroke
{
    Plain,
    Dashed,
    Bold,
}

/// <summary>
/// A geometric construction, which is scaled to fill its square. Its points lie as they will on the page, but are in
/// any units. The origin is marked with a cross.
/// </summary>
internal sealed class Diagram
{
    /// <summary>The page's length for the construction's width or height, whichever is greater.</summary>
    private const double DrawnSize = 310;

    private const double CrossArm = 12;
    private const double CentreDotRadius = 4;
    private const double LabelAboveCentre = 15;

    // A longer label stands farther from its line.
    private const double LabelGap = 12;
    private const double LabelGapPerLetter = 3;

    private readonly List<IShape> _shapes = [];

    private interface IShape
    {
        /// <summary>The corners of what it covers.</summary>
        PagePoint[] Extent { get; }

        Markup Draw(Placement placement);

        Markup DrawLabel(Placement placement);
    }

    public void AddLine(PagePoint from, PagePoint to, Phrase label, Stroke stroke = Stroke.Plain) =>
        _shapes.Add(new Segment(from, to, label, stroke, HasHead: false));

    public void AddArrow(PagePoint from, PagePoint to, Phrase label, Stroke stroke = Stroke.Plain) =>
        _shapes.Add(new Segment(from, to, label, stroke, HasHead: true));

    /// <summary>Its centre is marked only if it has a label.</summary>
    public void AddCircle(PagePoint centre, double radius, Phrase? label, Stroke stroke = Stroke.Plain) =>
        _shapes.Add(new Circle(centre, radius, label, stroke));

    public Markup Draw(Phrase description)
    {
        Placement placement = FitToPage();
        Markup cross = Cross(placement.Of(PagePoint.Origin));
        Markup shapes = Each(_shapes, shape => shape.Draw(placement));
        Markup labels = Each(_shapes, shape => shape.DrawLabel(placement));
        return Canvas.Centred(Canvas.UsualHalfSide, Say($"Construction: {description}"), Concat(cross, shapes, labels));
    }

    private static Markup Cross(PagePoint centre)
    {
        Markup across = Canvas.Line(centre.MovedLeft(CrossArm), centre.MovedRight(CrossArm), "tick");
        Markup upright = Canvas.Line(centre.MovedUp(CrossArm), centre.MovedDown(CrossArm), "tick");
        return Concat(across, upright);
    }

    private static string StyleOf(Stroke stroke) => stroke.ToString().ToLowerInvariant();

    private Placement FitToPage()
    {
        PagePoint[] points = [PagePoint.Origin, .. _shapes.SelectMany(shape => shape.Extent)];
        var topLeft = new PagePoint(points.Min(point => point.X), points.Min(point => point.Y));
        var bottomRight = new PagePoint(points.Max(point => point.X), points.Max(point => point.Y));
        PagePoint diagonal = bottomRight - topLeft;
        double size = Math.Max(diagonal.X, diagonal.Y);
        double scale = size > 0 ? DrawnSize / size : 1;
        return new Placement((topLeft + bottomRight) / 2, scale);
    }

    /// <summary>From the construction's units to the page's. The middle goes to the page's origin.</summary>
    private readonly record struct Placement(PagePoint Middle, double Scale)
    {
        public PagePoint Of(PagePoint point) => Scale * (point - Middle);
    }

    private sealed record Segment(PagePoint From, PagePoint To, Phrase Label, Stroke Stroke, bool HasHead) : IShape
    {
        public PagePoint[] Extent => [From, To];

        public Markup Draw(Placement placement)
        {
            Markup head = Canvas.ArrowHead(placement.Of(To), To - From, Canvas.UsualArrowHead, StyleOf(Stroke));
            Markup line = Canvas.Line(placement.Of(From), placement.Of(To), StyleOf(Stroke));
            return Concat(If(HasHead, head), line);
        }

        /// <summary>Beside the middle, on the side away from the middle of the drawing.</summary>
        public Markup DrawLabel(Placement placement)
        {
            PagePoint middle = placement.Of((From + To) / 2);
            PagePoint aside = StepToLabel();
            PagePoint oneSide = middle + aside;
            PagePoint otherSide = middle - aside;
            PagePoint outer = oneSide.Length >= otherSide.Length ? oneSide : otherSide;
            return Canvas.Text(outer, Label, "label strong");
        }

        private PagePoint StepToLabel()
        {
            if (To == From)
            {
                return PagePoint.Origin;
            }

            PagePoint along = To - From;
            double gap = LabelGap + (LabelGapPerLetter * Label.Shown().Length);
            return gap * (along.Perpendicular / along.Length);
        }
    }

    private sealed record Circle(PagePoint Centre, double Radius, Phrase? Label, Stroke Stroke) : IShape
    {
        public PagePoint[] Extent => [Centre + new PagePoint(Radius, Radius), Centre - new PagePoint(Radius, Radius)];

        public Markup Draw(Placement placement) =>
            Canvas.Circle(placement.Of(Centre), placement.Scale * Radius, StyleOf(Stroke));

        public Markup DrawLabel(Placement placement)
        {
            if (Label is null)
            {
                return Markup.Empty;
            }

            PagePoint centre = placement.Of(Centre);
            Markup dot = Canvas.Circle(centre, CentreDotRadius, "point");
            return Concat(dot, Canvas.Text(centre.MovedUp(LabelAboveCentre), Label, "label strong"));
        }
    }
}
