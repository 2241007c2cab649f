using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What one LSA says of a link.</summary>
internal readonly record struct LinkPiece(TeLsa Lsa, LsaLink Link);

/// <summary>The pieces that describe one direction of one link.</summary>
internal sealed class LinkGroup(LinkPiece first)
{
    public List<LinkPiece> Pieces { get; } = [first];
    public FieldValues Values { get; private set; } = first.Link.Values;

    /// <summary>It has no local address or identifier, and could belong to any of several parallel links.</summary>
    public bool IsAmbiguous { get; set; }

    public void Add(LinkGroup other)
    {
        Pieces.AddRange(other.Pieces);
        Values = new FieldValues().Merge(Values).Merge(other.Values, dropRepeats: true);
    }
}

/// <summary>
/// Decides which LSAs of one router and area describe the same link, which no RFC specifies. They must agree on link type
/// and neighbour, share a local identifier or address, and contradict each other in nothing.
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

    public static IEnumerable<LinkGroup> Group(IEnumerable<TeLsa> ofOneRouter, ISet<LsaLink>? leftOut = null) =>
        ofOneRouter
            .SelectMany(lsa => lsa.Link, (lsa, link) => new LinkPiece(lsa, link))
            .Where(piece => leftOut?.Contains(piece.Link) != true)
            .GroupBy(piece =>
                (piece.Link.LinkType, piece.Link.Neighbor ?? piece.Link.RemoteAsbr, piece.Link.LocalTeRouterId)
            )
            .SelectMany(parallel => GroupParallel([.. parallel.Select(piece => new LinkGroup(piece))]));

    /// <summary>Both list addresses of one family, and none in common.</summary>
    public static bool AreDisjoint(IEnumerable<string> a, IEnumerable<string> b) =>
        a.GroupBy(IpText.IsV6)
            .Any(family => b.Any(address => IpText.IsV6(address) == family.Key) && !b.Any(family.Contains));

    private static List<LinkGroup> GroupParallel(List<LinkGroup> pieces)
    {
        if (pieces.Count == 1)
        {
            return pieces;
        }

        var groups = new List<LinkGroup>();
        foreach (var piece in pieces.OrderBy(piece => !IsNamed(piece)).ThenBy(IsV3))
        {
            var owners = groups.FindAll(group =>
                (IsNamed(piece) ? ShareName(group.Values, piece.Values) : !Overlap(group.Values, piece.Values))
                && Agree(group, piece)
            );
            if (owners is [var owner])
            {
                owner.Add(piece);
            }
            else
            {
                piece.IsAmbiguous = owners.Count > 1;
                groups.Add(piece);
            }
        }

        // A dual-stack link has IPv4 addresses in OSPFv2 and IPv6 ones in OSPFv3, so only being alone ties the two together.
        if (groups is [var a, var b] && IsV3(a) != IsV3(b) && Agree(a, b))
        {
            a.Add(b);
            groups.Remove(b);
        }

        return groups;
    }

    private static bool IsV3(LinkGroup group) => group.Pieces.Exists(piece => piece.Lsa.Format == TeFormat.OspfV3);

    private static bool IsNamed(LinkGroup group) =>
        group.Values.Has(TeField.LocalId) || group.Values.List<string>(TeField.LocalAddress).Count > 0;

    private static bool ShareName(FieldValues a, FieldValues b) =>
        (a[TeField.LocalId] is { } id && id.Equals(b[TeField.LocalId]))
        || a.List<string>(TeField.LocalAddress).Any(b.List<string>(TeField.LocalAddress).Contains);

    private static bool Overlap(FieldValues a, FieldValues b) =>
        a.Entries.Any(entry => !entry.Field.IsGathered && !Identity.Contains(entry.Field) && b.Has(entry.Field));

    private static bool Agree(LinkGroup a, LinkGroup b) =>
        a.Pieces.Concat(b.Pieces).Select(piece => piece.Lsa.Interface).OfType<string>().Distinct().Count() < 2
        && Agree(a.Values, b.Values);

    private static bool Agree(FieldValues a, FieldValues b) =>
        a.Entries.All(entry =>
            b[entry.Field] is not { } other
            || entry.Field switch
            {
                var field when field == TeField.LocalAddress || field == TeField.RemoteAddress => !AreDisjoint(
                    (TeList<string>)entry.Value,
                    (TeList<string>)other
                ),
                var field when field == TeField.RemoteId => entry.Value is 0u
                    || other is 0u
                    || entry.Value.Equals(other),
                var field => field.IsGathered || field == TeField.Anomalous || FieldValues.AreEqual(entry.Value, other),
            }
        );
}
