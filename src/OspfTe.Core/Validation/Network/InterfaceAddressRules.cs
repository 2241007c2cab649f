using OspfTe.Topology;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Addresses that appear in more than one place.</summary>
internal static class InterfaceAddressRules
{
    public static readonly TeRule[] All =
    [
        new("DuplicateAddress", Warning, "RFC 3630 section 2.5.3")
        {
            Description =
                "An address should belong to one interface. Only unnumbered and point-to-multipoint links of one "
                + "router may share one.",
            Effect = "An LSP whose path names the address may be set up over the wrong link.",
            OnNetwork = FindDuplicates,
        },
    ];

    // Each process may be a VRF with an address space of its own.
    private static IEnumerable<Hit> FindDuplicates(NetworkSubject subject) =>
        subject
            .Te.Nodes.SelectMany(UsesOf)
            .Where(use => use.Address is not ("0.0.0.0" or "::"))
            .GroupBy(use => (use.Node.Database.Process, use.Address))
            .Where(uses => uses.Count() > 1)
            .Select(uses => uses.ToList())
            .Where(AreDifferentInterfaces)
            .Select(Describe);

    private static IEnumerable<Use> UsesOf(TeNode node)
    {
        foreach (var link in node.Links.Where(link => link.IsTe))
        {
            foreach (var address in link.LocalAddress.Distinct())
            {
                yield return new Use(address, node, link);
            }
        }

        foreach (var address in node.RouterAddress)
        {
            yield return new Use(address, node, Link: null);
        }
    }

    private static bool AreDifferentInterfaces(List<Use> uses)
    {
        if (uses.Exists(use => use.Node.Router != uses[0].Node.Router))
        {
            return true;
        }

        // Any interface may borrow the router's own address.
        if (uses.Exists(use => use.Link is null))
        {
            return false;
        }

        var numbered = uses.Select(use => use.Link!).Where(link => link.LocalId is null && !link.BorrowsAddress);
        return numbered.GroupBy(link => (link.From, link.FirstLsa!.Format)).Any(CannotBeOneInterface);
    }

    // A point-to-multipoint interface is advertised as one point-to-point link to each neighbor, all with its address.
    // Parallel unnumbered links have the same address at the far end too.
    private static bool CannotBeOneInterface(IEnumerable<TeLink> links)
    {
        var names = links.Select(link => link.Interface).OfType<string>().Distinct();
        var farAddresses = links
            .Where(link => link.Ends.RemoteAddress != 0)
            .GroupBy(link => link.Ends.Neighbor, link => link.Ends.RemoteAddress);
        return names.Count() > 1
            || links.Count(link => link.Ends.IsMultiAccess) > 1
            || farAddresses.Any(ofOneNeighbor => ofOneNeighbor.Distinct().Count() > 1);
    }

    private static Hit Describe(List<Use> uses)
    {
        var users = uses.Select(use => use.Link is null ? $"router {use.Node.Description}" : $"link {use.Link}");
        var last = uses[uses.Count - 1];
        var found = $"The address {last.Address} is used by {Words.List(users)}.";
        return last.Link is null ? Hit.On(last.Node, found) : Hit.On(last.Link, found);
    }

    /// <summary>The local address of a link, or a router address if there is no link.</summary>
    private sealed record Use(string Address, TeNode Node, TeLink? Link);
}
