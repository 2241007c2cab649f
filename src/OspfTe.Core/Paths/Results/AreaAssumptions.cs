using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>Says what areas mean for a path.</summary>
internal sealed class AreaAssumptions(AdmissionControl admission, IReadOnlyList<Edge> edges)
{
    public IEnumerable<string> Sentences()
    {
        if (admission.Plane.SpansAreas && BorderCrossings() is { Count: > 0 } crossings)
        {
            yield return $"The path goes from area {IpText.Format(edges[0].Link.From.AreaId)} {string.Join(", then ", crossings)}. "
                + "A head end sees the TE links of its own areas only, so it needs the whole path from a PCE or as an "
                + "explicit route. With the border routers as loose hops, each of them chooses its own part, which may differ.";
        }

        if (admission.Constraints.Metric == TePathMetric.Igp && MayLeaveOspfsRoute())
        {
            yield return "This may not be OSPF's route. Border routers prefer a route within an area to a cheaper one "
                + "between areas, and no path takes a virtual link. Trace-TeRoute shows where packets go.";
        }
    }

    // Routers that are in one area alone all follow its shortest paths.
    private bool MayLeaveOspfsRoute()
    {
        var routers = edges.SelectMany(edge => new[] { edge.Link.From, edge.Target }).OfType<TeNode>();
        var usesBackbone = edges.Any(edge => edge.Link.From.AreaId == AreaLayout.Backbone);
        return routers.Select(router => router.Id).Distinct().Any(admission.Areas.IsInSeveralAreas)
            || (usesBackbone && admission.Areas.HasVirtualLinks);
    }

    private List<string> BorderCrossings()
    {
        var routers = edges.Select(edge => edge.Link.From).ToList();
        var entered = routers.Skip(1).Where((router, before) => router.AreaId != routers[before].AreaId);
        return [.. entered.Select(router => $"into area {IpText.Format(router.AreaId)} at {router.Description}")];
    }
}
