using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>One database, in one OSPF version, and one switching layer. A path stays in one plane.</summary>
internal readonly record struct Plane(DatabaseId Database, OspfVersions Version, TeSwitchingType Layer)
{
    /// <summary>The plane also has the other areas of the database's process.</summary>
    public bool SpansAreas { get; private init; }

    /// <summary>The planes of the whole network, or of one area.</summary>
    public static List<Plane> All(TeNetwork network, uint? area)
    {
        var planes = new List<Plane>();
        foreach (var nodes in network.Nodes.GroupBy(node => node.Database))
        {
            if (area is null || area == nodes.Key.Area)
            {
                var versions = VersionsOf(nodes.SelectMany(node => node.Links));
                AddEach(planes, nodes.Key, versions, network.Graph.NonPacketLayers);
            }
        }

        return planes;
    }

    /// <summary>The planes in which a path may start at a node. The packet layer comes first.</summary>
    public static List<Plane> At(TeNetwork network, TeNode node) => Of(network, node.Database, node.Links);

    /// <summary>The planes in which a path across areas may start at a router.</summary>
    /// <param name="network">The network.</param>
    /// <param name="nodes">The router's nodes in one process.</param>
    public static List<Plane> AcrossAreasAt(TeNetwork network, List<TeNode> nodes)
    {
        var planes = Of(network, nodes[0].Database, [.. nodes.SelectMany(node => node.Links)]);
        return planes.ConvertAll(plane => plane with { SpansAreas = true });
    }

    public PathGraph GraphIn(TeNetwork network) => SpansAreas ? network.GraphAcrossAreas : network.Graph;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Covers(TeNode node) =>
        SpansAreas ? node.Database.Process == Database.Process : node.Database == Database;

    public bool Holds(TeLink link) => Covers(link.From) && link.IsIn(Version) && SwitchingLayers.Fits(link, Layer);

    private static List<Plane> Of(TeNetwork network, DatabaseId database, IReadOnlyList<TeLink> firstLinks)
    {
        var layers = SwitchingLayers.NonPacketAmong(firstLinks).Union(network.Graph.NonPacketLayers);
        var planes = new List<Plane>();
        AddEach(planes, database, VersionsOf(firstLinks), [.. layers]);
        return planes;
    }

    // A router without links still has a path to itself, and so needs a plane.
    private static OspfVersions VersionsOf(IEnumerable<TeLink> links)
    {
        var versions = OspfVersions.None;
        foreach (var link in links)
        {
            versions |= link.Versions;
        }

        return versions == OspfVersions.None ? OspfVersions.V2 : versions;
    }

    private static void AddEach(
        List<Plane> planes,
        DatabaseId database,
        OspfVersions versions,
        List<TeSwitchingType> nonPacketLayers
    )
    {
        foreach (var version in OspfVersion.Each)
        {
            if ((versions & version) == OspfVersions.None)
            {
                continue;
            }

            planes.Add(new Plane(database, version, SwitchingLayers.Packet));
            foreach (var layer in nonPacketLayers)
            {
                planes.Add(new Plane(database, version, layer));
            }
        }
    }
}
