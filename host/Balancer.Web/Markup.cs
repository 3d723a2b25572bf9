namespace Balancer.Web;

/// <summary>HTML or SVG that is safe to send.</summary>
public readonly record struct Markup(string? Text)
{
    public static Markup Empty => default;

    public override string ToString() => Text ?? "";
}
