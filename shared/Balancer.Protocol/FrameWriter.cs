using System;

namespace Balancer.Protocol
{
    /// <summary>Builds one frame at a time in a buffer that it reuses. Numbers are little-endian.</summary>
    public sealed class FrameWriter
    {
        public const int MaxTextLength = 80;

        public readonly byte[] Buffer = new byte[Frame.HeaderSize + Frame.MaxPayload + Frame.CrcSize];

        private int _position;

        public void Begin(MessageType type, int sequence)
        {
            Buffer[0] = Frame.FirstSync;
            Buffer[1] = Frame.SecondSync;
            Buffer[Frame.SequenceAt] = (byte)(sequence & 0xFF);
            Buffer[Frame.TypeAt] = (byte)((int)type & 0xFF);
            _position = Frame.HeaderSize;
        }

        /// <summary>Completes the frame and returns how many bytes of <see cref="Buffer"/> to send.</summary>
        public int End()
        {
            int length = _position - Frame.HeaderSize;
            Buffer[Frame.LengthAt] = (byte)(length & 0xFF);
            Buffer[Frame.LengthAt + 1] = (byte)(length >> 8);
            Buffer[Frame.HeaderCheckAt] = (byte)Frame.HeaderCheck(Buffer, 0);
            WriteInt32(Crc32.Of(Buffer, Frame.LengthAt, _position - Frame.LengthAt));
            return _position;
        }

        public void WriteByte(int value) => Buffer[_position++] = (byte)(value & 0xFF);

        public void WriteInt16(int value)
        {
            int at = _position;
            Buffer[at] = (byte)(value & 0xFF);
            Buffer[at + 1] = (byte)((value >> 8) & 0xFF);
            _position = at + 2;
        }

        public void WriteInt32(int value)
        {
            WriteInt16(value);
            WriteInt16(value >> 16);
        }

        public void WriteDouble(double value)
        {
            long bits = BitConverter.DoubleToInt64Bits(value);
            for (int shift = 0; shift < 64; shift += 16)
            {
                WriteInt16((int)((bits >> shift) & 0xFFFF));
            }
        }

        public void WriteDoubles(double[] values)
        {
            WriteByte(values.Length);
            for (int i = 0; i < values.Length; i++)
            {
                WriteDouble(values[i]);
            }
        }

        /// <summary>A count and UTF-16 code units, since mscorlib has no encoders. Long text is cut.</summary>
        public void WriteText(string text)
        {
            int length = text.Length < MaxTextLength ? text.Length : MaxTextLength;
            WriteByte(length);
            for (int i = 0; i < length; i++)
            {
                WriteInt16(text[i]);
            }
        }
    }
}
