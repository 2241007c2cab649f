using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads bytes that have no file format around them: LSAs, OSPF packets, IP packets or frames, one after another.
/// </summary>
internal sealed class LooseBytes(LsaIntake intake)
{
    private const int LongestTrailer = 96;
    private const int LongestItem = LooseItem.LongestLinkHeader + IpHeader.V6Length + ushort.MaxValue;
    private const int LengthFieldOffset = 18;

    private readonly FrameDecoder _decoder = new(intake);
    private long _packets;

    /// <summary>Whether any IP packet has been read.</summary>
    public bool SawPackets => _packets > 0;

    /// <summary>The version of the next bare LSA, if the input has stated it.</summary>
    public bool? NextIsV3 { get; set; }

    /// <summary>Whether the bytes are exactly one LSA with a good checksum.</summary>
    public static bool IsOneLsa(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= LsaHeader.Size && LsaHeader.LengthOf(bytes) == bytes.Length && LsaChecksum.IsValid(bytes);

    /// <summary>Whether the bytes are ARP, spanning tree, LLDP or CDP, which any unfiltered dump has.</summary>
    public static bool IsOtherTraffic(ReadOnlySpan<byte> bytes)
    {
        var isArpPacket = bytes is [0, 1, 8, 0, 6, 4, ..];
        var isArpFrame =
            bytes is [0x08, 0x06, ..]
            || (bytes.Length >= 16 && (bytes.UInt16At(12) == EtherType.Arp || bytes.UInt16At(14) == EtherType.Arp));
        var isForBridges = bytes is [0x01, 0x80, 0xC2, ..] or [0x01, 0x00, 0x0C, ..];
        return isArpPacket || isArpFrame || isForBridges;
    }

    public static bool StartsPacket(ReadOnlySpan<byte> bytes) => LooseItem.Identify(bytes).IsPacket;

    public void ReadBinary(ByteSource source)
    {
        var origin = new LsaOrigin(intake.Report.Source);
        while (BufferNextItem(source))
        {
            source.Skip(ReadOne(source.Buffered, source.Position, origin));
        }

        Finish();
    }

    /// <summary>Reads the item at the start and returns its length.</summary>
    /// <exception cref="OspfFormatException">
    /// The item is cut short or unknown. The message quotes no bytes, because a packet may hold a password.
    /// </exception>
    public int ReadOne(ReadOnlySpan<byte> bytes, long offset, in LsaOrigin origin)
    {
        var item = LooseItem.Identify(bytes);
        if (item.Form == LooseForm.Unknown)
        {
            throw Unrecognized(bytes.Length, offset);
        }

        if (item.Form == LooseForm.Lsa)
        {
            CheckLsaLength(item.Length, bytes.Length, offset + LengthFieldOffset);
            var lsa = bytes.Slice(0, item.Length);
            intake.Take(lsa, NextIsV3 ?? LsaVersion.IsV3(lsa), origin);
            NextIsV3 = null;
            return item.Length;
        }

        var end = Math.Min(item.Start + item.Length, bytes.Length);
        var packet = bytes.Slice(item.Start, end - item.Start);
        _decoder.Begin(origin, Shortfall.None);
        if (item.Form == LooseForm.OspfPacket)
        {
            _decoder.DecodeOspf(packet);
        }
        else
        {
            _packets++;
            _decoder.Decode(packet, LinkLayer.RawIp);
        }

        return end + TrailerLength(bytes.Slice(end));
    }

    public void Finish() => _decoder.Finish(_packets);

    /// <summary>False at the end of the input.</summary>
    private static bool BufferNextItem(ByteSource source)
    {
        // A whole LSA is read at once, without waiting for what may follow it in a growing file.
        if (source.Has(LsaHeader.Size))
        {
            var length = Math.Min(source.Buffered.Length, LsaHeader.LengthOf(source.Buffered));
            if (IsOneLsa(source.Buffered.Slice(0, length)))
            {
                return true;
            }
        }

        // Only the start of the next item shows where a packet's trailer ends.
        return source.Has(LongestItem + LongestTrailer + LongestItem) || !source.Buffered.IsEmpty;
    }

    // A digest, padding or a frame check sequence may follow a packet.
    private static int TrailerLength(ReadOnlySpan<byte> rest)
    {
        for (var length = 0; length < Math.Min(rest.Length, LongestTrailer); length++)
        {
            var next = LooseItem.Identify(rest.Slice(length));
            var isBelievable = length == 0 || next.Form == LooseForm.IpPacket || next.Length <= rest.Length - length;
            if (next.Form != LooseForm.Unknown && isBelievable)
            {
                return length;
            }
        }

        return rest.Length <= LongestTrailer ? rest.Length : 0;
    }

    private static void CheckLsaLength(int stated, int available, long fieldOffset)
    {
        if (stated < LsaHeader.Size)
        {
            throw new OspfFormatException(
                "BadLsaLength",
                fieldOffset,
                $"The length field at offset {fieldOffset} says {stated} octets, but an LSA header alone takes 20."
            );
        }

        if (stated > available)
        {
            throw new OspfFormatException(
                "TruncatedLsa",
                fieldOffset,
                $"The LSA is cut short: its length field at offset {fieldOffset} says {stated} octets, "
                    + $"but only {available} are there."
            );
        }
    }

    private static OspfFormatException Unrecognized(int available, long offset)
    {
        if (available < LsaHeader.Size)
        {
            return new OspfFormatException(
                "TruncatedLsa",
                offset,
                $"The input ends {Units.Count(available, "octet")} after offset {offset}, "
                    + "but an LSA header alone takes 20."
            );
        }

        return new OspfFormatException(
            "UnrecognizedInput",
            offset,
            $"The octets at offset {offset} are not a capture, an LSA, an OSPF packet, an IP packet or a frame. "
                + "They must begin with the first octet of one of these."
        );
    }
}
