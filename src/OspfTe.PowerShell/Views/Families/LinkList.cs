using OspfTe.Lsa;
using OspfTe.Topology;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>
/// The list view of an LSA, of a link within an LSA, and of a link of the network. One list serves all three, because
/// every item of a view adds to the time that the module takes to load.
/// </summary>
internal static class LinkList
{
    public static View List =>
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
            "AdjacencySid",
            Text("Link").Showing<TeLsa>(SeveralLinks),
            Text("Fault").Showing<TeLsa>(lsa => Lines.Join(lsa.Fault)),
            "Reverse",
            "Lsa",
        ]) with
        {
            AlsoFor = [typeof(TeLink), typeof(LsaLink)],
        };

    private static Cell FieldItem(TeField field)
    {
        if (field == TeField.Availability)
        {
            return LinkCells.Availability.Showing<LinkProperties>(LinkSummary.HighestLevel);
        }

        return field == TeField.AvailabilityLevel ? LinkCells.Levels : Text(field.Name);
    }

    // An LSA from a plan or a TE database has a header that we made up, so its list leaves the header out.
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

    // The values of an LSA's only link are items of the list already.
    private static string SeveralLinks(TeLsa lsa) => lsa.Link.Count < 2 ? "" : Lines.Join(lsa.Link.Select(InBrief));

    private static string InBrief(LsaLink link) =>
        $"{link}: metric {link.TeMetric} {TeField.MaxBandwidth.Show(link.MaxBandwidth)}";
}
