using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The pcapng format: blocks of type, length, body and the length again. Each section has its own byte order and interfaces.</summary>
internal sealed class PcapngFile(ByteSource source, LsaIntake intake) : CaptureFile(source, intake)
{
    public const uint SectionBlock = 0x0A0D_0D0A,
        InterfaceBlock = 1,
        EnhancedPacketBlock = 6,
        ByteOrderMagic = 0x1A2B_3C4D;
    public const int ResolutionOption = 9;

    private const uint ObsoletePacketBlock = 2,
        SimplePacketBlock = 3,
        SwappedMagic = 0x4D3C_2B1A;
    private const int OffsetOption = 14,
        Framing = 12;

    private readonly List<Interface> _interfaces = [];

    public static bool Starts(ReadOnlySpan<byte> head) =>
        head.Length >= Framing
        && head.UInt32At(0) == SectionBlock
        && head.UInt32At(8) is ByteOrderMagic or SwappedMagic;

    protected override void ReadRecords()
    {
        while (Holds(Framing))
        {
            if (Starts(Source.Buffered))
            {
                IsBigEndian = Source.Buffered.UInt32At(8) == ByteOrderMagic;
                _interfaces.Clear();
            }

            var (type, length) = (UInt32At(Source.Buffered, 0), UInt32At(Source.Buffered, 4));
            if (!Holds(length))
            {
                ReadPacket(type, Source.Buffered.Slice(8), isCutOff: true);
                return;
            }

            if (length < Framing || length % 4 != 0 || UInt32At(Source.Buffered, (int)length - 4) != length)
            {
                throw Corrupt($"has the length {length}, which its end does not confirm");
            }

            var body = Source.Buffered.Slice(8, (int)length - Framing);
            if (type == InterfaceBlock)
            {
                _interfaces.Add(ReadInterface(body));
            }

            ReadPacket(type, body, isCutOff: false);
            Source.Skip((int)length);
        }
    }

    private Interface ReadInterface(ReadOnlySpan<byte> body)
    {
        var found =
            body.Length >= 8
                ? new Interface(UInt16At(body, 0), UInt32At(body, 4))
                : throw Corrupt("is too short to describe an interface");
        for (
            var at = 8;
            at + 4 <= body.Length && UInt16At(body, at + 2) is var length && at + 4 + length <= body.Length;
            at += 4 + WireWriter.Aligned(length)
        )
        {
            var value = body.Slice(at + 4, length);
            found = (UInt16At(body, at), length) switch
            {
                (ResolutionOption, 1) => found with
                {
                    UnitsPerSecond = (ulong)Math.Min(1e19, Math.Pow(value[0] < 0x80 ? 10 : 2, value[0] & 0x7F)),
                },
                (OffsetOption, 8) => found with
                {
                    OffsetSeconds = (long)Join(
                        UInt32At(value, IsBigEndian ? 0 : 4),
                        UInt32At(value, IsBigEndian ? 4 : 0)
                    ),
                },
                _ => found,
            };
        }

        return found;
    }

    private void ReadPacket(uint type, ReadOnlySpan<byte> body, bool isCutOff)
    {
        var before = type == SimplePacketBlock ? 4 : 20;
        if (
            type is not (EnhancedPacketBlock or ObsoletePacketBlock or SimplePacketBlock)
            || (isCutOff && body.Length < before)
        )
        {
            return;
        }

        var index =
            body.Length < before
                ? throw Corrupt("is too short to hold a packet")
                : type switch
                {
                    EnhancedPacketBlock => UInt32At(body, 0),
                    ObsoletePacketBlock => UInt16At(body, 0),
                    _ => 0u,
                };
        var on =
            index < _interfaces.Count
                ? _interfaces[(int)index]
                : throw Corrupt($"names interface {index}, which its section does not describe");
        var original = UInt32At(body, before - 4);
        var captured =
            type != SimplePacketBlock ? UInt32At(body, 12)
            : on.SnapLength > 0 ? Math.Min(original, on.SnapLength)
            : original;
        if (captured > body.Length - before && !isCutOff)
        {
            throw Corrupt($"claims a packet of {captured} bytes but has room for {body.Length - before}");
        }

        var ticks = type == SimplePacketBlock ? 0 : on.Ticks(Join(UInt32At(body, 4), UInt32At(body, 8)));
        Frame(
            body.Slice(before, (int)Math.Min(captured, body.Length - before)),
            on.LinkType,
            ticks,
            isSnapped: captured < original,
            isCutOff
        );
    }

    private static ulong Join(uint high, uint low) => ((ulong)high << 32) | low;

    private readonly record struct Interface(
        int LinkType,
        uint SnapLength,
        ulong UnitsPerSecond = 1_000_000,
        long OffsetSeconds = 0
    )
    {
        private const double LastSecond = 253_402_300_799;

        /// <summary>0 for a time that no calendar holds.</summary>
        public long Ticks(ulong units)
        {
            var (seconds, rest) = ((double)(units / UnitsPerSecond) + OffsetSeconds, units % UnitsPerSecond);
            var fraction =
                UnitsPerSecond <= 1e12
                    ? rest * TimeSpan.TicksPerSecond / UnitsPerSecond
                    : (ulong)((double)rest / UnitsPerSecond * TimeSpan.TicksPerSecond);
            return seconds is >= 0 and < LastSecond
                ? UnixEpochTicks + ((long)seconds * TimeSpan.TicksPerSecond) + (long)fraction
                : 0;
        }
    }
}
