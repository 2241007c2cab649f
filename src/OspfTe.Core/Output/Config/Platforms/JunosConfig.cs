using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>
/// Junos: bandwidth is in bit/s, the reservable part is a percentage, and groups and SRLGs have names.
/// </summary>
internal sealed class JunosConfig : ConfigPlatform
{
    private const int MostPercent = 65_000;

    private static readonly VendorRange TeMetric = new(1, uint.MaxValue);
    private static readonly VendorRange Delay = new(1, 16_777_215, Unit: " us");
    private static readonly VendorRange Bandwidth = new(1, 1_000_000_000_000_000, Unit: " bit/s");

    private static readonly ConfigLine AreaRemark = ConfigLine.Remark(
        "Setting a metric under an area also puts the interface in that area. Check the area."
    );

    private readonly ConfigNames _names;

    public JunosConfig(ConfigNames names)
    {
        _names = names;
        names.Groups.CheckNumbers(0, HighestPlainGroup, Name);
        names.Srlgs.CheckNumbers(1, uint.MaxValue, Name);
    }

    public override TePlatform Name => TePlatform.Junos;

    public override IReadOnlyList<TeField> HandledFields { get; } = [.. CommonFields, TeField.Srlg, TeField.Delay];

    public override ConfigLayout Layout => new SetLayout();

    public override void WriteRouter(ConfigScope top, RouterPlan router)
    {
        top.In("routing-options").Risking(RoutingRisk.RouterId).Ensure($"router-id {router.Id}");
        top.In("protocols ospf")
            .Needing(router.Process.Note)
            .Ensure(
                "traffic-engineering",
                ConfigLine.Remark($"The loopback lo0.0 must have the address {router.Id} and be in OSPF.")
            );
        if (router.Address != router.Id)
        {
            top.Cannot(TeField.RouterAddress, router.Address, "cannot be set, because Junos advertises its router ID");
        }
    }

    public override void WriteLink(ConfigScope top, LinkPlan plan)
    {
        var port = $"interface {plan.Interface}";
        WriteOspf(top, plan, port);
        WriteRsvp(top.In("protocols rsvp").Create(port), plan.Link);

        // LDP and segment routing also need MPLS on the interface, so these two are never removed.
        var mpls = top.In("protocols mpls", port);
        top.In("interfaces", WithUnit(plan.Interface)).Ensure("family mpls");
        mpls.Ensure(null);
        WriteGroups(top, mpls, plan.Link);
        WriteSrlgs(top, mpls, plan.Link);
    }

    /// <summary>
    /// A logical interface as the <c>interfaces</c> hierarchy has it. A name without a unit means unit 0.
    /// </summary>
    private static string WithUnit(string name)
    {
        var dot = name.LastIndexOf('.');
        return dot < 0 ? $"{name} unit 0" : $"{name.Substring(0, dot)} unit {name.Substring(dot + 1)}";
    }

    private static void WriteOspf(ConfigScope top, LinkPlan plan, string port)
    {
        var link = plan.Link;
        var area = top.Needing(plan.Process.Note).In("protocols ospf", $"area {plan.Area}");
        var membership = area.Risking(RoutingRisk.Area);
        top.JoinArea(membership.In(port).Command(null), membership.Removal(port));

        var ospf = area.In(port);
        var type = ospf.Risking(RoutingRisk.NetworkType);
        if (link.LinkType == TeLinkType.PointToPoint)
        {
            type.Ensure("interface-type p2p");
        }
        else if (link.LinkType == TeLinkType.MultiAccess && plan.Before?.LinkType == TeLinkType.PointToPoint)
        {
            type.Add(type.Removal("interface-type"));
        }

        WriteCost(ospf, "metric", link);

        // Junos has no other place for these two than under the area.
        var te = plan.IsAreaSeen ? ospf : ospf.Needing(AreaRemark);
        te.Set("te-metric", TeMetric.Nearest(ospf, TeField.TeMetric, link.TeMetric));
        te.Set("delay-metric", Delay.Nearest(ospf, TeField.Delay, link.Delay));
        if (plan.IsUnnumbered)
        {
            top.In("protocols ospf traffic-engineering")
                .Ensure(
                    "advertise-unnumbered-interfaces",
                    ConfigLine.Remark("The routers at both ends of an unnumbered link need the next statement.")
                );
        }
    }

