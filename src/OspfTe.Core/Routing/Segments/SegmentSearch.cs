using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// Finds the shortest segment list for one path. From each router it takes the node SID that pins the longest piece, and
/// an Adj-SID only where no node SID will do. No list is shorter, because the end of a pinned piece is pinned too.
/// </summary>
internal sealed class SegmentSearch
{
    private readonly RouteCalculation _routes;
    private readonly IReadOnlyList<PathHop> _hops;
    private readonly List<OspfRouter> _routers;
    private readonly List<TeSid> _segments = [];
    private readonly List<int> _labels = [];

    // For each router of the path, its node SID and the first position from which that SID keeps packets on the path.
    private readonly (PrefixSid? Sid, int From)[] _pins;

    /// <param name="routes">Those of a domain that has every router of the path.</param>
    /// <param name="hops">At least one.</param>
    public SegmentSearch(RouteCalculation routes, IReadOnlyList<PathHop> hops)
    {
        _routes = routes;
        _hops = hops;
        _routers = [.. hops.Select(hop => hop.Next).Prepend(hops[0].Link.From).Select(node => Domain.Router(node.Id)!)];
        _pins = [.. Enumerable.Range(0, _routers.Count).Select(PinOf)];
    }

    private RoutingDomain Domain => _routes.Domain;

    private PrefixLabels Labels => Domain.Labels;

    public SegmentList Find()
    {
        var at = 0;
        while (at < _hops.Count)
        {
            if (Labels.CapabilitiesOf(_routers[at]) is null)
            {
                return SegmentList.None(_hops, $"{_routers[at].Node.Description} does not advertise segment routing");
            }

            var farthest = Array.FindLastIndex(_pins, pin => pin.From <= at);
            if (farthest > at)
            {
                AddNodeSegment(at, farthest);
                at = farthest;
            }
            else if (AdjacencySidAt(at) is { } sid)
            {
                AddAdjacencySegment(at, sid);
                at++;
            }
            else
            {
                return SegmentList.None(
                    _hops,
                    $"link {_hops[at].Link} has no Adj-SID of its own to {_routers[at + 1]}, and {WhyNoNodeSid(at + 1)}"
                );
            }
        }

        var list = new SegmentList(_segments.ToTeList(), _labels.ToTeList());
        NoteUnlistedPrefixes(list);
        NoteDepth(list);
        return list;
    }

    private (PrefixSid? Sid, int From) PinOf(int end)
    {
        if (NodeSidOf(_routers[end]) is not { } sid)
        {
            return (null, end);
        }

        if (LabelAt(end, sid) is null)
        {
            return (sid, end);
        }

        var forwarding = new Forwarding(_routes, new Target(Domain, sid.Prefix, _routers[end]));
        var from = end;
        while (from > 0 && KeepsOnPath(from - 1, sid, forwarding))
        {
            from--;
        }

        return (sid, from);
    }

    /// <summary>A SID for an address that only this router has. A mapping server may give it.</summary>
    private PrefixSid? NodeSidOf(OspfRouter router)
    {
        var own = Domain.Network.SegmentRouting.NodeSidOf(new SrRouterKey(Domain.Process, Domain.Version, router.Id));
        IpPrefix[] addresses = [own?.Prefix ?? Domain.Destinations.AddressOf(router), .. Labels.HostPrefixesOf(router)];
        return addresses
            .Where(address => address.IsAddress && IsOnlyAt(router, address))
            .Select(Labels.AnySidOf)
            .FirstOrDefault(sid => sid is not null);
    }

    private bool IsOnlyAt(OspfRouter router, IpPrefix address) =>
        Domain.Destinations.Find(address) is { Origins: [_, ..] origins }
        && Array.TrueForAll(origins, origin => origin.Area.RouterAt(origin.Vertex) == router);

    /// <summary>Whether a router sends the packets of a SID on the path's own link, and on no other.</summary>
    private bool KeepsOnPath(int at, PrefixSid sid, Forwarding forwarding)
    {
        var router = _routers[at];
        if (Labels.SidAt(router, sid.Prefix)?.Index != sid.Index || (at > 0 && LabelAt(at, sid) is null))
        {
            return false;
        }

        // A label is installed only for a route to exactly its prefix, and not for a range that covers it.
        return _routes.RouteTo(forwarding.Target.Matches[0], router) is { Action: RouteAction.Forward }
            && forwarding.At(router).Hops is [var only]
            && IsHop(only, _hops[at])
            && Labels.Towards(only.Neighbor, sid) is not null;
    }

