using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Pools of wavelength converters and regenerators, RFC 7688 section 2. No path uses them.</summary>
internal static class Converters
{
    private const int MostNamed = 5;

    /// <summary>A sentence that names the routers of a plane which have a pool, or null.</summary>
    public static string? Note(AdmissionControl admission)
    {
        var routers = admission.Graph.RoutersWithConverters.Where(admission.Plane.Covers).ToList();
        if (routers.Count == 0)
        {
            return null;
        }

        var names = string.Join(", ", routers.Take(MostNamed).Select(router => router.Description));
        var more = routers.Count > MostNamed ? $" and {routers.Count - MostNamed} more routers" : "";
        return $"OspfTe does not use the wavelength converters or regenerators at {names}{more}.";
    }

    public static bool AreAt(TeNode router) =>
        router.Lsa.Any(lsa =>
            lsa.Kind == TeKind.Node && lsa.Tlv.Any(tlv => tlv.Type == TopLevelTlvs.OpticalNodeProperty)
        );
}
