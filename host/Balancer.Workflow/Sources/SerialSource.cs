using Balancer.Instrument;

namespace Balancer.Workflow;

/// <summary>An instrument on a serial port.</summary>
/// <param name="port">Asked again after a loss, since an adapter that is plugged back in may get another name.</param>
/// <param name="cancel">Ends the wait for the instrument's first answer.</param>
public sealed class SerialSource(Func<CancellationToken, string> port, CancellationToken cancel)
    : FirmwareSource(opening => SerialLink.Open(port(opening), opening), cancel)
{
    public override bool IsRealTime => true;
}
