using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>Where packets are sent: an address or a prefix in one routing domain.</summary>
/// <param name="Domain">The domain.</param>
/// <param name="Address">The address or prefix.</param>
/// <param name="Owner">The router that has the address, where the input shows one.</param>
internal sealed record Target(RoutingDomain Domain, IpPrefix Address, OspfRouter? Owner)
{
    /// <summary>The prefixes that hold it, longest first.</summary>
    public Destination[] Matches { get; } = Domain.Destinations.Matching(Address);

    /// <summary>Which address was taken for a router that the user named, unless that is its ID.</summary>
    public string? Assumption { get; init; }

    public string Text => Address.IsAddress ? Address.AddressText : $"{Address}";

    public override string ToString() =>
        Owner?.Node.Name is { } name && Address == Domain.Destinations.AddressOf(Owner) ? name : Text;
}
