using static OspfTe.Input.DatabaseSlots;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ip ospf mpls-te database json" on FRRouting, in the lines that <see cref="JsonRecords"/> makes of it.
/// </summary>
internal sealed class FrrTedJson : FrrTed
{
    /// <summary>In OSPF the ID of a vertex is its router ID, as one number.</summary>
    private static readonly Slot RemoteVertex = Neighbor with { Notation = Notations.Bits32 };

    public override RateStyle Rates => RateStyle.Bytes;

    protected override Phrase[] Lines =>
        [
            $"vertex-id: {OpensNode}{AnyWord}",
            $"router-id: {NodeId}",
            $"name: {NodeName}",
            $"edge-id: {OpensEntry}{AnyWord}",
            $"status: {AnyWord}",
            $"origin: OSPFv2{OfOspf}",
            $"origin: ISIS{OfIsIs}{AnyWord}",
            $"origin: {OfOtherProtocol}{AnyWord}",
            $"advertised-router: {AdvertisingRouter}",
            $"local-vertex-id: {AnyWord}",
            $"remote-vertex-id: {RemoteVertex}",
            $"metric: {IgpMetricOrZero}",
            "edge-attributes:",
            $"te-metric: {TeMetric}",
            $"admin-group: {AdminGroupNumber}",
            $"local-address: {LocalAddressOrZero}",
            $"remote-address: {RemoteAddressOrZero}",
            $"local-identifier: {LocalIdOrZero}",
            $"remote-identifier: {RemoteIdOrZero}",
            $"max-link-bandwidth: {MaxBandwidth}",
            $"max-resv-link-bandwidth: {MaxReservable}",
            $"class-type-{Priority}: {Unreserved}",
            $"remote-asn: {RemoteAs}",
            $"remote-as-address: {RemoteAsbr}",
            $"delay: {DelayWord}",
            $"min-delay: {MinDelayWord}",
            $"max-delay: {MaxDelay}",
            $"jitter: {DelayVariation}",
            $"loss: {Loss}",
            $"available-bandwidth: {Available}",
            $"residual-bandwidth: {Residual}",
            $"utilized-bandwidth: {Utilized}",
            $"srlg: {Srlg}",
            $"adj-sid: {Etc}",
            $"flags: {Etc}",
            $"weight: {Etc}",
        ];
}
