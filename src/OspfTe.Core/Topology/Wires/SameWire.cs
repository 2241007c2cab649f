using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Two links of one router that are, or may be, one wire.</summary>
internal sealed record WireTwins(TeLink A, TeLink B, bool IsCertain);

/// <summary>
/// Finds the wires that a router advertises more than once: in two areas, processes, OSPF versions or formats.
/// <para>
/// Two such links that lead to the same router are different wires only if an address or identifier shows it, or if a
/// plan has them as rows in different areas. Otherwise they are one wire if each is the other's only candidate, and
/// else they may be. Within one database, two links are two wires unless they name the same interface.
/// </para>
/// </summary>
internal static class SameWire
{
    private enum Evidence
    {
        Different,
        None,
        Same,
    }

    /// <param name="nodes">All nodes of the network.</param>
    /// <param name="wireOf">A number that is equal for the links that are known to be one wire.</param>
    public static List<WireTwins> Find(IReadOnlyList<TeNode> nodes, Func<TeLink, int> wireOf)
    {
        var twins = new List<WireTwins>();
        var candidates = new List<(TeLink A, TeLink B, Evidence Evidence)>();
        foreach (var (a, b) in PairsToOneRouter(nodes))
        {
            if (AreInOneListing(a, b))
            {
                if (IsRepeatedInListing(a, b))
                {
                    twins.Add(new WireTwins(a, b, IsCertain: true));
                }
            }
            else if (wireOf(a) != wireOf(b))
            {
                candidates.Add((a, b, Weigh(a, b)));
            }
        }

        // Each pair of wires is seen from each of its routers, and what any of them shows holds for all.
        var pairs = candidates
            .GroupBy(each => (Math.Min(wireOf(each.A), wireOf(each.B)), Math.Max(wireOf(each.A), wireOf(each.B))))
            .Where(seen => seen.All(each => each.Evidence != Evidence.Different))
            .Select(seen => new WireTwins(
                seen.First().A,
                seen.First().B,
                seen.Any(each => each.Evidence == Evidence.Same)
            ))
            .Where(pair => pair.IsCertain || !AreRowsOfTwoAreas(pair))
            .ToList();
        twins.AddRange(Decide(pairs, wireOf));
        return twins;
    }

    /// <summary>Keeps a pair as certain if neither wire has another candidate in the other's database.</summary>
    private static IEnumerable<WireTwins> Decide(List<WireTwins> pairs, Func<TeLink, int> wireOf)
    {
        var sides = pairs
            .SelectMany(
                pair => new[] { (Own: pair.A, Other: pair.B), (Own: pair.B, Other: pair.A) },
                (pair, side) => (Pair: pair, Side: side)
            )
            .ToLookup(each => wireOf(each.Side.Own), each => (each.Pair, each.Side.Other));
        foreach (var pair in pairs)
        {
            var ofA = sides[wireOf(pair.A)].Where(side => AreInOneListing(side.Other, pair.B));
            var ofB = sides[wireOf(pair.B)].Where(side => AreInOneListing(side.Other, pair.A));
            var rivals = ofA.Concat(ofB).Select(side => side.Pair).Where(other => other != pair).ToList();
            var hasBetterRival = !pair.IsCertain && rivals.Exists(rival => rival.IsCertain);
            if (!hasBetterRival)
            {
                yield return pair with
                {
                    IsCertain = !rivals.Exists(rival => rival.IsCertain == pair.IsCertain),
                };
            }
        }
    }

    /// <summary>Every two links of one router that lead to a common router.</summary>
    private static IEnumerable<(TeLink A, TeLink B)> PairsToOneRouter(IReadOnlyList<TeNode> nodes)
    {
        var isOneDatabase = nodes.All(node => node.Database == nodes[0].Database);
        var routers = isOneDatabase
            ? nodes.Select(node => node.Links)
            : nodes.GroupBy(
                node => node.Id,
                (_, own) => (IReadOnlyList<TeLink>)[.. own.SelectMany(node => node.Links)]
            );
        return routers.Where(MayRepeat).SelectMany(PairsOf);
    }

    // The assembler leaves a link as one plain LSA only if it is alone in naming its neighbor.
    private static bool MayRepeat(IReadOnlyList<TeLink> links)
    {
        for (var i = 0; i < links.Count; i++)
        {
            if (links[i].OnlyLsa is null || !AreInOneListing(links[i], links[0]))
            {
                return links.Count > 1;
            }
        }

        return false;
    }

