using OspfTe.Database;

namespace OspfTe.Topology;

internal static class NodeFilter
{
    public static bool Admits(this LsaFilter filter, TeNode node) =>
        filter.Admits(node.AreaId, node.Router) || filter.Admits(node.AreaId, node.Id);
}
