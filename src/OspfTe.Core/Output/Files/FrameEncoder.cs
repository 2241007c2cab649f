using OspfTe.Input;
using OspfTe.Splitting;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// Puts LSAs into LS Updates, IP and Ethernet, as the router of a packet's first LSA would send them to AllSPFRouters.
/// </summary>
internal sealed class FrameEncoder
{
    public const int SmallestMtu = 68;

    private const int InternetworkControl = 0xC0;
    private const int HopLimit = 1;
    private const int FragmentHeaderLength = 8;

    private readonly int _mtu;
    private uint _packetId;

    public FrameEncoder(int mtu)
    {
        if (mtu is < SmallestMtu or > ushort.MaxValue)
        {
            throw new ArgumentOutOfRangeException(nameof(mtu));
        }

        _mtu = mtu;
    }

    /// <summary>An LSA without a time takes that of the LSAs before it, or else the first time there is.</summary>
    /// <exception cref="TeException">An LSA is too large for any IP packet.</exception>
    public IEnumerable<(long Ticks, byte[] Frame)> Encode(IReadOnlyList<OutgoingLsa> lsas)
    {
        var ticks = lsas.FirstOrDefault(lsa => lsa.Ticks is not null)?.Ticks ?? NowInWholeMicroseconds();
        for (var at = 0; at < lsas.Count; )
        {
            ticks = lsas[at].Ticks ?? ticks;
            var batch = BatchFrom(lsas, at, ticks);
            at += batch.Count;
            _packetId++;
            foreach (var frame in batch[0].IsV3 ? V3Frames(batch) : V2Frames(batch))
            {
                yield return (ticks, frame);
            }
        }
    }

    private static long NowInWholeMicroseconds() => DateTime.UtcNow.Ticks / 10 * 10;

    private static bool MayShareHeader(OutgoingLsa first, OutgoingLsa other) =>
        other.IsV3 == first.IsV3 && other.Area == first.Area && other.InstanceId == first.InstanceId;

    private static byte[] Update(List<OutgoingLsa> batch, byte[] addresses)
    {
        const int CountLength = 4;
        var first = batch[0];
        var headerLength = first.IsV3 ? OspfPacket.V3Header : OspfPacket.V2Header;
        var length = headerLength + CountLength + batch.Sum(lsa => lsa.Bytes.Length);

        // The length field of IPv4 counts its own header, and that of IPv6 does not.
        if (length > (first.IsV3 ? ushort.MaxValue : ushort.MaxValue - IpHeader.V4Length))
        {
            throw TooLarge(first);
        }

        var packet = new WireWriter()
            .Byte(first.IsV3 ? 3 : 2)
            .Byte(OspfPacket.LsUpdate)
            .UInt16(length)
            .UInt32(first.Header.Router)
            .UInt32(first.Area)
            .Zeros(2)
            .Byte(first.InstanceId);
        packet.Zeros(headerLength - packet.Length).UInt32((uint)batch.Count);
        foreach (var lsa in batch)
        {
            packet.Bytes(lsa.Bytes);
        }

        packet.Written.SetUInt16(OspfPacket.ChecksumOffset, OspfPacket.Checksum(packet.Written, addresses));
        return packet.ToArray();
    }

    private static TeException TooLarge(OutgoingLsa lsa) =>
        new(
            "TooLarge",
            $"LSA {IpText.Format(lsa.Header.Router)} {IpText.Format(lsa.Header.LinkStateId)} has {lsa.Bytes.Length} "
                + "octets, too many for any IP packet. Divide it with Split-TeLsa, or export to .hex."
        );

    // The source is a locally administered address that is made of the router ID.
    private static WireWriter EthernetHeader(ReadOnlySpan<byte> destination, uint router, int etherType) =>
        new WireWriter().Bytes(destination).UInt16(0x0200).UInt32(router).UInt16(etherType);

