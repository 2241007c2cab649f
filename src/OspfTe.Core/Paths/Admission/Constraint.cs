using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The things that can stand in a path's way. Users see these names in <see cref="BlockedLink"/>.</summary>
[Flags]
internal enum Constraint
{
    None = 0,
    Bandwidth = 1 << 0,
    Availability = 1 << 1,
    EndToEndAvailability = 1 << 2,
    IncludeAny = 1 << 3,
    IncludeAll = 1 << 4,
    ExcludeAny = 1 << 5,
    ExcludeSrlg = 1 << 6,
    ExcludeRouter = 1 << 7,
    ExcludeLink = 1 << 8,
    DisjointFrom = 1 << 9,
    Via = 1 << 10,
    MaxDelay = 1 << 11,
    MaxHops = 1 << 12,

    /// <summary>The link has no value for the metric.</summary>
    Metric = 1 << 13,
    LabelContinuity = 1 << 14,
    ConnectivityMatrix = 1 << 15,

    /// <summary>The router asks OSPF never to route through it.</summary>
    Transit = 1 << 16,
    OneWay = 1 << 17,
    Adjacency = 1 << 18,
    LinkType = 1 << 19,
    DesignatedRouter = 1 << 20,
    SwitchingLayer = 1 << 21,
    OspfVersion = 1 << 22,

    /// <summary>The services that are placed leave no room, or the link has failed.</summary>
    Room = 1 << 23,

    /// <summary>The other direction is advertised, and fails some constraint.</summary>
    WayBack = 1 << 24,

    /// <summary>Traffic must also come back the same way, with the same label.</summary>
    Bidirectional = 1 << 25,

    /// <summary>A path across areas goes from one to another only by way of area 0.</summary>
    Backbone = 1 << 26,
}

internal static class ConstraintSets
{
    /// <summary>What makes a chain of links a path at all. No parameter lifts these.</summary>
    public const Constraint Structure = Constraint.LinkType | Constraint.SwitchingLayer | Constraint.OspfVersion;

    public static Constraint If(this Constraint constraint, bool holds) => holds ? constraint : Constraint.None;

    /// <summary>Whether the set has any of these constraints.</summary>
    public static bool Has(this Constraint set, Constraint any) => (set & any) != Constraint.None;

    public static IEnumerable<Constraint> Each(this Constraint set) =>
        Enum.GetValues(typeof(Constraint)).Cast<Constraint>().Where(one => set.Has(one));
}
