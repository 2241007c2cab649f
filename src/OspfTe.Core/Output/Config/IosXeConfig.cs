using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>Cisco IOS and IOS XE: everything under the interface, in kbit/s.</summary>
internal sealed class IosXeConfig(int process) : ConfigPlatform
{
    /// <summary>Cisco takes the router address from an interface. One that the user did not name is not given a new address.</summary>
    public static void WriteRouterAddress(ConfigScope top, ConfigScope ospf, RouterPlan router, string addressCommand)
    {
        ospf.Ensure("id", $"router-id {router.Id}");
        if (router.Loopback is null)
        {
            ospf.Ensure("loopback", $"! Loopback0 must have the address {router.Address ?? router.Id}.");
        }
        else
        {
            top.In($"interface {router.Loopback}")
                .Ensure("loopback", $"{addressCommand} {router.Address} 255.255.255.255");
        }

        ospf.Ensure("address", $"mpls traffic-eng router-id {router.Loopback ?? "Loopback0"}");
    }

    /// <summary>A small area as a number, as Cisco shows it.</summary>
    public static string Area(string area) =>
        area.StartsWith("0.0.0.", StringComparison.Ordinal) ? area.Substring(6) : area;

    public override void Router(ConfigScope top, RouterPlan router)
    {
        top.Ensure("te", "mpls traffic-eng tunnels");
        var ospf = top.In($"router ospf {process}");
        WriteRouterAddress(top, ospf, router, "ip address");
        router.Areas.ToList().ForEach(area => ospf.Set($"mpls traffic-eng area {Area(area)}", ""));
    }

    public override void Link(ConfigScope top, ConfigScope router, LinkPlan plan)
    {
        var (link, port) = (plan.Link, top.In($"interface {plan.Name}"));
        port.Set("bandwidth", Scaled(port, TeField.MaxBandwidth, link, 1000, " kbit/s", 1, uint.MaxValue));
        port.Ensure("area", $"ip ospf {process} area {Area(plan.Area)}");
        port.Ensure("type", $"ip ospf network {NetworkType(link)}");
        port.Ensure(
            "cost",
            Scaled(port, TeField.IgpMetric, link, 1, "", 1, ushort.MaxValue) is { } cost ? $"ip ospf cost {cost}" : null
        );
        port.Set("mpls traffic-eng tunnels", "");
        port.Set("mpls traffic-eng administrative-weight", link.TeMetric);
        port.Set("mpls traffic-eng attribute-flags", HexMask(link));
        link.Srlg.ToList().ForEach(srlg => port.Set($"mpls traffic-eng srlg {srlg}", ""));
        port.Set(
            "ip rsvp bandwidth",
            Scaled(port, TeField.MaxReservableBandwidth, link, 1000, " kbit/s", 1, uint.MaxValue)
        );
        WarnOfGroupsAbove(31, port, link);
        WarnOfReservations(port, link);
    }
}
