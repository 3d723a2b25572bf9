using System.IO.Ports;

namespace Balancer.Instrument;

/// <summary>Says why a serial port did not open. System.IO.Ports calls nearly every cause "access denied".</summary>
internal static class PortFaults
{
    /// <summary>EPERM and EACCES, and EAGAIN and EBUSY, which on Linux and macOS come as the inner exception's HResult.</summary>
    private static readonly int[] Forbidden = [1, 13],
        Busy = [11, 16, 35];

    public static Phrase Explain(string name, Exception problem)
    {
        bool exists = OperatingSystem.IsWindows()
            ? SerialPort.GetPortNames().Contains(name, StringComparer.OrdinalIgnoreCase)
            : Path.Exists(name);
        if (!exists)
        {
            return Say(
                $"There is no serial port {Quoted(name)}. Plug in the instrument's USB adapter and check the port's name with balancer ports, or try the virtual bench with --port bench:rotor."
            );
        }

        int cause = problem.InnerException?.HResult ?? 0;
        if (Busy.Contains(cause) || (OperatingSystem.IsWindows() && problem is UnauthorizedAccessException))
        {
            return Say(
                $"The port {name} is busy. Close the other program that has it open, such as a serial monitor or another balancer."
            );
        }

        return Forbidden.Contains(cause)
            ? Say(
                $"You are not allowed to open {name}. On Linux, join its group (sudo usermod -aG dialout $USER) and log in again."
            )
            : Say(
                $"{name} did not open as a serial port ({(problem.InnerException ?? problem).Message.TrimEnd('.')}). Check the port's name."
            );
    }
}