    private static IEnumerable<(TeLink A, TeLink B)> PairsOf(IReadOnlyList<TeLink> links)
    {
        var byFarRouter = links
            .SelectMany(FarRouters, (link, far) => (Link: link, Far: far))
            .GroupBy(each => each.Far, each => each.Link);
        return byFarRouter.SelectMany(parallel => Combinations([.. parallel])).Distinct();
    }

    private static IEnumerable<(TeLink A, TeLink B)> Combinations(List<TeLink> links) =>
        links.SelectMany((a, at) => links.Skip(at + 1).Select(b => (a, b)));

    private static IEnumerable<uint> FarRouters(TeLink link)
    {
        if (link.To is { } far)
        {
            return [far.Id];
        }

        var members = link.Segment?.Members ?? [];
        return members.Select(member => member.From.Id).Where(id => id != link.From.Id).Distinct();
    }

    /// <summary>
    /// Whether both are in one listing: one database, OSPF version and format. A router advertises an interface only
    /// once in each listing.
    /// </summary>
    private static bool AreInOneListing(TeLink a, TeLink b) =>
        a.From.Database == b.From.Database && a.IsIn(b.Versions) && IsDraft(a) == IsDraft(b);

    private static bool IsDraft(TeLink link) => link.FirstLsa?.Format == TeFormat.Draft;

    // After a restart, a link may be there under its old Link State ID as well as its new one.
    // A plan may list it twice.
    private static bool IsRepeatedInListing(TeLink a, TeLink b)
    {
        var isListedTwice = PlanRow.Differ(a.Row, b.Row) && Weigh(a, b) == Evidence.Same;
        return isListedTwice || ShareIdentifier(a, b) || ShareSmallSubnet(a, b);
    }

    private static bool ShareIdentifier(TeLink a, TeLink b) =>
        a.IsTe && b.IsTe && a.Ends.LocalId != 0 && a.Ends.LocalId == b.Ends.LocalId;

    private static bool ShareSmallSubnet(TeLink a, TeLink b)
    {
        const uint SmallSubnet = 4;
        var ends = a.Ends;
        var isNumbered = ends.RemoteAddress != 0 && (ends.LocalAddress ^ ends.RemoteAddress) < SmallSubnet;
        return isNumbered
            && ends.IsSameInterface(b.Ends)
            && ends.RemoteAddress == b.Ends.RemoteAddress
            && !a.BorrowsAddress;
    }

    // In one area, a plan can describe a link in both OSPF versions only with a row for each.
    private static bool AreRowsOfTwoAreas(WireTwins pair) =>
        PlanRow.Differ(pair.A.Row, pair.B.Row) && pair.A.From.Database != pair.B.From.Database;

    private static Evidence Weigh(TeLink a, TeLink b)
    {
        if (a.Interface is { } name && b.Interface is { } other)
        {
            return name == other ? Evidence.Same : Evidence.Different;
        }

        // The two versions number their interfaces apart in Router-LSAs, but share the identifiers of RFC 4203.
        var areIdsComparable = (a.IsTe && b.IsTe) || a.Versions == b.Versions;
        if (areIdsComparable && a.Ends.LocalId != 0 && b.Ends.LocalId != 0)
        {
            return a.Ends.LocalId == b.Ends.LocalId ? Evidence.Same : Evidence.Different;
        }

        if (a.Ends.NeighborInterfaceId != 0 && b.Ends.NeighborInterfaceId != 0 && a.To is not null && b.To is not null)
        {
            return a.Ends.NeighborInterfaceId == b.Ends.NeighborInterfaceId ? Evidence.Same : Evidence.Different;
        }

        if (a.BorrowsAddress || b.BorrowsAddress)
        {
            return Evidence.None;
        }

        if (a.LocalAddress.Any(b.LocalAddress.Contains) || HasFarAddressOf(a, b) || HasFarAddressOf(b, a))
        {
            return Evidence.Same;
        }

        return LinkGrouping.AreDisjoint(a.LocalAddress, b.LocalAddress) ? Evidence.Different : Evidence.None;
    }

    // In its further areas, a multi-area adjacency carries the neighbor's address in place of its own, RFC 5185.
    private static bool HasFarAddressOf(TeLink link, TeLink other) =>
        link.To is { } far && link.LocalAddress.Intersect(AddressesAt(far, other)).Any();

    /// <summary>The addresses that a router at the far end of a link has on it.</summary>
    private static IEnumerable<string> AddressesAt(TeNode far, TeLink link)
    {
        if (link.Segment is { } lan)
        {
            return lan.Members.Where(member => member.From.Id == far.Id).SelectMany(member => member.LocalAddress);
        }

        return link.RemoteAddress.Concat(link.Reverse?.LocalAddress ?? TeList<string>.Empty);
    }
}
