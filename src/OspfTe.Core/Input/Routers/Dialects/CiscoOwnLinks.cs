using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf mpls traffic-eng link" on IOS and IOS XE, and the same without "ip" on IOS XR.</summary>
internal sealed class CiscoOwnLinks : TeDatabaseDialect
{
    private static readonly Slot OpensSubPool = Slot.Mark((link, _) => link.Entry.IsInSubPool = true);
    private static readonly Slot PoolRate = new(RateStyle.Rate, StorePoolRate);

    public override Platform[] Platforms => [Platform.IosXe, Platform.IosXr];

    public override RateStyle Rates => RateStyle.Bytes;

    public override Phrase[] Headings =>
        [
            $"Area {Area} has {AnyNumber} MPLS TE links{Etc}",
            $"Area {Area} MPLS TE not initialized{Etc}",
            $"Links in hash bucket {Etc}",
        ];

    public override Phrase[] Openers => ["Link is associated with fragment"];

    protected override Phrase[] Lines =>
        [
            $"Link is associated with fragment {Fragment}. Link instance is {AnyNumber}{OpensEntry}{IsOwnLink}{OfOspf}",
            $"Admin Metric te: {TeMetric} igp: {IgpMetric}",
            $"Admin Metric : TE: {TeMetric} IGP: {IgpMetric}",
            $"Admin Metric : TE: {TeMetric}",
            $"Maximum global pool reservable bandwidth : {MaxReservable}",
            $"Maximum sub pool reservable bandwidth : {AnyRate}",
            "Global pool unreserved BW",
            $"Sub pool unreserved BW{OpensSubPool}",
            $"Priority {Priority} : {PoolRate}",
            $"Out Interface ID : {LocalIdOrZero}",
            $"Extended Admin Group : {AnyNumber}",
            .. CiscoLsas.TeLines,
        ];

    private static void StorePoolRate(PrintedRecord link, PrintedValue rate)
    {
        if (!link.Entry.IsInSubPool)
        {
            StoreUnreserved(link, rate);
        }
    }
}
