using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>Cisco IOS XR: an interface block under each of OSPF, MPLS TE, RSVP and SRLG, in kbit/s.</summary>
internal sealed class IosXrConfig(int process, ConfigNames names) : ConfigPlatform
{
    private const int HighestGroup = 255;

    public override void Router(ConfigScope top, RouterPlan router)
    {
        var ospf = top.In($"router ospf {process}");
        IosXeConfig.WriteRouterAddress(top, ospf, router, "ipv4 address");
        router
            .Areas.ToList()
            .ForEach(area => ospf.In($"area {IosXeConfig.Area(area)}").Ensure(area, "mpls traffic-eng"));
    }

    public override void Link(ConfigScope top, ConfigScope router, LinkPlan plan)
    {
        var (link, port) = (plan.Link, $"interface {plan.Name}");
        var area = top.In($"router ospf {process}", $"area {IosXeConfig.Area(plan.Area)}");
        area.In(port).Ensure("area", null, clear: area.Line($"no {port}"));
        area.In(port).Ensure("type", $"network {NetworkType(link)}");
        area.In(port)
            .Ensure(
                "cost",
                Scaled(area.In(port), TeField.IgpMetric, link, 1, "", 1, ushort.MaxValue) is { } cost
                    ? $"cost {cost}"
                    : null
            );

        var te = top.In("mpls traffic-eng", port);
        te.Add(
            new ConfigSetting("te", te.Line(null))
            {
                Undo = top.In("mpls traffic-eng").Line($"no {port}"),
                IsParent = true,
            }
        );
        te.Set("admin-weight", link.TeMetric);
        if (
            Groups(link).FindAll(group => group <= HighestGroup) is { Count: > 0 } groups
            && (names.HasGroupNames || groups.Max() > 31)
        )
        {
            groups.ForEach(group =>
                router
                    .In("mpls traffic-eng")
                    .Ensure($"group {group}", $"affinity-map {names.Group(group)} bit-position {group}")
            );
            te.Set("attribute-names", string.Join(" ", groups.Select(names.Group)), mustClear: true);
        }
        else
        {
            te.Set("attribute-flags", HexMask(link));
        }

        WarnOfGroupsAbove(HighestGroup, te, link);
        var rsvp = top.In("rsvp", port);
        rsvp.Set("bandwidth", Scaled(rsvp, TeField.MaxReservableBandwidth, link, 1000, " kbit/s", 0, uint.MaxValue));
        WarnOfReservations(rsvp, link);
        link.Srlg.ToList().ForEach(srlg => top.In("srlg", port).Set($"value {srlg}", ""));
        top.In(port)
            .Set("bandwidth", Scaled(top.In(port), TeField.MaxBandwidth, link, 1000, " kbit/s", 0, uint.MaxValue));
    }
}
