using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>Junos <c>set</c> commands: bandwidth in bit/s, the reservable part as a percentage, groups as bit positions.</summary>
internal sealed class JunosConfig(ConfigNames names) : ConfigPlatform
{
    public override string Comment => "#";

    public override string Negate(string keyword) => "delete" + keyword.Substring("set".Length);

    public override void Router(ConfigScope top, RouterPlan router)
    {
        top.Ensure("id", $"set routing-options router-id {router.Id}");
        top.Ensure("te", "set protocols ospf traffic-engineering");
        if ((router.Address ?? router.Id) != router.Id)
        {
            top.Cannot(TeField.RouterAddress, router.Address, "cannot be set: Junos advertises its router ID");
        }
    }

    public override void Link(ConfigScope top, ConfigScope router, LinkPlan plan)
    {
        var link = plan.Link;
        var (ospf, rsvp, mpls) = (
            $"set protocols ospf area {plan.Area} interface {plan.Name}",
            $"set protocols rsvp interface {plan.Name}",
            $"set protocols mpls interface {plan.Name}"
        );
        top.Ensure("area", ospf, clear: top.Line(Negate(ospf)));
        top.Ensure(
            "type",
            link.LinkType == TeLinkType.MultiAccess ? null : $"{ospf} interface-type p2p",
            clear: top.Line(link.LinkType == TeLinkType.MultiAccess ? null : Negate($"{ospf} interface-type"))
        );
        top.Ensure(
            "cost",
            Scaled(top, TeField.IgpMetric, link, 1, "", 1, ushort.MaxValue) is { } cost ? $"{ospf} metric {cost}" : null
        );
        top.Set($"{ospf} te-metric", Scaled(top, TeField.TeMetric, link, 1, "", 1, ushort.MaxValue));

        // Without a maximum, the reservable bandwidth has to stand in as the whole.
        var whole = Scaled(
            top,
            link.MaxBandwidth is null ? TeField.MaxReservableBandwidth : TeField.MaxBandwidth,
            link,
            1,
            " bit/s",
            1,
            1_000_000_000_000_000
        );
        top.Set(rsvp, "", isParent: true);
        top.Set($"{rsvp} bandwidth", whole is { } bits ? Rate(bits) : null);
        top.Set(
            $"{rsvp} subscription",
            whole is null && link.MaxBandwidth is null
                ? null
                : Scaled(
                    top,
                    TeField.MaxReservableBandwidth,
                    link,
                    (whole ?? 0) / 100.0,
                    "% of MaxBandwidth",
                    0,
                    65_000
                )
        );
        WarnOfReservations(top, link);

        var groups = Groups(link).FindAll(group => group <= 31);
        groups.ForEach(group =>
            router.Ensure($"group {group}", $"set protocols mpls admin-groups {names.Group(group)} {group}")
        );
        top.Set(mpls, "", isParent: true);
        top.Set(
            $"{mpls} admin-group",
            groups.Count > 0 ? $"[ {string.Join(" ", groups.Select(names.Group))} ]" : null,
            mustClear: true
        );
        WarnOfGroupsAbove(31, top, link);
        foreach (var srlg in link.Srlg.Where(srlg => srlg > 0))
        {
            router.Ensure($"srlg {srlg}", $"set routing-options srlg {names.Risk(srlg)} srlg-value {srlg}");
            top.Set($"{mpls} srlg {names.Risk(srlg)}", "");
        }

        if (link.Srlg.Contains(0))
        {
            top.Cannot(TeField.Srlg, 0u, "is outside the range 1 to 4294967295 and is left out");
        }
    }

    private static string Rate(long bits) =>
        bits % 1_000_000_000 == 0 ? $"{bits / 1_000_000_000}g"
        : bits % 1_000_000 == 0 ? $"{bits / 1_000_000}m"
        : bits % 1000 == 0 ? $"{bits / 1000}k"
        : $"{bits}";
}
