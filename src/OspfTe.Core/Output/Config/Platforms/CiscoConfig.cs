using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>What IOS XE and IOS XR have in common.</summary>
internal abstract class CiscoConfig : ConfigPlatform
{
    private const string UsualLoopback = "Loopback0";

    protected static ConfigScope InProcess(ConfigScope top, ProcessPlan process) =>
        top.Needing(process.Note).In($"router ospf {process.Name}");

    /// <summary>A small area as a number, as Cisco shows it.</summary>
    protected static string AreaText(string area) =>
        area.StartsWith("0.0.0.", StringComparison.Ordinal) ? area.Split('.')[3] : area;

    protected static string? MaskOf(LinkProperties link) => link.GroupWord(0) is { } mask ? $"0x{mask:X}" : null;

    /// <summary>
    /// Cisco takes the TE router address from an interface. Only one that the user named is given it.
    /// </summary>
    protected static void WriteIdentity(ConfigScope top, RouterPlan router, string addressKeyword)
    {
        if (router.Loopback is not null)
        {
            top.In($"interface {router.Loopback}")
                .Risking(RoutingRisk.LoopbackAddress)
                .Ensure($"{addressKeyword} {router.Address} 255.255.255.255");
        }

        var loopback = router.Loopback ?? UsualLoopback;
        var ospf = InProcess(top, router.Process);
        ospf.Risking(RoutingRisk.RouterId).Ensure($"router-id {router.Id}");
        ospf.Ensure(
            $"mpls traffic-eng router-id {loopback}",
            ConfigLine.Remark($"{loopback} must have the address {router.Address} and be in OSPF.")
        );
    }

    /// <summary>
    /// The interface's own bandwidth is never removed, because the OSPF cost and QoS depend on it too.
    /// </summary>
    protected static void WriteInterfaceBandwidth(ConfigScope port, VendorRange range, LinkProperties link)
    {
        if (range.Fit(port, TeField.MaxBandwidth, link.MaxBandwidth) is { } kilobits)
        {
            port.Risking(RoutingRisk.InterfaceBandwidth).Ensure($"bandwidth {kilobits}");
        }
    }
}
