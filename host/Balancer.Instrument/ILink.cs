namespace Balancer.Instrument;

/// <summary>
/// A stream of bytes to and from an instrument, real or virtual. Every call returns within a fraction of a second.
/// </summary>
public interface ILink : IDisposable
{
    string Name { get; }

    /// <summary>
    /// The time that time-outs are measured in. A virtual instrument has its own, which runs as fast as it computes.
    /// </summary>
    TimeSpan Clock { get; }

    /// <summary>True once a replayed recording has run out, so that waiting for more readings is useless.</summary>
    bool InputEnded => false;

    /// <exception cref="LinkLostException">The link has gone.</exception>
    void Write(byte[] bytes, int count);

    /// <summary>Returns the count of bytes read, or 0 if none come soon.</summary>
    /// <exception cref="LinkLostException">The link has gone.</exception>
    int Read(byte[] buffer);
}
