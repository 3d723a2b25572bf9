using Balancer.Instrument;

namespace Balancer.Workflow;

/// <summary>Recordings, played through the firmware one at a time. Its channels are named by the first.</summary>
/// <param name="firstPath">The recording to begin with.</param>
/// <param name="load">Makes a virtual instrument that plays a file.</param>
public sealed class ReplaySource(string firstPath, Func<string, ILink> load)
    : FirmwareSource(_ => load(firstPath), CancellationToken.None)
{
    public override bool IsRealTime => false;

    /// <summary>
    /// Each recording may have its columns in another order, so all are read, and then chosen by name.
    /// </summary>
    public override int? ChannelsNeeded(Job job) => null;

    public void Play(string path) => SwitchTo(load(path));
}
