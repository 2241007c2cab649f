using System.Globalization;
using OspfTe.Lsa;

namespace OspfTe.Output;

/// <summary>Cisco IOS and IOS XE: everything is under the interface, and bandwidth is in kbit/s.</summary>
internal sealed class IosXeConfig : CiscoConfig
{
    private const string Rsvp = "ip rsvp bandwidth";

    private static readonly VendorRange InterfaceBandwidth = VendorRange.Kilobits(1, 200_000_000);
    private static readonly VendorRange RsvpBandwidth = VendorRange.Kilobits(1, 10_000_000);

    public override TePlatform Name => TePlatform.IosXe;

    public override IReadOnlyList<TeField> HandledFields { get; } = [.. CommonFields, TeField.Srlg];

    public override string ProcessRule => "a number from 1 to 65535";

    public override bool IsProcessName(string name) =>
        ushort.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0;

    public override void WriteRouter(ConfigScope top, RouterPlan router)
    {
        top.Ensure("mpls traffic-eng tunnels");
        WriteIdentity(top, router, "ip address");
        foreach (var area in router.Areas)
        {
            InProcess(top, router.Process).Ensure($"mpls traffic-eng area {AreaText(area)}");
        }
    }

    public override void WriteLink(ConfigScope top, LinkPlan plan)
    {
        var link = plan.Link;
        var port = top.In($"interface {plan.Interface}");
        WriteInterfaceBandwidth(port, InterfaceBandwidth, link);
        port.Needing(plan.Process.Note)
            .Risking(RoutingRisk.Area)
            .Ensure($"ip ospf {plan.Process.Name} area {AreaText(plan.Area)}");
        WriteNetworkType(port, "ip ospf network", link);
        WriteCost(port, "ip ospf cost", link);

        port.Include("mpls traffic-eng tunnels");
        port.Set("mpls traffic-eng administrative-weight", link.TeMetric);
        port.Set("mpls traffic-eng attribute-flags", MaskOf(link));
        WarnOfGroupsAbove(HighestPlainGroup, port, link);
        foreach (var srlg in link.Srlg)
        {
            port.Include($"mpls traffic-eng srlg {srlg}");
        }

        WriteRsvp(port, link);
        WarnOfReservations(port, link);
    }

    // In kbit/s the command stops at 10 Gbit/s. A faster link has to give a share of the interface's bandwidth.
    private static void WriteRsvp(ConfigScope port, LinkProperties link)
    {
        var field = TeField.MaxReservableBandwidth;
        var reservable = link.MaxReservableBandwidth;
        var isFast = reservable > RsvpBandwidth.Most * RsvpBandwidth.Step;
        if (isFast && link.MaxBandwidth is > 0 and < double.PositiveInfinity and double maximum)
        {
            var percent = VendorRange.PercentOf(maximum, 1, 1000).Nearest(port, field, reservable);
            var basis = $"The percentage is right if the interface has {Units.Bandwidth(maximum)}.";
            port.SetOrKeep(Rsvp, percent is null ? null : $"percent {percent}", ConfigLine.Remark(basis));
            return;
        }

        port.SetOrKeep(Rsvp, RsvpBandwidth.Nearest(port, field, reservable));
        if (reservable is null)
        {
            port.Add(ConfigLine.Remark($"{port.Subject} has no bandwidth in the input. TE needs RSVP on it."));
        }
    }
}
