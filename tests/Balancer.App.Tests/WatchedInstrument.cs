using System.Collections.Concurrent;
using Balancer.Bench;
using Balancer.Instrument;
using Balancer.Protocol;

namespace Balancer.App.Tests;

/// <summary>A virtual instrument on a pseudo-terminal, which notes each command that reaches it.</summary>
internal sealed class WatchedInstrument : IDisposable
{
    private readonly ConcurrentQueue<MessageType> _commands = [];
    private readonly BenchServer _server;
    private bool _isUnplugged;

    public WatchedInstrument(double timeScale = 1) =>
        _server = new BenchServer(new Tap(new VirtualBench("rotor", 1).Instrument, _commands), timeScale);

    public string Port => _server.PortName;

    public IReadOnlyCollection<MessageType> Commands => _commands;

    public void AwaitLastCommand(MessageType command) =>
        Eventually.Holds(
            () => _commands.LastOrDefault() == command,
            $"The instrument's last command is not {command}."
        );

    /// <summary>As pulling its cable would.</summary>
    public void Dispose()
    {
        if (!_isUnplugged)
        {
            _isUnplugged = true;
            _server.Dispose();
        }
    }

    private sealed class Tap(ILink instrument, ConcurrentQueue<MessageType> commands) : ILink
    {
        private readonly FrameDecoder _decoder = new(Frame.MaxPayload);

        public string Name => instrument.Name;

        public TimeSpan Clock => instrument.Clock;

        public void Write(byte[] bytes, int count)
        {
            foreach (byte sent in bytes.Take(count))
            {
                _decoder.Add(sent);
                while (_decoder.Next())
                {
                    commands.Enqueue(_decoder.Type);
                }
            }

            instrument.Write(bytes, count);
        }

        public int Read(byte[] buffer) => instrument.Read(buffer);

        public void Dispose() => instrument.Dispose();
    }
}
