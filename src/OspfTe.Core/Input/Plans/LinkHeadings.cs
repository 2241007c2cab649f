using System.Globalization;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// The headings of a table of links. A heading is a property of an LSA or a planner's word for one, and may have a
/// word before or after it that names an end: <c>Router A</c>, <c>Remote IP</c>, <c>Metric B-A</c>.
/// </summary>
internal static class LinkHeadings
{
    // The best word comes first. A property's own name is better than all of these.
    private static readonly Dictionary<string, LinkColumn> PlannersWords = Ranked(
        (LinkColumn.Router, "Router ID, OSPF Router ID, RID, ADV Router, Loopback, Loopback IP, Loopback Address"),
        (LinkColumn.Router, "System IP, Node IP, Node ID, Router, Node, Device"),
        (LinkColumn.SiteName, "Router Name, Host Name, Node Name, Device Name, Site Name, Site, Station"),
        (LinkColumn.Latitude, "Latitude, Latitude deg, Site Latitude, Lat"),
        (LinkColumn.Longitude, "Longitude, Longitude deg, Site Longitude, Long, Lon, Lng"),
        (nameof(TeLsa.LocalAddress), "Interface Address, Interface IP, Link Address, Link IP, IP Address, Address"),
        (nameof(TeLsa.LocalId), "Interface ID, ifIndex"),
        (nameof(TeLsa.Interface), "Interface Name"),
        (nameof(TeLsa.Area), "OSPF Area, Area ID"),
        (nameof(TeLsa.LinkType), "Network Type"),
        (nameof(TeLsa.TeMetric), "TE Cost, Traffic Engineering Metric, Metric, Cost"),
        (nameof(TeLsa.IgpMetric), "OSPF Cost, OSPF Metric, IGP Cost"),
        (nameof(TeLsa.MaxBandwidth), "Maximum Bandwidth, Max BW, Max Capacity, Bandwidth, Link Bandwidth, BW"),
        (nameof(TeLsa.MaxBandwidth), "Capacity, Link Capacity, Link Speed, Speed, Bit Rate, Throughput"),
        (nameof(TeLsa.MaxReservableBandwidth), "Maximum Reservable Bandwidth, Max Reservable BW, Max Reservable"),
        (nameof(TeLsa.MaxReservableBandwidth), "Reservable Bandwidth, Reservable BW, RSVP Bandwidth, Reservable"),
        (nameof(TeLsa.UnreservedBandwidth), "Unreserved BW, Unreserved"),
        (nameof(TeLsa.AdminGroup), "Administrative Group, Admin Groups, Resource Class, Attribute Flags"),
        (nameof(TeLsa.Srlg), "SRLGs, Shared Risk Link Group, Shared Risk Link Groups, Risk Group"),
        (nameof(TeLsa.Delay), "Link Delay, One-way Delay, Latency"),
        (nameof(TeLsa.DelayVariation), "Jitter"),
        (nameof(TeLsa.Loss), "Packet Loss"),
        (
            LinkColumn.Availability,
            "Annual Rain + Multipath Availability, Total Annual Availability, Annual Availability"
        ),
        (LinkColumn.Availability, "Yearly Availability, Total Availability, Link Availability, Hop Availability"),
        (LinkColumn.Availability, "Predicted Availability, Calculated Availability, Avail"),
        (LinkColumn.Hop, "Link ID, Hop ID, Path ID, Link Name, Hop Name, Path Name, Link No, Hop No, Hop, Link"),
        (
            LinkColumn.Modulation,
            "Modulation, Modulation Scheme, Modulation Mode, ACM Mode, ACM Profile, ACM, MCS, Mode, Profile"
        ),
        (nameof(TeLsa.AvailabilityLevel), "Availability Levels")
    );

    // These count only beside a word for an end, as in "Remote IP". The empty word after "ID" makes a heading that
    // names nothing but an end, such as "From" or "A end", a column of routers.
    private static readonly Dictionary<string, LinkColumn> WordsOfAnEnd = Ranked(
        (LinkColumn.Router, "ID, "),
        (LinkColumn.SiteName, "Name, Host, Location"),
        (nameof(TeLsa.LocalAddress), "IP, IPv4, IPv4 Address"),
        (nameof(TeLsa.Interface), "Port")
    );

    private static readonly Dictionary<string, LinkColumn> Properties = TeLsaBuilder.Names.ToDictionary(
        Heading.KeyOf,
        LinkColumn.OfProperty
    );

    private static readonly LinkColumn BandwidthOfLevel = new(nameof(TeLsa.AvailabilityLevel), LinkEnd.Both)
    {
        Kind = ValueKind.Bandwidth,
    };

    private static readonly EndWords[] Ends =
    [
        new("A to B, A to Z, A end, End A, A side, Side A, Near end, AB, AZ, Near, A", LinkEnd.Near, isTwoWay: true),
        new("B to A, Z to A, B end, End B, B side, Side B, Far end, BA, ZA, Far, B", LinkEnd.Far, isTwoWay: true),
        new("Z end, End Z, Z side, Side Z, Z", LinkEnd.Far, isTwoWay: true),
        new("1", LinkEnd.Near, isTwoWay: true),
        new("2", LinkEnd.Far, isTwoWay: true),
        new("S1", LinkEnd.Near, isTwoWay: true),
        new("S2", LinkEnd.Far, isTwoWay: true),
        new("Local, From, Source, Src", LinkEnd.Near, isTwoWay: false),
        new("Neighbour, Neighbor, Peer, Remote, To, Destination, Dest, Dst, Target", LinkEnd.Far, isTwoWay: false),
    ];

