using System.IO.Ports;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>What answered on one port: an instrument's firmware, or the reason that none did.</summary>
public sealed record PortFinding(string Port, string? Firmware, Phrase? Problem);

/// <summary>Looks for instruments by asking each serial port, all at once.</summary>
public static class PortSearch
{
    /// <summary>Set to ports' names, with commas between, to keep the search off the other ports.</summary>
    public const string Variable = "BALANCER_PORTS";

    public static string[] Candidates(string? listed) =>
        listed?.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        // macOS lists each port twice, and its tty form can wait for a carrier.
        ??
        [
            .. SerialPort
                .GetPortNames()
                .Where(name => !name.StartsWith("/dev/tty.", StringComparison.Ordinal))
                .Order(StringComparer.Ordinal),
        ];

    public static PortFinding[] AskAll(IEnumerable<string> ports, CancellationToken cancel) =>
        Task.WhenAll(Start(ports, cancel)).GetAwaiter().GetResult();

    /// <summary>The port of the first instrument to answer.</summary>
    public static string Find(IEnumerable<string> ports, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        List<Task<PortFinding>> asking = Start(ports, stop.Token);
        List<Phrase> problems = [];
        while (asking.Count > 0)
        {
            int done = Task.WaitAny([.. asking], CancellationToken.None);
            PortFinding finding = asking[done].GetAwaiter().GetResult();
            if (finding.Problem is null)
            {
                stop.Cancel();
                return finding.Port;
            }

            problems.Add(finding.Problem);
            asking.RemoveAt(done);
        }

        throw new NoSignalException(
            problems.Count == 1
                ? Say($"No instrument was found. {problems[0]}")
                : Say(
                    $"No instrument was found on {problems.Count} serial port(s). Plug in its USB adapter; balancer ports tells of each port. With no hardware, try --port bench:rotor."
                )
        );
    }

    private static List<Task<PortFinding>> Start(IEnumerable<string> ports, CancellationToken cancel) =>
        [
            .. ports.Select(port =>
                Task.Factory.StartNew(
                    () => Ask(port, cancel),
                    cancel,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            ),
        ];

    private static PortFinding Ask(string port, CancellationToken cancel)
    {
        try
        {
            using var device = new Device(SerialLink.Open(port), cancel);
            return new PortFinding(port, device.Identity.Firmware, null);
        }
        catch (NoSignalException problem)
        {
            return new PortFinding(port, null, problem.Phrase);
        }
    }
}
