using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Validation.NetworkSubject;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The rules across LSAs. Most are warnings, since a capture may have missed part of the network.</summary>
internal static class NetworkRules
{
    private const string NoPaths = "Routers compute no path over it.";

    private static readonly TimeSpan FlapWindow = TimeSpan.FromMinutes(30);

    public static readonly TeRule[] All =
    [
        new(
            "OneWayLink",
            Warning,
            "RFC 2328 section 16.1",
            "Both ends advertise a link; check that TE is on at the far interface.",
            NoPaths
        )
        {
            OnNetwork = EachLink(link =>
                link.IsTwoWay ? null
                : link.Segment is not null
                    ? $"{link.From} is the only router that advertises a link to the network {link.Segment}"
                : link.To is { IsSilent: false } && OtherType(link) is null
                    ? $"Link {link} has no reverse from {link.To}"
                : null
            ),
        },
        new(
            "SilentNeighbor",
            Warning,
            "RFC 3630 section 2.4",
            "A neighbor advertises its own side; check that TE and opaque LSAs are on there, and that the input is complete.",
            "Routers compute no path through it."
        )
        {
            OnNetwork = s =>
                s.Network.Links.Where(link => link.To is { IsSilent: true })
                    .GroupBy(link => link.To)
                    .Select(links => new Hit(
                        $"{links.Key} advertises nothing, though it is a neighbor of {List(links.Select(link => link.From).Distinct())}",
                        Lsa: links.First().Lsa[0]
                    )),
        },
        new(
            "AddressMismatch",
            Warning,
            "RFC 3630 section 2.5.4",
            "One end's remote address or identifier is the other's local one.",
            "A router may not pair the two, and then computes no path over the link."
        )
        {
            OnNetwork = EachLink(a =>
                a.From.Id < a.To?.Id
                && (a.Reverse ?? a.To.Link.FirstOrDefault(far => far.To == a.From && far.Reverse is null)) is { } b
                && ReversePairing.Disagree(a, b)
                    ? $"{a.From} says {Ends(a)}, but {b.From} says {Ends(b)}"
                    : null
            ),
        },
        new(
            "LinkTypeMismatch",
            Warning,
            "RFC 3630 section 2.5.1",
            "Both ends have the same OSPF network type.",
            NoPaths
        )
        {
            OnNetwork = EachLink(link =>
                OtherType(link) is { } far ? $"Link {link} is point-to-point, but {far} is multi-access" : null
            ),
        },
        new(
            "BandwidthMismatch",
            Warning,
            "RFC 3630 section 2.5.6",
            "Unless the link is asymmetric, both ends have the same maximum bandwidth.",
            "Routers admit more in one direction than the other."
        )
        {
            OnNetwork = EachPair(
                (a, b) =>
                    a.MaxBandwidth is { } x
                    && b.MaxBandwidth is { } y
                    && !x.Equals(y)
                    && !ValueComparison.IsWithinRounding(TeField.MaxBandwidth, a, b)
                        ? $"Link {a} has {Units.Bandwidth(x)}, but its reverse has {Units.Bandwidth(y)}"
                        : null
            ),
        },
        new(
            "LocalEqualsRemote",
            Warning,
            "RFC 3630 section 2.5.4",
            "The two ends of a link differ.",
            "A router cannot name the next hop."
        )
        {
            OnNetwork = EachLink(link =>
                link.LocalAddress.FirstOrDefault(address =>
                    address != "0.0.0.0" && link.RemoteAddress.Contains(address)
                )
                    is { } same
                    ? $"Link {link} has {same} as both its local and its remote address"
                : link.To == link.From ? $"Link {link} leads back to its own router"
                : null
            ),
        },
        new(
            "DuplicateAddress",
            Warning,
            "RFC 3630 section 2.5.3",
            "An address belongs to one interface.",
            "A path that names it may be set up over the wrong link."
        )
        {
            OnNetwork = DuplicateAddresses,
        },
        new(
            "MissingRouterAddress",
            Warning,
            "RFC 3630 section 2.4.1",
            "Each router advertises one; the input may also be incomplete.",
            "Routers have no address at which to end an LSP there."
        )
        {
            OnNetwork = EachNode(node =>
                node.RouterAddress.Count == 0 && node.Id == node.Router ? $"{node} advertises no router address" : null
            ),
        },
        new(
            "ConflictingRouterAddress",
            Error,
            "RFC 3630 section 2.4.1",
            "A router has one for each address family.",
            "Routers may each pick another."
        )
        {
            OnNetwork = EachNode(
                node =>
                    node.RouterAddress.GroupBy(IpText.IsV6).FirstOrDefault(family => family.Count() > 1) is { } several
                        ? $"{node} advertises the router addresses {List(several)}"
                        : null,
                HasAddress
            ),
        },
        new(
            "RepeatedRouterAddress",
            Information,
            "RFC 3630 section 2.4.1",
            "It belongs in exactly one LSA, but FRR puts it in each.",
            "Routers accept it."
        )
        {
            OnNetwork = EachNode(
                node =>
                    node
                        .Lsa.Where(HasAddress)
                        .GroupBy(lsa => (lsa.Format, lsa.RouterAddress))
                        .FirstOrDefault(same => same.Count() > 1)
                        is { } same
                        ? $"{node} advertises its router address in {same.Count()} LSAs"
                        : null,
                HasAddress
            ),
        },
        new(
            "NodeAddressInSeveralLsas",
            Warning,
            "RFC 5786 section 4.2",
            "A node's addresses all go in one LSA.",
            "A router may use only one of them."
        )
        {
            OnNetwork = EachNode(
                node =>
                    node.NodeAddress.Count > 0
                    && node
                        .Lsa.Where(lsa => lsa.NodeAddress.Any(node.NodeAddress.Contains))
                        .GroupBy(lsa => lsa.Format)
                        .Max(same => same.Count())
                        is > 1
                            and var count
                        ? $"{node} advertises node addresses in {count} LSAs"
                        : null,
                lsa => lsa.NodeAddress.Count > 0
            ),
        },
        new(
            "RedundantNodeAddress",
            Warning,
            "RFC 5786 section 4.2",
            "Addresses that other TE LSAs give should not be listed.",
            "A router learns nothing new from it."
        )
        {
            OnNetwork = EachNode(
                node =>
                    node.NodeAddress.Count > 0
                    && node
                        .RouterAddress.Concat(node.Link.SelectMany(link => link.LocalAddress))
                        .FirstOrDefault(address => node.NodeAddress.Contains(NodeAddressCodec.Parse(address)))
                        is { } known
                        ? $"{node} lists {known} as a node address too"
                        : null,
                lsa => lsa.NodeAddress.Count > 0
            ),
        },
        new(
            "MatrixIdClash",
            Warning,
            "RFC 7579 section 2.1",
            "An ID is unique within its node.",
            "A router may merge the two or keep only one, and binds restrictions to both."
        )
        {
            OnNetwork = EachNode(
                node =>
                    node
                        .ConnectivityMatrix.GroupBy(matrix => matrix.MatrixId)
                        .FirstOrDefault(same =>
                            same.Count() > 1 && !node.Lsa.Any(lsa => same.All(lsa.ConnectivityMatrix.Contains))
                        )
                        is { } clash
                        ? $"{node} uses matrix ID {clash.Key} for different matrices in different LSAs"
                        : null,
                lsa => lsa.ConnectivityMatrix.Count > 0
            ),
        },
        new(
            "RestrictionWithoutMatrix",
            Warning,
            "RFC 7579 section 2.2",
            "A restriction names a matrix of its node, or 255 for the whole port.",
            "A router does not apply it."
        )
        {
            OnNetwork = EachLink(link =>
                link.PortLabelRestriction.FirstOrDefault(link.From.LacksMatrixOf) is { } stray
                    ? $"Link {link} has a restriction on matrix {stray.MatrixId}, which {link.From} does not advertise"
                    : null
            ),
        },
        new(
            "AmbiguousLink",
            Warning,
            "RFC 7580 section 4",
            "Each LSA of a link repeats its local address or identifier.",
            "A router cannot tell which link it describes, so it is kept apart."
        )
        {
            OnNetwork = EachLink(link =>
                link.IsAmbiguous ? $"LSA {link.Lsa[0]} could belong to any of several links to {link.FarEnd}" : null
            ),
        },
        new(
            "BandwidthModelMismatch",
            Warning,
            "RFC 4124 section 5.1",
            "All routers should use one model.",
            "A router warns, and may admit LSPs that the other refuses."
        )
        {
            OnNetwork = EachPair(
                (a, b) =>
                    a.BandwidthModel is { } x && b.BandwidthModel is { } y && x != y
                        ? $"Link {a} has bandwidth constraints model {x}, but its reverse has {y}"
                        : null
            ),
        },
        new(
            "DraftFragmentZeroMissing",
            Warning,
            DraftTvlvs.Document + " section 3",
            "Fragments are numbered from 0.",
            "A router does not use the others until it has that one."
        )
        {
            OnNetwork = s =>
                s.Network.Waiting.Select(lsa => new Hit(
                    $"LSA {lsa} is fragment {lsa.Fragment} of TE LSA {lsa.Instance}, whose fragment 0 is missing or withdrawn",
                    Lsa: lsa
                )),
        },
        new(
            "AreaPartitioned",
            Warning,
            "RFC 2328 section 3.7",
            "TE links join all routers of an area; the input may also be incomplete.",
            "Routers compute no path from one part to another."
        )
        {
            OnNetwork = s =>
                s.Partitions()
                    .Select(parts => new Hit(
                        $"Area {IpText.Format(parts[0][0].AreaId)} is in {parts.Count} parts: no link joins {List(parts.Skip(1).SelectMany(part => part))} to the {Units.Count(parts[0].Count, "router")} with {parts[0][0]}",
                        Lsa: parts[1][0].Lsa[0]
                    )),
        },
        new(
            "OriginatedTooFast",
            Warning,
            "RFC 3630 section 3",
            "An LSA should be originated at most once in 5 seconds (MinLSInterval).",
            "Routers drop instances that come within a second, and spend time on flooding."
        )
        {
            OnNetwork = s =>
                from life in s.Lives
                let quick = life.Skip(1).Where((next, i) => IsTooSoon(life[i], next)).ToList()
                where quick.Count > 0
                select new Hit(
                    $"LSA {quick[0]} was originated again too soon {Units.Count(quick.Count, "time")}, first at {Units.Time(quick[0].Time!.Value)}",
                    Lsa: quick[0]
                ),
        },
        new(
            "Flapping",
            Warning,
            "RFC 3630 section 3",
            "A stable link does not keep going back and forth; Compare-TeLsa -Timeline shows each change.",
            "Routers compute paths again, and may move LSPs, each time."
        )
        {
            OnNetwork = s =>
                from life in s.Lives
                let states = life.Where((lsa, i) => i == 0 || !IsSameState(life[i - 1], lsa)).ToList()
                let returns = states
                    .Skip(2)
                    .Where((lsa, i) => IsSameState(states[i], lsa) || states[i + 1].IsWithdrawn)
                    .ToList()
                where returns.Skip(1).Where((lsa, i) => lsa.Time - returns[i].Time <= FlapWindow).Any()
                select new Hit(
                    $"LSA {life[0]} went back to an earlier state {returns.Count} times, from {Units.Time(returns[0].Time!.Value)} on",
                    Lsa: returns[returns.Count - 1]
                ),
        },
    ];

