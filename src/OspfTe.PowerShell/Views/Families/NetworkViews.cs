using OspfTe.Topology;
using static OspfTe.Commands.Cell;
using static OspfTe.Commands.LinkCells;

namespace OspfTe.Commands;

/// <summary>The views of links and nodes. The list of a link is in <see cref="LinkList"/>.</summary>
internal static class NetworkViews
{
    private const int MostPeersInCell = 12;

    private static readonly Cell Peer = Text("Peer", AddressWidth).Growing();
    private static readonly Cell ShortPeer = Peer.Wide(ShortWidth);
    private static readonly Cell Bandwidth = LinkCells.Bandwidth;
    private static readonly Cell Status = Text("Status", 7);

    private static readonly Cell RouterId = Text("RouterId", AddressWidth)
        .Showing<TeNode>(node => node.HasMadeUpId ? "" : node.RouterId);
    private static readonly Cell RouterAddress = Text("RouterAddress", AddressWidth);
    private static readonly Cell Peers = Text("Peer", 19).ShowingValue<object?[]>(FirstPeers).Growing();

    private static readonly View NodeTable = View.Table<TeNode>(
            RouterId,
            Text("Name", AddressWidth).Growing(),
            RouterAddress,
            Text("Status", 11),
            Peers
        )
        .GroupedBy(Text("Area").Showing<TeNode>(Database));

    public static TableLayouts LinkTables { get; } =
        new(
            general: LinkTable(null, Router, Peer, Address, Metric, BandwidthAndLevel, Status),
            variants:
            [
                .. LinkTable("Wired", Router, Peer.Wide(18), Address, Metric, Bandwidth, Status)
                    .WithOrWithout("Address", "Metric", "Bandwidth"),
                LinkTable("Ipv6", ShortRouter, ShortPeer, Address.Wide(26), Metric, Bandwidth, Status),
                LinkTable("Radio", Router, Peer, Address, Bandwidth.Wide(10), Availability.Wide(12), Status),
                LinkTable("ShortRadio", ShortRouter, ShortPeer, Address, Bandwidth, Availability, Status),
                .. LinkTable("RadioNoAddress", Router, Peer, Metric, Bandwidth.Wide(10), Availability, Status)
                    .WithOrWithout("Metric"),
            ],
            dispensable: "Metric"
        );

    public static TableLayouts NodeTables { get; } =
        new(
            general: NodeTable,
            variants:
            [
                .. NodeTable.Named("Routers").WithOrWithout("Name", "RouterAddress", "Status"),
                NodeTable.Named("Sites") with
                {
                    Cells = [Text("Name", 24), Peers.Wide(54)],
                },
                NodeTable.Named("Optical") with
                {
                    Cells = [RouterId, RouterAddress, Text("MatrixId", 8), Peers.Wide(38)],
                },
            ],
            dispensable: "MatrixId"
        );

    public static View[] All =>
        [
            .. LinkTables.All,
            .. NodeTables.All,
            View.List<TeNode>(
                "RouterId",
                "Name",
                "AdvertisingRouter",
                Text("Area").Showing<TeNode>(Database),
                "Status",
                "RouterAddress",
                "NodeAddress",
                "ConnectivityMatrix",
                "NodeSid",
                "Srgb",
                "Srlb",
                "Msd",
                "Link",
                "Lsa"
            ),
        ];

    /// <summary>The area, and the process where one is given.</summary>
    public static string DatabaseName(string? area, string? process)
    {
        var name = area ?? "not known";
        return process is null ? name : $"{name}, process {process}";
    }

    /// <summary>A link in one cell: its two ends, and below them what tells it from a parallel link.</summary>
    public static string LinkName(TeLink link)
    {
        var ends = $"{link.Router} -> {link.Peer ?? "(no neighbor)"}";
        return link.Address is { } address ? $"{ends}\n({address})" : ends;
    }

    private static View LinkTable(string? variant, params Cell[] columns) =>
        View.Table<TeLink>(columns).GroupedBy(Text("Area").Showing<TeLink>(link => Database(link.From))) with
        {
            Variant = variant,
        };

    private static string Database(TeNode node) => DatabaseName(node.Area, node.DistinctProcess);

    private static string FirstPeers(object?[] peers)
    {
        var first = ValueText.Of("Peer", peers.Take(MostPeersInCell).ToArray());
        return peers.Length > MostPeersInCell ? $"{first} and {peers.Length - MostPeersInCell} more" : first;
    }
}
