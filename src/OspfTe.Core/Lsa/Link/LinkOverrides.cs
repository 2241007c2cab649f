namespace OspfTe.Lsa;

/// <summary>
/// The sub-TLVs of a link that give way to others. The Link ID is ignored in OSPFv3 (RFC 5329 section 4.1) and beside
/// the TE Router IDs (RFC 6827 section 6.1). Of two Remote ASBR IDs, each version uses its own address family
/// (RFC 5392 section 3.3).
/// </summary>
internal static class LinkOverrides
{
    public static void MarkIgnored(TeList<Tlv> subTlvs, TeFormat format)
    {
        var isV3 = format == TeFormat.OspfV3;
        if (isV3 || FindUsed(subTlvs, LinkSubTlvs.TeRouterIds) is not null)
        {
            Ignore(subTlvs, LinkSubTlvs.LinkId);
        }

        var ownFamily = isV3 ? LinkSubTlvs.RemoteAsbrIPv6 : LinkSubTlvs.RemoteAsbrIPv4;
        if (FindUsed(subTlvs, ownFamily) is not null)
        {
            Ignore(subTlvs, isV3 ? LinkSubTlvs.RemoteAsbrIPv4 : LinkSubTlvs.RemoteAsbrIPv6);
        }
    }

    /// <summary>
    /// A Link ID that is still in use names the neighbor, else the Neighbor ID does, else the Remote TE Router ID.
    /// </summary>
    public static object? NeighborOf(TeList<Tlv> subTlvs)
    {
        var carrier = FindUsed(subTlvs, LinkSubTlvs.LinkId) ?? FindUsed(subTlvs, LinkSubTlvs.NeighborId);
        return carrier?.Values[TeField.Neighbor]
            ?? FindUsed(subTlvs, LinkSubTlvs.TeRouterIds)?.Values[TeField.RemoteTeRouterId];
    }

    // A private sub-TLV that shares the type has no fields, and overrules nothing.
    private static Tlv? FindUsed(TeList<Tlv> subTlvs, int type)
    {
        foreach (var sub in subTlvs.AsSpan())
        {
            if (sub.Type == type && sub.IsUsed && sub.Values.Candidates.Length > 0)
            {
                return sub;
            }
        }

        return null;
    }

    private static void Ignore(TeList<Tlv> subTlvs, int type)
    {
        foreach (var sub in subTlvs.AsSpan())
        {
            sub.IsIgnored |= sub.Type == type;
        }
    }
}
