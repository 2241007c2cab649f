namespace OspfTe.Topology;

/// <summary>The things that can stand in a path's way.</summary>
[Flags]
internal enum Constraint
{
    None = 0,
    Bandwidth = 1,
    Availability = 2,
    IncludeAny = 4,
    IncludeAll = 8,
    ExcludeAny = 0x10,
    ExcludeSrlg = 0x20,
    ExcludeRouter = 0x40,
    ExcludeLink = 0x80,
    DisjointFrom = 0x100,
    MaxDelay = 0x200,
    MaxHops = 0x400,
    Metric = 0x800,
    LabelContinuity = 0x1000,
    ConnectivityMatrix = 0x2000,
    OneWay = 0x4000,
}

internal static class Constraints
{
    public static Constraint When(bool holds, Constraint constraint) => holds ? constraint : Constraint.None;
}
