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
    }

    private List<string> BorderCrossings()
    {
        var routers = edges.Select(edge => edge.Link.From).ToList();
        var entered = routers.Skip(1).Where((router, before) => router.AreaId != routers[before].AreaId);
        return [.. entered.Select(router => $"into area {IpText.Format(router.AreaId)} at {router.Description}")];
    }
}
