using System.CommandLine;
using Balancer.Bench;
using Balancer.Files;
using Balancer.Instrument;

namespace Balancer.App;

/// <summary>The options that say where the instrument is, and how it is calibrated.</summary>
internal sealed class PortOptions(Terminal terminal)
{
    private const string BenchPrefix = "bench:",
        ReplayPrefix = "replay:";

    private readonly Option<string> _port = new("--port")
    {
        Description = "A serial port, bench:RIG such as bench:rotor, or replay:FILE [default: search the serial ports]",
        HelpName = "PORT",
    };
    private readonly Option<string> _calibration = new("--calibration")
    {
        Description = "The sensors' calibration, if not the usual one",
        HelpName = "FILE",
    };
    private readonly Option<int> _seed = CommonOptions.Seed();
    private readonly ColumnOptions _columns = new(terminal);

    public IEnumerable<Option> All => [.. WithoutReplay, .. _columns.All];

    public IEnumerable<Option> WithoutReplay => [_port, _calibration, _seed];

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(_port) is not null;

    /// <summary>The job's own bench, unless the command line asks for something else. A bench named with no seed does not.</summary>
    public Station? OwnBench(ParseResult parsed, Job? job) =>
        job?.Bench is { } bench
        && parsed.GetResult(_seed) is not { Implicit: false }
        && (
            parsed.GetValue(_port) is not { } port || $"{BenchPrefix}{bench}".StartsWith(port, StringComparison.Ordinal)
        )
            ? Station.On(VirtualBench.Named(bench, ModelFile.Read))
            : null;

    /// <summary>Null for a virtual instrument with none named: the usual file belongs to the real one.</summary>
    public string? CalibrationPath(ParseResult parsed, Station station) =>
        parsed.GetValue(_calibration) ?? (station.IsVirtual ? null : CalibrationFile.UsualPath);

    /// <param name="parsed">The command line.</param>
    /// <param name="mayCreateCalibration">True if a named calibration need not exist yet.</param>
    public Station Open(ParseResult parsed, bool mayCreateCalibration = false)
    {
        Station station = Connect(parsed);
        try
        {
            if (
                CalibrationPath(parsed, station) is { } path
                && (Path.Exists(path) || (parsed.GetValue(_calibration) is not null && !mayCreateCalibration))
            )
            {
                station.Calibration = CalibrationFile.Read(path);
            }

            return station;
        }
        catch
        {
            station.Dispose();
            throw;
        }
    }

    private Station Connect(ParseResult parsed) =>
        parsed.GetValue(_port) switch
        {
            null => Station.OnSerialPort(() =>
                PortSearch.Find(PortSearch.Candidates(terminal.Setting(PortSearch.Variable)), terminal.Cancel)
            ),
            var port when port.StartsWith(BenchPrefix, StringComparison.Ordinal) => Station.On(
                new VirtualBench(port[BenchPrefix.Length..], parsed.GetValue(_seed), null, ModelFile.Read)
            ),
            var port when port.StartsWith(ReplayPrefix, StringComparison.Ordinal) => Station.Replaying(
                port[ReplayPrefix.Length..],
                path => Replay.Of(path, _columns.Read(parsed, path), _columns.Edge(parsed))
            ),
            var port => Station.OnSerialPort(() => port),
        };
}
