using System.Globalization;
using System.Runtime.InteropServices;
using Balancer.Bench;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument.Tests;

/// <summary>Ports that vanish or die. Whatever they do, the wait for them ends.</summary>
public class PortLossTests
{
    private static readonly byte[] Stop = Wire.Encode(MessageType.Stop, 1);

    [LinuxFact]
    public void A_port_that_is_written_to_after_a_hang_up_closes()
    {
        var terminal = new PseudoTerminal();
        SerialLink link = SerialLink.Open(terminal.PortName);
        terminal.Dispose();
        Assert.IsType<LinkLostException>(Hang.Outcome(() => ReadForEver(link)));

        // By now System.IO.Ports has ended the thread that would take the write from its queue.
        Thread.Sleep(100);
        _ = Hang.Outcome(() => link.Write(Stop, Stop.Length));

        Assert.Null(Hang.Outcome(link.Dispose));
        Eventually.Holds(() => Descriptors($"{terminal.PortName} (deleted)").Length == 0);
    }

    [LinuxFact]
    public void A_port_that_takes_no_bytes_is_lost_and_closed()
    {
        using var terminal = new PseudoTerminal();
        using (SerialLink link = SerialLink.Open(terminal.PortName))
        {
            SuspendOutput(terminal.PortName);
            link.Write(Stop, Stop.Length);
            Assert.IsType<LinkLostException>(Hang.Outcome(() => ReadForEver(link)));
        }

        Eventually.Holds(() => Descriptors(terminal.PortName).Length == 0);
    }

    [Fact]
    public void A_cable_that_drops_again_as_it_is_put_back_is_waited_for()
    {
        VirtualInstrument instrument = new VirtualBench("disc", 1).Instrument;
        var dropping = new BadCable(instrument) { ToHost = _ => throw new LinkLostException("COM7") };
        int opened = 0;
        using var connection = new Connection(_ => ++opened <= 2 ? dropping : instrument)
        {
            PauseBeforeReopening = TimeSpan.Zero,
        };

        Assert.Equal("g", connection.Use(device => device.Identity.Unit));
    }

    [Fact]
    public void The_silence_before_a_loss_counts_against_a_search_that_never_ends()
    {
        VirtualInstrument instrument = new VirtualBench("disc", 1).Instrument;
        var dying = new BadCable(instrument)
        {
            ToHost = _ => instrument.Clock.TotalSeconds < 6 ? [] : throw new LinkLostException("COM7"),
        };
        int opened = 0;
        using var connection = new Connection(cancel => ++opened == 1 ? dying : SearchForEver(cancel))
        {
            LongestRecovery = TimeSpan.FromSeconds(6.5),
        };

        var loss = Assert.IsType<LinkLostException>(Hang.Outcome(() => connection.Use(device => device.Identity)));

        Assert.Equal(6, loss.SilenceBefore.TotalSeconds, tolerance: 0.5);

        static ILink SearchForEver(CancellationToken cancel)
        {
            cancel.WaitHandle.WaitOne();
            throw new OperationCanceledException(cancel);
        }
    }

    [Fact]
    public void A_cable_that_comes_back_during_a_long_search_is_found()
    {
        VirtualInstrument instrument = new VirtualBench("disc", 1).Instrument;
        TimeSpan absence = TimeSpan.FromSeconds(1);
        int opened = 0;
        using var connection = new Connection(_ => ++opened == 2 ? SearchInVain() : instrument)
        {
            PauseBeforeReopening = TimeSpan.Zero,
            LongestAbsence = absence,
        };

        Assert.Equal(3, connection.Use(_ => opened == 1 ? throw new LinkLostException("COM7") : opened));

        ILink SearchInVain()
        {
            Thread.Sleep(1.1 * absence);
            throw new NoSignalException("no such port");
        }
    }

    [Fact]
    public void A_port_that_is_stuck_opening_is_given_up_and_closed_if_it_ever_opens()
    {
        var port = new StuckPort();
        var link = new SerialLink("COM7", port.Open);

        Assert.Contains("does not respond", Hang.Outcome(() => link.WaitUntilOpen(default)).Message);
        Assert.Null(Hang.Outcome(link.Dispose));

        port.Free();
        Eventually.Holds(() => port.IsClosed);
    }

    [Fact]
    public void The_wait_for_a_port_to_open_can_be_cancelled()
    {
        var port = new StuckPort();
        using var link = new SerialLink("COM7", port.Open);

        Assert.IsAssignableFrom<OperationCanceledException>(
            Hang.Outcome(() => link.WaitUntilOpen(new CancellationToken(canceled: true)))
        );
        port.Free();
    }

    [Fact]
    public void A_driver_that_never_returns_from_a_read_a_write_or_closing_is_given_up()
    {
        var port = new StuckPort();
        var link = new SerialLink("COM7", () => port);
        link.WaitUntilOpen(default);

        Assert.Contains("Nothing answers on COM7", Hang.Outcome(() => new Device(link).Dispose()).Message);

        port.Free();
        Eventually.Holds(() => port.IsClosed);
    }

    /// <summary>The choice alone: this has not run on macOS.</summary>
    [UnixFact]
    public void Only_a_pseudo_terminal_on_macOS_is_opened_at_a_lower_speed()
    {
        using var scratch = new Scratch();
        string link = File.CreateSymbolicLink(scratch.PathOf("ttyUSB0"), "/dev/ttys004").FullName;

        Assert.Equal(230_400, SystemPort.BaudRateFor("/dev/ttys004", onMacOS: true));
        Assert.Equal(230_400, SystemPort.BaudRateFor(link, onMacOS: true));
        Assert.Equal(921_600, SystemPort.BaudRateFor("/dev/cu.usbserial-0001", onMacOS: true));
        Assert.Equal(921_600, SystemPort.BaudRateFor("/dev/tty.usbserial-0001", onMacOS: true));
        Assert.Equal(921_600, SystemPort.BaudRateFor("/dev/ttys004", onMacOS: false));
    }

    private static void ReadForEver(SerialLink link)
    {
        while (true)
        {
            link.Read(new byte[64]);
        }
    }

    /// <summary>This process's descriptors of a file.</summary>
    private static int[] Descriptors(string file) =>
        [
            .. Directory
                .GetFileSystemEntries("/proc/self/fd")
                .Where(entry => new FileInfo(entry).LinkTarget == file)
                .Select(entry => int.Parse(Path.GetFileName(entry), CultureInfo.InvariantCulture)),
        ];

    /// <summary>
    /// As a wedged adapter would. It borrows the link's descriptor, since only root may open the port again.
    /// </summary>
    private static void SuspendOutput(string port)
    {
        const int OutputOff = 0;
        Assert.Equal(0, tcflow(Descriptors(port)[0], OutputOff));
    }

    [DllImport("libc")]
    private static extern int tcflow(int descriptor, int action);

    /// <summary>A driver in which every call blocks until it is freed.</summary>
    private sealed class StuckPort : IPort
    {
        private readonly TaskCompletionSource _freed = new();
        private volatile bool _isClosed;

        public bool IsClosed => _isClosed;

        public void Free() => _freed.SetResult();

        public StuckPort Open()
        {
            _freed.Task.Wait();
            return this;
        }

        public byte[] Read()
        {
            _freed.Task.Wait();
            return [];
        }

        public void Write(byte[] bytes) => _freed.Task.Wait();

        public void Dispose()
        {
            _freed.Task.Wait();
            _isClosed = true;
        }
    }
}
