using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Reads bytes that have no file format around them: LSAs, OSPF packets, IP packets or frames, one after another.</summary>
internal sealed class LooseBytes(LsaIntake intake)
{
    private const int LongestLinkHeader = 64,
        LongestTrailer = 96,
        LongestItem = ushort.MaxValue + 40 + LongestLinkHeader;

    private readonly FrameDecoder _decoder = new(intake);
    private long _packets;

    private enum Form
    {
        Unknown,
        Lsa,
        Ospf,
        Ip,
    }

    /// <summary>Whether the bytes are exactly one LSA with a good checksum.</summary>
    public static bool IsOneLsa(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= LsaHeader.Size && LsaHeader.LengthOf(bytes) == bytes.Length && LsaChecksum.IsValid(bytes);

    /// <summary>Whether any packet has been read.</summary>
    public bool SawPackets => _packets > 0;

    /// <summary>An ARP packet, or an Ethernet frame of another protocol than IP, as any unfiltered dump has.</summary>
    public static bool IsOtherTraffic(ReadOnlySpan<byte> bytes) =>
        bytes is [0, 1, 8, 0, 6, 4, ..] or [0x08, 0x06, ..] or [0x01, 0x80, 0xC2, ..] or [0x01, 0x00, 0x0C, ..]
        || (bytes.Length >= 16 && (bytes.UInt16At(12) == 0x0806 || bytes.UInt16At(14) == 0x0806));

    public static bool StartsPacket(ReadOnlySpan<byte> bytes) => Identify(bytes).Form is Form.Ospf or Form.Ip;

    public void ReadBinary(ByteSource source)
    {
        // A whole LSA is read at once, without waiting for what may follow in a growing file.
        while (
            (
                source.Has(LsaHeader.Size)
                && IsOneLsa(
                    source.Buffered.Slice(0, Math.Min(source.Buffered.Length, LsaHeader.LengthOf(source.Buffered)))
                )
            )
            || source.Has(LongestItem + LongestTrailer + LongestItem)
            || !source.Buffered.IsEmpty
        )
        {
            source.Skip(ReadOne(source.Buffered, source.Position, new LsaOrigin(intake.Report.Source)));
        }

        Finish();
    }

    /// <summary>Reads the item at the start and returns its length.</summary>
    /// <exception cref="OspfFormatException">It is cut short, or is nothing known. The message quotes no bytes, as a packet may hold a password.</exception>
    public int ReadOne(ReadOnlySpan<byte> bytes, long offset, in LsaOrigin origin)
    {
        var (form, start, length) = Identify(bytes);
        if (form == Form.Unknown)
        {
            throw bytes.Length < LsaHeader.Size
                ? new OspfFormatException(
                    "TruncatedLsa",
                    offset,
                    $"Only {Units.Count(bytes.Length, "octet")} at offset {offset}; an LSA header alone takes 20."
                )
                : new OspfFormatException(
                    "UnrecognizedInput",
                    offset,
                    $"The octets at offset {offset} are not a capture, an LSA, an OSPF packet, an IP packet or a frame. They must begin with the first octet of one of these."
                );
        }

        if (form == Form.Lsa)
        {
            intake.Take(
                length < LsaHeader.Size
                        ? throw new OspfFormatException(
                            "BadLsaLength",
                            offset + 18,
                            $"The length field at offset {offset + 18} says {length} octets, less than an LSA header's 20."
                        )
                    : length > bytes.Length
                        ? throw new OspfFormatException(
                            "TruncatedLsa",
                            offset + 18,
                            $"The LSA is cut short: its length field at offset {offset + 18} says {length} octets, but only {bytes.Length} are there."
                        )
                    : bytes.Slice(0, length),
                LsaHeader.LooksLikeV3(bytes),
                origin
            );
            return length;
        }

        _decoder.Begin(origin, Shortfall.None);
        length = Math.Min(start + length, bytes.Length);
        if (form == Form.Ospf)
        {
            _decoder.DecodeOspf(bytes.Slice(0, length));
        }
        else
        {
            _packets++;
            _decoder.Decode(bytes.Slice(start, length - start), LinkLayer.RawIp);
        }

        return length + TrailerLength(bytes.Slice(length));
    }

    public void Finish() => _decoder.Finish(_packets);

    // A digest, padding or a frame check sequence may follow a packet.
    private static int TrailerLength(ReadOnlySpan<byte> rest)
    {
        for (var length = 0; length < Math.Min(rest.Length, LongestTrailer); length++)
        {
            if (
                Identify(rest.Slice(length)) is { Form: not Form.Unknown } next
                && (length == 0 || next.Form == Form.Ip || next.Length <= rest.Length - length)
            )
            {
                return length;
            }
        }

        return rest.Length <= LongestTrailer ? rest.Length : 0;
    }

    private static (Form Form, int Start, int Length) Identify(ReadOnlySpan<byte> bytes)
    {
        var length = bytes.Length >= LsaHeader.Size ? LsaHeader.LengthOf(bytes) : -1;
        var fits = length >= LsaHeader.Size && length <= bytes.Length;
        var isTe = length >= 0 && LsaHeader.Classify(bytes, LsaHeader.LooksLikeV3(bytes)) is not null;
        var hasLsaType =
            length >= 0
            && (bytes.UInt16At(0) & ~LsaHeader.DoNotAgeBit) <= 2 * LsaHeader.MaxAge
            && bytes[3] is >= 1 and <= 48;
        if (
            fits
            && (isTe || hasLsaType)
            && (LsaChecksum.IsValid(bytes.Slice(0, length)) || (isTe && bytes[12] == 0x80))
        )
        {
            return (Form.Lsa, 0, length);
        }

        for (
            var start = 0;
            start <= (isTe && bytes[12] == 0x80 ? -1 : LongestLinkHeader) && start + 20 <= bytes.Length;
            start++
        )
        {
            if (IpLength(bytes, start) is > 0 and var packet)
            {
                return (Form.Ip, start, packet);
            }
        }

        // The LS type of a TE LSA, read as a packet length, is never the multiple of 4 that a packet's is.
        return isTe ? (Form.Lsa, 0, length)
            : OspfPacket.Starts(bytes) ? (Form.Ospf, 0, bytes.UInt16At(2))
            : fits && hasLsaType && bytes[12] == 0x80 ? (Form.Lsa, 0, length)
            : default;
    }

    // Finding the IP header itself serves every link layer, where nothing says which it is.
    private static int IpLength(ReadOnlySpan<byte> bytes, int start)
    {
        var ip = bytes.Slice(start);
        var named =
            start == 20 && bytes is [0x86, 0xDD, ..] ? LinkLayer.IPv6
            : start >= 2 ? bytes.UInt16At(start - 2)
            : 0;
        var header = 4 * (ip[0] & 15);
        return (ip[0] >> 4) switch
        {
            4
                when header >= 20
                    && header <= ip.Length
                    && ip.UInt16At(2) >= header
                    && (
                        InternetChecksum.Finish(InternetChecksum.Sum(ip.Slice(0, header))) == 0
                        || (ip[9] == OspfPacket.Protocol && (start == 0 || named == LinkLayer.IPv4))
                    ) => ip.UInt16At(2),
            6
                when ip.Length >= 40
                    && (
                        named == LinkLayer.IPv6
                        || (start == 0 && ip[6] is 0 or 44 or 47 or 50 or 51 or 58 or 60)
                        || (ip[6] == OspfPacket.Protocol && OspfPacket.Starts(ip.Slice(40)))
                    ) => 40 + ip.UInt16At(4),
            _ => 0,
        };
    }
}
