using Balancer.Protocol;
using CsCheck;

namespace Balancer.Instrument.Tests;

/// <summary>Frames as plain bytes.</summary>
internal static class Wire
{
    /// <summary>Any bytes, rich in those that start a frame.</summary>
    public static readonly Gen<byte[]> Noise = Gen.OneOf(
        Gen.Byte,
        Gen.Int[0, 2].Select(i => new byte[] { Frame.FirstSync, Frame.SecondSync, 0 }[i])
    ).Array[0, 400];

    public static byte[] Encode(MessageType type, int sequence, params byte[] payload)
    {
        var writer = new FrameWriter();
        writer.Begin(type, sequence);
        Array.ForEach(payload, value => writer.WriteByte(value));
        return writer.Buffer[..writer.End()];
    }

    public static List<(MessageType Type, int Sequence, byte[] Payload)> Decode(IEnumerable<byte> bytes)
    {
        var decoder = new FrameDecoder(Frame.MaxPayload);
        List<(MessageType, int, byte[])> frames = [];
        foreach (byte value in bytes)
        {
            decoder.Add(value);
            while (decoder.Next())
            {
                List<byte> payload = [];
                while (Record.Exception(() => payload.Add((byte)decoder.Payload.ReadByte())) is null) { }

                frames.Add((decoder.Type, decoder.Sequence, [.. payload]));
            }
        }

        return frames;
    }

    public static PayloadReader ReaderOf(byte[] payload)
    {
        var reader = new PayloadReader(payload);
        reader.Reset(0, payload.Length);
        return reader;
    }
}
