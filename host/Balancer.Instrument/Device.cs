using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>An instrument that has said who it is, and what can be asked of it. Progress is in percent of a burst.</summary>
public sealed class Device : IDisposable
{
    private const int RawAttempts = 4;

    private readonly ILink _link;
    private readonly Exchange _exchange;

    /// <summary>Takes over the link.</summary>
    public Device(ILink link, CancellationToken cancel = default)
    {
        (_link, _exchange) = (link, new Exchange(link));
        try
        {
            Identity = Ask(MessageType.Identify, MessageType.Identity, ReadIdentity, null, cancel);
        }
        catch
        {
            link.Dispose();
            throw;
        }
    }

    public Identity Identity { get; }

    public string Port => _link.Name;

    public bool InputEnded => _link.InputEnded;

    /// <summary>Readings until the caller stops asking, or a replayed recording ends.</summary>
    public IEnumerable<BurstReading> Readings(Action<int>? progress, CancellationToken cancel)
    {
        _exchange.Command(MessageType.Start);
        try
        {
            do
            {
                yield return _exchange.Await(MessageType.Reading, ReadReading, progress, cancel);
            } while (!InputEnded);
        }
        finally
        {
            TryToStop();
        }
    }

    /// <summary>One burst as it was sampled. If a part of it is lost, another is taken.</summary>
    public Burst CaptureRaw(Action<int>? progress, CancellationToken cancel)
    {
        for (int attempt = 0; attempt < RawAttempts; attempt++)
        {
            var burst = new Burst();
            _exchange.Command(MessageType.CaptureRaw);
            for (
                int expected = 0;
                _exchange.Await(MessageType.RawPart, payload => ReadPart(burst, payload), progress, cancel) == expected;

            )
            {
                expected += Burst.FramesPerPart;
                if (expected >= burst.Count)
                {
                    return burst;
                }
            }
        }

        throw _exchange.BadCable();
    }

    public SelfTestReport SelfTest(Action<int>? progress, CancellationToken cancel) =>
        Ask(MessageType.SelfTest, MessageType.SelfTestReport, SelfTestReport.Read, progress, cancel);

    /// <summary>Each sensor's steady output, in counts.</summary>
    public double[] ReadLevels(CancellationToken cancel) =>
        Ask(
            MessageType.ReadLevels,
            MessageType.Levels,
            payload =>
                payload.ReadDoubles() is { Length: Identity.MaxChannels } levels
                    ? levels
                    : throw new ProtocolException("it gave no level for a channel"),
            null,
            cancel
        );

    public void Dispose() => _link.Dispose();

    private T Ask<T>(
        MessageType command,
        MessageType answer,
        Func<PayloadReader, T> read,
        Action<int>? progress,
        CancellationToken cancel
    )
    {
        _exchange.Command(command);
        return _exchange.Await(answer, read, progress, cancel);
    }

    private Identity ReadIdentity(PayloadReader payload)
    {
        int version = payload.ReadByte();
        if (version != Frame.ProtocolVersion)
        {
            throw new NoSignalException(
                version > Frame.ProtocolVersion
                    ? Say(
                        $"The instrument on {Port} speaks protocol {version}, which is newer than this program's ({Frame.ProtocolVersion}). Update balancer."
                    )
                    : Say(
                        $"The instrument on {Port} speaks protocol {version}, which does not exist. Flash its firmware again."
                    )
            );
        }

        var identity = Identity.Read(payload);
        bool makesSense =
            identity.Gains.Length > 0
            && identity
                .Gains.Concat(identity.CountsPerUnit)
                .Concat(identity.HighPassHz)
                .Concat(identity.LowPassHz)
                .All(figure => figure > 0)
            && (identity.AntiAliasHz == 0 || identity.AntiAliasQ > 0);
        return makesSense ? identity : throw new ProtocolException("its description of itself makes no sense");
    }

    private BurstReading ReadReading(PayloadReader payload)
    {
        var reading = BurstReading.Read(payload);
        bool makesSense =
            reading.Range < Identity.Gains.Length
            && (
                !reading.HasVibration
                || (
                    reading is { Rpm: > 0, Frames: > 0, Blocks: > 1, KeyJitter: >= 0 }
                    && reading.Channels.All(channel => channel.Amplitude.Min() >= 0)
                )
            );
        return makesSense ? reading : throw new ProtocolException("a reading makes no sense");
    }

    private int ReadPart(Burst burst, PayloadReader payload)
    {
        int start = burst.ReadPart(payload);
        int end = Math.Min(burst.Count, start + Burst.FramesPerPart);
        bool timeRises = Enumerable
            .Range(start + 1, Math.Max(0, end - start - 1))
            .All(i => burst.Time[i] > burst.Time[i - 1]);
        return burst.Count > 1 && timeRises && burst.Range < Identity.Gains.Length
            ? start
            : throw new ProtocolException("a burst makes no sense");
    }

    /// <summary>Not waited for: the next command would stop the device too.</summary>
    private void TryToStop()
    {
        try
        {
            _exchange.Command(MessageType.Stop);
        }
        catch (LinkLostException)
        {
            // There is nothing left to stop.
        }
    }
}
