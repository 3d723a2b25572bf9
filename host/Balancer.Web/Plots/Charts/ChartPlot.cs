using Balancer.Signals;

namespace Balancer.Web;

/// <summary>Charts, for a page or for a file.</summary>
public static class ChartPlot
{
    public static Markup Of(Chart chart)
    {
        var drawing = new ChartDrawing(chart);
        Markup box = H($"0 0 {ChartLayout.Width} {drawing.Height}");
        return H($"""<svg class="plot" viewBox="{box}" role="img" aria-label="{chart.Title}">{drawing.Draw()}</svg>""");
    }

    /// <summary>A view in a page: what it says, and then its charts.</summary>
    public static Markup Of(View view)
    {
        Markup findings = Widgets.ListItems(view.Findings);
        Markup warnings = Widgets.Warnings(view.Warnings);
        Markup charts = Each(view.Charts, Captioned);
        return H(
            $"""
            <ul>{findings}</ul>{warnings}
            <div class="planes plots">{charts}</div>
            """
        );
    }

    /// <summary>The text of an SVG file that needs nothing else.</summary>
    public static string Document(IReadOnlyList<Chart> charts) => ChartDocument.Of(charts).ToString();

    private static Markup Captioned(Chart chart) =>
        H($"""<figure class="card"><figcaption>{chart.Title}</figcaption>{Of(chart)}</figure>""");
}
