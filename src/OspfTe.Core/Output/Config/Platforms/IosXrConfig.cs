using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>
/// Cisco IOS XR: an interface has a block under each of OSPF, MPLS TE, RSVP, SRLG and delay measurement.
/// </summary>
internal sealed class IosXrConfig : CiscoConfig
{
    private const int HighestGroup = 255;
    private const int LongestName = 32;
    private const int MostGroupsOnLink = 32;

    private static readonly VendorRange Bandwidth = VendorRange.Kilobits(0, uint.MaxValue);
    private static readonly VendorRange Delay = new(1, 16_777_215, Unit: " us");

    private readonly NumberNames _groups;

    public IosXrConfig(ConfigNames names)
    {
        _groups = names.Groups;
        _groups.CheckNumbers(0, HighestGroup, Name);
        _groups.CheckLength(LongestName, Name);
    }

    public override TePlatform Name => TePlatform.IosXr;

    public override IReadOnlyList<TeField> HandledFields { get; } = [.. CommonFields, TeField.Srlg, TeField.Delay];

    public override string ProcessRule => $"a name of up to {LongestName} letters, digits and . _ -";

    public override bool IsProcessName(string name) => name.Length <= LongestName && NameRule.Plain.Allows(name);

    public override void WriteRouter(ConfigScope top, RouterPlan router)
    {
        WriteIdentity(top, router, "ipv4 address");
        foreach (var area in router.Areas)
        {
            InProcess(top, router.Process).In($"area {AreaText(area)}").Ensure("mpls traffic-eng");
        }
    }

    public override void WriteLink(ConfigScope top, LinkPlan plan)
    {
        var link = plan.Link;
        var port = $"interface {plan.Interface}";
        WriteOspf(top, plan, port);

        var te = top.In("mpls traffic-eng").Create(port);
        te.Set("admin-weight", link.TeMetric);
        WriteGroups(top, te, link);

        var rsvp = top.In("rsvp").Create(port);
        var reservable = Bandwidth.Nearest(rsvp, TeField.MaxReservableBandwidth, link.MaxReservableBandwidth);
        rsvp.SetOrKeep("bandwidth", reservable);
        WarnOfReservations(rsvp, link);

        foreach (var srlg in link.Srlg)
        {
            top.In("srlg", port).Include($"value {srlg}");
        }

        var measurement = top.In("performance-measurement", port, "delay-measurement");
        measurement.Set("advertise-delay", Delay.Nearest(measurement, TeField.Delay, link.Delay));
        WriteInterfaceBandwidth(top.In(port), Bandwidth, link);
    }

    private static void WriteOspf(ConfigScope top, LinkPlan plan, string port)
    {
        var area = InProcess(top, plan.Process).In($"area {AreaText(plan.Area)}");
        var membership = area.Risking(RoutingRisk.Area);
        top.JoinArea(membership.In(port).Command(null), membership.Removal(port));
        WriteNetworkType(area.In(port), "network", plan.Link);
        WriteCost(area.In(port), "cost", plan.Link);
    }

    // A mask needs no definitions, so it is used unless the user named the groups or they do not fit it.
    private void WriteGroups(ConfigScope top, ConfigScope te, LinkProperties link)
    {
        WarnOfGroupsAbove(HighestGroup, te, link);
        var groups = GroupsOf(link).FindAll(group => group <= HighestGroup);
        if (groups.Count > MostGroupsOnLink)
        {
            te.Refuse(
                $"the link is in the groups {string.Join(", ", groups)}, but IOS XR takes at most {MostGroupsOnLink}"
            );
            return;
        }

        var needsNames = groups.Exists(group => _groups.HasGivenNames || group > HighestPlainGroup);
        if (!needsNames)
        {
            te.Set("attribute-flags", MaskOf(link));
            return;
        }

        var definitions = groups.Select(group =>
            top.In("mpls traffic-eng").Command($"affinity-map {_groups.NameOf(group)} bit-position {group}")
        );
        te.Replace("attribute-names", string.Join(" ", groups.Select(_groups.NameOf)), [.. definitions]);
    }
}