    private bool IsHop(Hop taken, PathHop wanted)
    {
        var match = wanted.Link.MatchIn(Domain.Version);
        return taken.Neighbor.Id == wanted.Next.Id
            && taken.Out.Area.Id == wanted.Link.From.AreaId
            && match.HasLink
            && taken.Out.Listed == match.Link;
    }

    private int? LabelAt(int at, PrefixSid sid) => Labels.CapabilitiesOf(_routers[at])?.Srgb.LabelOf(sid.Index!.Value);

    // A label is in the SRGB of the router that reads it. The head end reads none, and sends what its next hop expects.
    private void AddNodeSegment(int from, int end)
    {
        var sid = _pins[end].Sid!;
        var label = from == 0 ? Labels.Towards(_routers[1], sid) : LabelAt(from, sid);
        _segments.Add(Domain.Network.SidOf(sid));
        if (label != PrefixLabels.ImplicitNull)
        {
            _labels.Add(label!.Value);
        }
    }

    private void AddAdjacencySegment(int at, TeSid sid)
    {
        _segments.Add(sid);
        if (at > 0)
        {
            _labels.Add(sid.Label!.Value);
        }
    }

    // A protected Adj-SID may take another way round a failure, so a plain one pins the path better.
    private TeSid? AdjacencySidAt(int at)
    {
        var (link, next) = _hops[at];
        var usable = link.AdjacencySidsIn(Domain.Version)
            .Where(sid =>
                sid is { Fault: null, Label: not null, OfAdjacency.Topology: 0 }
                && sid.NeighborId == next.Id
                && !IsShared(sid)
            );
        return usable.OrderBy(sid => sid.OfAdjacency!.Has(AdjacencySidTlv.Backup)).FirstOrDefault();
    }

    // One SID may stand for several adjacencies, RFC 8665 section 6.1.
    private bool IsShared(TeSid sid)
    {
        var links = Domain.Network.Routers.WithId(sid.Link!.From.Id).SelectMany(node => node.Links);
        return links
            .SelectMany(link => link.AdjacencySidsIn(Domain.Version))
            .Any(other =>
                other.Label == sid.Label && (other.NeighborId != sid.NeighborId || other.Link!.Ends != sid.Link.Ends)
            );
    }

    private string WhyNoNodeSid(int end)
    {
        var sender = _routers[end - 1];
        var owner = _routers[end];
        if (_pins[end].Sid is not { } sid)
        {
            return $"{owner} has no node SID for an address that it alone advertises";
        }

        if (Labels.SidAt(sender, sid.Prefix)?.Index != sid.Index)
        {
            return $"{sender} does not use the node SID of {owner}: it is not flooded there, or another prefix has index {sid.Index} too";
        }

        var isOutside = LabelAt(end, sid) is null || (end > 1 && LabelAt(end - 1, sid) is null);
        return isOutside
            ? $"the index {sid.Index} of {owner} is outside an SRGB on the way"
            : $"the node SID of {owner} does not keep the packets on that link";
    }

    private void NoteUnlistedPrefixes(SegmentList list)
    {
        foreach (
            var sid in _segments.Where(sid =>
                sid.OfPrefix is { } own && Domain.Destinations.Find(own.Prefix)!.IsStandIn
            )
        )
        {
            list.Doubts.Add(
                $"The input has no route to {sid.Prefix}, which is taken to be the loopback of {sid.Router}. Without that route, its SID does not work."
            );
        }
    }

    // The depth of the outgoing link overrides that of the router, RFC 8476 section 4.
    private void NoteDepth(SegmentList list)
    {
        var head = _routers[0];
        var pushed = _labels.Count;
        var most = _hops[0].Link.ExtendedIn(Domain.Version)?.Msd ?? Labels.CapabilitiesOf(head)!.Msd;
        if (pushed > most)
        {
            list.Doubts.Add(
                $"The path needs {Units.Count(pushed, "label")}, but the MSD of {head} lets it push only {most}."
            );
        }
        else if (pushed == most)
        {
            list.Assumptions.Add(
                $"The path takes all of the MSD of {head}, which is {most}, so no service label fits below it."
            );
        }
        else if (most is null && pushed > 0)
        {
            list.Assumptions.Add(
                $"{head} advertises no MSD, so it is taken to be able to push {Units.Count(pushed, "label")}."
            );
        }
    }
}
