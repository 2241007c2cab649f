using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Works out the LSAs that a TE database was made from: a TE LSA for each link and each router address, a Network-LSA
/// for each LAN, and a Router Information LSA for each host name.
/// </summary>
/// <param name="database">With all its records.</param>
/// <param name="locate">Gives the origin of a record, from the place that its node names and its line.</param>
/// <param name="lsas">Takes the result.</param>
internal sealed class DatabaseLsas(
    PrintedDatabase database,
    Func<PrintedPlace?, int, LsaOrigin> locate,
    StandInLsas lsas
)
{
    // As many as a Network-LSA has room for.
    private const int MostMembers = 16_000;

    private readonly Dictionary<uint, uint?> _routerByAddress = [];
    private readonly Dictionary<uint, uint> _routerByTeAddress = [];

    /// <summary>Returns the number of links that have no TE, and are passed over.</summary>
    public int AddAll()
    {
        IndexRouters();
        var teLinks = database.Links.FindAll(link => database.Dialect.IsTeLink(link.Record));
        GroupBits.Settle(teLinks.ConvertAll(link => link.Record));
        AddRouterAddresses();
        foreach (var link in teLinks)
        {
            AddLink(link);
        }

        foreach (var node in database.Nodes.Where(node => node is { Protocol: EntryProtocol.Ospf, Id: not null }))
        {
            if (node.IsLan)
            {
                AddLan(node);
            }
            else
            {
                AddHostName(node);
            }
        }

        return database.Links.Count - teLinks.Count;
    }

    private static PrintedRecord NewLsa(int line, uint type, uint id, uint router)
    {
        var record = new PrintedRecord(line);
        record.Header.Type = type;
        record.Header.LinkStateId = id;
        record.Header.Router = router;
        return record;
    }

    private void IndexRouters()
    {
        foreach (var link in database.Links)
        {
            if (link.LocalAddress is { } address)
            {
                // An address that two routers use identifies neither.
                var isShared = _routerByAddress.TryGetValue(address, out var owner) && owner != link.Router;
                _routerByAddress[address] = isShared ? null : link.Router;
            }

            if (link.TeAddress is { } teAddress)
            {
                _routerByTeAddress[teAddress] = link.Router;
            }
        }
    }

    private uint? RouterAt(uint? address) =>
        address is { } known && _routerByAddress.TryGetValue(known, out var router) ? router : null;

    private void AddRouterAddresses()
    {
        var added = new HashSet<(uint? Area, OspfProcess? Process, uint Router)>();
        foreach (var node in database.Nodes.Where(node => node is { Protocol: EntryProtocol.Ospf, IsLan: false }))
        {
            // Huawei gives the OSPF router ID only in the links.
            var router = node.Id ?? node.Links.FirstOrDefault()?.Header.Router;
            if (router is null || node.Record?.Entry.TeAddress is not { } address)
            {
                continue;
            }

            var origin = locate(node.Place, node.Line);
            if (added.Add((origin.Area, origin.Process, router.Value)))
            {
                var lsa = NewLsa(node.Line, PrintedHeader.V2AreaOpaque, LsaHeader.OpaqueTe << 24, router.Value);
                lsa.Te.BeginTopLevel(TopLevelTlvs.RouterAddress).UInt32(address);
                lsas.Add(lsa, origin);
            }
        }
    }

    private void AddLink(DatabaseLink link)
    {
        var record = link.Record;
        var isInterAs = record.Te.Find(LinkSubTlvs.RemoteAs) is not null;
        if (!isInterAs && record.Te.Find(LinkSubTlvs.LinkId) is null)
        {
            FindFarEnd(record);
        }

        var leadsToRouter = isInterAs || record.Te.Find(LinkSubTlvs.LinkId) is not null;
        if (leadsToRouter && record.Te.Find(LinkSubTlvs.LinkType) is null && database.Dialect.ShowsNoLans)
        {
            record.Te.SetLinkType((uint)TeLinkType.PointToPoint);
        }

        if ((record.Entry.LocalId | record.Entry.RemoteId) != 0)
        {
            record.Te.Begin(LinkSubTlvs.Identifiers).Value.UInt32(record.Entry.LocalId).UInt32(record.Entry.RemoteId);
        }

        record.Header.Type = PrintedHeader.V2AreaOpaque;
        record.Header.OpaqueType = isInterAs ? LsaHeader.OpaqueInterAs : (uint)LsaHeader.OpaqueTe;
        var origin = locate(link.Node?.Place, record.FirstLine);
        lsas.Add(record, origin with { Area = record.Place.Area ?? origin.Area });
    }

    private void FindFarEnd(PrintedRecord link)
    {
        var router = RouterAt(link.Te.FirstWordOf(LinkSubTlvs.RemoteAddress));
        if (link.Entry.PeerTeAddress is { } peer && _routerByTeAddress.TryGetValue(peer, out var byTeAddress))
        {
            router = byTeAddress;
        }

        if (router is { } neighbor)
        {
            link.Te.AddWord(LinkSubTlvs.LinkId, neighbor);
        }
        else
        {
            link.Omissions.Add(new TextOmission(link.FirstLine, "has a link whose far end the database does not name"));
        }
    }

    private void AddLan(DatabaseNode lan)
    {
        var members = lan.Links.Select(link => link.Te.FirstWordOf(LinkSubTlvs.LinkId)).OfType<uint>().ToList();
        if (members.Count == 0 || members.Count > MostMembers)
        {
            return;
        }

        var designatedRouter = RouterAt(lan.Id) ?? members.Min();
        var lsa = NewLsa(lan.Line, IgpLsa.V2Network, lan.Id!.Value, designatedRouter);
        if (lan.LacksLinks || members.Count < lan.Links.Count)
        {
            lsa.Omissions.Add(new TextOmission(lan.Line, "starts a LAN whose routers are not all listed"));
        }

        lsas.AddIgp(lsa, locate(lan.Place, lan.Line), NetworkLsaBody.Write(maskOrOptions: 0, members));
    }

    private void AddHostName(DatabaseNode router)
    {
        if (router.Record!.HostName is { } name && PrintedBody.IsHostName(name))
        {
            const uint FirstInstance = IgpLsa.OpaqueRouterInformation << 24;
            var lsa = NewLsa(router.Line, PrintedHeader.V2AreaOpaque, FirstInstance, router.Id!.Value);
            lsas.AddIgp(lsa, locate(router.Place, router.Line), HostNameTlv.Write(name));
        }
    }
}
