namespace Balancer.Web;

/// <summary>A place in a picture, or a step from one place to another. X runs to the right and Y downwards.</summary>
internal readonly record struct PagePoint(double X, double Y)
{
    public static PagePoint Origin => default;

    public double Length => double.Hypot(X, Y);

    /// <summary>The same step, turned clockwise through a right angle.</summary>
    public PagePoint Perpendicular => new(-Y, X);

    /// <summary>Degrees clockwise from the top.</summary>
    public static PagePoint Polar(double radius, double degrees)
    {
        Complex fromTheRight = Angles.Polar(radius, degrees - Angles.QuarterTurn);
        return new PagePoint(fromTheRight.Real, fromTheRight.Imaginary);
    }

    public static PagePoint operator +(PagePoint left, PagePoint right) => new(left.X + right.X, left.Y + right.Y);

    public static PagePoint operator -(PagePoint left, PagePoint right) => new(left.X - right.X, left.Y - right.Y);

    public static PagePoint operator *(double factor, PagePoint point) => new(factor * point.X, factor * point.Y);

    public static PagePoint operator /(PagePoint point, double divisor) => new(point.X / divisor, point.Y / divisor);

    public PagePoint MovedLeft(double distance) => this - new PagePoint(distance, 0);

    public PagePoint MovedRight(double distance) => this + new PagePoint(distance, 0);

    public PagePoint MovedUp(double distance) => MovedDown(-distance);

    public PagePoint MovedDown(double distance) => this + new PagePoint(0, distance);
}
