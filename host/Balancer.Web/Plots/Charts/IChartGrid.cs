namespace Balancer.Web;

/// <summary>A chart's grid, scaled to take in all of its curves.</summary>
internal interface IChartGrid
{
    /// <summary>Its lines, figures and units.</summary>
    Markup Draw();

    /// <summary>Where a point of the data goes. The level is that of its curve in a stack.</summary>
    PagePoint Place(double x, double y, double level);
}
