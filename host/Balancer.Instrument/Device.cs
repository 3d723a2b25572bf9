using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// An instrument that has said who it is, and what can be asked of it. Progress is in percent of a burst. Work that
/// ends early, because it is cancelled or for any other reason, tells the device to stop.
/// </summary>
public sealed class Device : IDisposable
{
    private const int RawAttempts = 4;

    private readonly ILink _link;
    private readonly Exchange _exchange;

    /// <summary>Takes over the link, and disposes of it if no instrument answers.</summary>
    public Device(ILink link, CancellationToken cancel = default)
        : this(link, Patience.ForIdentity, cancel) { }

    /// <inheritdoc cref="Device(ILink, CancellationToken)"/>
    internal Device(ILink link, Patience patience, CancellationToken cancel)
    {
        _link = link;
        _exchange = new Exchange(link);
        try
        {
            // No Stop follows this: it ends an instrument's work by itself, and what has not answered may be no
            // instrument.
            Command(MessageType.Identify, cancel);
            Identity = _exchange.Await(MessageType.Identity, ReadIdentity, patience, null, cancel);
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
        try
        {
            Command(MessageType.Start, cancel);
            do
            {
                yield return Await(MessageType.Reading, ReadReading, progress, cancel);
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
        try
        {
            for (int attempt = 0; attempt < RawAttempts; attempt++)
            {
                if (TryToCaptureRaw(progress, cancel) is { } burst)
                {
                    return burst;
                }
            }

            throw _exchange.BadCable();
        }
        catch
        {
            TryToStop();
            throw;
        }
    }

    public SelfTestReport SelfTest(Action<int>? progress, CancellationToken cancel) =>
        Ask(MessageType.SelfTest, MessageType.SelfTestReport, SelfTestReport.Read, progress, cancel);

    /// <summary>Each sensor's steady output, in counts.</summary>
    public double[] ReadLevels(CancellationToken cancel) =>
        Ask(MessageType.ReadLevels, MessageType.Levels, ReadLevelList, null, cancel);

    public void Dispose() => _link.Dispose();

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new ProtocolException(otherwise);
        }
    }

    private static double[] ReadLevelList(PayloadReader payload)
    {
        double[] levels = payload.ReadDoubles();
        Require(levels.Length == Identity.MaxChannels, "it gave no level for a channel");
        return levels;
    }

    private static bool MakesSense(Identity identity)
    {
        double[] mustBePositive =
        [
            .. identity.Gains,
            .. identity.CountsPerUnit,
            .. identity.HighPassHz,
            .. identity.LowPassHz,
        ];
        bool antiAliasMakesSense = identity.AntiAliasHz == 0 || identity.AntiAliasQ > 0;
        return identity.Gains.Length > 0 && mustBePositive.All(figure => figure > 0) && antiAliasMakesSense;
    }

    private static bool VibrationMakesSense(BurstReading reading) =>
        reading is { Rpm: > 0, Frames: > 0, Blocks: > 1, KeyJitter: >= 0 }
        && reading.Channels.All(channel => channel.Amplitude.Min() >= 0);

    private static bool TimeRises(Burst burst, int start, int end)
    {
        for (int frame = start + 1; frame < end; frame++)
        {
            if (burst.Time[frame] <= burst.Time[frame - 1])
            {
                return false;
            }
        }

        return true;
    }

    private void Command(MessageType command, CancellationToken cancel)
    {
        cancel.ThrowIfCancellationRequested();
        try
        {
            _exchange.Command(command);
        }
        catch (LinkLostException)
        {
            cancel.ThrowIfCancellationRequested();
            throw;
        }
    }

    private T Await<T>(
        MessageType answer,
        Func<PayloadReader, T> read,
        Action<int>? progress,
        CancellationToken cancel
    ) => _exchange.Await(answer, read, Patience.ForWork, progress, cancel);

    private T Ask<T>(
        MessageType command,
        MessageType answer,
        Func<PayloadReader, T> read,
        Action<int>? progress,
        CancellationToken cancel
    )
    {
        try
        {
            Command(command, cancel);
            return Await(answer, read, progress, cancel);
        }
        catch
        {
            TryToStop();
            throw;
        }
    }

    /// <summary>Null if a part was lost.</summary>
    private Burst? TryToCaptureRaw(Action<int>? progress, CancellationToken cancel)
    {
        var burst = new Burst();
        Command(MessageType.CaptureRaw, cancel);
        int nextFrame = 0;
        do
        {
            int firstFrame = Await(MessageType.RawPart, payload => ReadPart(burst, payload), progress, cancel);
            if (firstFrame != nextFrame)
            {
                return null;
            }

            nextFrame += Burst.FramesPerPart;
        } while (nextFrame < burst.Count);

        return burst;
    }

    private Identity ReadIdentity(PayloadReader payload)
    {
        int version = payload.ReadByte();
        if (version > Frame.ProtocolVersion)
        {
            throw new NoSignalException(
                Say(
                    $"""
                    The instrument on {Port} speaks protocol {version}, which is newer than this program's
                    ({Frame.ProtocolVersion}). Update balancer.
                    """
                )
            );
        }

        if (version < Frame.ProtocolVersion)
        {
            throw new NoSignalException(
                Say(
                    $"""
                    The instrument on {Port} speaks protocol {version}, which does not exist. Flash its firmware
                    again.
                    """
                )
            );
        }

        var identity = Identity.Read(payload);
        Require(MakesSense(identity), "its description of itself makes no sense");
        return identity;
    }

    private BurstReading ReadReading(PayloadReader payload)
    {
        var reading = BurstReading.Read(payload);
        bool makesSense = IsKnownRange(reading.Range) && (!reading.HasVibration || VibrationMakesSense(reading));
        Require(makesSense, "a reading makes no sense");
        return reading;
    }

    /// <summary>Adds a part to the burst, and returns the index of its first frame.</summary>
    private int ReadPart(Burst burst, PayloadReader payload)
    {
        int start = burst.ReadPart(payload);
        int end = Math.Min(burst.Count, start + Burst.FramesPerPart);
        bool makesSense = burst.Count > 1 && TimeRises(burst, start, end) && IsKnownRange(burst.Range);
        Require(makesSense, "a burst makes no sense");
        return start;
    }

    private bool IsKnownRange(int range) => range < Identity.Gains.Length;

    /// <summary>
    /// Its answer is not waited for: a device that is computing hears it only afterwards, and any command stops it too.
    /// </summary>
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