    private static bool HasAddress(TeLsa lsa) => lsa.RouterAddress is not null;

    private static string Ends(TeLink link) =>
        $"local {End(link.LocalAddress, link.LocalId)} and remote {End(link.RemoteAddress, link.RemoteId)}";

    private static string End(TeList<string> addresses, uint? id) =>
        string.Join(" ", addresses.Concat(id is null ? [] : [$"id {id}"]).DefaultIfEmpty("(none)"));

    private static bool IsSameState(TeLsa a, TeLsa b) =>
        a.IsWithdrawn ? b.IsWithdrawn : !b.IsWithdrawn && a.Body.SequenceEqual(b.Body);

    // Ages are whole seconds, so unequal ones blur the gap by up to one.
    private static bool IsTooSoon(TeLsa first, TeLsa next) =>
        !first.IsWithdrawn
        && !next.IsWithdrawn
        && (next.Time - first.Time)!.Value.TotalSeconds - next.Age + first.Age
            < LsaHeader.MinLsInterval - (next.Age == first.Age ? 0.1 : 1);

    // Unnumbered links, and the router itself, may share an address with any interface of the same router.
    private static IEnumerable<Hit> DuplicateAddresses(NetworkSubject subject) =>
        from node in subject.Network.Nodes
        from use in node
            .Link.SelectMany(
                link => link.LocalAddress.Distinct(),
                (link, address) => (Address: address, Node: node, Link: (TeLink?)link)
            )
            .Concat(node.RouterAddress.Select(address => (Address: address, Node: node, Link: (TeLink?)null)))
        where use.Address is not ("0.0.0.0" or "::")
        group use by use.Address into uses
        where
            uses.Count() > 1
            && (
                uses.Any(use => use.Node.Router != uses.First().Node.Router)
                || (
                    uses.All(use => use.Link is not null)
                    && uses.Where(use => use.Link!.LocalId is null)
                        .GroupBy(use => (use.Node, use.Link!.Lsa[0].Format))
                        .Any(same => same.Count() > 1)
                )
            )
        select new Hit(
            $"{uses.Key} is used by {List(uses.Select(use => use.Link is null ? $"router {use.Node}" : $"link {use.Link}"))}",
            Lsa: (uses.Last().Link?.Lsa ?? uses.Last().Node.Lsa)[0]
        );
}
