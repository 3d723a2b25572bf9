using QRCoder;

namespace Balancer.Web;

/// <summary>The QR codes that let a phone in.</summary>
public static class PhonePage
{
    public static Markup Of(PageRequest visit, IReadOnlyList<string> addresses) =>
        Frame.Page(
            visit,
            Say($"Use a phone"),
            H(
                $"""
        <p>{(addresses.Count == 0
            ? Say($"Join a network, and start the balancer with --lan.")
            : Say($"With the phone on the same network, scan a code. Anyone who has it can read and change your jobs until the balancer is stopped."))}</p>
        <div class="planes">{Each(addresses, address => H($"""<figure class="card">{Code(address)}<figcaption>{address}</figcaption></figure>"""))}</div>
        """
            )
        );

    /// <summary>True for a dark square, with the quiet border included.</summary>
    public static bool[][] Squares(string text)
    {
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        return [.. code.ModuleMatrix.Select(row => row.Cast<bool>().ToArray())];
    }

    private static Markup Code(string address)
    {
        bool[][] squares = Squares(address);
        Markup dark = Each(squares.Index(), row =>
            Each(row.Item.Index().Where(square => square.Item), square => H($"M{square.Index} {row.Index}h1v1h-1z"))
        );
        return H(
            $"""
            <svg class="plot" viewBox="0 0 {squares.Length} {squares.Length}" role="img" aria-label="{Say(
                $"QR code"
            )}" shape-rendering="crispEdges">
            <rect width="100%" height="100%" fill="#fff"/><path fill="#000" d="{dark}"/></svg>
            """
        );
    }
}
