namespace Balancer.Web;

/// <summary>Paths on the screen.</summary>
public static class Addresses
{
    public const string Home = "/";

    public static string OfJob(string name) => $"/jobs/{Uri.EscapeDataString(name)}";

    public static string OfSetUp(string name) => $"/new/{Uri.EscapeDataString(name)}";

    /// <summary>The path if it is one of ours, and the home page if it could lead to another site.</summary>
    internal static string Local(string path)
    {
        bool isRooted = path is ['/', not '/', ..];
        bool isPlain = path.All(letter => letter is > ' ' and <= '~' and not '\\');
        return isRooted && isPlain ? path : Home;
    }
}
