using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// The one rule for which LSAs of a router describe the same link, which no RFC specifies.
/// <para>
/// Pieces are one link if they have the same link type and neighbor, share a local identifier or address, and
/// contradict each other in nothing. Unnumbered links may all borrow one address, so two pieces of one format that each
/// carry a metric or the same kind of bandwidth are two links, unless they share an identifier. A piece that would fit
/// several links joins none. Two rows of a plan are always two links.
/// </para>
/// </summary>
internal static class LinkGrouping
{
    private static readonly TeField[] Identity =
    [
        TeField.LinkType,
        TeField.Neighbor,
        TeField.NeighborInterfaceId,
        TeField.LocalTeRouterId,
        TeField.RemoteTeRouterId,
        TeField.RemoteAs,
        TeField.RemoteAsbr,
    ];

    private static readonly TeField[] SentOnceForEachLink =
    [
        TeField.TeMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
    ];

    /// <summary>Give the LSAs of one router in one area and process.</summary>
    public static IEnumerable<LinkGroup> Group(IEnumerable<TeLsa> ofOneRouter) =>
        Group(ofOneRouter.SelectMany(lsa => lsa.Link, (lsa, link) => new LinkPiece(lsa, link)));

    public static IEnumerable<LinkGroup> Group(IEnumerable<LinkPiece> ofOneRouter) =>
        ofOneRouter.GroupBy(FarEndOf).SelectMany(GroupParallel);

    /// <summary>Whether both list addresses of one family, and have none of them in common.</summary>
    public static bool AreDisjoint(IEnumerable<string> a, IEnumerable<string> b)
    {
        foreach (var family in a.GroupBy(IpText.IsV6))
        {
            var hasFamily = b.Any(address => IpText.IsV6(address) == family.Key);
            if (hasFamily && !b.Any(family.Contains))
            {
                return true;
            }
        }

        return false;
    }

    private static (TeLinkType? Type, string? FarEnd, string? NearEnd) FarEndOf(LinkPiece piece) =>
        (piece.Link.LinkType, piece.Link.Neighbor ?? piece.Link.RemoteAsbr, piece.Link.LocalTeRouterId);

    private static List<LinkGroup> GroupParallel(IEnumerable<LinkPiece> parallel)
    {
        var groups = new List<LinkGroup>();
        foreach (var piece in parallel.Select(piece => new LinkGroup(piece)).OrderBy(TurnOf))
        {
            var owners = groups.FindAll(group => Fits(piece, group));
            if (owners.Count == 1)
            {
                owners[0].Add(piece);
            }
            else
            {
                // A piece in a format of its own is a whole link, so it is not ambiguous even if several links fit it.
                piece.IsAmbiguous = owners.Count > 1 && owners.Exists(owner => ShareFormat(owner, piece));
                groups.Add(piece);
            }
        }

        JoinDualStack(groups);
        return groups;
    }

    /// <summary>
    /// The pieces that say the most about which link they are go first, so that all links exist for the rest.
    /// </summary>
    private static int TurnOf(LinkGroup piece)
    {
        var unnamed = IsNamed(piece) ? 0 : 8;
        var secondVersion = piece.Versions == OspfVersions.V3 ? 4 : 0;
        var withoutMetric = piece.Values.Has(TeField.TeMetric) ? 0 : 2;
        var withoutBandwidth = piece.Values.Has(TeField.MaxBandwidth) ? 0 : 1;
        return unnamed + secondVersion + withoutMetric + withoutBandwidth;
    }

    private static bool Fits(LinkGroup piece, LinkGroup group)
    {
        if (ShareIdentifier(piece, group))
        {
            return Agree(piece, group);
        }

        if (IsNamed(piece))
        {
            return ShareAddress(piece, group) && !RepeatsMetricOrBandwidth(piece, group) && Agree(piece, group);
        }

        // A row is a whole link, so a piece without an address or identifier is no part of it unless it came from it.
        return piece.Row == group.Row && !Overlap(piece, group) && Agree(piece, group);
    }

    // A dual-stack link has IPv4 addresses in OSPFv2 and IPv6 ones in OSPFv3, so the two share no address. They are
    // joined only if they are the only links to their neighbor.
    private static void JoinDualStack(List<LinkGroup> groups)
    {
        if (groups is [var a, var b] && (a.Versions & b.Versions) == OspfVersions.None && Agree(a, b))
        {
            a.Add(b);
            groups.Remove(b);
        }
    }

    private static bool IsNamed(LinkGroup group) => IdentifierOf(group) != 0 || AddressesOf(group).Count > 0;

    // RFC 4203 section 1.1 makes 0 an unknown identifier.
    private static uint IdentifierOf(LinkGroup group) => (uint?)group.Values[TeField.LocalId] ?? 0;

    private static TeList<string> AddressesOf(LinkGroup group) => group.Values.List<string>(TeField.LocalAddress);

    private static bool ShareIdentifier(LinkGroup a, LinkGroup b) =>
        IdentifierOf(a) != 0 && IdentifierOf(a) == IdentifierOf(b);

    private static bool ShareAddress(LinkGroup a, LinkGroup b) => AddressesOf(a).Any(AddressesOf(b).Contains);

    private static bool ShareFormat(LinkGroup group, LinkGroup piece) =>
        group.Pieces.Exists(other => other.Lsa.Format == piece.Pieces[0].Lsa.Format);

    private static bool RepeatsMetricOrBandwidth(LinkGroup piece, LinkGroup group)
    {
        var own = piece.Pieces[0];
        foreach (var other in group.Pieces.Where(other => other.Lsa.Format == own.Lsa.Format))
        {
            if (Array.Exists(SentOnceForEachLink, field => own.Link.Values.Has(field) && other.Link.Values.Has(field)))
            {
                return true;
            }
        }

        return false;
    }

    private static bool Overlap(LinkGroup a, LinkGroup b) =>
        a.Values.Entries.Any(entry =>
            !entry.Field.IsGathered && !Identity.Contains(entry.Field) && b.Values.Has(entry.Field)
        );

    private static bool Agree(LinkGroup a, LinkGroup b)
    {
        if (PlanRow.Differ(a.Row, b.Row))
        {
            return false;
        }

        if (InterfaceOf(a) is { } name && InterfaceOf(b) is { } other && name != other)
        {
            return false;
        }

        return a.Values.Entries.All(entry => Agree(entry.Field, entry.Value, b.Values[entry.Field]));
    }

    private static string? InterfaceOf(LinkGroup group) =>
        group.Pieces.Select(piece => piece.Lsa.Interface).FirstOrDefault(name => name is not null);

    private static bool Agree(TeField field, object value, object? other)
    {
        if (other is null || FieldValues.AreEqual(value, other))
        {
            return true;
        }

        if (field == TeField.LocalAddress || field == TeField.RemoteAddress)
        {
            return !AreDisjoint((TeList<string>)value, (TeList<string>)other);
        }

        if (field == TeField.RemoteId)
        {
            return value is 0u || other is 0u;
        }

        return field.IsGathered || field == TeField.Anomalous;
    }
}
