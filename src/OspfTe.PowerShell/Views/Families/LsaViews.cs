using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Commands.Cell;
using static OspfTe.Commands.LinkCells;

namespace OspfTe.Commands;

/// <summary>The tables of LSAs, and the list that LSAs and links share.</summary>
internal static class LsaViews
{
    private static readonly Cell Neighbor = Text("Neighbor", AddressWidth).Showing<TeLsa>(NeighborOrKind).Growing();

    // A table goes on with whatever LSAs follow its first, so one with no Status column must still show their faults.
    private static readonly Cell NeighborAndStatus = Neighbor.Showing<TeLsa>(lsa =>
        Lines.Join([NeighborOrKind(lsa), lsa.Status is null ? "" : $"({lsa.Status})"])
    );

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
                Table(
                    "Ipv6",
                    Router.Wide(ShortWidth),
                    NeighborAndStatus.Wide(ShortWidth),
                    Address.Wide(25),
                    Metric,
                    Bandwidth,
                    Instance
                ),
                Table("NoBandwidth", Router, NeighborAndStatus, Address, Metric, Instance),
                Table("Faulty", Router, Neighbor, Address, Metric, Bandwidth, Status),
                Table("Radio", Router, NeighborAndStatus, Address, Bandwidth.Wide(9), Availability.Wide(12), Instance),
                Table(
                    "ShortRadio",
                    Router.Wide(ShortWidth),
                    NeighborAndStatus.Wide(ShortWidth),
                    Address,
                    Bandwidth.Wide(10),
                    Availability,
                    Instance
                ),
                Table("RadioNoAddress", Router, NeighborAndStatus, Bandwidth, Availability, Instance),
            ],
            dispensable: ["Metric", "Instance"]
        );

    public static View[] All => [.. Tables.All, List];

    // One list serves three types, since every item of a view adds to the time that the module takes to load.
    private static View List =>
        View.List<TeLsa>([
            "AdvertisingRouter",
            "RouterName",
            "LinkStateId",
            "Area",
            Text("Process").ShowingValue<string>(process => process == "0" ? "" : process),
            "Format",
            "Kind",
            HeaderItem("Sequence", lsa => $"0x{lsa.Sequence:x8}"),
            HeaderItem("Age", Age),
            HeaderItem("Options", lsa => lsa.Options is { } options ? $"0x{options:x2}" : ""),
            HeaderItem("Checksum", Checksum),
            HeaderItem("Length", lsa => Units.Plain(lsa.Length)),
            Text("Source").Showing<TeLsa>(lsa => $"{lsa.Origin}"),
            "Time",
            "Interface",
            "Status",
            Text("Adjacency").Showing<TeLink>(Adjacency),
            "NeighborName",
            .. TeField.OfNode.Concat(TeField.OfLink).Select(FieldItem),
            "AdminGroupName",
            Text("Link").Showing<TeLsa>(SeveralLinks),
            Text("Fault").Showing<TeLsa>(lsa => Lines.Join(lsa.Fault)),
            "Reverse",
            "Lsa",
        ]) with
        {
            AlsoFor = [typeof(TeLink), typeof(LsaLink)],
        };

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

        return lsa.Link.Count > 1 ? $"({lsa.Link.Count} links)" : $"({lsa.Kind})";
    }

    private static Cell FieldItem(TeField field)
    {
        if (field == TeField.Availability)
        {
            return Availability.Showing<LinkProperties>(LinkSummary.HighestLevel);
        }

        return field == TeField.AvailabilityLevel ? Levels : Text(field.Name);
    }

    // We made up the header of an LSA that stands in for a plan or a TE database.
    private static Cell HeaderItem(string property, Func<TeLsa, string> show) =>
        Text(property).Showing<TeLsa>(lsa => lsa.Origin.StandIn is null ? show(lsa) : "");

    private static string Age(TeLsa lsa) => lsa.DoNotAge ? $"{lsa.Age} s, DoNotAge" : $"{lsa.Age} s";

    private static string Checksum(TeLsa lsa) =>
        lsa.ChecksumValid switch
        {
            true => $"0x{lsa.Checksum:x4}",
            false => $"0x{lsa.Checksum:x4}, not valid",
            null => $"0x{lsa.Checksum:x4}, as printed",
        };

    private static string Adjacency(TeLink link) =>
        link.Adjacency == TeAdjacency.Down ? $"Down: {link.DownReason}" : $"{link.Adjacency}";

    private static string SeveralLinks(TeLsa lsa) =>
        lsa.Link.Count < 2
            ? ""
            : Lines.Join(
                lsa.Link.Select(link =>
                    $"{link}: metric {link.TeMetric} {TeField.MaxBandwidth.Show(link.MaxBandwidth)}"
                )
            );
}
