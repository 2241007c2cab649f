using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Finds different wires that leave a router by one address, and so may share one port.</summary>
internal static class SharedAddresses
{
    /// <summary>Each such address, as in <c>address 198.51.100.1 of hub</c>.</summary>
    public static IEnumerable<string> Among(IEnumerable<TeLink> ports)
    {
        // Unnumbered links all borrow the router's address, and an identifier tells two ports apart.
        var numbered = ports.Distinct().Where(link => link.Ends.IsNamed && link.LocalAddress.Count > 0);
        return numbered
            .GroupBy(link => (link.From.Id, Address: link.LocalAddress[0], link.Ends.LocalId))
            .Where(same =>
                same.Key.Address is not ("0.0.0.0" or "::")
                && LeadToSeveralRouters(same)
                && !same.First().BorrowsAddress
            )
            .Select(same => $"address {same.Key.Address} of {same.First().From.Description}");
    }

    private static bool LeadToSeveralRouters(IEnumerable<TeLink> links) =>
        links.Select(link => link.To?.Id).OfType<uint>().Distinct().Count() > 1;
}
