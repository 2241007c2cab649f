using System.Collections;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Splitting;

/// <summary>
/// The links that some LSAs of one router describe, by the same rule that builds the network. A split, a join or a
/// conversion takes a census before and after, and undoes its work wherever the two differ. Only links with the same
/// far end can be mistaken for each other, so each far end is judged by itself.
/// </summary>
internal sealed class LinkCensus
{
    // Splitting or joining a matrix is meant to rewrite the restrictions.
    private static readonly TeField[] Compared = [.. TeField.OfLink.Except([TeField.PortLabelRestriction])];

    private readonly ILookup<string, LinkGroup> _byFarEnd;

    /// <param name="lsas">One instance of each LSA.</param>
    public LinkCensus(IEnumerable<TeLsa> lsas)
    {
        var live = lsas.Where(lsa => !lsa.IsWithdrawn).OrderBy(lsa => lsa.Header.LinkStateId).ToList();
        Waiting = DraftFragments.Waiting(live);
        Links = [.. LinkGrouping.Group(DraftFragments.Usable(live, Waiting))];
        _byFarEnd = Links.ToLookup(link => FarEndOf(link.Pieces[0].Link));
    }

    public List<LinkGroup> Links { get; }

    /// <summary>The draft fragments that describe no link, because their fragment 0 is missing.</summary>
    public List<TeLsa> Waiting { get; }

    public static string FarEndOf(LsaLink link) => link.ToString();

    /// <summary>Whether the LSA describes a link to any of the far ends.</summary>
    public static bool Touches(TeLsa lsa, ISet<string> farEnds) => lsa.Link.Select(FarEndOf).Any(farEnds.Contains);

    /// <summary>The far ends whose links differ in number, or in any value but their restrictions.</summary>
    public HashSet<string> FarEndsWithOtherValues(LinkCensus other) => FarEndsThatDiffer(other, HaveSameValues);

    /// <summary>The far ends whose links differ in number, type or OSPF version.</summary>
    public HashSet<string> FarEndsWithOtherLinks(LinkCensus other) => FarEndsThatDiffer(other, AreOfSameKind);

    /// <summary>
    /// Whether a link of the LSA has a parallel link from which no address or identifier sets it apart.
    /// </summary>
    public bool HasLookalike(TeLsa lsa)
    {
        var version = OspfVersion.Of(lsa.Format);
        foreach (var link in lsa.Link)
        {
            var parallel = _byFarEnd[FarEndOf(link)]
                .Where(other => (other.Versions & version) != OspfVersions.None)
                .Where(other => !other.Pieces.Exists(piece => piece.Link == link));
            if (parallel.Any(other => !IsSetApart(link, new LsaLink(other.Values))))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsSetApart(LsaLink link, LsaLink other) =>
        (link.LocalId > 0 && link.LocalId != other.LocalId)
        || (link.LocalAddress.Count > 0 && !link.LocalAddress.Any(other.LocalAddress.Contains))
        || link.NeighborInterfaceId != other.NeighborInterfaceId
        || link.LocalTeRouterId != other.LocalTeRouterId
        || link.LinkType != other.LinkType;

    private static bool AreOfSameKind(LinkGroup a, LinkGroup b) =>
        a.Versions == b.Versions && Equals(a.Values[TeField.LinkType], b.Values[TeField.LinkType]);

    private static bool HaveSameValues(LinkGroup a, LinkGroup b) =>
        a.Versions == b.Versions && Array.TrueForAll(Compared, field => AreEqual(field, a.Values, b.Values));

    // A field such as the descriptors gathers its items from several sub-TLVs, whose order means nothing.
    private static bool AreEqual(TeField field, FieldValues a, FieldValues b)
    {
        if (field.IsGathered && a[field] is IList first && b[field] is IList second)
        {
            return new HashSet<object>(first.Cast<object>()).SetEquals(second.Cast<object>());
        }

        return FieldValues.AreEqual(a[field], b[field]);
    }

    private static bool MatchOneToOne(
        IEnumerable<LinkGroup> links,
        IEnumerable<LinkGroup> others,
        Func<LinkGroup, LinkGroup, bool> areSame
    )
    {
        var unmatched = others.ToList();
        foreach (var link in links)
        {
            var at = unmatched.FindIndex(other => areSame(link, other));
            if (at < 0)
            {
                return false;
            }

            unmatched.RemoveAt(at);
        }

        return unmatched.Count == 0;
    }

    private HashSet<string> FarEndsThatDiffer(LinkCensus other, Func<LinkGroup, LinkGroup, bool> areSame)
    {
        var farEnds = new HashSet<string>(_byFarEnd.Concat(other._byFarEnd).Select(links => links.Key));
        farEnds.RemoveWhere(farEnd => MatchOneToOne(_byFarEnd[farEnd], other._byFarEnd[farEnd], areSame));
        return farEnds;
    }
}
