using Balancer.Firmware;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Bench;

/// <summary>
/// A recording played into the virtual board's inputs, from its start at each command. Its signals are scaled to fill the
/// converter and bypass the analog filters; its key goes through the key's circuit.
/// </summary>
public sealed class Replay : VirtualInstrument
{
    /// <summary>What is left of a recording after a burst is played only if it is this long.</summary>
    private const double ShortestTailSeconds = 3;

    private readonly Player _player;

    private Replay(string name, Player player, VirtualBoard board, Identity identity)
        : base(name, board, identity, () => new EndingSampler(new AdcSampler(board), board, player)) =>
        _player = player;

    public override bool InputEnded => _player.EndsAt - Board.Seconds < ShortestTailSeconds;

    public static Replay Of(string name, Recording recording, KeyEdge edge)
    {
        if (recording.Channels.Count > Identity.MaxChannels)
        {
            throw new BadInputException(
                Say(
                    $"{name} has {recording.Channels.Count} channels, and the instrument has {Identity.MaxChannels}. Choose with --channel."
                )
            );
        }

        var player = new Player(recording, edge);
        Identity identity = FrontEnd.Describe();
        identity.Unit = "";
        identity.ChannelNames = [.. recording.Channels.Select(channel => channel.Name)];
        identity.CountsPerUnit = [.. player.VoltsPerUnit.Select(volts => volts / VirtualBoard.VoltsPerCount)];
        (identity.Gains, identity.HighPassHz, identity.LowPassHz, identity.AntiAliasHz) = ([1], [], [], 0);
        return new Replay(
            name,
            player,
            new VirtualBoard(player, new BoardVices { TimerWrapsAtSeconds = 1 }, seed: 1),
            identity
        );
    }

    public override void Write(byte[] bytes, int count)
    {
        // A raw burst after the first goes on from where the last one ended.
        if (InputEnded || (MessageType)bytes[Frame.TypeAt] != MessageType.CaptureRaw)
        {
            _player.Rewind();
        }

        base.Write(bytes, count);
    }

    /// <summary>Ends a burst where the recording ends, so that a short one gives a reading from what there is.</summary>
    private sealed class EndingSampler(ISampler sampler, VirtualBoard board, Player player) : ISampler
    {
        private double _began;

        public void Begin(Burst burst, bool slow)
        {
            sampler.Begin(burst, slow);
            _began = board.Seconds;
            player.PlayFrom(_began);
        }

        public bool Fill(Burst burst, int frames)
        {
            bool more = sampler.Fill(burst, frames);
            while (burst.Count > 0 && _began + (burst.Time[burst.Count - 1] * 1e-6) + 1e-3 > player.EndsAt)
            {
                (burst.Count, more) = (burst.Count - 1, false);
            }

            return more;
        }
    }
}
