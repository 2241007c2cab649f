using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>"display ospf lsdb" on Huawei VRP, which prints the body of a TE LSA as hex.</summary>
internal sealed class HuaweiLsas : RouterDialect
{
    public static Slot TypeName { get; } =
        LsTypes(
            ("Opq-Area", PrintedHeader.V2AreaOpaque),
            ("Opq-Link", PrintedHeader.V2LinkOpaque),
            ("Opq-As", PrintedHeader.V2AsOpaque),
            ("Router", IgpLsa.V2Router),
            ("Network", IgpLsa.V2Network),
            ("Sum-Net", Summary),
            ("Sum-Asbr", AsbrSummary),
            ("External", External),
            ("NSSA", Nssa)
        );

    public override Platform[] Platforms => [Platform.Huawei];

    public override Phrase[] Banners =>
        [
            $"OSPF Process {Process} with Router ID {Viewer}",
            $"OSPFv3 Process {Process} with Router ID {Viewer}{OfOspfV3}",
        ];

    public override Phrase[] Headings => [$"Area: {Area}{End}", $"Link State Database{End}"];

    public override Phrase[] OtherOutput => ["Type LinkState ID AdvRouter"];

    public override Phrase[] Openers => [$"Type : {TypeName}{End}"];

    public override Phrase[] HeaderFields => ["Ls id :", "Adv rtr :", "Ls age :", "chksum :"];

    protected override Phrase[] Lines =>
        [
            $"Type : {TypeName}",
            $"Ls id : {LinkStateId}",
            $"Adv rtr : {AdvertisingRouter}",
            $"Ls age : {Age} (DoNotAge){DoNotAge}",
            $"Ls age : {Age}",
            $"Len : {Length}",
            $"Options :{OptionNames}",
            $"seq# : {Sequence}",
            $"chksum : {Checksum}",
            $"Opaque Type: {OpaqueType}",
            $"Opaque Id: {OpaqueId}",
            $"Opaque lsa information:{BodyInHex}",
            // Router-LSAs
            $"Link count: {LinkCount}",
            $"* Link ID: {NextLink}{LinkId}",
            $"Link ID: {NextLink}{LinkId}",
            $"Data : {LinkData}",
            $"Link Type: {LinkKind}",
            $"Metric : {Cost}",
            $"Priority : {AnyWord}",
            // Network-LSAs
            $"Net mask : {Mask}",
            $"Attached Router: {AttachedRouter}",
            $"Attached Router {AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"TOS {TopologyId} Metric: {RouteMetric}",
            $"E type : {MetricType}",
            $"Forwarding Address : {ForwardingAddress}",
            $"Tag : {Tag}",
            // Router Information LSAs
            $"Hostname: {HostName}",
        ];
}
