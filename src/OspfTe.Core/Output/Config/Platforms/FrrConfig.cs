using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>FRRouting: <c>link-params</c> under each interface, with bandwidth in bytes per second.</summary>
internal sealed class FrrConfig : ConfigPlatform
{
    private const int MostLossUnits = 50;

    private static readonly ConfigLine AreaRemark = ConfigLine.Remark(
        "FRR refuses 'ip ospf area' if the router has 'network' statements."
    );

    public override TePlatform Name => TePlatform.Frr;

    public override IReadOnlyList<TeField> HandledFields { get; } =
    [
        .. CommonFields,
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

    public override void WriteRouter(ConfigScope top, RouterPlan router)
    {
        var ospf = top.Needing(router.Process.Note).In("router ospf");
        ospf.Risking(RoutingRisk.RouterId).Ensure($"ospf router-id {router.Id}");
        ospf.Risking(RoutingRisk.OpaqueCapability).Ensure("capability opaque");
        ospf.Ensure("mpls-te on");
        ospf.Ensure(
            $"mpls-te router-address {router.Address}",
            ConfigLine.Remark($"The loopback must have the address {router.Address} and be in OSPF.")
        );
    }

    public override void WriteLink(ConfigScope top, LinkPlan plan)
    {
        var link = plan.Link;
        var port = top.In($"interface {plan.Interface}");
        if (plan.InterAs is not null)
        {
            WriteInterAs(top, port, plan);
        }

        var membership = port.Needing(AreaRemark).Risking(RoutingRisk.Area);
        top.JoinArea(membership.Command($"ip ospf area {plan.Area}"), membership.Removal("ip ospf area"));
        WriteNetworkType(port, "ip ospf network", link);
        WriteCost(port, "ip ospf cost", link);

        var te = port.In("link-params").Enable("enable");
        te.Set("metric", link.TeMetric);
        FrrBandwidth.Write(te, plan);
        te.Set("admin-grp", link.GroupWord(0) is { } mask ? $"0x{mask:x}" : null);
        WarnOfGroupsAbove(HighestPlainGroup, te, link);
        WriteDelay(te, link);
        te.Set("delay-variation", link.DelayVariation);
        WriteLoss(te, link);
        WriteRemoteAs(te, plan);
    }

    public override void WriteWithdrawal(ConfigScope top, LinkPlan plan)
    {
        top.Warn("FRR goes on advertising a disabled link until OSPF restarts on its interface");

        // The interface restarts by leaving its area and coming back, which a guess at the area would turn into a move.
        if (!plan.IsAreaSeen)
        {
            return;
        }

        var restart = top.In($"interface {plan.Interface}").Needing(AreaRemark).Risking(RoutingRisk.Restart);
        top.Add(restart.Removal("ip ospf area") with { ComesLast = true });
        top.Add(restart.Command($"ip ospf area {plan.Area}") with { ComesLast = true });
    }

    // FRR advertises only interfaces that are in OSPF, and this one must form no adjacency with the other AS.
    // The flooding scope holds for all inter-AS links of the router, so it is never turned off to be changed.
    private static void WriteInterAs(ConfigScope top, ConfigScope port, LinkPlan plan)
    {
        port.Risking(RoutingRisk.Passive).Ensure("ip ospf passive");
        top.In("router ospf")
            .Ensure(
                plan.InterAs == TeScope.AS ? "mpls-te inter-as as" : $"mpls-te inter-as area {plan.Area}",
                ConfigLine.Remark("The next line holds for all inter-AS links. Their interfaces must be in OSPF.")
            );
    }

    private static void WriteRemoteAs(ConfigScope te, LinkPlan plan)
    {
        var link = plan.Link;
        if (link.RemoteAs is null && link.RemoteAsbr is null)
        {
            return;
        }

        if (plan.InterAs is not null && link is { RemoteAs: > 0, RemoteAsbr: { } asbr } && !IpText.IsV6(asbr))
        {
            te.Set("neighbor", $"{asbr} as {link.RemoteAs}");
            return;
        }

        te.Keep("neighbor");
        te.Warn("RemoteAs and RemoteAsbr are left out. FRR needs both, with an IPv4 address, on an inter-AS link");
    }

    private static void WriteDelay(ConfigScope te, LinkProperties link)
    {
        if (link.MinDelay <= link.Delay && link.Delay <= link.MaxDelay)
        {
            // FRR checks a new average against the old range, so the old range must go first.
            te.Replace("delay", $"{link.Delay} min {link.MinDelay} max {link.MaxDelay}");
        }
        else if (link.MinDelay is { } least)
        {
            te.SetOrKeep("delay", link.Delay);
            te.Warn(
                $"MinDelay {Units.Delay(least)} and MaxDelay {TeField.MaxDelay.Show(link.MaxDelay)} are left out, "
                    + "because FRR needs a Delay between them"
            );
        }
        else
        {
            te.Set("delay", link.Delay);
        }
    }

    // FRR 8.4 sends the whole part of the percentage as if it were the count of 0.000003% units.
    private static void WriteLoss(ConfigScope te, LinkProperties link)
    {
        if (link.Loss is not { } loss)
        {
            return;
        }

        var units = MetricWord.LossUnits(loss);
        if (units > MostLossUnits)
        {
            te.Keep("packet-loss");
            te.Cannot(TeField.Loss, loss, "is left out, because FRR cannot advertise more than 0.00015%");
            return;
        }

        te.Set("packet-loss", units);
        if (units > 0)
        {
            te.Cannot(
                TeField.Loss,
                loss,
                $"is written as {units}, because FRR 8.4 sends that number as units of 0.000003%. "
                    + $"A release without that fault would advertise {units}%"
            );
        }
    }
}
