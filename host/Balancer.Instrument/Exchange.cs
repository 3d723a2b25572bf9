using Balancer.Protocol;
using Balancer.Signals;

namespace Balancer.Instrument;

/// <summary>
/// Commands and their answers over a link. It repeats a command that goes unanswered or that a reset has wiped, and passes
/// on only the answers to the latest command, so that a reading from before a change of weights is never taken for a new one.
/// </summary>
internal sealed class Exchange(ILink link)
{
    /// <summary>Long enough for a board to boot, and short enough to give up on a silent port within 10 s.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(7);

    private static readonly TimeSpan RepeatAfter = TimeSpan.FromSeconds(1);

    /// <summary>A busy device is silent while it computes. Repeats would only queue up behind that.</summary>
    private static readonly TimeSpan RepeatWhileBusyAfter = TimeSpan.FromSeconds(3);

    /// <summary>Three of the longest bursts, with their processing.</summary>
    private static readonly TimeSpan LongestWithoutAnswer = TimeSpan.FromSeconds(50);

    private readonly FrameWriter _writer = new();
    private readonly FrameDecoder _decoder = new(Frame.MaxPayload);
    private readonly byte[] _received = new byte[4096];
    private int _receivedCount;
    private int _receivedUsed;
    private MessageType _command;
    private int _request;
    private int _lastSequence = -1;
    private bool _heardBytes;

    public void Command(MessageType command)
    {
        (_command, _request) = (command, (_request % 255) + 1);
        Repeat();
    }

    public T Await<T>(MessageType wanted, Func<PayloadReader, T> read, Action<int>? progress, CancellationToken cancel)
    {
        TimeSpan began = link.Clock,
            heard = began,
            asked = began;
        while (true)
        {
            cancel.ThrowIfCancellationRequested();
            try
            {
                if (NextAnswer())
                {
                    asked = heard = link.Clock;
                    if (_decoder.Type == wanted)
                    {
                        return read(_decoder.Payload);
                    }

                    Note(progress);
                }
            }
            catch (ProtocolException problem)
            {
                throw new NoSignalException(
                    Say(
                        $"The instrument on {link.Name} cannot be understood: {problem.Message}. Flash the firmware that came with this program."
                    )
                );
            }

            if (link.Clock - heard > LongestSilence)
            {
                throw Silent();
            }

            if (link.Clock - began > LongestWithoutAnswer)
            {
                throw BadCable();
            }

            if (link.Clock - asked > (_command == MessageType.Identify ? RepeatAfter : RepeatWhileBusyAfter))
            {
                asked = link.Clock;
                Repeat();
            }
        }
    }

    public NoSignalException BadCable() =>
        new(
            Say(
                $"Too much of what comes through {link.Name} is damaged, or the instrument keeps resetting. Use a shorter cable, and keep it away from the motor and its drive."
            )
        );

    private void Repeat()
    {
        _writer.Begin(_command, _request);
        link.Write(_writer.Buffer, _writer.End());
    }

    private void Note(Action<int>? progress)
    {
        if (_decoder.Type == MessageType.Progress)
        {
            progress?.Invoke(_decoder.Payload.ReadByte());
        }
        else if (_decoder.Type == MessageType.Fault)
        {
            throw new NoSignalException(
                Say(
                    $"The instrument reported a fault: {_decoder.Payload.ReadText()}. Measure again; if it comes back, reset the instrument."
                )
            );
        }
    }

    /// <summary>Reads once at most. True if the decoder then holds a new answer to the latest command.</summary>
    private bool NextAnswer()
    {
        if (FindAnswer())
        {
            return true;
        }

        (_receivedCount, _receivedUsed) = (link.Read(_received), 0);
        _heardBytes |= _receivedCount > 0;
        return FindAnswer();
    }

    private bool FindAnswer()
    {
        while (true)
        {
            while (_decoder.Next())
            {
                if (IsNewAnswer())
                {
                    return true;
                }
            }

            if (_receivedUsed == _receivedCount)
            {
                return false;
            }

            _decoder.Add(_received[_receivedUsed++]);
        }
    }

    private bool IsNewAnswer()
    {
        // A line that echoes brings our own commands back.
        if (_decoder.Type < MessageType.Identity)
        {
            return false;
        }

        bool isRepeat = _decoder.Sequence == _lastSequence;
        _lastSequence = _decoder.Sequence;
        int request = _decoder.Payload.ReadByte();
        if (request == Frame.Unasked && _decoder.Type == MessageType.Identity)
        {
            // The device has just been reset, and has forgotten the command.
            Repeat();
        }

        return !isRepeat && (request == _request || (request == Frame.Unasked && _decoder.Type == MessageType.Fault));
    }

    private NoSignalException Silent() =>
        new(
            _command != MessageType.Identify
                ? Say(
                    $"The instrument on {link.Name} stopped answering. Check its power and its cable, and measure again."
                )
            : _heardBytes
                ? Say(
                    $"What is on {link.Name} does not answer as a balancer. Use the USB adapter that is wired to COM2, not the board's own socket."
                )
            : Say(
                $"Nothing answers on {link.Name}. Check that the instrument has power, and that its TX goes to the adapter's RX and its RX to TX."
            )
        );
}
