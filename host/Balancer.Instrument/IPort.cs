namespace Balancer.Instrument;

/// <summary>
/// An open port as its driver offers it: any call, Dispose included, may block for ever. <see cref="SerialLink"/> sets
/// the limits. One read and one write may be under way at once, and may still be when the port is disposed.
/// </summary>
internal interface IPort : IDisposable
{
    /// <summary>The bytes that have come, or none if the driver has tired of waiting.</summary>
    /// <exception cref="LinkLostException">The port has gone.</exception>
    byte[] Read();

    /// <exception cref="LinkLostException">The port has gone, or takes no more bytes.</exception>
    void Write(byte[] bytes);
}
