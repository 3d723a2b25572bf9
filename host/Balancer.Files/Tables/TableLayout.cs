namespace Balancer.Files;

/// <summary>The shape of a delimited text file.</summary>
/// <param name="Separator">A space stands for any run of spaces.</param>
/// <param name="Numbers">Decimal point or comma.</param>
/// <param name="LinesAbove">Titles, headers and units above the data.</param>
/// <param name="Columns">From left to right.</param>
internal sealed record TableLayout(
    char Separator,
    NumberStyle Numbers,
    int LinesAbove,
    IReadOnlyList<TableColumn> Columns
)
{
    public const int MostColumns = 256;
    public const char CommentMark = '#';
}
