using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Says when a quick search is exact. Availability and cuts ask only which links hang together. That gives the
/// answer of a path search if every chain of admitted links is a path, in both directions.
/// </summary>
internal static class Chains
{
    /// <summary>A clause that says why some chain may be no path, or null if each is one.</summary>
    /// <param name="admission">Admits a link only if it works both ways.</param>
    /// <param name="edges">The edges of the chains that leave routers.</param>
    /// <param name="isCrossed">Whether a chain may go on through a router.</param>
    public static string? WhyNotAllPaths(
        AdmissionControl admission,
        IReadOnlyList<Edge> edges,
        Func<TeNode, bool> isCrossed
    )
    {
        var graph = admission.Graph;
        var routers = edges.Where(edge => graph.HasMatrix(edge.From)).Select(edge => edge.Link.From);
        if (graph.HasMatrices && routers.FirstOrDefault(isCrossed) is { } router)
        {
            return $"routers such as {router.Description} connect only some of their ports";
        }

        if (admission.Labels is not null && !ShareALabel(admission, edges))
        {
            return "no label is free on every link, so only some chains of links can be lit";
        }

        return edges.Any(edge => admission.Opposite(edge) is null) ? "some links have only one direction" : null;
    }

    private static bool ShareALabel(AdmissionControl admission, IReadOnlyList<Edge> edges)
    {
        var both = edges.Concat(edges.Select(edge => admission.Opposite(edge)).OfType<Edge>());
        return !both.Aggregate(LabelSpace.All, (left, edge) => left & admission.LabelsOn(edge)).IsZero;
    }
}
