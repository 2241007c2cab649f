using OspfTe.Lsa;
using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show mpls traffic-eng topology" on IOS, IOS XE and IOS XR.</summary>
internal sealed class CiscoTopology : TeDatabaseDialect
{
    private const int ExtendedGroupSize = 32;

    /// <summary>The last digits of IOS XR's extended group, which as a rule only repeat the attribute flags.</summary>
    private static readonly Slot LowestGroups = new(Notations.Hex16, StoreLowestGroups);

    public override Platform[] Platforms => [Platform.IosXe, Platform.IosXr];

    public override RateStyle Rates => RateStyle.Kilobits;

    public override Phrase[] Banners => [$"My_System_id: {Viewer} {Etc}", $"My_System_id: {Etc}"];

    public override Phrase[] Headings => ["My_BC_Model_Type:", "Signalling error holddown:"];

    public override Phrase[] Openers => ["IGP Id:"];

    public override Phrase[] Parts => [$"link[{AnyNumber}]: {LinkType}"];

    public override Phrase[] BodyMarks => [.. Parts, "physical_bw:", "Physical BW:"];

    protected override Phrase[] Lines =>
        [
            $"IGP Id: {OpensNode}{NodeId}{OfOspf}",
            $"IGP Id: {OpensNode}{SystemId}{OfIsIs}",
            $"MPLS TE Id: {TeAddress}",
            "Router Node",
            $"Network Node{IsLan}",
            $"(ospf {Process} area {Area}){Etc}",
            $"(ospf area {Area}){Etc}",
            $"(isis {OfIsIs}{Etc}",
            $"(IS-IS {OfIsIs}{Etc}",
            $"link[{OpensEntry}{LinkNumber}]: {LinkType}",
            $"Nbr IGP Id: {Neighbor}",
            $"DR: {Neighbor}",
            $"nbr_node_id: {AnyNumber}",
            $"Nbr Node Id: {AnyNumber}",
            $"gen: {AnyNumber}",
            $"frag_id: {Fragment}",
            $"frag_id {Fragment}",
            $"Frag Id: {Fragment}",
            $"Intf Address: {LocalAddressOrZero}",
            $"Nbr Intf Address: {RemoteAddressOrZero}",
            $"Intf Id: {LocalIdOrZero}",
            $"Nbr Intf Id: {RemoteIdOrZero}",
            $"TE metric: {TeMetric}",
            $"IGP metric: {IgpMetric}",
            $"attribute flags: {AdminGroup}",
            $"attribute_flags: {AdminGroup}",
            $"Admin Group: {AdminGroup}",
            $"Attribute Names:{GroupNames}",
            "Ext Admin Group:",
            $"Extended Admin Group: {OpensExtendedGroup}",
            $"Length: {AnyNumber} bits",
            $"Value : 0x::{End}",
            $"Value : 0x::{LowestGroups}",
            $"SRLGs: None{HasNoSrlg}",
            $"SRLGs: {OpensSrlgs}",
            $"{ListedNumber}",
            $"physical_bw: {MaxBandwidth}",
            $"Physical BW: {MaxBandwidth}",
            $"max_reservable_bw: {MaxReservable}",
            $"max_reservable_bw_global: {MaxReservable}",
            $"Max Reservable BW: {MaxReservable}",
            $"Max Reservable BW Global: {MaxReservable}",
            $"max_reservable_bw_sub: {AnyRate}",
            $"Max Reservable BW Sub: {AnyRate}",
            $"BC{AnyNumber}: {AnyRate}",
            // The table of bandwidths: allocated, reservable in the global pool, reservable in the sub-pool.
            "Global Pool Sub Pool",
            "Total Allocated Reservable Reservable",
            "Total Allocated Reservable",
            "BW (kbps)",
            $"-----{Etc}",
            $"bw[{Priority}]: {AnyRate} {Unreserved} {AnyRate}",
            $"bw[{Priority}]: {AnyRate} {Unreserved}",
            $"TE-class[{Priority}]: {AnyRate} {Unreserved}",
            "Unreserved BW (kbps):",
            $"[{Priority}]: {Unreserved}",
            // Lines that hold nothing of a TE LSA
            "Delay metrics (uSec): Not present",
            "Loss metrics: Not present",
            "Bandwidth metrics (kbps): Not present",
            "Switching Capability: None",
            "Encoding: unassigned",
            $"BC Model ID: {AnyWord}",
            $"Segment-Routing{Etc}",
            $"Adjacency-SID{Etc}",
        ];

    private static void StoreLowestGroups(PrintedRecord link, PrintedValue value)
    {
        if (link.Te.FirstWordOf(LinkSubTlvs.AdminGroup) != value.Number)
        {
            link.Te.AddRaw(LinkSubTlvs.ExtendedGroup, ExtendedGroupSize, []);
        }
    }
}
