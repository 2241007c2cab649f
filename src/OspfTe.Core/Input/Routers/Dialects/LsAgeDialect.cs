using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// What the routers share that begin an LSA with "LS age": most of the header, and the LSAs of OSPFv2 other
/// than TE. They differ in their Options line, which tells them apart, and in how they print TE.
/// </summary>
internal abstract class LsAgeDialect : RouterDialect
{
    public override Phrase[] Openers => ["LS age:"];

    public override Phrase[] HeaderFields =>
        [$"LS Type:{OneValue}", $"Link State ID:{OneValue}", $"Advertising Router:{OneValue}", "LS Seq Number:"];

    protected static Phrase[] SharedLines =>
        [
            $"LS age: {Age} (DoNotAge){DoNotAge}",
            $"LS age: {Age}",
            $"LS age: MAXAGE({Age})",
            $"LS Type: {LsType}",
            $"Link State ID: {LinkStateId} (AS Boundary Router address){OfAsbr}",
            $"Link State ID: {LinkStateId} ({Remark})",
            $"Link State ID: {LinkStateId}",
            $"Opaque Type: {OpaqueType} ({Remark})",
            $"Opaque Type: {OpaqueType}",
            $"Opaque ID: {OpaqueId}",
            $"Advertising Router: {AdvertisingRouter}",
            $"Advertising Router: {LookedUpName}",
            $"LS Seq Number: {Sequence}",
            $"Checksum: {Checksum}",
            $"Length: {Length}",
            // Router-LSAs
            $"Area Border Router{IsAbr}",
            $"AS Boundary Router{IsAsbr}",
            $"Virtual Link Endpoint{EndsVirtualLink}",
            $"Flags: {Flags}{Etc}",
            $"Number of Links: {LinkCount}",
            $"Link connected to: {NextLink}{LinkKind}",
            $"(Link ID) Neighboring Router ID: {LinkId}",
            $"(Link ID) Designated Router address: {LinkId}",
            $"(Link ID) Network/subnet number: {LinkId}",
            $"(Link ID) Net: {LinkId}",
            $"(Link Data) Router Interface address: {LinkData}",
            $"(Link Data) Network Mask: {LinkData}",
            $"(Link Data) {LinkData}",
            $"Number of TOS metrics: {TosCount}",
            $"Number of MTID metrics: {TosCount}",
            $"TOS 0 Metrics: {Cost}",
            $"TOS 0 Metric: {Cost}",
            // Network-LSAs
            $"Network Mask: /{MaskLength}",
            $"Network Mask: {Mask}",
            $"Attached Router: {AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"TOS: {TopologyId}",
            $"MTID: {TopologyId}",
            $"Metric: {RouteMetric}",
            $"Metric Type: {MetricType} ({Remark})",
            $"Metric Type: {MetricType}",
            $"Forward Address: {ForwardingAddress}",
            $"NSSA: Forward Address: {ForwardingAddress}",
            $"External Route Tag: {Tag}",
            // Router Information LSAs
            $"Hostname: {HostName}",
        ];
}
