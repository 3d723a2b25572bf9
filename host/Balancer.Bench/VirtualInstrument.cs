using Balancer.Firmware;
using Balancer.Instrument;
using Balancer.Protocol;

namespace Balancer.Bench;

/// <summary>
/// The firmware on a virtual board, reached through the same bytes as a real one. It runs while it is read from.
/// </summary>
public class VirtualInstrument : ILink
{
    private readonly Func<CommandLoop> _boot;
    private CommandLoop _firmware;

    public VirtualInstrument(string name, VirtualBoard board, Identity identity, Func<ISampler> sampler)
    {
        Name = name;
        Board = board;
        identity.Firmware += Identity.VirtualMark;
        _boot = () => new CommandLoop(board, sampler(), identity);
        _firmware = _boot();
    }

    public string Name { get; }

    public VirtualBoard Board { get; }

    public TimeSpan Clock => TimeSpan.FromSeconds(Board.Seconds);

    public virtual bool InputEnded => false;

    /// <summary>The instrument as it is built, wired to this source.</summary>
    public static VirtualInstrument On(string name, ISignalSource source, BoardFaults faults, int seed)
    {
        var board = new VirtualBoard(source, faults, seed);
        return new VirtualInstrument(name, board, FrontEnd.Describe(), () => new AdcSampler(board));
    }

    /// <summary>As the board's reset button would.</summary>
    public void Reset() => _firmware = _boot();

    public virtual void Write(byte[] bytes, int count) => Board.Deliver(bytes.AsSpan(0, count));

    public int Read(byte[] buffer)
    {
        if (Board.ToHost.Count == 0)
        {
            _firmware.Step();
        }

        int count = 0;
        while (count < buffer.Length && Board.ToHost.TryDequeue(out byte value))
        {
            buffer[count] = value;
            count++;
        }

        return count;
    }

    public void Dispose()
    {
        // There is nothing to release, and a bench outlives each connection to it.
        GC.SuppressFinalize(this);
    }
}
