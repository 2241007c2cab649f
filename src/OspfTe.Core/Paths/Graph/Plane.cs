using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>One database, in one OSPF version, and one switching layer. A path stays in one plane.</summary>
internal readonly record struct Plane(DatabaseId Database, OspfVersions Version, TeSwitchingType Layer)
{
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
    public static List<Plane> At(TeNetwork network, TeNode node)
    {
        var layers = SwitchingLayers.NonPacketAmong(node.Links);
        foreach (var layer in network.Graph.NonPacketLayers)
        {
            if (!layers.Contains(layer))
            {
                layers.Add(layer);
            }
        }

        var planes = new List<Plane>();
        AddEach(planes, node.Database, VersionsOf(node.Links), layers);
        return planes;
    }

    public bool Holds(TeLink link) =>
        link.From.Database == Database && link.IsIn(Version) && SwitchingLayers.Fits(link, Layer);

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
