using Balancer.Files;
using Balancer.Instrument;

namespace Balancer.Workflow;

/// <summary>
/// Searches the serial ports. The one that answered last time is asked first, so the rest are left alone.
/// </summary>
/// <param name="listed">The value of <see cref="PortSearch.Variable"/>, if it is set.</param>
/// <param name="remembered">Where that port's name is kept.</param>
public sealed class PortFinder(string? listed, RememberedPort remembered)
{
    public string Find(CancellationToken cancel)
    {
        string port = PortSearch.Find(PortSearch.Candidates(listed), remembered.Read(), cancel);
        remembered.Write(port);
        return port;
    }

    public PortFinding[] AskAll(CancellationToken cancel)
    {
        PortFinding[] findings = PortSearch.AskAll(PortSearch.Candidates(listed), cancel);
        string[] answered = [.. findings.Where(finding => finding.Problem is null).Select(finding => finding.Port)];
        if (answered.Length > 0 && !answered.Contains(remembered.Read()))
        {
            remembered.Write(answered[0]);
        }

        return findings;
    }
}
