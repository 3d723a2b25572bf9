using QRCoder;

namespace Balancer.Web;

public static class QrCode
{
    /// <summary>True for a dark square, with the quiet border included.</summary>
    public static bool[][] Squares(string text)
    {
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(text, QRCodeGenerator.ECCLevel.M);
        return [.. code.ModuleMatrix.Select(row => row.Cast<bool>().ToArray())];
    }
}
