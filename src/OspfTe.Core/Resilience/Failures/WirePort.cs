using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>A router's place on the wire of a link.</summary>
internal readonly record struct WirePort(TeNode Router, TeLink Link, bool AllowsTransit)
{
    /// <summary>The ports at the ends of a plane's admitted edges.</summary>
    public static IEnumerable<WirePort> In(AdmissionControl plane, List<Edge> edges)
    {
        foreach (var edge in edges)
        {
            var link = edge.Link;
            yield return new WirePort(link.From, link, plane.AllowsTransit(link.From));
            if (link.To is { } far && plane.Opposite(edge) is null)
            {
                yield return new WirePort(far, link, plane.AllowsTransit(far));
            }
        }
    }
}
