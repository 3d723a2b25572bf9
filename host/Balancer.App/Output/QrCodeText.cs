namespace Balancer.App;

/// <summary>A QR code in block characters, for a terminal that writes light on dark.</summary>
internal static class QrCodeText
{
    /// <summary>Each line holds two rows of squares.</summary>
    /// <param name="squares">True for a dark one.</param>
    public static IEnumerable<string> Lines(bool[][] squares)
    {
        foreach (bool[][] rows in squares.Chunk(2))
        {
            bool IsLowerDark(int column) => rows.Length == 1 || rows[1][column];

            yield return string.Concat(
                rows[0].Select((isUpperDark, column) => Block(isUpperDark, IsLowerDark(column)))
            );
        }
    }

    private static char Block(bool isUpperDark, bool isLowerDark) =>
        (isUpperDark, isLowerDark) switch
        {
            (true, true) => ' ',
            (true, false) => '▄',
            (false, true) => '▀',
            (false, false) => '█',
        };
}
