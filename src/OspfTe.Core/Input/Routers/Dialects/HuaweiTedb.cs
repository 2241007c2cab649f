using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"display mpls te cspf tedb node" on Huawei VRP, where "Router ID" is the TE router address.</summary>
internal sealed class HuaweiTedb : TeDatabaseDialect
{
    public override Platform[] Platforms => [Platform.Huawei];

    public override Phrase[] OtherOutput => ["ID Router-ID IGP Process-ID"];

    public override Phrase[] Openers => [$"Router ID: {AnyAddress}{End}"];

    public override Phrase[] Parts => [.. BodyMarks];

    public override Phrase[] BodyMarks => [$"Link[{AnyNumber}]:{End}", $"IGP Type: {AnyWord} Process ID:"];

    protected override Phrase[] Lines =>
        [
            $"Router ID: {OpensNode}{TeAddress}",
            $"IGP Type: OSPF{OpensProtocol}{OfOspf}",
            $"IGP Type: ISIS{OpensProtocol}{OfIsIs}{Etc}",
            $"IGP Type: IS-IS{OpensProtocol}{OfIsIs}{Etc}",
            $"Process ID: {Process}",
            $"IGP Area: {Area}",
            $"MPLS-TE Link Count: {NodeLinkCount}",
            $"Link[{OpensEntry}{LinkNumber}]:",
            $"OSPF Router ID: {AdvertisingRouter}{OfOspf}",
            $"Opaque LSA ID: {LinkStateId}",
            $"Interface IP Address: {LocalAddressOrZero}",
            $"DR Address: {Neighbor}",
            $"Peer IP Address: {RemoteAddressOrZero}",
            $"Peer Router Id: {PeerTeAddress}",
            $"Peer OSPF Router Id: {Neighbor}",
            $"Link Type: {LinkType}",
            "Link Status: Active",
            $"Link Status: Inactive{IsInactive}",
            $"IGP Metric: {IgpMetric}",
            $"TE Metric: {TeMetric}",
            $"Color: {AdminGroup}",
            $"Maximum Link-Bandwidth: {MaxBandwidth}",
            $"Maximum Reservable Bandwidth: {MaxReservable}",
            $"BW Unreserved:{OpensUnreserved}",
            "Class ID:",
            $"[{ItemIndex}]: {ClassRate}",
            // What Huawei sends in its private sub-TLVs
            $"Bandwidth Allocation Model :{Etc}",
            $"Operational Mode of Router:{Etc}",
            "Bandwidth Constraints:",
            "Local Overbooking Multiplier:",
            $"BC[{AnyNumber}]: {AnyRate}",
            $"LOM[{AnyNumber}]: {AnyWord}",
        ];
}