    private static void WriteRsvp(ConfigScope rsvp, LinkProperties link)
    {
        WarnOfReservations(rsvp, link);
        var field = TeField.MaxReservableBandwidth;
        var reservable = link.MaxReservableBandwidth;
        if (reservable > 0 && !IsShareOfMaximum(reservable.Value, link.MaxBandwidth))
        {
            WriteReservableAsWhole(rsvp, link);
            return;
        }

        var whole = Bandwidth.Fit(rsvp, TeField.MaxBandwidth, link.MaxBandwidth);
        rsvp.SetOrKeep("bandwidth", Rate(whole));

        // Without a usable maximum, only a reservable bandwidth of 0, or an invalid one, gets here. Its percentage is
        // the same of any maximum, so 1 will do.
        var share = VendorRange.PercentOf(whole ?? 1, 0, MostPercent);
        rsvp.SetOrKeep("subscription", share.Fit(rsvp, field, reservable));
    }

    private static bool IsShareOfMaximum(double reservable, double? maximum) =>
        maximum is { } whole
        && Bandwidth.Holds(whole)
        && VendorRange.PercentOf(whole, 0, MostPercent).Holds(reservable);

    // The reservable bandwidth decides what the link admits, so it is the one that is kept exact.
    private static void WriteReservableAsWhole(ConfigScope rsvp, LinkProperties link)
    {
        var whole = Bandwidth.Fit(rsvp, TeField.MaxReservableBandwidth, link.MaxReservableBandwidth);
        rsvp.SetOrKeep("bandwidth", Rate(whole));
        rsvp.SetOrKeep("subscription", whole is null ? null : 100);
        if (whole is not null && link.MaxBandwidth is not null)
        {
            rsvp.Cannot(
                TeField.MaxReservableBandwidth,
                link.MaxReservableBandwidth,
                $"is not 1 to {MostPercent}% of MaxBandwidth, so it is set as the whole RSVP bandwidth"
            );
        }
    }

    private static string? Rate(long? bits) =>
        bits switch
        {
            null => null,
            _ when bits % 1_000_000_000 == 0 => $"{bits / 1_000_000_000}g",
            _ when bits % 1_000_000 == 0 => $"{bits / 1_000_000}m",
            _ when bits % 1000 == 0 => $"{bits / 1000}k",
            _ => $"{bits}",
        };

    private void WriteGroups(ConfigScope top, ConfigScope mpls, LinkProperties link)
    {
        var groups = GroupsOf(link);
        foreach (var group in groups.Where(group => group > HighestPlainGroup))
        {
            mpls.Refuse($"the link is in group {group}, but Junos has only the groups 0 to {HighestPlainGroup}");
        }

        groups.RemoveAll(group => group > HighestPlainGroup);
        if (groups.Count == 0)
        {
            return;
        }

        var names = _names.Groups;
        var definitions = groups.Select(group =>
            top.In("protocols mpls").Command($"admin-groups {names.NameOf(group)} {group}")
        );
        mpls.Replace("admin-group", $"[ {string.Join(" ", groups.Select(names.NameOf))} ]", [.. definitions]);
    }

    private void WriteSrlgs(ConfigScope top, ConfigScope mpls, LinkProperties link)
    {
        foreach (var srlg in link.Srlg)
        {
            if (srlg == 0)
            {
                mpls.Cannot(TeField.Srlg, srlg, "is outside the range 1 to 4294967295 and is left out");
                continue;
            }

            var name = _names.Srlgs.NameOf(srlg);
            mpls.Include($"srlg {name}", top.In("routing-options").Command($"srlg {name} srlg-value {srlg}"));
        }
    }
}
