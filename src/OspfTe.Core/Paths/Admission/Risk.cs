using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

internal enum RiskKind
{
    Wire,

    /// <summary>Two wires that the LSAs cannot tell apart. Only one of two disjoint paths may use either.</summary>
    TwinWires,
    Router,
    Srlg,
}

/// <summary>Something whose failure breaks a path. Two paths are disjoint if they have no risk in common.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Id">The index of the wire, the router ID or the number of the group.</param>
/// <param name="Twin">The index of the second of two twin wires.</param>
internal readonly record struct Risk(RiskKind Kind, uint Id, int Twin = 0)
{
    /// <summary>The groups that any end of the wire names, or any end of a wire that may be the same.</summary>
    public static IEnumerable<uint> GroupsOf(Topology.Wire wire) =>
        wire.MayAlsoBe.Count == 0 ? wire.Srlg : wire.Srlg.Union(wire.MayAlsoBe.SelectMany(twin => twin.Srlg));

    /// <summary>The risks of an edge that count for this kind of disjointness. The ends of the path do not.</summary>
    public static List<Risk> Of(Edge edge, TeDisjointness disjointBy, PathEnds ends)
    {
        var risks = Of(edge.Link.Wire, disjointBy);
        if (edge.Target is { } target)
        {
            risks.AddRange(OfRouter(target.Id, disjointBy, ends));
        }

        return risks;
    }

    public static List<Risk> Of(Topology.Wire wire, TeDisjointness disjointBy)
    {
        var risks = new List<Risk> { new(RiskKind.Wire, (uint)wire.Index) };
        foreach (var twin in wire.MayAlsoBe)
        {
            var first = Math.Min(wire.Index, twin.Index);
            risks.Add(new Risk(RiskKind.TwinWires, (uint)first, Math.Max(wire.Index, twin.Index)));
        }

        risks.AddRange(GroupRisksOf(wire, disjointBy));
        return risks;
    }

    public static IEnumerable<Risk> GroupRisksOf(Topology.Wire wire, TeDisjointness disjointBy)
    {
        if (!disjointBy.HasFlag(TeDisjointness.Srlg))
        {
            return [];
        }

        return GroupsOf(wire).Select(group => new Risk(RiskKind.Srlg, group));
    }

    public static IEnumerable<Risk> OfRouter(uint router, TeDisjointness disjointBy, PathEnds ends)
    {
        if (!disjointBy.HasFlag(TeDisjointness.Router) || router == ends.From.Id || router == ends.To.Id)
        {
            return [];
        }

        return [new Risk(RiskKind.Router, router)];
    }

    /// <summary>Its name in a message, such as <c>router hub (192.0.2.1)</c> or <c>SRLG 22</c>.</summary>
    public string Describe(TeNetwork network) =>
        Kind switch
        {
            RiskKind.Wire => Describe(network.Wires[(int)Id]),
            RiskKind.TwinWires =>
                $"{Describe(network.Wires[(int)Id])} or {Describe(network.Wires[Twin])}, which may be one wire",
            RiskKind.Router => $"router {RouterIn(network)}",
            _ => $"SRLG {Id}",
        };

    private static string Describe(Topology.Wire wire)
    {
        var link = wire.Links.FirstOrDefault(each => each.IsIn(OspfVersions.V2)) ?? wire.Links[0];
        return link.Segment is { } lan ? $"LAN {lan}" : $"link {link}";
    }

    private string RouterIn(TeNetwork network)
    {
        var id = Id;
        return network.AllNodes.FirstOrDefault(node => node.Id == id)?.Description ?? IpText.Format(id);
    }
}
