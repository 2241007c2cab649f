using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>A network and its past, laid out for the rules across LSAs.</summary>
internal sealed class NetworkSubject(LsaHistory history)
{
    public TeNetwork Network => TeNetwork.Of(history.Snapshot());

    /// <summary>For each LSA that was captured in several instances: those instances, in order.</summary>
    public List<List<TeLsa>> Lives =>
        field ??= [
            .. Timeline
                .Instances(history.CopiesByTime.Where(copy => copy.Time is not null))
                .GroupBy(step => step.Key, step => step.Lsa)
                .Select(life => life.ToList())
                .Where(life => life.Count > 1),
        ];

    public static Func<NetworkSubject, IEnumerable<Hit>> EachLink(Func<TeLink, string?> find) =>
        subject =>
            from link in subject.Network.Links
            let found = find(link)
            where found is not null
            select new Hit(found, Lsa: link.Lsa[0]);

    /// <summary>Each two-way link once.</summary>
    public static Func<NetworkSubject, IEnumerable<Hit>> EachPair(Func<TeLink, TeLink, string?> find) =>
        EachLink(link => link.Reverse is { } back && link.From.Id < back.From.Id ? find(link, back) : null);

    public static Func<NetworkSubject, IEnumerable<Hit>> EachNode(
        Func<TeNode, string?> find,
        Func<TeLsa, bool>? pointAt = null
    ) =>
        subject =>
            from node in subject.Network.Nodes
            let found = find(node)
            where found is not null
            select new Hit(found, Lsa: node.Lsa.LastOrDefault(pointAt ?? (_ => false)) ?? node.Lsa[0]);

    public static string List(IEnumerable<object> items) =>
        items.ToList() is var all && all.Count > 6
            ? $"{string.Join(", ", all.Take(5))} and {all.Count - 5} more"
            : string.Join(", ", all);

    /// <summary>The far end's link, where it calls a multi-access network what this end calls point-to-point.</summary>
    public static TeLink? OtherType(TeLink link) =>
        link.Reverse is not null
            ? null
            : link.To?.Link.FirstOrDefault(far =>
                far.Segment is not null
                && (
                    far.LocalAddress.Any(link.RemoteAddress.Contains)
                    || far.RemoteAddress.Any(link.LocalAddress.Contains)
                    || (
                        !far.IsTwoWay
                        && (link.LocalAddress.Contains(far.Neighbor!) || far.Neighbor == link.AdvertisingRouter)
                    )
                )
            );

    /// <summary>The parts of each area that has more than one, largest first. A link joins its ends even if it is one-way.</summary>
    public IEnumerable<List<List<TeNode>>> Partitions()
    {
        var parent = new Dictionary<TeNode, TeNode>();
        foreach (var link in Network.Links)
        {
            if (
                (link.To ?? link.Segment?.Members[0].From) is { } far
                && (Root(link.From), Root(far)) is var (a, b)
                && a != b
            )
            {
                parent[a] = b;
            }
        }

        return Network
            .Nodes.Where(node => node.Link.Count > 0 || node.Lsa.Any(lsa => lsa.Kind == TeKind.Router))
            .GroupBy(node => node.AreaId)
            .Select(area =>
                area.GroupBy(Root).Select(part => part.ToList()).OrderByDescending(part => part.Count).ToList()
            )
            .Where(parts => parts.Count > 1);

        TeNode Root(TeNode node)
        {
            while (parent.TryGetValue(node, out var up))
            {
                node = parent[node] = parent.TryGetValue(up, out var higher) ? higher : up;
            }

            return node;
        }
    }
}
