using Balancer.Signals;

namespace Balancer.Files;

/// <summary>Makes a recording of each piece of a table. The key's column may hold a vibration too.</summary>
/// <param name="areChannelsNamed">If not, a vibration that is found in the key's column becomes a channel.</param>
internal sealed class PieceAssembler(SampleTable table, RecordingLayout layout, bool areChannelsNamed)
{
    private readonly bool _isKeyAChannel = layout.Channels.Contains(layout.Key);

    /// <summary>Decided on the first piece, for all of them.</summary>
    private bool? _keyHoldsVibration;

    public Recording Assemble(double[] seconds, double[][] signals)
    {
        Signal[] channels = [.. layout.Channels.Select((column, i) => new Signal(column.Name, signals[i]))];
        if (layout.Key is null)
        {
            return new Recording(seconds, Key: null, channels);
        }

        var key = new Signal(layout.Key.Name, signals[^1]);
        var piece = new Recording(seconds, key, channels);
        _keyHoldsVibration ??= _isKeyAChannel || SpikeKey.IsInKey(piece);
        if (!_keyHoldsVibration.Value)
        {
            return piece;
        }

        if (!areChannelsNamed && !_isKeyAChannel)
        {
            piece = piece with { Channels = [.. channels.Append(key).OrderBy(PlaceInTable)] };
        }

        return SpikeKey.Extract(piece);
    }

    private int PlaceInTable(Signal signal) => table.Columns.First(column => column.Name == signal.Name).Index;
}
