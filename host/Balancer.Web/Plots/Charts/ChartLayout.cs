using Balancer.Signals;

namespace Balancer.Web;

/// <summary>The width of a chart's picture, and the edges of the area in it where the curves go.</summary>
internal static class ChartLayout
{
    public const double Width = 440;
    public const double Left = 62;
    public const double Right = 420;
    public const double Top = 42;

    private const double LowBottom = 212;
    private const double SquareBottom = Top + Right - Left;

    public static double BottomOf(Chart chart) =>
        chart.Kind is ChartKind.Lines or ChartKind.Phase ? LowBottom : SquareBottom;
}
