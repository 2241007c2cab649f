namespace OspfTe.Routing;

/// <summary>Orders and compares next hops by their neighbor and their interface, which mean the same in any reading of a network.</summary>
internal static class NextHopOrder
{
    // A plan may name no interface. It then fits any link to the same neighbor.
    private const uint AnyInterface = 0;

    public static IEnumerable<Hop> Sort(Hop[] hops) =>
        hops.Length < 2 ? hops : hops.OrderBy(hop => (hop.Neighbor.Id, InterfaceOf(hop)));

    public static bool AreSame(Hop[] first, Hop[] second)
    {
        if (first.Length != second.Length)
        {
            return false;
        }

        return first.Length == 1
            ? AreSame(first[0], second[0])
            : Sort(first).Zip(Sort(second), AreSame).All(isSame => isSame);
    }

    private static bool AreSame(Hop a, Hop b) =>
        a.Neighbor.Id == b.Neighbor.Id
        && (InterfaceOf(a) == InterfaceOf(b) || InterfaceOf(a) == AnyInterface || InterfaceOf(b) == AnyInterface);

    private static uint InterfaceOf(Hop hop)
    {
        if (hop.Out.Listed.Type != 0)
        {
            return hop.Out.Listed.Data;
        }

        var link = hop.Out.Link!;
        if (link.Ends.LocalAddress != 0 && !link.BorrowsAddress)
        {
            return link.Ends.LocalAddress;
        }

        if (link.Ends.LocalId != 0)
        {
            return link.Ends.LocalId;
        }

        return link.HasParallel ? (uint)link.FirstLinkStateId : AnyInterface;
    }
}
