using System.Runtime.CompilerServices;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>The routers and links that a set of LSAs describes. Areas are kept apart.</summary>
public sealed partial class TeNetwork
{
    private static readonly ConditionalWeakTable<IReadOnlyList<TeLsa>, TeNetwork> Built = new();

    private readonly Dictionary<(uint Area, uint Id), TeNode> _nodes = [];
    private RouterIndex? _routers;

    private TeNetwork(IReadOnlyList<TeLsa> current, ISet<LsaLink>? leftOut = null)
    {
        Lsas = current;
        var started = new HashSet<(uint, uint, uint)>(current.Where(lsa => lsa.Fragment == 0).Select(DraftId));
        Waiting =
        [
            .. current.Where(lsa => lsa.Fragment > 0 && !started.Contains(DraftId(lsa)) && !lsa.Content.IsForeign),
        ];

        // An LSA that is flooded through the whole AS has no area of its own, so it goes with its router's first.
        var firstArea = current
            .Where(lsa => lsa.Scope != TeScope.AS)
            .GroupBy(lsa => lsa.Header.Router)
            .ToDictionary(router => router.Key, router => router.First().Origin.Area ?? 0);
        foreach (
            var router in current
                .Where(lsa => !lsa.Content.IsForeign)
                .Except(Waiting)
                .GroupBy(lsa =>
                    (
                        Area: lsa.Scope == TeScope.AS && firstArea.TryGetValue(lsa.Header.Router, out var area)
                            ? area
                            : lsa.Origin.Area ?? 0,
                        lsa.Header.Router
                    )
                )
        )
        {
            AddRouter(router.Key.Area, router.Key.Router, [.. router], leftOut);
        }

        Nodes = [.. _nodes.Values.OrderBy(node => node.AreaId).ThenBy(node => node.Id)];
        Links = [.. Nodes.SelectMany(node => node.Link)];
        Segments = ConnectEnds();
        ReversePairing.Pair(Links);
        AllNodes = [.. _nodes.Values.OrderBy(node => node.AreaId).ThenBy(node => node.Id)];
    }

    /// <summary>In numeric order of area and router.</summary>
    public IReadOnlyList<TeNode> Nodes { get; }
    public IReadOnlyList<TeLink> Links { get; }

    internal IReadOnlyList<TeLsa> Lsas { get; }

    /// <summary>Also the neighbours that advertise nothing.</summary>
    internal IReadOnlyList<TeNode> AllNodes { get; }
    internal IReadOnlyList<Segment> Segments { get; }

    /// <summary>Draft fragments that are not used because their number 0 is missing.</summary>
    internal IReadOnlyList<TeLsa> Waiting { get; }

    internal RouterIndex Routers => _routers ??= new RouterIndex(AllNodes);

    /// <summary>Uses the newest instance of each LSA, unless it is withdrawn.</summary>
    public static TeNetwork Of(IEnumerable<TeLsa> lsas)
    {
        var database = new LsaDatabase();
        foreach (var lsa in lsas)
        {
            database.Add(lsa);
        }

        return OfCurrent(database.Current());
    }

    /// <summary>The network of a list of current LSAs. It is built once for each list.</summary>
    internal static TeNetwork OfCurrent(IReadOnlyList<TeLsa> current) => Built.GetValue(current, lsas => new(lsas));

    /// <summary>What a database has, and some chosen links. Those bring their routers' matrices and addresses, but not the other links of a draft LSA.</summary>
    internal static TeNetwork WithLinks(LsaDatabase database, IReadOnlyList<TeLink> links)
    {
        var lsas = links
            .SelectMany(link => link.Lsa)
            .Union(
                links
                    .Select(link => link.From)
                    .Distinct()
                    .SelectMany(node => node.Lsa)
                    .Where(lsa => lsa.Kind != TeKind.Link || lsa.Fragment == 0 || lsa.Content.Node.Count > 0)
            )
            .ToList();
        lsas.ForEach(database.Add);
        return new TeNetwork(
            database.Current(),
            new HashSet<LsaLink>(
                lsas.SelectMany(lsa => lsa.Link)
                    .Except(links.SelectMany(link => link.Pieces).Select(piece => piece.Link))
            )
        );
    }

    private static (uint, uint, uint) DraftId(TeLsa lsa) => (lsa.Origin.Area ?? 0, lsa.Header.Router, lsa.Instance);

    private void AddRouter(uint area, uint router, List<TeLsa> lsas, ISet<LsaLink>? leftOut)
    {
        var addresses = lsas.Select(lsa => lsa.RouterAddress)
            .OfType<string>()
            .Distinct()
            .OrderBy(IpText.IsV6)
            .ToTeList();
        var own = Node(area, router, router);
        (own.RouterAddress, own.Lsa) = (addresses, own.Lsa.Union(lsas).ToTeList());
        foreach (var lsa in lsas)
        {
            foreach (var attributes in lsa.Content.NodeAttributes)
            {
                var node = Speaker((string?)attributes[TeField.LocalTeRouterId], [lsa]);
                node.Values = new FieldValues().Merge(node.Values).Merge(attributes, dropRepeats: true);
            }
        }

        foreach (
            var links in LinkGrouping
                .Group(lsas, leftOut)
                .Select(group => new TeLink(
                    Speaker(group.Pieces[0].Link.LocalTeRouterId, group.Pieces.Select(piece => piece.Lsa)),
                    group
                ))
                .GroupBy(link => link.From)
        )
        {
            links.Key.Link = links.Key.Link.Concat(links).OrderBy(link => link.Lsa[0].Header.LinkStateId).ToTeList();
        }

        // One router may speak for several transport nodes, RFC 6827 section 6.
        TeNode Speaker(string? teRouterId, IEnumerable<TeLsa> sources)
        {
            if (teRouterId is null or "0.0.0.0" || addresses.Contains(teRouterId))
            {
                return own;
            }

            var node = Node(area, IpText.ParseV4(teRouterId), router);
            node.Lsa = node.Lsa.Union(sources).ToTeList();
            return node;
        }
    }

    private TeNode Node(uint area, uint id, uint router) =>
        _nodes.TryGetValue((area, id), out var node) ? node : _nodes[(area, id)] = new TeNode(area, id, router);

    private List<Segment> ConnectEnds()
    {
        var segments = new Dictionary<(uint Area, string Name), Segment>();
        ILookup<(uint, string), TeNode>? byAddress = null;
        foreach (var link in Links.Where(link => link.Neighbor is not null && !link.IsInterAs))
        {
            var (area, neighbor) = (link.From.AreaId, link.Neighbor!);
            if (link.LinkType == TeLinkType.MultiAccess)
            {
                // OSPFv3 names a segment by its designated router and that router's interface.
                var name =
                    link.NeighborInterfaceId is { } id && link.Lsa.All(lsa => lsa.Format == TeFormat.OspfV3)
                        ? $"{neighbor}#{id}"
                        : neighbor;
                link.Segment = segments.TryGetValue((area, name), out var segment)
                    ? segment
                    : segments[(area, name)] = new Segment(name);
                link.Segment.Members.Add(link);
                continue;
            }

            var owner = link.RemoteTeRouterId is null
                ? null
                : (
                    byAddress ??= Nodes
                        .SelectMany(node => node.RouterAddress, (node, address) => (node, address))
                        .ToLookup(each => (each.node.AreaId, each.address), each => each.node)
                )[(area, neighbor)]
                    .FirstOrDefault();
            link.To = owner ?? Node(area, IpText.ParseV4(neighbor), IpText.ParseV4(neighbor));
        }

        return [.. segments.Values];
    }
}
