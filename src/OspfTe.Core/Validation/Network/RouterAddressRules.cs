using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Validation.NetworkChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The router address and node addresses of a router, over all its LSAs.</summary>
internal static class RouterAddressRules
{
    public static readonly TeRule[] All =
    [
        new("MissingRouterAddress", Warning, "RFC 3630 section 2.4.1, RFC 5329 section 3")
        {
            Description =
                "Each router should advertise a router address, and in OSPFv3 a router IPv6 address. The input "
                + "may also be incomplete.",
            Effect = "Other routers have no address at which to end an LSP on this router.",
            OnNetwork = EachNode(FindMissingAddress, pointAt: HasRouterAddress),
        },
        new("ConflictingRouterAddress", Error, "RFC 3630 section 2.4.1")
        {
            Description = "A router must have only one router address in each address family.",
            Effect = "Different routers may pick different addresses for it.",
            OnNetwork = EachNode(FindConflictingAddresses, pointAt: HasRouterAddress),
        },
        new("RepeatedRouterAddress", Information, "RFC 3630 section 2.4.1")
        {
            Description = "The router address belongs in exactly one LSA, but FRR puts it in every LSA.",
            Effect = "Routers accept the repeats.",
            OnNetwork = EachNode(FindRepeatedAddress, pointAt: HasRouterAddress),
            IsHabit = true,
        },
        new("NodeAddressInSeveralLsas", Warning, "RFC 5786 section 4.2")
        {
            Description = "All the node addresses of a router should be in one LSA.",
            Effect = "A router may use only one of the LSAs.",
            OnNetwork = EachNode(FindScatteredNodeAddresses, pointAt: HasNodeAddress),
        },
        new("RedundantNodeAddress", Warning, "RFC 5786 section 4.2")
        {
            Description = "The node addresses should not repeat the router address or the address of a TE link.",
            Effect = "A router learns nothing new from the repeat.",
            OnNetwork = EachNode(FindRedundantNodeAddress, pointAt: HasNodeAddress),
        },
    ];

    private static bool HasRouterAddress(TeLsa lsa) => lsa.RouterAddress is not null;

    private static bool HasNodeAddress(TeLsa lsa) => lsa.NodeAddress.Count > 0;

    private static string? FindMissingAddress(TeNode node)
    {
        // A plan or a TE database may have no place for a router address. And a node whose ID is not that of its
        // advertising router is a transport node, which has no router address of its own.
        var couldShowIt = node.Lsa.Where(lsa => lsa.Origin.StandIn?.CanState(TeField.RouterAddress) != false).ToList();
        if (node.Id != node.Router || couldShowIt.Count == 0)
        {
            return null;
        }

        var addresses = node.RouterAddress;
        if (addresses.Count == 0)
        {
            return $"Router {node.Description} advertises no router address.";
        }

        if (couldShowIt.Exists(lsa => lsa.Format == TeFormat.OspfV3) && !addresses.Any(IpText.IsV6))
        {
            return $"Router {node.Description} has OSPFv3 TE LSAs, but advertises no router IPv6 address.";
        }

        if (couldShowIt.Exists(lsa => lsa.Format != TeFormat.OspfV3) && addresses.All(IpText.IsV6))
        {
            return $"Router {node.Description} has OSPFv2 TE LSAs, but advertises no IPv4 router address.";
        }

        return null;
    }

    // A plan or a TE database that disagrees with the router's own LSAs is no fault of the router's.
    private static string? FindConflictingAddresses(TeNode node)
    {
        if (node.RouterAddress.Count < 2)
        {
            return null;
        }

        var conflict = node
            .Lsa.Where(HasRouterAddress)
            .GroupBy(lsa => (lsa.Origin.StandIn?.Source, IpText.IsV6(lsa.RouterAddress!)), lsa => lsa.RouterAddress!)
            .Select(addresses => addresses.Distinct().ToList())
            .FirstOrDefault(addresses => addresses.Count > 1);
        return conflict is null
            ? null
            : $"Router {node.Description} advertises the router addresses {Words.List(conflict)}.";
    }

    private static string? FindRepeatedAddress(TeNode node)
    {
        var repeats = node
            .Lsa.Where(lsa => !lsa.IsStandIn() && HasRouterAddress(lsa))
            .GroupBy(lsa => (lsa.Format, lsa.RouterAddress))
            .FirstOrDefault(same => same.Count() > 1);
        return repeats is null
            ? null
            : $"Router {node.Description} advertises its router address in {repeats.Count()} LSAs.";
    }

    private static string? FindScatteredNodeAddresses(TeNode node)
    {
        if (node.NodeAddress.Count == 0)
        {
            return null;
        }

        var scattered = node
            .Lsa.Where(lsa => !lsa.IsStandIn() && lsa.NodeAddress.Any(node.NodeAddress.Contains))
            .GroupBy(lsa => lsa.Format)
            .FirstOrDefault(lsas => lsas.Count() > 1);
        return scattered is null
            ? null
            : $"Router {node.Description} advertises node addresses in {scattered.Count()} LSAs.";
    }

    private static string? FindRedundantNodeAddress(TeNode node)
    {
        if (node.NodeAddress.Count == 0)
        {
            return null;
        }

        var known = node.RouterAddress.Concat(
            node.Links.Where(link => link.IsTe).SelectMany(link => link.LocalAddress)
        );
        var repeated = known.FirstOrDefault(address => node.NodeAddress.Contains(NodeAddressCodec.Parse(address)));
        return repeated is null ? null : $"Router {node.Description} also lists {repeated} as a node address.";
    }
}
