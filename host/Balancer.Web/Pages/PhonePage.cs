namespace Balancer.Web;

/// <summary>The QR codes that let a phone in.</summary>
internal static class PhonePage
{
    public static Markup Of(PageRequest request, IReadOnlyList<string> addresses)
    {
        Phrase instruction = Instruction(hasAddress: addresses.Count > 0);
        Markup codes = Each(addresses, Captioned);
        Markup content = H(
            $"""
            <p>{instruction}</p>
            <div class="planes">{codes}</div>
            """
        );
        return Frame.Page(request, Say($"Use a phone"), content);
    }

    private static Phrase Instruction(bool hasAddress)
    {
        if (!hasAddress)
        {
            return Say($"Join a network, and start the balancer with --lan.");
        }

        return Say(
            $"""
            With the phone on the same network, scan a code. Anyone who has it can read and change your jobs until the
            balancer is stopped.
            """
        );
    }

    private static Markup Captioned(string address) =>
        H($"""<figure class="card">{Drawing(address)}<figcaption>{address}</figcaption></figure>""");

    private static Markup Drawing(string address)
    {
        bool[][] squares = QrCode.Squares(address);
        int side = squares.Length;
        Phrase label = Say($"QR code");
        Markup darkSquares = Each(squares, DarkSquares);
        return H(
            $"""
            <svg class="plot" viewBox="0 0 {side} {side}" role="img" aria-label="{label}" shape-rendering="crispEdges">
            <rect width="100%" height="100%" fill="#fff"/><path fill="#000" d="{darkSquares}"/></svg>
            """
        );
    }

    /// <summary>One row's part of an SVG path.</summary>
    private static Markup DarkSquares(bool[] row, int y) =>
        Each(row, (isDark, x) => If(isDark, H($"M{x} {y}h1v1h-1z")));
}