    /// <summary>The pieces of a packet. All but the last of several must be a multiple of 8 octets.</summary>
    private static IEnumerable<(int Offset, int Length, bool HasMore)> Pieces(int length, int room)
    {
        var step = length <= room ? length : room & ~7;
        for (var offset = 0; offset < length; offset += step)
        {
            yield return (offset, Math.Min(step, length - offset), offset + step < length);
        }
    }

    /// <summary>The LSA at <paramref name="start"/>, and those after it that fit in the same packet.</summary>
    private List<OutgoingLsa> BatchFrom(IReadOnlyList<OutgoingLsa> lsas, int start, long ticks)
    {
        var first = lsas[start];
        var batch = new List<OutgoingLsa> { first };
        var room = new PacketBudget(_mtu).Room(first.Format) - first.Bytes.Length;
        for (var at = start + 1; at < lsas.Count; at++)
        {
            var next = lsas[at];
            if (next.Bytes.Length > room || !MayShareHeader(first, next) || (next.Ticks ?? ticks) != ticks)
            {
                break;
            }

            batch.Add(next);
            room -= next.Bytes.Length;
        }

        return batch;
    }

    private IEnumerable<byte[]> V2Frames(List<OutgoingLsa> batch)
    {
        const int MoreFragments = 0x2000;
        const int ChecksumOffset = 10;
        var router = batch[0].Header.Router;
        var addresses = new WireWriter().UInt32(router).Bytes([224, 0, 0, 5]).ToArray();
        var update = Update(batch, addresses);
        foreach (var (offset, length, hasMore) in Pieces(update.Length, _mtu - IpHeader.V4Length))
        {
            var frame = EthernetHeader([1, 0, 0x5E, 0, 0, 5], router, EtherType.IPv4)
                .Byte(0x45)
                .Byte(InternetworkControl)
                .UInt16(IpHeader.V4Length + length)
                .UInt16((ushort)_packetId)
                .UInt16((hasMore ? MoreFragments : 0) | (offset / 8))
                .Byte(HopLimit)
                .Byte(OspfPacket.Protocol)
                .Zeros(2)
                .Bytes(addresses);
            StoreHeaderChecksum(frame.Written.Slice(LinkLayer.EthernetHeaderLength));
            yield return frame.Bytes(update.AsSpan(offset, length)).ToArray();
        }

        static void StoreHeaderChecksum(Span<byte> header) =>
            header.SetUInt16(ChecksumOffset, InternetChecksum.Finish(InternetChecksum.Sum(header)));
    }

    private IEnumerable<byte[]> V3Frames(List<OutgoingLsa> batch)
    {
        // From fe80:: and the router ID, to ff02::5.
        var router = batch[0].Header.Router;
        var addresses = new WireWriter()
            .UInt16(0xFE80)
            .Zeros(10)
            .UInt32(router)
            .UInt16(0xFF02)
            .Zeros(13)
            .Byte(5)
            .ToArray();
        var update = Update(batch, addresses);
        var room = _mtu - IpHeader.V6Length;
        if (update.Length <= room)
        {
            yield return Headers(update.Length, OspfPacket.Protocol).Bytes(update).ToArray();
            yield break;
        }

        foreach (var (offset, length, hasMore) in Pieces(update.Length, room - FragmentHeaderLength))
        {
            yield return Headers(FragmentHeaderLength + length, IpProtocol.Fragment)
                .Byte(OspfPacket.Protocol)
                .Zeros(1)
                .UInt16(offset | (hasMore ? 1 : 0))
                .UInt32(_packetId)
                .Bytes(update.AsSpan(offset, length))
                .ToArray();
        }

        WireWriter Headers(int payloadLength, int nextHeader) =>
            EthernetHeader([0x33, 0x33, 0, 0, 0, 5], router, EtherType.IPv6)
                .UInt32((6 << 28) | (InternetworkControl << 20))
                .UInt16(payloadLength)
                .Byte(nextHeader)
                .Byte(HopLimit)
                .Bytes(addresses);
    }
}
