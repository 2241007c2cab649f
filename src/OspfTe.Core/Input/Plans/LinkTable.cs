using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>The shape of a table of links: which of its headings are used, and whether they are enough.</summary>
internal sealed class LinkTable : TableShape
{
    // A row needs no neighbor if it describes the router itself, or a link to another autonomous system.
    private static readonly string[] InPlaceOfNeighbor =
    [
        nameof(TeLsa.Kind),
        nameof(TeLsa.RemoteAsbr),
        nameof(TeLsa.RemoteAs),
        .. TeField.OfNode.Select(field => field.Name),
    ];

    // What Export-Csv writes of an LSA or a link, beside the properties that can be set.
    private static readonly HashSet<string> Derived =
    [
        .. typeof(TeLsa).GetProperties().Select(property => Heading.KeyOf(property.Name)),
        .. "Reverse Lsa Adjacency IsTe Peer PSComputerName RunspaceId PSShowComputerName"
            .Split(' ')
            .Select(Heading.KeyOf),
    ];

    public override string Subject => "links";

    public override string Needs =>
        "A plan needs a row of headings with a name or a router ID for each end of a link, "
        + "such as Site A and Site B, or Router and Neighbor.";

    public static LinkColumn MeaningOf(TableColumn column) => (LinkColumn)column.Meaning;

    /// <summary>Whether each row stands for both directions of a link.</summary>
    public static bool IsTwoWay(IEnumerable<TableColumn> columns) =>
        columns
            .Select(MeaningOf)
            .Any(column => column is { Name: LinkColumn.Router, End: LinkEnd.Far, IsTwoWay: true });

    /// <summary>Whether the rows are exported LSAs. Several of those may be the pieces of one link.</summary>
    public static bool ListsLsas(IReadOnlyList<TableColumn> columns) =>
        !IsTwoWay(columns) && columns.Any(column => column.Meaning.Name == nameof(TeLsa.LinkStateId));

    /// <summary>The fields that a table with these columns can state.</summary>
    public static StandIn PlanOf(IEnumerable<LinkColumn> columns)
    {
        var row = new LinkRow();
        foreach (var column in columns)
        {
            row.Replace(column, value: null);
            if (column.Step is not null)
            {
                row.Replace(LinkColumn.OfProperty(LinkColumn.Capacity), value: null);
            }

            if (column is { Name: LinkColumn.Availability, Step: not null })
            {
                row.Replace(LinkColumn.OfProperty(nameof(TeLsa.AvailabilityLevel)), value: null);
            }
        }

        var fields = row.Values().Keys.Concat(row.FarProperties).Select(TeField.Find).OfType<TeField>().ToList();
        if (fields.Contains(TeField.AvailabilityLevel))
        {
            fields.Add(TeField.Availability);
        }

        return new StandIn(StandInSource.Plan, fields);
    }

    /// <summary>A path calculation may give availabilities and no capacities. A level of no bandwidth would be no link, so its hops get the least.</summary>
    public static void SupplyCapacity(LinkRow row, IEnumerable<TableColumn> columns, Action<string> warn)
    {
        var hasAvailability = row.ColumnOf(LinkColumn.Availability) is not null;
        if (!hasAvailability || row.NearText(LinkColumn.Capacity) is not null || columns.Any(GivesBandwidth))
        {
            return;
        }

        row.Replace(LinkColumn.OfProperty(LinkColumn.Capacity), 1);
        warn(
            "The plan has availabilities but no capacities, so those hops count as carrying 1 bit/s. To ask about a bandwidth, add a column such as 'Capacity (Mbit/s)'."
        );
    }

    public override List<TableColumn> Interpret(IReadOnlyList<Heading> headings)
    {
        if (IsPacketList(headings))
        {
            return [];
        }

        var understood = new List<TableColumn>();
        for (var index = 0; index < headings.Count; index++)
        {
            if (LinkHeadings.ColumnOf(index, headings[index]) is { } column)
            {
                understood.Add(column);
            }
        }

        // An exported LSA has a property Link, which names no hop.
        if (IsExported(headings))
        {
            understood.RemoveAll(column => column.Meaning.Name == LinkColumn.Hop);
        }

        var used = BestForEachValue(understood);
        UseSpareRouterAsName(LinkEnd.Near, understood, used);
        UseSpareRouterAsName(LinkEnd.Far, understood, used);
        UseSitesAsRouters(used);
        return [.. used.OrderBy(column => column.Index)];
    }

    public override bool IsComplete(IReadOnlyList<TableColumn> columns)
    {
        var saysWhatIsAdvertised =
            Find(columns, LinkColumn.Router, LinkEnd.Far) is not null
            || columns.Any(column => InPlaceOfNeighbor.Contains(column.Meaning.Name));
        return saysWhatIsAdvertised && Find(columns, LinkColumn.Router, LinkEnd.Near) is not null;
    }

    public override bool Expects(Heading unused) => Derived.Contains(unused.Key);

    public override bool IsExported(IReadOnlyList<Heading> headings) =>
        headings.Any(heading => heading.Key is "LINKSTATEID" or "REVERSE");

    private static bool GivesBandwidth(TableColumn column) =>
        column.Meaning.Name
            is LinkColumn.Capacity
                or nameof(TeLsa.AvailabilityLevel)
                or nameof(TeLsa.SwitchingCapability)
        || MeaningOf(column).IsStepRate;

    // The packet list that Wireshark exports has a Source and a Destination, but they are not the ends of links.
    private static bool IsPacketList(IReadOnlyList<Heading> headings) =>
        headings.Any(heading => heading.Key == "PROTOCOL") && headings.Any(heading => heading.Key == "INFO");

    private static List<TableColumn> BestForEachValue(List<TableColumn> understood)
    {
        var best = new List<TableColumn>();
        foreach (
            var rivals in understood.GroupBy(each => (MeaningOf(each).Key, MeaningOf(each).End, each.Heading.Level))
        )
        {
            var bestRank = rivals.Min(column => MeaningOf(column).Rank);
            best.AddRange(rivals.Where(column => MeaningOf(column).Rank == bestRank));
        }

        return best;
    }

    // Beside "Router ID", a column "Router" holds the name. Beside AdvertisingRouter, it is only our own short form.
    private static void UseSpareRouterAsName(LinkEnd end, List<TableColumn> understood, List<TableColumn> used)
    {
        var router = Find(used, LinkColumn.Router, end);
        if (router is null || MeaningOf(router).Rank == 0 || Find(used, LinkColumn.SiteName, end) is not null)
        {
            return;
        }

        if (Find(understood.Except(used), LinkColumn.Router, end) is { } spare)
        {
            used.Add(Renamed(spare, LinkColumn.SiteName));
        }
    }

    // With no other column for the routers, "Site A" and "Site B" hold their names or IDs.
    private static void UseSitesAsRouters(List<TableColumn> used)
    {
        var sites = used.FindAll(column => column.Meaning.Name == LinkColumn.SiteName);
        if (sites.Count == 2 && !used.Exists(column => column.Meaning.Name == LinkColumn.Router))
        {
            used.RemoveAll(sites.Contains);
            used.AddRange(sites.Select(site => Renamed(site, LinkColumn.Router)));
        }
    }

    private static TableColumn Renamed(TableColumn column, string name)
    {
        var old = MeaningOf(column);
        return column with { Meaning = new LinkColumn(name, old.End) { IsTwoWay = old.IsTwoWay } };
    }

    private static TableColumn? Find(IEnumerable<TableColumn> columns, string name, LinkEnd end) =>
        columns.FirstOrDefault(column => column.Meaning.Name == name && MeaningOf(column).End == end);
}
