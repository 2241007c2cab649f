using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Splitting;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Puts LSAs into LS Updates, IP and Ethernet, as the first LSA's router would send them to AllSPFRouters.</summary>
internal sealed class FrameEncoder(int mtu)
{
    public const int SmallestMtu = 68;

    private const int InternetworkControl = 0xC0,
        FragmentHeader = 44;

    private readonly PacketBudget _budget = new(
        mtu is >= SmallestMtu and <= ushort.MaxValue ? mtu : throw new ArgumentOutOfRangeException(nameof(mtu))
    );
    private uint _packetId;

    /// <summary>Neighbouring LSAs share a packet if their version, area and time allow. One without a time takes its neighbour's.</summary>
    public IEnumerable<(long Ticks, byte[] Frame)> Encode(IReadOnlyList<TeLsa> lsas)
    {
        var ticks = lsas.FirstOrDefault(lsa => lsa.Time is not null)?.Origin.Ticks ?? DateTime.UtcNow.Ticks / 10 * 10;
        for (var at = 0; at < lsas.Count; )
        {
            var (first, left) = (lsas[at], _budget.Room(lsas[at].Format));
            ticks = first.Time?.Ticks ?? ticks;
            var batch = new List<TeLsa>();
            do
            {
                left -= lsas[at].Bytes.Length;
                batch.Add(lsas[at++]);
            } while (
                at < lsas.Count
                && lsas[at] is var next
                && next.Bytes.Length <= left
                && IsV3(next) == IsV3(first)
                && (next.Origin.Area ?? 0) == (first.Origin.Area ?? 0)
                && (next.Time?.Ticks ?? ticks) == ticks
            );

            foreach (var frame in Frames(batch))
            {
                yield return (ticks, frame);
            }
        }
    }

    private static bool IsV3(TeLsa lsa) => lsa.Format == TeFormat.OspfV3;

    private static byte[] Update(List<TeLsa> batch, byte[] addresses)
    {
        var (first, isV3) = (batch[0], IsV3(batch[0]));
        var length = (isV3 ? OspfPacket.V3Header : OspfPacket.V2Header) + 4 + batch.Sum(lsa => lsa.Bytes.Length);
        if (length + (isV3 ? 0 : 20) > ushort.MaxValue)
        {
            throw new TeException(
                "TooLarge",
                $"LSA {first} has {first.Bytes.Length} octets, too many for any IP packet. Divide it with Split-TeLsa, or export to .hex."
            );
        }

        var packet = new WireWriter()
            .Byte(isV3 ? 3 : 2)
            .Byte(OspfPacket.LsUpdate)
            .UInt16(length)
            .UInt32(first.Header.Router)
            .UInt32(first.Origin.Area ?? 0)
            .Zeros(isV3 ? 4 : 12)
            .UInt32((uint)batch.Count);
        batch.ForEach(lsa => packet.Bytes(lsa.Bytes));
        packet.Written.SetUInt16(12, OspfPacket.Checksum(packet.Written, addresses));
        return packet.ToArray();
    }

    private IEnumerable<byte[]> Frames(List<TeLsa> batch)
    {
        var (router, isV3, id) = (batch[0].Header.Router, IsV3(batch[0]), ++_packetId);
        var addresses = (
            isV3
                ? new WireWriter().UInt16(0xFE80).Zeros(10).UInt32(router).UInt16(0xFF02).Zeros(13).Byte(5)
                : new WireWriter().UInt32(router).UInt32(0xE000_0005)
        ).ToArray();
        var update = Update(batch, addresses);
        var isWhole = update.Length + (isV3 ? 40 : 20) <= mtu;
        var step = isWhole ? update.Length : (mtu - (isV3 ? 48 : 20)) & ~7;
        for (var offset = 0; offset < update.Length; offset += step)
        {
            var (length, more) = (Math.Min(step, update.Length - offset), offset + step < update.Length ? 1 : 0);
            var frame = new WireWriter()
                .Bytes(isV3 ? [0x33, 0x33, 0, 0, 0, 5] : [1, 0, 0x5E, 0, 0, 5])
                .UInt16(0x0200)
                .UInt32(router)
                .UInt16(isV3 ? EtherType.IPv6 : EtherType.IPv4);
            if (isV3)
            {
                frame
                    .UInt32((6 << 28) | (InternetworkControl << 20))
                    .UInt16(length + (isWhole ? 0 : 8))
                    .Byte(isWhole ? OspfPacket.Protocol : FragmentHeader)
                    .Byte(1)
                    .Bytes(addresses);
                _ = isWhole ? frame : frame.Byte(OspfPacket.Protocol).Zeros(1).UInt16(offset | more).UInt32(id);
            }
            else
            {
                frame
                    .Byte(0x45)
                    .Byte(InternetworkControl)
                    .UInt16(20 + length)
                    .UInt16((ushort)id)
                    .UInt16((more << 13) | (offset / 8))
                    .Byte(1)
                    .Byte(OspfPacket.Protocol)
                    .Zeros(2)
                    .Bytes(addresses);
                frame.Written.SetUInt16(24, InternetChecksum.Finish(InternetChecksum.Sum(frame.Written.Slice(14))));
            }

            yield return frame.Bytes(update.AsSpan(offset, length)).ToArray();
        }
    }
}
