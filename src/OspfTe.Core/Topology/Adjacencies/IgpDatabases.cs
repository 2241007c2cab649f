using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>The Router-LSAs and Network-LSAs of an input, sorted into their databases.</summary>
internal sealed class IgpDatabases
{
    private readonly Dictionary<DatabaseId, IgpDatabase> _v2 = [];
    private readonly Dictionary<DatabaseId, IgpDatabase> _v3 = [];

    public IEnumerable<IgpDatabase> All => _v2.Values.Concat(_v3.Values);

    public IEnumerable<string> Warnings =>
        All.SelectMany(
            database => database.DisputedLans,
            (database, lan) =>
                $"Several routers have a Network-LSA for LAN {IpText.Format(lan.Id)}, as happens when that address "
                + "moves to another router. "
                + $"The one from {IpText.Format(database.Lan(lan)!.Lsa.Header.Router)} is used."
        );

    /// <summary>A warning that OSPF has routes that no link here stands for, or null.</summary>
    public string? VirtualLinkWarning
    {
        get
        {
            var routers = All.SelectMany(database => database.Routers);
            if (routers.FirstOrDefault(router => router.HasVirtualLink) is not { } first)
            {
                return null;
            }

            return $"Router {IpText.Format(first.Id)} has a virtual link. No path takes a virtual link, "
                + "so a route in the backbone may differ from that of the routers.";
        }
    }

    public static IgpDatabases Of(IEnumerable<IgpLsa> current)
    {
        var databases = new IgpDatabases();
        foreach (var lsa in current)
        {
            databases.Put(lsa);
        }

        return databases;
    }

    public IgpDatabase? Find(DatabaseId id, OspfVersions version) =>
        OfVersion(version).TryGetValue(id, out var database) ? database : null;

    /// <summary>
    /// Puts an LSA in the place of its earlier instance. One with a bad checksum is no evidence, and is ignored.
    /// </summary>
    public void Put(IgpLsa lsa)
    {
        if (lsa.HasBadChecksum)
        {
            return;
        }

        if (lsa.Kind == IgpKind.Router)
        {
            DatabaseOf(lsa).PutRouter(lsa.Classic);
        }
        else if (lsa.Kind == IgpKind.Network)
        {
            DatabaseOf(lsa).PutNetwork(lsa.Classic);
        }
    }

    public IgpDatabase DatabaseOf(IgpLsa lsa)
    {
        var id = DatabaseId.Of(lsa.Origin);
        var version = OspfVersion.Of(lsa.Format);
        if (Find(id, version) is not { } database)
        {
            database = new IgpDatabase(id, version);
            OfVersion(version)[id] = database;
        }

        return database;
    }

    private Dictionary<DatabaseId, IgpDatabase> OfVersion(OspfVersions version) =>
        version == OspfVersions.V3 ? _v3 : _v2;
}
