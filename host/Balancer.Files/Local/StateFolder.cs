namespace Balancer.Files;

/// <summary>
/// Where the program keeps what it notes for itself: the port that last answered, and the log of faults.
/// </summary>
public sealed class StateFolder(string path)
{
    /// <summary>The environment variable that names another folder than the usual one.</summary>
    public const string Variable = "BALANCER_STATE";

    public FaultLog Log => new(Path.Combine(path, "faults.log"));

    public RememberedPort Port => new(Path.Combine(path, "last-port.txt"));

    /// <param name="named">The value of <see cref="Variable"/>, if it is set.</param>
    public static StateFolder Of(string? named)
    {
        if (!string.IsNullOrEmpty(named))
        {
            return new StateFolder(Path.GetFullPath(named));
        }

        string local = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new StateFolder(Path.Combine(local, "balancer"));
    }
}
