using System;
using Balancer.Protocol;

namespace Balancer.Firmware
{
    /// <summary>The firmware's single thread: it hears commands, takes bursts and sends what they ask for.</summary>
    public sealed class CommandLoop
    {
        private readonly IBoard _board;
        private readonly Identity _identity;
        private readonly Acquisition _acquisition;
        private readonly BurstAnalyser _analyser;
        private readonly FrameDecoder _commands = new FrameDecoder(Frame.MaxCommandPayload);
        private readonly FrameWriter _frame = new FrameWriter();
        private readonly byte[] _received = new byte[64];
        private MessageType _task = MessageType.Stop;
        private int _request = Frame.Unasked;
        private int _sequence;
        private bool _announced;
        private bool _lit;

        public CommandLoop(IBoard board, ISampler sampler, Identity identity)
        {
            _board = board;
            _identity = identity;
            _acquisition = new Acquisition(board, sampler, identity);
            _analyser = new BurstAnalyser(identity);
        }

        public static string Describe(Exception problem) => problem.GetType().Name + ": " + problem.Message;

        /// <summary>Does a short piece of work. Call it for ever: it reports an exception to the host, and never throws.</summary>
        public void Step()
        {
            try
            {
                if (!_announced)
                {
                    // Unasked, this tells a host that the device has been reset.
                    _announced = true;
                    SendIdentity();
                }

                HearCommands();
                Work();
            }
            catch (Exception problem)
            {
                _task = MessageType.Stop;
                TryToReport(problem);
            }
        }

        private void HearCommands()
        {
            int count = _board.Receive(_received);
            for (int i = 0; i < count; i++)
            {
                _commands.Add(_received[i]);
                while (_commands.Next())
                {
                    Obey(_commands.Type, _commands.Sequence);
                }
            }
        }

        private void Obey(MessageType command, int request)
        {
            // A line that echoes must not set the device answering itself, and a repeat must not restart a burst.
            if (
                command >= MessageType.Identity
                || (command == _task && request == _request && command != MessageType.Stop)
            )
            {
                return;
            }

            _request = request;
            _task = MessageType.Stop;
            switch (command)
            {
                case MessageType.Identify:
                    SendIdentity();
                    break;
                case MessageType.Stop:
                    Begin(MessageType.Stopped);
                    Send();
                    break;
                case MessageType.Start:
                case MessageType.CaptureRaw:
                case MessageType.SelfTest:
                    _task = command;
                    _acquisition.Start(chooseRange: command != MessageType.SelfTest);
                    break;
                case MessageType.ReadLevels:
                    Begin(MessageType.Levels);
                    _frame.WriteDoubles(SensorLevels.Measure(_board));
                    Send();
                    break;
                default:
                    SendFault("this firmware does not know the command");
                    break;
            }
        }

        private void Work()
        {
            // Lit while idle, and blinking while it measures.
            _lit = _task == MessageType.Stop || !_lit;
            _board.SetLed(_lit);
            if (_task == MessageType.Stop)
            {
                _board.Idle();
            }
            else if (!_acquisition.Step())
            {
                SendProgress();
            }
            else if (_task == MessageType.Start)
            {
                SendReading();
            }
            else if (_task == MessageType.CaptureRaw)
            {
                SendBurst();
            }
            else
            {
                SendSelfTest();
            }
        }

        private void SendProgress()
        {
            Begin(MessageType.Progress);
            _frame.WriteByte(_acquisition.Percent);
            Send();
        }

        private void SendSelfTest()
        {
            var test = new SelfTest(_board, _analyser);
            test.JudgeBoard(_acquisition.Burst);

            // Each half may take seconds, and the host gives up on a silent device.
            SendProgress();
            SelfTestReport report = test.JudgeComputation(_acquisition.Burst);
            Begin(MessageType.SelfTestReport);
            report.Write(_frame);
            Send();
            _task = MessageType.Stop;
        }

        private void SendReading()
        {
            BurstReading reading = _analyser.Analyse(_acquisition.Burst);
            if (!Acquisition.NeedsLowerGain(reading))
            {
                Begin(MessageType.Reading);
                reading.Write(_frame);
                Send();
            }

            _acquisition.ContinueAfter(reading);
        }

        private void SendBurst()
        {
            Burst burst = _acquisition.Burst;
            int start = 0;
            do
            {
                Begin(MessageType.RawPart);
                burst.WritePart(_frame, start);
                Send();
                start += Burst.FramesPerPart;
            } while (start < burst.Count);
            _task = MessageType.Stop;
        }

        private void SendIdentity()
        {
            Begin(MessageType.Identity);
            _identity.Write(_frame);
            Send();
        }

        private void SendFault(string cause)
        {
            Begin(MessageType.Fault);
            _frame.WriteText(cause);
            Send();
        }

        private void TryToReport(Exception problem)
        {
            try
            {
                _board.Idle();
                SendFault(Describe(problem));
            }
            catch (Exception)
            {
                // The serial line itself has failed. There is no one to tell, and the next step tries it again.
            }
        }

        /// <summary>Every payload from the device starts with the sequence number of the command that it answers.</summary>
        private void Begin(MessageType type)
        {
            _frame.Begin(type, _sequence);
            _frame.WriteByte(_request);
            _sequence = (_sequence + 1) & 0xFF;
        }

        private void Send() => _board.Send(_frame.Buffer, _frame.End());
    }
}
