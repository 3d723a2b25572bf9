using System.Diagnostics;
using System.Runtime.InteropServices;
using Balancer.Bench;

namespace Balancer.Instrument.Tests;

/// <summary>Someone else's device, on one of Linux's pseudo-terminals.</summary>
internal sealed class OtherDevice : IDisposable
{
    // Linux's struct termios2, and its constants.
    private const int TermiosBytes = 44;
    private const int ControlFlagsAt = 8;
    private const int InputSpeedAt = 36;
    private const int OutputSpeedAt = 40;
    private const uint SpeedBits = 0x100F;
    private const uint SpeedInFigures = 0x1000;
    private const uint TwoStopBits = 0x40;
    private const nuint GetTermios = 0x802C542A;
    private const nuint SetTermios = 0x402C542B;
    private const int ReadWriteNoControl = 0x80102;

    private readonly PseudoTerminal _terminal = new();
    private readonly List<byte> _received = [];
    private Process _reader;

    public OtherDevice(int baudRate = 9600)
    {
        byte[] settings = Settings;
        uint flags = BitConverter.ToUInt32(settings, ControlFlagsAt);
        BitConverter.TryWriteBytes(
            settings.AsSpan(ControlFlagsAt),
            (flags & ~SpeedBits) | SpeedInFigures | TwoStopBits
        );
        BitConverter.TryWriteBytes(settings.AsSpan(InputSpeedAt), baudRate);
        BitConverter.TryWriteBytes(settings.AsSpan(OutputSpeedAt), baudRate);
        Control(SetTermios, settings);
    }

    public string Port => _terminal.PortName;

    public byte[] Settings => Control(GetTermios, new byte[TermiosBytes]);

    /// <summary>All that it has been sent so far.</summary>
    public byte[] Received()
    {
        byte[] buffer = new byte[1024];
        _received.AddRange(buffer[.._terminal.Read(buffer, waitMilliseconds: 50)]);
        return [.. _received];
    }

    /// <summary>Starts a program that holds the port open, and takes no lock.</summary>
    public void StartItsProgram()
    {
        var shell = new ProcessStartInfo("sh", ["-c", "exec 3<\"$0\"; echo open; exec sleep 600", Port])
        {
            RedirectStandardOutput = true,
        };
        _reader = Process.Start(shell);
        Assert.Equal("open", _reader.StandardOutput.ReadLine());
    }

    public void Dispose()
    {
        _reader?.Kill();
        _reader?.Dispose();
        _terminal.Dispose();
    }

    [DllImport("libc")]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc")]
    private static extern int ioctl(int descriptor, nuint request, [In, Out] byte[] argument);

    [DllImport("libc")]
    private static extern int close(int descriptor);

    private byte[] Control(nuint request, byte[] settings)
    {
        int descriptor = open(System.Text.Encoding.UTF8.GetBytes(Port + '\0'), ReadWriteNoControl);
        Assert.Equal(0, ioctl(descriptor, request, settings));
        Assert.Equal(0, close(descriptor));
        return settings;
    }
}
