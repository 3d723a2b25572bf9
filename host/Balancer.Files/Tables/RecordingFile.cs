using System.Text;
using System.Text.RegularExpressions;
using Balancer.Signals;

namespace Balancer.Files;

/// <summary>Which columns of a table hold what. A column is a heading, or a number from 1.</summary>
public sealed record RecordingColumns(
    string? Key,
    IReadOnlyList<string> Channels,
    string? Time = null,
    double? RateHz = null
)
{
    /// <summary>The part to read, in seconds from the first row.</summary>
    public (double From, double To) Span { get; init; } = (0, double.PositiveInfinity);
}

/// <summary>A recording in a file. Its time counts from the first row.</summary>
public static partial class RecordingFile
{
    /// <summary>Values that may be held at once.</summary>
    private const int MostValues = 20_000_000;

    public static Recording Read(string path, RecordingColumns choice, Action<double?>? progress = null)
    {
        List<Recording> pieces = [];
        Stream(path, choice, progress, piece =>
        {
            pieces.Add(piece);
            if (pieces.Sum(each => (long)each.Seconds.Length) * (piece.Channels.Count + 2) > MostValues)
            {
                throw new BadInputException(
                    Say(
                        $"{path} is too long to hold whole: the limit is {MostValues / 1_000_000} million values. Choose a part with --from and --to, or fewer channels."
                    )
                );
            }
        });
        return Recording.Join(pieces);
    }

    /// <summary>Hands the recording over in pieces, on another thread, while the next is read.</summary>
    public static void Stream(string path, RecordingColumns choice, Action<double?>? progress, Action<Recording> take)
    {
        var table = SampleTable.Of(path);
        TableColumn? key = choice.Key is null ? null : table.Column(choice.Key);
        TableColumn? time = choice.Time is null
            ? table.Columns.FirstOrDefault(column => column != key && TimeHeading().IsMatch(column.Heading ?? ""))
            : table.Column(choice.Time);
        TableColumn[] others = [.. table.Columns.Where(column => column.HasNumbers && column != key && column != time)];
        TableColumn[] channels =
            choice.Channels.Count > 0 ? [.. choice.Channels.Select(table.Column)]
            : others.Length > 0 ? others
            : [key ?? throw new BadInputException(Say($"{path} has no column of vibration beside its time and key."))];
        double? rate = choice.RateHz ?? table.RateHz;
        time = rate is null
            ? time
                ?? throw new BadInputException(
                    Say(
                        $"{path} has no column called time. Name it with --time, or give the sampling rate with --rate."
                    )
                )
            : null;

        bool? keyIsVibration =
            key is null ? false
            : channels.Contains(key) ? true
            : null;
        var pieces = new Pieces(
            table,
            time is null ? null
                : time.HasNumbers ? UnitsPerSecond(time)
                : 1,
            rate,
            choice.Span,
            progress
        );
        pieces.Read([.. channels, .. new[] { key, time }.OfType<TableColumn>()], (seconds, values) =>
        {
            var piece = new Recording(
                seconds,
                key is null ? null : new Signal(key.Name, values[channels.Length]),
                [.. channels.Select((column, i) => new Signal(column.Name, values[i]))]
            );
            keyIsVibration ??= SpikeKey.IsInKey(piece);
            bool joinsChannels = keyIsVibration.Value && choice.Channels.Count == 0 && others.Length > 0;
            piece = joinsChannels
                ? piece with
                {
                    Channels =
                    [
                        .. piece
                            .Channels.Append(piece.Key!)
                            .OrderBy(channel => table.Columns.First(column => column.Name == channel.Name).Index),
                    ],
                }
                : piece;
            take(keyIsVibration.Value ? SpikeKey.Extract(piece) : piece);
        });
    }

    public static void Write(string path, Recording recording, string comment)
    {
        Signal[] columns =
        [
            new("time_s", recording.Seconds),
            .. recording.Key is { } key ? new[] { key } : [],
            .. recording.Channels,
        ];
        IEnumerable<string> lines = recording.Seconds.Select(
            (_, row) => string.Join(',', columns.Select(column => Invariant($"{column.Values[row]:G8}")))
        );
        string header = string.Join(',', columns.Select(column => CsvText.Cell(column.Name)));
        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"# {comment}\n{header}\n{string.Join('\n', lines)}\n"));
    }

    private static double UnitsPerSecond(TableColumn time) =>
        (time.Unit.Length > 0 ? time.Unit : TimeUnit().Match(time.Name).Groups["unit"].Value).ToLowerInvariant() switch
        {
            "ms" or "msec" or "millis" or "milliseconds" => 1e3,
            "us" or "µs" or "μs" or "usec" or "micros" or "microseconds" => 1e6,
            "ns" or "nsec" or "nanoseconds" => 1e9,
            "min" or "minutes" => 1 / 60.0,
            "h" or "hours" => 1 / 3600.0,
            _ => 1,
        };

    [GeneratedRegex(
        @"^(t|time|timestamp|tempo|tiempo|zeit|temps|secs?|seconds|elapsed([ _]?time)?|millis|micros)([ _/(\[].*|[mun]?s)?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimeHeading();

    [GeneratedRegex(
        @"(^|time|[ _/(\[])(?<unit>[muµμn]s(ec)?|millis|micros|(milli|micro|nano)seconds|min(utes)?|h(ours)?)[)\]]?$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TimeUnit();
}
