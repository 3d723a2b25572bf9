using Balancer.Bench;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument.Tests;

/// <summary>What a search finds, and what it does to other people's devices.</summary>
public class PortSearchTests
{
    private static readonly int QuestionBytes = Wire.Encode(MessageType.Identify, 1).Length;

    [LinuxFact]
    public void A_probe_puts_back_the_settings_and_asks_twice_at_most()
    {
        using var usual = new OtherDevice(9600);
        using var unusual = new OtherDevice(250_000);
        byte[][] before = [usual.Settings, unusual.Settings];

        PortFinding[] findings = PortSearch.AskAll([usual.Port, unusual.Port], default);

        Assert.All(findings, finding => Assert.Contains("Nothing answers", finding.Problem.English));
        Assert.Equal(before, [usual.Settings, unusual.Settings]);
        Assert.InRange(usual.Received().Length, QuestionBytes, 2 * QuestionBytes);
    }

    [LinuxFact]
    public void The_other_ports_are_as_they_were_when_a_search_returns()
    {
        using var other = new OtherDevice();
        using var server = Instrument();
        byte[] before = other.Settings;

        string found = PortSearch.Find([other.Port, server.PortName], null, default);

        Assert.Equal(before, other.Settings);
        Assert.Equal(server.PortName, found);
    }

    [LinuxFact]
    public void A_cancelled_search_puts_back_the_settings()
    {
        using var other = new OtherDevice();
        using var cancel = new CancellationTokenSource();
        byte[] before = other.Settings;
        new Thread(() =>
        {
            SpinWait.SpinUntil(() => other.Received().Length > 0, TimeSpan.FromMinutes(1));
            cancel.Cancel();
        }).Start();

        Assert.IsAssignableFrom<OperationCanceledException>(
            Hang.Outcome(() => PortSearch.Find([other.Port], null, cancel.Token))
        );
        Eventually.Holds(() => other.Settings.SequenceEqual(before));
    }

    [LinuxFact]
    public void A_port_that_another_program_has_open_is_left_alone()
    {
        using var other = new OtherDevice();
        using var scratch = new Scratch();
        string byId = File.CreateSymbolicLink(scratch.PathOf("usb-thermometer"), other.Port).FullName;
        other.StartItsProgram();

        PortFinding[] findings = PortSearch.AskAll([other.Port, byId], default);

        Assert.Empty(other.Received());
        Assert.All(findings, finding => Assert.Contains("is busy", finding.Problem.English));
    }

    [LinuxFact]
    public void If_the_preferred_port_answers_no_other_is_touched()
    {
        using var other = new OtherDevice();
        using var first = Instrument();
        using var preferred = Instrument();

        Assert.Equal(
            preferred.PortName,
            PortSearch.Find([other.Port, first.PortName, preferred.PortName], preferred.PortName, default)
        );
        Assert.Empty(other.Received());
    }

    [LinuxFact]
    public void If_the_preferred_port_is_silent_the_others_are_asked()
    {
        using var preferred = new OtherDevice();
        using var server = Instrument();

        Assert.Equal(server.PortName, PortSearch.Find([server.PortName, preferred.Port], preferred.Port, default));
        Assert.InRange(preferred.Received().Length, QuestionBytes, 2 * QuestionBytes);
    }

    [LinuxFact]
    public void A_preferred_port_that_is_no_candidate_is_not_touched()
    {
        using var preferred = new OtherDevice();
        using var server = Instrument();

        Assert.Equal(server.PortName, PortSearch.Find([server.PortName], preferred.Port, default));
        Assert.Empty(preferred.Received());
    }

    [LinuxFact]
    public void A_lock_file_counts_while_its_process_lives()
    {
        using var locks = new Scratch();
        locks.Write("LCK..ttyHELD", $"{Environment.ProcessId, 10}\n");
        locks.Write("LCK..ttySTALE", $"{int.MaxValue, 10}\n");
        locks.Write("LCK..ttyEMPTY", "");

        Assert.True(PortUsers.IsInUse("/dev/ttyHELD", locks.Folder));
        Assert.False(PortUsers.IsInUse("/dev/ttySTALE", locks.Folder));
        Assert.False(PortUsers.IsInUse("/dev/ttyEMPTY", locks.Folder));
        Assert.False(PortUsers.IsInUse("/dev/ttyFREE", locks.Folder));
    }

    [Fact]
    public void A_device_that_talks_another_language_is_asked_once()
    {
        int questions = 0;
        var cable = new BadCable(new VirtualBench("disc", 1).Instrument)
        {
            ToHost = _ => "temperature 21.5\n"u8.ToArray(),
            ToDevice = bytes =>
            {
                questions++;
                return bytes;
            },
        };

        var refusal = Assert.Throws<NoSignalException>(() => Probe(cable));

        Assert.Contains("does not answer as a balancer", refusal.Message);
        Assert.Equal(1, questions);
    }

    [Fact]
    public void An_instrument_that_boots_after_the_last_question_is_found()
    {
        VirtualInstrument instrument = new VirtualBench("disc", 1).Instrument;
        bool hasBooted = false;
        int reads = 0;
        var cable = new BadCable(instrument) { ToDevice = bytes => hasBooted ? bytes : [], ToHost = Booting };

        using Device device = Probe(cable);

        Assert.True(hasBooted);

        byte[] Booting(byte[] bytes)
        {
            if (hasBooted)
            {
                return bytes;
            }

            if (instrument.Clock > TimeSpan.FromSeconds(3))
            {
                instrument.Reset();
                hasBooted = true;
            }

            byte[] glitchAtPowerUp = [0x00, 0xFF];
            return reads++ == 0 ? glitchAtPowerUp : [];
        }
    }

    private static Device Probe(ILink link) => new(link, Patience.ForProbe(TimeSpan.FromSeconds(4)), default);

    private static BenchServer Instrument() => new(new VirtualBench("disc", 1).Instrument, timeScale: 200);
}
