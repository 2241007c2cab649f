using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ip ospf database ... json" on FRRouting, in the lines that <see cref="JsonRecords"/> makes of it.
/// </summary>
internal sealed class FrrLsasJson : RouterDialect
{
    public override Platform[] Platforms => [Platform.Frr with { Remark = " (without json)" }];

    public override RateStyle Rates => RateStyle.Bytes;

    protected override Phrase[] SegmentLines => FrrSegments.Json;

    protected override Phrase[] Lines =>
        [
            $"lsaAge: {Age}",
            $"options:{OptionNames}",
            $"lsaFlags: {Etc}",
            $"lsaType: {LsType}",
            $"linkStateId: {LinkStateId}",
            $"advertisingRouter: {AdvertisingRouter}",
            $"lsaSeqNumber: {Sequence}",
            $"checksum: {Checksum}",
            $"length: {Length}",
            $"opaqueType: {Etc}",
            $"opaqueId: {Etc}",
            $"opaqueLength{Etc}",
            // Older releases print the body as hex, but cut it short and add stray digits.
            $"opaqueData{Etc}",
            "opaqueValues:",
            "teRouterAddress:",
            $"routerAddress: {RouterAddress}",
            $"teLink:{OpensLink}",
            $"teLinkDataLength: {Etc}",
            $"accessType: {LinkType}",
            $"linkID: {Neighbor}",
            $"localIPAddresses: {LocalAddress}",
            $"remoteIPAddresses: {RemoteAddress}",
            $"teDefaultMetric: {TeMetric}",
            $"maxLinkBandwidth: {MaxBandwidth}",
            $"maxResvLinkBandwidth: {MaxReservable}",
            $"classType-{Priority}: {Unreserved}",
            $"administrativeGroup: {AdminGroup}",
            $"sharedRiskLinkGroups: {Srlg}",
            $"localTeRouterID: {LocalTeRouterId}",
            $"remoteTeRouterID: {RemoteTeRouterId}",
            $"localLinkID: {LocalId}",
            $"remoteLinkID: {RemoteId}",
            $"remoteAsbrAddress: {RemoteAsbr}",
            $"remoteAsbrNumber: {RemoteAs}",
            $"oneWayDelay: {Delay}",
            $"oneWayDelayNormality: {DelayAnomaly}",
            $"oneWayMinDelay: {MinDelay}",
            $"oneWayMinDelayNormality: {MinMaxAnomaly}",
            $"oneWayMaxDelay: {MaxDelay}",
            $"oneWayMaxDelayNormality: {MinMaxAnomaly}",
            $"oneWayDelayVariation: {DelayVariation}",
            $"oneWayPacketLoss: {Loss}",
            $"oneWayPacketLossNormality: {LossAnomaly}",
            $"oneWayResidualBandwidth: {Residual}",
            $"oneWayAvailableBandwidth: {Available}",
            $"oneWayUtilizedBandwidth: {Utilized}",
            $"unknownTLV: type: {UnknownType} length: {UnknownLength}",
            // Router-LSAs
            $"flags: {Flags}",
            $"numOfLinks: {LinkCount}",
            "routerLinks:",
            $"link{AnyNumber}:{NextLink}",
            $"linkType: {LinkKind}",
            $"neighborRouterId: {LinkId}",
            $"designatedRouterAddress: {LinkId}",
            $"networkAddress: {LinkId}",
            $"routerInterfaceAddress: {LinkData}",
            $"networkMask: {LinkData}",
            $"numOfTosMetrics: {TosCount} tos0Metric: {Cost}",
            $"numOfTosMetrics: {TosCount}",
            // Network-LSAs
            $"networkMask: {MaskLength}",
            $"attachedRouterId: {AttachedRouter}",
            // Summaries, AS-external-LSAs and NSSA-LSAs
            $"tos0Metric: {RouteMetric}",
            $"metricType: {MetricType}{Etc}",
            $"tos: {TopologyId}",
            $"metric: {RouteMetric}",
            $"forwardAddress: {ForwardingAddress}",
            $"nssaForwardAddress: {ForwardingAddress}",
            $"externalRouteTag: {Tag}",
        ];
}
