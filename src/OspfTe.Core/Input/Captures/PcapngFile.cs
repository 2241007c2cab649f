using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// The pcapng format: blocks of type, length, body and the length again. Each section has its own byte order and
/// interfaces.
/// </summary>
internal sealed class PcapngFile(ByteSource source, LsaIntake intake) : CaptureFile(source, intake)
{
    public const uint SectionBlock = 0x0A0D_0D0A;
    public const uint InterfaceBlock = 1;
    public const uint EnhancedPacketBlock = 6;
    public const uint ByteOrderMagic = 0x1A2B_3C4D;
    public const int ResolutionOption = 9;

    private const uint ObsoletePacketBlock = 2;
    private const uint SimplePacketBlock = 3;
    private const uint SwappedMagic = 0x4D3C_2B1A;
    private const int OffsetOption = 14;
    private const int BodyOffset = 8;
    private const int Framing = 12;

    private readonly List<PcapngInterface> _interfaces = [];

    public static bool StartsSection(ReadOnlySpan<byte> head) =>
        head.Length >= Framing
        && head.UInt32At(0) == SectionBlock
        && head.UInt32At(8) is ByteOrderMagic or SwappedMagic;

    protected override void ReadRecords()
    {
        while (Holds(Framing))
        {
            if (StartsSection(Source.Buffered))
            {
                IsBigEndian = Source.Buffered.UInt32At(8) == ByteOrderMagic;
                _interfaces.Clear();
            }

            var type = UInt32At(Source.Buffered, 0);
            var length = UInt32At(Source.Buffered, 4);
            if (!Holds(length))
            {
                ReadCutOffBlock(type, Source.Buffered.Slice(BodyOffset));
                return;
            }

            if (length < Framing || length % 4 != 0 || UInt32At(Source.Buffered, (int)length - 4) != length)
            {
                throw Corrupt($"has the length {length}, which its end does not confirm");
            }

            ReadBlock(type, Source.Buffered.Slice(BodyOffset, (int)length - Framing));
            Source.Skip((int)length);
        }
    }

    private static bool HoldsPacket(uint type) =>
        type is EnhancedPacketBlock or ObsoletePacketBlock or SimplePacketBlock;

    private static int DataOffsetOf(uint type) => type == SimplePacketBlock ? 4 : 20;

    private static ulong Join(uint high, uint low) => ((ulong)high << 32) | low;

    private void ReadBlock(uint type, ReadOnlySpan<byte> body)
    {
        if (type == InterfaceBlock)
        {
            _interfaces.Add(ReadInterface(body));
        }
        else if (HoldsPacket(type))
        {
            ReadPacket(type, body);
        }
    }

    private PcapngInterface ReadInterface(ReadOnlySpan<byte> body)
    {
        if (body.Length < 8)
        {
            throw Corrupt("is too short to describe an interface");
        }

        var described = new PcapngInterface(linkType: UInt16At(body, 0), snapLength: UInt32At(body, 4));
        var options = body.Slice(8);
        while (options.Length >= 4 && options.Length >= 4 + UInt16At(options, 2))
        {
            var value = options.Slice(4, UInt16At(options, 2));
            ReadOption(described, UInt16At(options, 0), value);
            options = options.Slice(Math.Min(options.Length, 4 + WireWriter.Aligned(value.Length)));
        }

        return described;
    }

    private void ReadOption(PcapngInterface described, int code, ReadOnlySpan<byte> value)
    {
        if (code == ResolutionOption && value.Length == 1)
        {
            described.SetResolution(value[0]);
        }
        else if (code == OffsetOption && value.Length == 8)
        {
            var first = UInt32At(value, 0);
            var second = UInt32At(value, 4);
            described.OffsetSeconds = (long)(IsBigEndian ? Join(first, second) : Join(second, first));
        }
    }

    private void ReadPacket(uint type, ReadOnlySpan<byte> body)
    {
        if (body.Length < DataOffsetOf(type))
        {
            throw Corrupt("is too short to hold a packet");
        }

        var packet = ReadPacketHeader(type, body);
        var data = body.Slice(DataOffsetOf(type));
        if (packet.Captured > data.Length)
        {
            throw Corrupt($"claims a packet of {packet.Captured} bytes but has room for {data.Length}");
        }

        DecodeFrame(data.Slice(0, (int)packet.Captured), packet.Original, packet.LinkType, packet.Ticks);
    }

    private void ReadCutOffBlock(uint type, ReadOnlySpan<byte> body)
    {
        if (HoldsPacket(type) && body.Length >= DataOffsetOf(type))
        {
            var packet = ReadPacketHeader(type, body);
            var data = body.Slice(DataOffsetOf(type));
            DecodeCutOffFrame(
                data.Slice(0, (int)Math.Min(packet.Captured, data.Length)),
                packet.LinkType,
                packet.Ticks
            );
        }
    }

    private PacketHeader ReadPacketHeader(uint type, ReadOnlySpan<byte> body)
    {
        if (type == SimplePacketBlock)
        {
            var first = InterfaceAt(0);
            var original = UInt32At(body, 0);
            return new PacketHeader(first.LinkType, Ticks: 0, first.CapturedOf(original), original);
        }

        var capturedOn = InterfaceAt(type == EnhancedPacketBlock ? UInt32At(body, 0) : UInt16At(body, 0));
        var ticks = capturedOn.TicksOf(Join(UInt32At(body, 4), UInt32At(body, 8)));
        return new PacketHeader(capturedOn.LinkType, ticks, Captured: UInt32At(body, 12), Original: UInt32At(body, 16));
    }

    private PcapngInterface InterfaceAt(uint index)
    {
        if (index >= _interfaces.Count)
        {
            throw Corrupt($"names interface {index}, which its section does not describe");
        }

        return _interfaces[(int)index];
    }

    private readonly record struct PacketHeader(int LinkType, long Ticks, uint Captured, uint Original);
}