    /// <summary>Null for a heading that is not understood.</summary>
    public static TableColumn? ColumnOf(int index, Heading heading)
    {
        if (
            LevelHeadings.SplitRate(heading) is var (rate, atRate)
            && MeaningAtLevel(atRate) is { Name: LinkColumn.Availability } availability
        )
        {
            return new TableColumn(index, atRate, availability with { Step = rate, IsStepRate = true });
        }

        if (
            LevelHeadings.SplitModulation(heading) is var (modulation, rest)
            && MeaningAtLevel(rest) is { Name: LinkColumn.Availability or LinkColumn.Capacity } half
        )
        {
            return new TableColumn(index, rest, half with { Step = modulation });
        }

        return MeaningOf(heading) is { } meaning ? new TableColumn(index, heading, meaning) : null;
    }

    // Beside a modulation or a rate, a percent sign alone is an availability.
    private static LinkColumn? MeaningAtLevel(Heading heading) =>
        heading is { Key: "", Unit: "%", Level: null } ? PlannersWords["AVAIL"] : MeaningOf(heading);

    private static LinkColumn? MeaningOf(Heading heading)
    {
        // "Cost ($)" is no metric.
        if (heading.Text.Any(c => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol))
        {
            return null;
        }

        var key = heading.Key;
        var column = Find(key, heading) ?? FindWithEnd(key, heading);
        return column?.Allows(heading.Unit) == true ? column : null;
    }

    private static LinkColumn? Find(string key, Heading heading)
    {
        if (heading.Level is not null)
        {
            var what = key.Replace("AVAILABILITY", "");
            var isBandwidth = what.Length == 0 || FindWord(what)?.Name == nameof(TeLsa.MaxBandwidth);
            return isBandwidth ? BandwidthOfLevel : null;
        }

        var isOnlyBitRate = key.Length == 0 && heading.Unit?.IndexOfAny(['b', 'B']) >= 0;
        return isOnlyBitRate ? PlannersWords["THROUGHPUT"] : FindWord(key);
    }

    private static LinkColumn? FindWord(string key)
    {
        if (Properties.TryGetValue(key, out var property))
        {
            return property;
        }

        return PlannersWords.TryGetValue(key, out var word) ? word : null;
    }

    private static LinkColumn? FindWithEnd(string key, Heading heading)
    {
        foreach (var end in Ends)
        {
            foreach (var rest in end.RemovedFrom(key))
            {
                var column = Find(rest, heading) ?? FindWordOfAnEnd(rest);
                if (column is not null && end.CanQualify(column, rest))
                {
                    return column with { End = end.End, IsTwoWay = end.IsTwoWay, Rank = column.Rank + 1 };
                }
            }
        }

        return null;
    }

    private static LinkColumn? FindWordOfAnEnd(string key)
    {
        if (!WordsOfAnEnd.TryGetValue(key, out var word))
        {
            return null;
        }

        // "Neighbor ID" is surer than "Neighbor router", which may be a name. The others are the last resort.
        return key == "ID" ? word : word with { Rank = word.Rank + PlannersWords.Count };
    }

    private static Dictionary<string, LinkColumn> Ranked(params (string Property, string Words)[] lines)
    {
        var columns = new Dictionary<string, LinkColumn>();
        foreach (var (property, words) in lines)
        {
            foreach (var word in words.Split(','))
            {
                columns[Heading.KeyOf(word)] = LinkColumn.OfProperty(property) with { Rank = columns.Count + 1 };
            }
        }

        return columns;
    }

    private sealed class EndWords(string words, LinkEnd end, bool isTwoWay)
    {
        private readonly string[] _keys = [.. words.Split(',').Select(Heading.KeyOf)];

        public LinkEnd End => end;

        public bool IsTwoWay => isTwoWay;

        /// <summary>What is left of a key without one of these words at its start or its end.</summary>
        public IEnumerable<string> RemovedFrom(string key)
        {
            foreach (var word in _keys)
            {
                if (key.StartsWith(word, StringComparison.Ordinal))
                {
                    yield return key.Substring(word.Length);
                }

                if (key.EndsWith(word, StringComparison.Ordinal))
                {
                    yield return key.Substring(0, key.Length - word.Length);
                }
            }
        }

        // "Router 2" and "Neighbor IP" name an end, but "SRLG 2" and "Target availability" do not.
        public bool CanQualify(LinkColumn column, string rest)
        {
            var isDigit = char.IsDigit(_keys[0][0]);
            if (column.End == LinkEnd.Both)
            {
                return isTwoWay && !isDigit && column.Name != LinkColumn.Hop;
            }

            return column.End == LinkEnd.Near && !(isDigit && rest is "" or "ID");
        }
    }
}
