using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Why routers ignore an LSA or a part of it. Each has the name of the rule that reports it.</summary>
internal enum IgnoreReason
{
    BadChecksum,
    WrongScope,
    DraftFragmentZeroMissing,
    MissingLinkType,
    UnknownLinkType,
    MissingLinkId,
    MissingNeighborId,
    MissingRemoteAs,
    ZeroTeRouterId,
}

/// <summary>
/// What routers do not use for TE. The rules report it, and the network leaves it out. For the fragments of the draft
/// format, see <see cref="DraftFragments"/>.
/// </summary>
internal static class IgnoredByRouters
{
    // RFC 3630 section 2.2, RFC 4203 section 3 and RFC 5392 section 3.1.1.
    public static bool HasWrongScope(TeLsa lsa)
    {
        if (lsa.Format != TeFormat.OspfV2)
        {
            return false;
        }

        return lsa.Scope switch
        {
            TeScope.AS => !lsa.IsInterAs && lsa.Kind != TeKind.Unknown,
            TeScope.Link => lsa.Kind is not (TeKind.LinkLocal or TeKind.Unknown),
            _ => HasTlv(lsa.Body, TopLevelTlvs.LinkLocal) && lsa.Kind == TeKind.LinkLocal,
        };
    }

    /// <summary>Whether a link that is one whole LSA is known to be used, without decoding it.</summary>
    public static bool IsPlainlyUsed(TeLsa lsa, in LinkEnds ends) =>
        IsKnown((TeLinkType)ends.TypeCode) && ends.HasNeighbor && !lsa.IsInterAs;

    /// <summary>Null for a link that routers use.</summary>
    public static IgnoreReason? ReasonFor(TeLsa lsa, LsaLink link) =>
        link switch
        {
            _ when LacksLinkType(lsa, link) => IgnoreReason.MissingLinkType,
            _ when HasUnknownLinkType(link) => IgnoreReason.UnknownLinkType,
            _ when LacksLinkId(lsa, link) => IgnoreReason.MissingLinkId,
            _ when LacksNeighborId(lsa, link) => IgnoreReason.MissingNeighborId,
            _ when LacksRemoteAs(lsa, link) => IgnoreReason.MissingRemoteAs,
            _ when IsZeroTeRouterId(link.LocalTeRouterId) => IgnoreReason.ZeroTeRouterId,
            _ when IsZeroTeRouterId(link.RemoteTeRouterId) => IgnoreReason.ZeroTeRouterId,
            _ => null,
        };

    public static bool LacksLinkType(TeLsa lsa, LsaLink link) =>
        lsa.Format != TeFormat.Draft && !Has(link, LinkSubTlvs.LinkType) && lsa.WouldShow(TeField.LinkType);

    public static bool HasUnknownLinkType(LsaLink link) => link.LinkType is { } type && !IsKnown(type);

    public static bool LacksLinkId(TeLsa lsa, LsaLink link)
    {
        if (lsa.Format != TeFormat.OspfV2 || lsa.IsInterAs)
        {
            return false;
        }

        var namesNeighbor = Has(link, LinkSubTlvs.LinkId) || Has(link, LinkSubTlvs.TeRouterIds);
        return !namesNeighbor && lsa.WouldShow(TeField.Neighbor);
    }

    public static bool LacksNeighborId(TeLsa lsa, LsaLink link) =>
        lsa is { Format: TeFormat.OspfV3, IsInterAs: false }
        && !Has(link, LinkSubTlvs.NeighborId)
        && lsa.WouldShow(TeField.Neighbor);

    public static bool LacksRemoteAs(TeLsa lsa, LsaLink link) =>
        lsa.IsInterAs && !Has(link, LinkSubTlvs.RemoteAs) && lsa.WouldShow(TeField.RemoteAs);

    // RFC 6827 section 6. The Link TLV or Node Attribute TLV that holds it is not used.
    public static bool IsZeroTeRouterId(object? id) => id is "0.0.0.0";

    private static bool IsKnown(TeLinkType type) => type is TeLinkType.PointToPoint or TeLinkType.MultiAccess;

    // A malformed sub-TLV counts, as it has its own finding. Only a full decode finds one that overruns the link.
    private static bool Has(LsaLink link, int type) =>
        HasTlv(link.Sent.SubTlvs, type) || link.SubTlv.Any(sub => sub.Type == type);

    private static bool HasTlv(ReadOnlySpan<byte> tlvs, int type)
    {
        var cursor = new TlvCursor(tlvs);
        while (cursor.MoveNext())
        {
            if (cursor.Type == type)
            {
                return true;
            }
        }

        return false;
    }
}
