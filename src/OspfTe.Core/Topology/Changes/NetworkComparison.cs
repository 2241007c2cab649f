using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Compares by meaning: links are matched by what they connect, not by the LSAs that carry them.</summary>
public static class NetworkComparison
{
    /// <summary>In order of area and router.</summary>
    public static IEnumerable<TeChange> Compare(TeNetwork reference, TeNetwork difference)
    {
        reference = PipedPlan.Beside(difference, reference.MatchedTo(difference));
        difference = PipedPlan.Beside(reference, difference.MatchedTo(reference));
        var nodeFields = TeField
            .OfNode.Where(field => CanState(reference, field) && CanState(difference, field))
            .ToList();
        var changes = new List<TeChange>();
        foreach (var (before, after) in PairRouters(reference, difference))
        {
            NodeComparison.AddChanges(before.FirstOrDefault(), after.FirstOrDefault(), nodeFields, changes);
            AddLinkChanges(LinksOf(before), LinksOf(after), changes);
        }

        // A TE database or a plan that has no inter-AS links says nothing about them.
        if (!CanState(reference, TeField.RemoteAs) || !CanState(difference, TeField.RemoteAs))
        {
            changes.RemoveAll(change => change is { Property: null, Link.IsInterAs: true });
        }

        // Without its Router-LSAs, an input says nothing about the links that are only in OSPF.
        if (LacksRouterLsas(reference) || LacksRouterLsas(difference))
        {
            changes.RemoveAll(change => change is { Property: null, Link.IsTe: false });
        }

        return changes;
    }

    /// <summary>Says which sites of a plan could not be matched with the routers on the other side.</summary>
    internal static IEnumerable<string> Warnings(TeNetwork reference, TeNetwork difference) =>
        [
            .. reference.Current.MatchedTo(difference.Current).Warnings,
            .. difference.Current.MatchedTo(reference.Current).Warnings,
        ];

    /// <summary>Whether the TE LSAs are from routers, but the input has none of their Router-LSAs.</summary>
    internal static bool LacksRouterLsas(TeNetwork network) =>
        !network.Igp.All.Any(database => database.Routers.Any()) && network.Lsas.Any(lsa => lsa.Origin.IsFromRouter);

    private static bool CanState(TeNetwork network, TeField field) =>
        network.Lsas.Count == 0 || network.Lsas.Any(lsa => lsa.Origin.StandIn?.CanState(field) != false);

    private static IReadOnlyList<TeLink> LinksOf(List<TeNode> nodes) =>
        nodes.Count == 1 ? nodes[0].Links : [.. nodes.SelectMany(node => node.Links)];

    private static void AddLinkChanges(IReadOnlyList<TeLink> old, IReadOnlyList<TeLink> now, List<TeChange> changes)
    {
        foreach (var (before, after) in LinkMatching.Match(old, now))
        {
            if (before is null)
            {
                changes.Add(LinkComparison.Added(after!));
            }
            else if (after is null)
            {
                changes.Add(LinkComparison.Removed(before));
            }
            else
            {
                LinkComparison.AddChanges(before, after, changes);
            }
        }
    }

    /// <summary>
    /// The nodes of each router on both sides. If one side names no area, a router's areas are pooled.
    /// </summary>
    private static IEnumerable<(List<TeNode> Before, List<TeNode> After)> PairRouters(
        TeNetwork reference,
        TeNetwork difference
    )
    {
        var poolsAreas = NamesNoArea(reference) || NamesNoArea(difference);
        var old = reference.Nodes.ToLookup(KeyOf);
        var now = difference.Nodes.ToLookup(KeyOf);
        var keys = old.Select(nodes => nodes.Key).Union(now.Select(nodes => nodes.Key));
        return keys.OrderBy(key => key).Select(key => (old[key].ToList(), now[key].ToList()));

        RouterKey KeyOf(TeNode node) => new(poolsAreas ? node.Database with { Area = 0 } : node.Database, node.Id);
    }

    private static bool NamesNoArea(TeNetwork network) =>
        network.Lsas.Count > 0 && network.Lsas.All(lsa => lsa.Origin.Area is null);
}
