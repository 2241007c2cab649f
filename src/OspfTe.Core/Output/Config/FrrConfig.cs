using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>FRRouting: <c>link-params</c> under each interface, in bytes per second.</summary>
internal sealed class FrrConfig : ConfigPlatform
{
    private const int LargestLossUnits = 50;

    public override TeField[] Handled { get; } =
    [
        TeField.TeMetric,
        TeField.MaxBandwidth,
        TeField.MaxReservableBandwidth,
        TeField.UnreservedBandwidth,
        TeField.AdminGroup,
        TeField.Delay,
        TeField.MinDelay,
        TeField.MaxDelay,
        TeField.DelayVariation,
        TeField.Loss,
        TeField.ResidualBandwidth,
        TeField.AvailableBandwidth,
        TeField.UtilizedBandwidth,
        TeField.RemoteAs,
        TeField.RemoteAsbr,
    ];

    public override string Exit(string mode) => mode == "link-params" ? "exit-link-params" : "exit";

    public override void Router(ConfigScope top, RouterPlan router)
    {
        var ospf = top.In("router ospf");
        ospf.Ensure("id", $"ospf router-id {router.Id}");
        ospf.Ensure("opaque", "capability opaque");
        ospf.Ensure("te", "mpls-te on");
        ospf.Ensure("address", $"mpls-te router-address {router.Address ?? router.Id}");
    }

    public override void Link(ConfigScope top, ConfigScope router, LinkPlan plan)
    {
        var (link, port) = (plan.Link, top.In($"interface {plan.Name}"));
        if (plan.InterAs is not null)
        {
            // FRR advertises only interfaces that are in OSPF, and this one must form no adjacency with the other AS.
            var ospf = router.In("router ospf");
            port.Ensure("passive", "ip ospf passive");
            ospf.Ensure(
                "inter-as",
                plan.InterAs == TeScope.AS ? "mpls-te inter-as as" : $"mpls-te inter-as area {plan.Area}",
                clear: ospf.Line("no mpls-te inter-as")
            );
        }

        port.Ensure("area", $"ip ospf area {plan.Area}", clear: port.Line("no ip ospf area"));
        port.Ensure("type", $"ip ospf network {NetworkType(link)}");

        var te = port.In("link-params");
        te.Set("enable", "", mustClear: true, isParent: true);
        te.Set("metric", link.TeMetric);
        FrrBandwidth.Write(te, plan);
        te.Set("admin-grp", link.AdminGroup is { } mask ? $"0x{mask:x}" : null);
        WriteDelay(te, link);
        te.Set("delay-variation", link.DelayVariation);
        WriteLoss(te, link);
        if (plan.InterAs is not null && link is { RemoteAs: > 0, RemoteAsbr: { } asbr } && !Wire.IpText.IsV6(asbr))
        {
            te.Set("neighbor", $"{asbr} as {link.RemoteAs}");
        }
        else if ((link.RemoteAs ?? (object?)link.RemoteAsbr) is not null)
        {
            te.Warn("RemoteAs and RemoteAsbr are left out: FRR needs both, with an IPv4 address, on an inter-AS link");
        }
    }

    public override void Withdraw(ConfigScope top, LinkPlan plan)
    {
        var port = top.In($"interface {plan.Name}");
        port.Warn(
            "FRR withdraws a disabled link only when OSPF restarts on its interface, so the adjacency there drops for a moment"
        );
        port.Ensure("leave", "no ip ospf area");
        port.Ensure("return", $"ip ospf area {plan.Area}");
    }

    // FRR checks a new average against the old range, so that must go first.
    private static void WriteDelay(ConfigScope te, LinkProperties link)
    {
        var hasRange = link.MinDelay <= link.Delay && link.Delay <= link.MaxDelay;
        te.Set(
            "delay",
            hasRange ? $"{link.Delay} min {link.MinDelay} max {link.MaxDelay}" : link.Delay,
            mustClear: hasRange
        );
        if (link.MinDelay is { } min && !hasRange)
        {
            te.Warn(
                $"MinDelay {Units.Delay(min)} and MaxDelay {TeField.MaxDelay.Show(link.MaxDelay)} are left out: FRR needs a Delay between them"
            );
        }
    }

    // FRR sends the whole part of the percentage as if it were the count of 0.000003% units.
    private static void WriteLoss(ConfigScope te, LinkProperties link)
    {
        var units = MetricWord.LossUnits(link.Loss ?? 0);
        te.Set("packet-loss", link.Loss is null || units > LargestLossUnits ? null : units);
        if (units > 0)
        {
            te.Cannot(
                TeField.Loss,
                link.Loss,
                units > LargestLossUnits
                    ? "is left out: FRR encodes loss wrongly and cannot advertise more than 0.00015%"
                    : $"is written as {units}, because FRR sends that number as units of 0.000003%; a release without that fault would advertise {units}%"
            );
        }
    }
}
