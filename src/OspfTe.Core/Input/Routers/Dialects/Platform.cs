namespace OspfTe.Input;

/// <summary>A kind of router, and what to tell its user when an output has no TE LSA.</summary>
/// <param name="Name">As the user knows it.</param>
/// <param name="Command">The command that prints TE LSAs in full. Null if we know of none.</param>
/// <param name="TeSwitch">The configuration that makes OSPF advertise TE. Null if we know of none.</param>
internal sealed record Platform(string Name, string? Command, string? TeSwitch = null)
{
    public static readonly Platform Frr = new(
        "FRR",
        "show ip ospf database opaque-area",
        "'capability opaque' and 'mpls-te on' under 'router ospf', and 'link-params' on each interface"
    );
    public static readonly Platform IosXe = new(
        "IOS and IOS XE",
        "show ip ospf database opaque-area",
        "'mpls traffic-eng area' and 'mpls traffic-eng router-id' under 'router ospf'"
    );
    public static readonly Platform IosXr = new(
        "IOS XR",
        "show ospf database opaque-area",
        "'mpls traffic-eng' under the OSPF area, and 'mpls traffic-eng router-id'"
    );
    public static readonly Platform NxOs = new("NX-OS", "show ip ospf database opaque-area detail");
    public static readonly Platform Junos = new(
        "Junos",
        "show ospf database opaque-area detail",
        "'protocols ospf traffic-engineering'"
    );
    public static readonly Platform Huawei = new(
        "Huawei",
        "display ospf lsdb opaque-area",
        "'opaque-capability enable' in the OSPF process, and 'mpls-te enable' in its area"
    );
    public static readonly Platform Arista = new("Arista", "show ip ospf database detail");
    public static readonly Platform ZebOs = new(Name: "ZebOS", "show ip ospf database opaque-area");
    public static readonly Platform Nokia = new("Nokia", Command: null);
    public static readonly Platform Dell = new("Dell", Command: null);
    public static readonly Platform H3c = new("H3C", "display ospf mpls te advertisement");
    public static readonly Platform JunosV3 = new("Junos's OSPFv3", Command: null);
    public static readonly Platform RouterOs = new(Name: "RouterOS", Command: null);
    public static readonly Platform FrrV3 = new("FRR's OSPFv3", Command: null);

    /// <summary>The platforms to name when nothing says which router the user has.</summary>
    public static Platform[] Common => [Frr, IosXe, IosXr, NxOs, Junos, Huawei, Arista];

    /// <summary>Words that follow the command in advice.</summary>
    public string Remark { get; init; } = "";
}
