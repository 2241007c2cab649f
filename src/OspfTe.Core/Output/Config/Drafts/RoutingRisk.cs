namespace OspfTe.Output;

/// <summary>A way in which a command can disturb the routing of a live router.</summary>
/// <param name="Name">What the command sets.</param>
/// <param name="Harm">What can go wrong, as a clause.</param>
internal sealed record RoutingRisk(string Name, string Harm)
{
    public static readonly RoutingRisk RouterId = new("router ID", "a new router ID restarts OSPF");

    public static readonly RoutingRisk LoopbackAddress = new(
        "loopback address",
        "this replaces the address that the interface has"
    );

    public static readonly RoutingRisk Area = new("area", "a new area or process resets the adjacency");

    public static readonly RoutingRisk NetworkType = new(
        "network type",
        "if the two ends differ in type, the link loses its routes"
    );

    public static readonly RoutingRisk Cost = new("cost", "a new OSPF cost moves IP traffic");

    public static readonly RoutingRisk InterfaceBandwidth = new(
        "interface bandwidth",
        "an automatic OSPF cost follows this value"
    );

    public static readonly RoutingRisk Passive = new("passive interface", "a passive interface has no adjacency");

    public static readonly RoutingRisk Restart = new(
        "restart of OSPF on an interface",
        "the adjacency drops and forms again"
    );

    public static readonly RoutingRisk OpaqueCapability = new(
        "opaque capability",
        "if opaque LSAs were off, every adjacency resets once"
    )
    {
        IsNeededByTe = true,
    };

    /// <summary>TE does not come up without the command, so even a configuration of TE alone has it.</summary>
    public bool IsNeededByTe { get; private init; }
}
