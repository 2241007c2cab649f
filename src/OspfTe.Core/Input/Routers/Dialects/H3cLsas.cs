using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "display ospf lsdb" on H3C and HPE Comware. Its titles are those of <see cref="HuaweiLsas"/>, from which the word
/// "Checksum" tells it apart. Its TE links are in <see cref="H3cTedb"/>.
/// </summary>
internal sealed class H3cLsas : RouterDialect
{
    public override Platform[] Platforms => [Platform.H3c];

    public override Phrase[] Openers => [$"Type : {HuaweiLsas.TypeName}{End}"];

    public override Phrase[] HeaderFields => ["LS ID :", "Adv Rtr :", "LS age :"];

    protected override Phrase[] Lines =>
        [
            $"Type : {HuaweiLsas.TypeName}",
            $"LS ID : {LinkStateId}",
            $"Adv Rtr : {AdvertisingRouter}",
            $"LS age : {Age}",
            $"Len : {Length}",
            $"Options :{OptionNames}",
            $"Seq# : {Sequence}",
            $"Checksum : {Checksum}",
            $"Opaque type: {OpaqueType}",
            $"Opaque ID: {OpaqueId}",
            // Router-LSAs
            $"Link Count: {LinkCount}",
            $"Link ID: {NextLink}{LinkId}",
            $"Data : {LinkData}",
            $"Link Type: {LinkKind}",
            $"Metric : {Cost}",
            // Network-LSAs
            $"Net mask : {Mask}",
            $"Attached router {AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"TOS {TopologyId} Metric: {RouteMetric}",
            $"E Type : {MetricType}",
            $"Forwarding Address : {ForwardingAddress}",
            $"Tag : {Tag}",
        ];
}
