using Balancer.Signals;

namespace Balancer.Files;

/// <summary>A sweep as a table: rpm, then NAME amplitude and NAME phase for each probe.</summary>
[EnglishOnly]
public static class SweepTable
{
    public static Sweep Read(string path, IReadOnlyList<string> probes)
    {
        var table = DelimitedTable.Open(path);
        TableColumn speed = table.Column("rpm");
        var columns = probes
            .Select(name => (Name: name, Size: table.Column($"{name} amplitude"), Phase: table.Column($"{name} phase")))
            .ToArray();
        SweepPoint Point(TableRow row) =>
            row.Number(speed) < 0 || columns.Any(each => row.Number(each.Size) < 0)
                ? throw row.Fault(Say($"a speed or an amplitude cannot be negative."))
                : new(
                    0,
                    row.Number(speed),
                    1,
                    [
                        .. columns.Select(each => new ChannelMeasurement(
                            each.Name,
                            0,
                            [new Reading(row.Number(each.Size), row.Number(each.Phase))]
                        )),
                    ]
                );

        return table.Rows().Select(Point).Where(point => point.Rpm > 0).ToArray() is { Length: > 0 } points
            ? new Sweep(points, InG: false, [])
            : throw new BadInputException(Say($"{path} has no speed above 0."));
    }
}
