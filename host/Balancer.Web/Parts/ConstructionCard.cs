namespace Balancer.Web;

/// <summary>One construction in "Show the working": its drawing, and the steps that make it.</summary>
internal static class ConstructionCard
{
    public static Markup Of(Phrase title, Markup drawing, IEnumerable<Phrase> steps) =>
        H($"""<section class="card"><h2>{title}</h2>{drawing}<ol>{Widgets.ListItems(steps)}</ol></section>""");
}
