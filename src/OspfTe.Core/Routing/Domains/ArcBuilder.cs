using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// Gives an area its arcs. A router that has a Router-LSA gets the links in it that the far end confirms. Any other
/// router gets its TE links that work both ways. Both also get the links that the user built or planned.
/// </summary>
internal sealed class ArcBuilder(RoutingDomain domain, AreaGraph area, InputGaps gaps)
{
    private readonly HashSet<TeLink> _repeated = [];

    private OspfVersions Version => domain.Version;

    [MethodImpl(Jit.Hot)]
    public void AddLinksOf(TeNode node)
    {
        var vertex = domain.Router(node.Id)!.VertexIn(area);
        var advertiser = area.Database?.Router(node.Id);
        for (var i = 0; i < advertiser?.Links.Count; i++)
        {
            AddListed(node, vertex, advertiser, i);
        }

        foreach (var link in node.Links)
        {
            if ((advertiser is null || link.IsBuilt) && IsUsable(link))
            {
                AddUnlisted(link, vertex);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddListed(TeNode node, int vertex, IgpRouter advertiser, int position)
    {
        var listed = advertiser.Links[position];
        var verdict = TwoWayCheck.OfListed(area.Database!, advertiser, listed);
        if (listed.Type == RouterLinkType.Virtual)
        {
            AddVirtual(vertex, listed, verdict);
            return;
        }

        if (LinkFor(node, advertiser, position) is not { } link)
        {
            return;
        }

        // A LAN on which the router is alone leads nowhere, but its prefix is still there.
        var isConfirmed = verdict is Verdict.Up or Verdict.AloneOnLan || (verdict == Verdict.Unknown && link.IsTwoWay);
        if (isConfirmed)
        {
            var lan = listed.Type == RouterLinkType.Transit ? LanId.Of(listed) : (LanId?)null;
            Add(link, vertex, lan, listed, listed.Metric, link.Edit?.IgpCost ?? listed.Metric);
        }
        else if (verdict == Verdict.Unknown)
        {
            gaps.NoteUnconfirmed(link);
        }
    }

    private void AddVirtual(int vertex, RouterLink listed, Verdict verdict)
    {
        if (verdict == Verdict.Up && VertexOfRouter(listed.Id) is { } far)
        {
            area.Arcs.Add(
                new Arc(area, area.Arcs.Count, vertex, far)
                {
                    Listed = listed,
                    AdvertisedCost = listed.Metric,
                    Cost = listed.Metric,
                }
            );
        }
    }

    private void AddUnlisted(TeLink link, int vertex)
    {
        // A plan of the network as it is repeats the links of the Router-LSAs.
        if (link.MatchIn(Version).HasLink)
        {
            return;
        }

        if (link.IgpMetric is null)
        {
            gaps.NoteWithoutCost(link);
        }

        var cost = link.IgpMetric ?? link.TeMetric ?? 1;
        var lan = link.Segment is null ? (LanId?)null : LanId.Of(link, Version);
        Add(link, vertex, lan, listed: default, link.IsBuilt ? null : cost, cost);
    }

    [MethodImpl(Jit.Hot)]
    private void Add(TeLink link, int vertex, LanId? lan, RouterLink listed, uint? advertisedCost, uint cost)
    {
        if (
            (lan is null ? VertexOfRouter(link.Ends.Neighbor) : area.VertexOf(lan.Value)) is not { } far
            || far == vertex
        )
        {
            return;
        }

        var isDown = link.Edit?.IsDown == true;
        area.Arcs.Add(
            new Arc(area, area.Arcs.Count, vertex, far)
            {
                Link = link,
                Listed = listed,
                AdvertisedCost = advertisedCost,
                Cost = isDown ? null : cost,
            }
        );
        if (lan is not null)
        {
            area.Arcs.Add(
                new Arc(area, area.Arcs.Count, far, vertex)
                {
                    Link = link,
                    Listed = listed,
                    AdvertisedCost = advertisedCost is null ? null : 0,
                    Cost = isDown ? null : 0,
                }
            );
        }
    }

    /// <summary>The link that stands for one entry of a Router-LSA.</summary>
    [MethodImpl(Jit.Hot)]
    private TeLink? LinkFor(TeNode node, IgpRouter advertiser, int position)
    {
        // Unnumbered links may have equal entries, and each must get a link of its own.
        var listed = advertiser.Links[position];
        var hasEqualNext = position + 1 < advertiser.Links.Count && advertiser.Links[position + 1] == listed;
        TeLink? best = null;
        for (var i = 0; i < node.Links.Count; i++)
        {
            var link = node.Links[i];
            if (link.IsIn(Version) && link.MatchIn(Version).Link == listed && (best is null || IsWorse(best, link)))
            {
                best = link;
            }
        }

        if (hasEqualNext && best is not null)
        {
            _repeated.Add(best);
        }

        return best;
    }

    // An optical link may be matched with its control channel, which is what carries the packets.
    private bool IsWorse(TeLink link, TeLink other) =>
        _repeated.Contains(link) || (link.Ends.IsNonPacket && !_repeated.Contains(other));

    private bool IsUsable(TeLink link)
    {
        var isDown = link.AdjacencyIn(Version) == TeAdjacency.Down && link.Edit?.IsDown != true;
        return link.IsIn(Version) && link.IsTwoWay && !link.Ends.IsNonPacket && !isDown;
    }

    private int? VertexOfRouter(uint id) => domain.Router(id)?.VertexIn(area) is >= 0 and var vertex ? vertex : null;
}
