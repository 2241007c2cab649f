using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// Reads the ends of the usual link LSA straight from its bytes: one Link TLV, perhaps after a router address, that
/// names its ends once each. It declines anything else, which is then left to the full decode and its receiver rules.
/// </summary>
internal static class PlainLink
{
    private const int ShortestDescriptor = 36;

    [MethodImpl(Jit.Hot)]
    public static LinkEnds? Scan(ReadOnlySpan<byte> body, TeFormat format)
    {
        var top = new TlvCursor(body);
        if (format == TeFormat.Draft || !top.MoveNext())
        {
            return null;
        }

        if (top.Type == TopLevelTlvs.RouterAddress && !top.MoveNext())
        {
            return null;
        }

        return top.Type == TopLevelTlvs.Link && top.IsAtEnd ? ScanSubTlvs(top.Value, format) : null;
    }

    [MethodImpl(Jit.Hot)]
    private static LinkEnds? ScanSubTlvs(ReadOnlySpan<byte> link, TeFormat format)
    {
        var ends = default(LinkEnds);
        var seenTypes = 0u;
        var subs = new TlvCursor(link);
        while (subs.MoveNext())
        {
            if (subs.Type == LinkSubTlvs.Switching && !IsPacketDescriptor(subs.Value))
            {
                return null;
            }

            if (subs.Type == LinkSubTlvs.Restriction)
            {
                return null;
            }

            if (!DescribesEnds(subs.Type))
            {
                continue;
            }

            var typeBit = 1u << subs.Type;
            if ((seenTypes & typeBit) != 0 || !TryRead(subs.Type, subs.Value, format, ref ends))
            {
                return null;
            }

            seenTypes |= typeBit;
        }

        return subs.IsAtEnd ? ends : null;
    }

    private static bool IsPacketDescriptor(ReadOnlySpan<byte> value) =>
        value.Length >= ShortestDescriptor && LinkEnds.IsPacket((TeSwitchingType)value[0]);

    private static bool DescribesEnds(int type) =>
        type
            is (>= LinkSubTlvs.LinkType and <= LinkSubTlvs.RemoteAddress)
                or LinkSubTlvs.TeRouterIds
                or LinkSubTlvs.Identifiers
                or (>= LinkSubTlvs.NeighborId and <= LinkSubTlvs.RemoteAsbrIPv4)
                or LinkSubTlvs.RemoteAsbrIPv6;

    [MethodImpl(Jit.Hot)]
    private static bool TryRead(int type, ReadOnlySpan<byte> value, TeFormat format, ref LinkEnds ends)
    {
        switch (type, value.Length)
        {
            case (LinkSubTlvs.LinkType, 1):
                ends = ends with { TypeCode = value[0] };
                return true;
            case (LinkSubTlvs.LinkId, 4) when format == TeFormat.OspfV2:
                ends = ends with { HasNeighbor = true, Neighbor = value.UInt32At(0) };
                return true;
            case (LinkSubTlvs.NeighborId, 8) when format == TeFormat.OspfV3:
                ends = ends with
                {
                    HasNeighbor = true,
                    NeighborInterfaceId = value.UInt32At(0),
                    Neighbor = value.UInt32At(4),
                };
                return true;
            case (LinkSubTlvs.LocalAddress, 4):
                ends = ends with { LocalAddress = value.UInt32At(0) };
                return true;
            case (LinkSubTlvs.RemoteAddress, 4):
                ends = ends with { RemoteAddress = value.UInt32At(0) };
                return true;
            case (LinkSubTlvs.Identifiers, 8):
                ends = ends with { LocalId = value.UInt32At(0), RemoteId = value.UInt32At(4) };
                return true;
            case (LinkSubTlvs.LocalIPv6 or LinkSubTlvs.RemoteIPv6, 16):
                ends = ends with { HasMoreAddresses = true };
                return true;
            default:
                return false;
        }
    }
}
