namespace Balancer.Tests;

/// <summary>A test that needs a pseudo-terminal.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Windows has no pseudo-terminals." : null;
}

/// <summary>A test that needs /proc, or a pseudo-terminal that keeps its settings while it is closed.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "This looks into Linux's terminals.";
}
