using System.Diagnostics;
using System.IO.Ports;
using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>A serial port. It never raises DTR or RTS, which reset many ESP32 boards; but opening a port may pulse them.</summary>
public sealed class SerialLink : ILink
{
    private readonly SerialPort _port;
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    private SerialLink(SerialPort port) => _port = port;

    public string Name => _port.PortName;

    public TimeSpan Clock => _clock.Elapsed;

    public static SerialLink Open(string name)
    {
        SerialPort? port = null;
        try
        {
            // A raw burst is 40 kB, and Windows drops what its default 4 kB buffer cannot hold.
            port = new SerialPort(name, Frame.BaudRate)
            {
                ReadTimeout = 200,
                WriteTimeout = 2000,
                ReadBufferSize = 1 << 16,
            };
            port.Open();
            return new SerialLink(port);
        }
        catch (Exception problem)
            when (problem
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or InvalidOperationException
            )
        {
            port?.Dispose();
            throw new NoSignalException(PortFaults.Explain(name, problem));
        }
    }

    public void Write(byte[] bytes, int count) =>
        Guarded(() =>
        {
            _port.Write(bytes, 0, count);
            return count;
        });

    public int Read(byte[] buffer) => Guarded(() => _port.Read(buffer, 0, buffer.Length));

    public void Dispose()
    {
        try
        {
            _port.Dispose();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            // A port whose adapter has been pulled fails to close, and is gone all the same.
        }
    }

    private int Guarded(Func<int> transfer)
    {
        try
        {
            return transfer();
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception problem)
            when (problem
                    is IOException
                        or UnauthorizedAccessException
                        or InvalidOperationException
                        or OperationCanceledException
            )
        {
            throw new LinkLostException(Name);
        }
    }
}
