using Balancer.Protocol;
using CsCheck;

namespace Balancer.Instrument.Tests;

public class FrameTests
{
    /// <summary>The check value that catalogues of CRCs give for CRC-32/ISO-HDLC.</summary>
    [Fact]
    public void The_CRC_is_the_standard_one() =>
        Assert.Equal(unchecked((int)0xCBF43926), Crc32.Of("123456789"u8.ToArray(), 0, 9));

    [Fact]
    public void A_frame_is_found_whatever_noise_comes_before_it() =>
        Gen.Select(Wire.Noise, Gen.Byte.Array[0, Frame.MaxPayload], Gen.Byte)
            .ForAll(300, each =>
            {
                var (noise, payload, sequence) = each;

                // The padding flushes out a false header that the noise may end with.
                var (type, number, body) = Assert.Single(
                    Wire.Decode([
                        .. noise,
                        .. Wire.Encode(MessageType.Reading, sequence, payload),
                        .. new byte[Frame.MaxPayload + Frame.CrcSize],
                    ])
                );
                Assert.Equal((MessageType.Reading, sequence), (type, (byte)number));
                Assert.Equal(payload, body);
            });

    [Fact]
    public void A_damaged_dropped_or_repeated_byte_costs_only_its_own_frame() =>
        Gen.Select(Gen.Int[1, 49], Gen.Byte[1, 255], Gen.Int[0, 2])
            .ForAll(1000, each =>
            {
                var (at, flip, kind) = each;
                byte[] payload = [.. Enumerable.Range(10, 40).Select(i => (byte)i)];
                byte[] frame = Wire.Encode(MessageType.Reading, 1, payload);
                byte[] spoilt = kind switch
                {
                    0 => [.. frame[..at], (byte)(frame[at] ^ flip), .. frame[(at + 1)..]],
                    1 => [.. frame[..at], .. frame[(at + 1)..]],
                    _ => [.. frame[..(at + 1)], .. frame[at..]],
                };
                Assert.Equal(
                    [2],
                    Wire.Decode([.. spoilt, .. Wire.Encode(MessageType.Reading, 2, payload)])
                        .Select(found => found.Sequence)
                );
            });

    [Fact]
    public void Numbers_and_text_cross_unchanged() =>
        Gen.Select(Gen.Int, Gen.Short, Gen.Double[-1e300, 1e300], Gen.String[0, FrameWriter.MaxTextLength])
            .ForAll(200, each =>
            {
                var writer = new FrameWriter();
                writer.Begin(MessageType.Reading, 0);
                writer.WriteInt32(each.Item1);
                writer.WriteInt16(each.Item2);
                writer.WriteDouble(each.Item3);
                writer.WriteText(each.Item4);
                var reader = Wire.ReaderOf(Wire.Decode(writer.Buffer[..writer.End()]).Single().Payload);

                Assert.Equal(
                    each,
                    (reader.ReadInt32(), (short)reader.ReadInt16(), reader.ReadDouble(), reader.ReadText())
                );
                Assert.Throws<ProtocolException>(() => reader.ReadByte());
            });
}
