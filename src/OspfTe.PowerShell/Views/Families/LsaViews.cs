using OspfTe.Lsa;
using static OspfTe.Commands.Cell;
using static OspfTe.Commands.LinkCells;

namespace OspfTe.Commands;

/// <summary>The tables of LSAs.</summary>
internal static class LsaViews
{
    private const int MostItemsInCell = 4;

    private static readonly Cell Neighbor = Text("Neighbor", AddressWidth).Showing<TeLsa>(NeighborOrKind).Growing();

    // PowerShell keeps the layout of the first row for all the rows that follow, even those from another command.
    // So a layout with no Status column must still show a fault, and does so below the neighbor.
    private static readonly Cell NeighborAndStatus = Neighbor.Showing<TeLsa>(lsa =>
        Lines.Join([NeighborOrKind(lsa), lsa.Status is null ? "" : $"({lsa.Status})"])
    );

    private static readonly Cell ShortNeighbor = NeighborAndStatus.Wide(ShortWidth);
    private static readonly Cell Address = LinkCells.Address.Showing<TeLsa>(AddressOrContent);
    private static readonly Cell Bandwidth = LinkCells.Bandwidth;
    private static readonly Cell Instance = Number("Instance", 8);
    private static readonly Cell Status = Text("Status", 9);

    public static TableLayouts Tables { get; } =
        new(
            general: Table(null, Router, Neighbor, Address, Metric, BandwidthAndLevel, Status),
            variants:
            [
                .. Table("Wired", Router, NeighborAndStatus, Address, Metric, Bandwidth, Instance)
                    .WithOrWithout("Address", "Metric"),
                Table("Ipv6", ShortRouter, ShortNeighbor, Address.Wide(25), Metric, Bandwidth, Instance),
                Table("NoBandwidth", Router, NeighborAndStatus, Address, Metric, Instance),
                Table("Faulty", Router, Neighbor, Address, Metric, Bandwidth, Status),
                Table("Radio", Router, NeighborAndStatus, Address, Bandwidth.Wide(9), Availability.Wide(12), Instance),
                Table("ShortRadio", ShortRouter, ShortNeighbor, Address, Bandwidth.Wide(10), Availability, Instance),
                Table("RadioNoAddress", Router, NeighborAndStatus, Bandwidth, Availability, Instance),
            ],
            dispensable: ["Metric", "Instance"]
        );

    public static View[] All => [.. Tables.All, LinkList.List];

    private static View Table(string? variant, params Cell[] columns) =>
        View.Table<TeLsa>(columns).GroupedBy(Text("Area").Showing<TeLsa>(Database)) with
        {
            Variant = variant,
        };

    private static string Database(TeLsa lsa)
    {
        var isFurtherProcess = lsa.Origin.Process?.Database.Length > 0;
        return NetworkViews.DatabaseName(lsa.Area, isFurtherProcess ? lsa.Process : null);
    }

    /// <summary>An LSA without one neighbor says in brackets what it holds instead.</summary>
    private static string NeighborOrKind(TeLsa lsa)
    {
        if (lsa.Neighbor is { } neighbor)
        {
            return neighbor;
        }

        if (lsa.RemoteAs is { } number)
        {
            return $"(AS {number})";
        }

        if (lsa is { Kind: TeKind.Node, ConnectivityMatrix.Count: > 0 })
        {
            var ids = lsa.ConnectivityMatrix.Select(matrix => $"(Matrix {matrix.MatrixId})");
            return Lines.Join(FirstOf([.. ids]));
        }

        return lsa.Link.Count > 1 ? $"({lsa.Link.Count} links)" : $"({lsa.Kind})";
    }

    /// <summary>A Node LSA shows its addresses, and in brackets what else it holds.</summary>
    private static string AddressOrContent(TeLsa lsa)
    {
        if (lsa.Kind != TeKind.Node)
        {
            return lsa.Address ?? "";
        }

        var addresses = lsa.NodeAddress.Prepend(lsa.Address).OfType<string>().Distinct();
        return Lines.Join([.. FirstOf([.. addresses]), .. ContentOfNode(lsa).Select(part => $"({part})")]);
    }

    private static IEnumerable<string> ContentOfNode(TeLsa lsa)
    {
        if (lsa.ConnectivityMatrix.Count > 0)
        {
            yield return Units.Count(lsa.ConnectivityMatrix.Sum(matrix => matrix.Connection.Count), "connection");
        }

        if (lsa.LocalTeRouterId is { } node)
        {
            yield return $"for {node}";
        }

        if (lsa.Tlv.Any(tlv => tlv.Type == TopLevelTlvs.OpticalNodeProperty))
        {
            yield return "optical pools";
        }
    }

    private static List<string> FirstOf(List<string> items)
    {
        if (items.Count <= MostItemsInCell)
        {
            return items;
        }

        return [.. items.Take(MostItemsInCell - 1), $"and {items.Count - MostItemsInCell + 1} more"];
    }
}
