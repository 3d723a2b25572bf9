using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>The port closed under us, as when its cable is pulled. Opening it again may mend that.</summary>
public sealed class LinkLostException(string port)
    : NoSignalException(Say($"The connection on {port} was lost. Check the USB cable, and measure again."))
{
    /// <summary>For how long the device had been awaited in vain when the loss was noticed.</summary>
    public TimeSpan SilenceBefore { get; set; }
}
