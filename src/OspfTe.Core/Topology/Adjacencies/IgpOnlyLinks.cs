using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Names one link of one Router-LSA.</summary>
internal readonly record struct IgpLinkId(DatabaseId Database, OspfVersions Version, uint Router, RouterLink Link)
{
    public static IgpLinkId Of(TeLink link) => Of(link, link.Versions);

    public static IgpLinkId Of(TeLink link, OspfVersions version) =>
        new(link.From.Database, version, link.From.Id, link.MatchIn(version).Link);
}

/// <summary>Makes the links that are in OSPF but not in TE.</summary>
/// <param name="filteredOut">TE links that the user left out. They are absent, not links without TE.</param>
internal sealed class IgpOnlyLinks(FilteredOutLinks filteredOut)
{
    public static TeLink Make(TeNode node, IgpDatabase database, RouterLink listed)
    {
        var link = new TeLink(node, database.Version, new LsaLink(ValuesOf(listed, database.Version)));
        var verdict = TwoWayCheck.OfListed(database, database.Router(node.Id)!, listed);
        link.SetMatch(database.Version, new IgpMatch(verdict, listed));
        if (AgingCheck.RestsOnAgedOutLsa(link, database))
        {
            link.SetUnknown(database.Version);
        }

        return link;
    }

    /// <summary>Of a router's links that match no TE link here, those that never had one.</summary>
    public List<RouterLink> Among(IEnumerable<RouterLink> unmatched, uint router, IgpDatabase database)
    {
        var links = unmatched.ToList();
        if (links.Count == 0)
        {
            return links;
        }

        // The links that an address or identifier names go first, so that no guess takes their place.
        var unnamed = new List<LinkEnds>();
        foreach (var ends in filteredOut.Of(router, database))
        {
            if (!RemoveByInterface(links, ends, database.Version))
            {
                unnamed.Add(ends);
            }
        }

        foreach (var ends in unnamed)
        {
            var at = links.FindIndex(link =>
                link.Type == LinkMatcher.TypeOf(ends) && link.Id == ends.Neighbor && MayBe(ends, link)
            );
            if (at >= 0)
            {
                links.RemoveAt(at);
            }
        }

        return links;
    }

    private static bool MayBe(LinkEnds ends, RouterLink link) =>
        ends.LocalAddress == 0 || link.Data < TwoWayCheck.LowestAddress || link.Data == ends.RemoteAddress;

    /// <summary>
    /// Removes the link that an address or identifier shows to be the TE link. False if there is none.
    /// </summary>
    private static bool RemoveByInterface(List<RouterLink> links, LinkEnds ends, OspfVersions version)
    {
        var at = links.FindIndex(link =>
            link.Type == LinkMatcher.TypeOf(ends)
            && (link.Id == ends.Neighbor || (ends.IsMultiAccess && version == OspfVersions.V2))
            && LinkMatcher.IsSameInterface(ends, link, version)
        );
        if (at >= 0)
        {
            links.RemoveAt(at);
        }

        return at >= 0;
    }

    private static FieldValues ValuesOf(RouterLink link, OspfVersions version)
    {
        var isTransit = link.Type == RouterLinkType.Transit;
        var values = new FieldValues
        {
            [TeField.LinkType] = isTransit ? TeLinkType.MultiAccess : TeLinkType.PointToPoint,
            [TeField.Neighbor] = IpText.Format(link.Id),
            [TeField.IgpMetric] = (uint)link.Metric,
        };
        if (version == OspfVersions.V3)
        {
            values[TeField.NeighborInterfaceId] = link.NeighborInterfaceId;
            values[TeField.LocalId] = link.Data;
        }
        else if (isTransit || link.Data >= TwoWayCheck.LowestAddress)
        {
            values[TeField.LocalAddress] = TeList.Of(IpText.Format(link.Data));
        }
        else
        {
            values[TeField.LocalId] = link.Data;
        }

        return values;
    }
}
