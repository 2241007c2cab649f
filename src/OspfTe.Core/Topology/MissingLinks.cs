using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Says why a network has routers but no link, so that an empty answer does not come in silence.</summary>
internal static class MissingLinks
{
    /// <summary>Null if there are links, or if the user built the LSAs or filtered the links out.</summary>
    public static string? Explain(TeNetwork network)
    {
        if (network.Links.Count > 0 || network.Nodes.Count == 0 || network.Current.FilteredOut.Count > 0)
        {
            return null;
        }

        var lsas = network.Lsas;
        if (lsas.Count == 0 || !lsas.All(lsa => lsa.Kind == TeKind.Router && lsa.Origin.IsFromRouter))
        {
            return null;
        }

        var others = network.Nodes.Count - 1;
        var who =
            others == 0
                ? $"Router {network.Nodes[0].RouterId} advertises its TE address"
                : $"Router {network.Nodes[0].RouterId} and {others} more advertise their TE addresses";
        return $"{who}, but no TE link. Usually TE is enabled for OSPF but not on the interfaces, "
            + "or no adjacency is up, or the input is incomplete.";
    }
}
