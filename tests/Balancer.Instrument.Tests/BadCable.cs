namespace Balancer.Instrument.Tests;

/// <summary>A link with faults. Each function sees the bytes going one way, and returns those that arrive.</summary>
internal sealed class BadCable(ILink link) : ILink
{
    private readonly Queue<byte> _arrived = new();

    public Func<byte[], IEnumerable<byte>> ToHost { get; init; } = bytes => bytes;

    public Func<byte[], IEnumerable<byte>> ToDevice { get; init; } = bytes => bytes;

    public string Name => "COM7";

    public TimeSpan Clock => link.Clock;

    /// <summary>Damages, drops and repeats bytes, each this often.</summary>
    public static Func<byte[], IEnumerable<byte>> Spoiling(double share, Random random) =>
        bytes =>
            [
                .. bytes.SelectMany<byte, byte>(value =>
                    (random.NextDouble() / share) switch
                    {
                        < 1 => [(byte)(value ^ (1 << random.Next(8)))],
                        < 2 => [],
                        < 3 => [value, value],
                        _ => [value],
                    }
                ),
            ];

    public void Write(byte[] bytes, int count)
    {
        byte[] arriving = [.. ToDevice(bytes[..count])];
        link.Write(arriving, arriving.Length);
    }

    public int Read(byte[] buffer)
    {
        foreach (byte value in _arrived.Count == 0 ? ToHost(buffer[..link.Read(buffer)]) : [])
        {
            _arrived.Enqueue(value);
        }

        int count = Math.Min(buffer.Length, _arrived.Count);
        for (int i = 0; i < count; i++)
        {
            buffer[i] = _arrived.Dequeue();
        }

        return count;
    }

    public void Dispose() => link.Dispose();
}
