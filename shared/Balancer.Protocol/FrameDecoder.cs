using System;

namespace Balancer.Protocol
{
    /// <summary>
    /// Finds sound frames in a stream of bytes. After damage it searches again from the byte that follows the
    /// false start, so that a good frame behind a bad one is not lost.
    /// </summary>
    public sealed class FrameDecoder
    {
        private readonly byte[] _buffer;
        private readonly int _maxPayload;
        private int _start;
        private int _end;

        public FrameDecoder(int maxPayload)
        {
            _maxPayload = maxPayload;
            _buffer = new byte[Frame.HeaderSize + maxPayload + Frame.CrcSize];
            Payload = new PayloadReader(_buffer);
        }

        public MessageType Type { get; private set; }

        public int Sequence { get; private set; }

        /// <summary>The latest frame's payload, valid until the next <see cref="Add"/>.</summary>
        public PayloadReader Payload { get; }

        /// <summary>Takes one byte. Call <see cref="Next"/> until it returns false before adding another.</summary>
        public void Add(int value)
        {
            if (_end == _buffer.Length)
            {
                Array.Copy(_buffer, _start, _buffer, 0, _end - _start);
                _end -= _start;
                _start = 0;
            }

            _buffer[_end++] = (byte)(value & 0xFF);
        }

        public bool Next()
        {
            for (; _end - _start >= Frame.HeaderSize; _start++)
            {
                int length = _buffer[_start + Frame.LengthAt] | (_buffer[_start + Frame.LengthAt + 1] << 8);
                if (length > _maxPayload || !StartsWithHeader())
                {
                    continue;
                }

                int crcAt = _start + Frame.HeaderSize + length;
                if (crcAt + Frame.CrcSize > _end)
                {
                    return false;
                }

                Payload.Reset(crcAt, Frame.CrcSize);
                if (Payload.ReadInt32() == Crc32.Of(_buffer, _start + Frame.LengthAt, crcAt - _start - Frame.LengthAt))
                {
                    Type = (MessageType)_buffer[_start + Frame.TypeAt];
                    Sequence = _buffer[_start + Frame.SequenceAt];
                    Payload.Reset(_start + Frame.HeaderSize, length);
                    _start = crcAt + Frame.CrcSize;
                    return true;
                }
            }

            return false;
        }

        private bool StartsWithHeader() =>
            _buffer[_start] == Frame.FirstSync
            && _buffer[_start + 1] == Frame.SecondSync
            && _buffer[_start + Frame.HeaderCheckAt] == Frame.HeaderCheck(_buffer, _start);
    }
}
