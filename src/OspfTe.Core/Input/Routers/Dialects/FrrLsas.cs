using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf database" on FRRouting and Quagga.</summary>
internal sealed class FrrLsas : LsAgeDialect
{
    public override Platform[] Platforms => [Platform.Frr];

    public override RateStyle Rates => RateStyle.SixDigits;

    public override Phrase[] Banners =>
        [$"OSPF Router with ID ({Viewer}){End}", $"OSPF Instance: {Process}", $"VRF Name: {Vrf}"];

    public override Phrase[] Headings => [$"AS-external Opaque-LSA{End}{NoArea}"];

    public override Phrase[] OtherOutput =>
        [
            "Link ID ADV Router Age Seq# CkSum",
            "Opaque-Type/Id ADV Router Age",
            "Neighbor ID Pri State Up Time Dead Time",
            "-- MPLS-TE link parameters",
        ];

    public override Phrase[] BodyMarks => ["Link-Type:", "Link-ID:", "Traffic Engineering Metric:"];

    protected override Phrase[] SegmentLines => FrrSegments.Text;

    protected override Phrase[] Lines =>
        [
            $"Options: {Options} : {AnyWord}",
            $"Options: {Options}",
            $"LS Flags: {AnyNumber}{Etc}",
            $"Opaque-Type {OpaqueType} ({Remark})",
            $"Opaque-ID {OpaqueId}",
            $"Opaque-Info: {AnyNumber} octets of data",
            $"Router-Address: {RouterAddress}",
            $"Link: {AnyNumber} octets of data{OpensLink}",
            $"Link-Type: {AnyWord} ({LinkTypeNumber})",
            $"Link-ID: {Neighbor}",
            $"Local Interface IP Address(es): {AnyNumber}{OpensLocalAddresses}",
            $"Remote Interface IP Address(es): {AnyNumber}{OpensRemoteAddresses}",
            $"#{AnyNumber}: {ListedAddress}",
            $"Traffic Engineering Metric: {TeMetric}",
            $"Maximum Bandwidth: {MaxBandwidth}",
            $"Maximum Reservable Bandwidth: {MaxReservable}",
            $"Unreserved Bandwidth per Class Type in Byte/s:{OpensUnreserved}",
            $"Unreserved Bandwidth:{OpensUnreserved}",
            $"[{Priority}]: {Unreserved}",
            $"Resource class/color: {AdminGroupHex}",
            $"Shared Risk Link Group: {Srlg}",
            $"Local TE Router ID: {LocalTeRouterId}",
            $"Remote TE Router ID: {RemoteTeRouterId}",
            $"Link Local ID: {LocalId}",
            $"Link Remote ID: {RemoteId}",
            $"Inter-AS TE Remote ASBR IP address: {RemoteAsbr}",
            $"Inter-AS TE Remote AS number: {RemoteAs}",
            $"Normal Average Link Delay: {Delay} (micro-sec)",
            $"Anomalous Average Link Delay: {Delay} (micro-sec){IsAnomalous}",
            $"Normal Min/Max Link Delay: {OpensMinMaxDelay}{MinDelay}/{MaxDelay} (micro-sec)",
            $"Anomalous Min/Max Link Delay: {OpensMinMaxDelay}{MinDelay}/{MaxDelay} (micro-sec){IsAnomalous}",
            $"Delay Variation: {DelayVariation} (micro-sec)",
            $"Normal Link Loss: {Loss} (%)",
            $"Anomalous Link Loss: {Loss} (%){IsAnomalous}",
            $"Unidirectional Residual Bandwidth: {Residual}",
            $"Unidirectional Available Bandwidth: {Available}",
            $"Unidirectional Utilized Bandwidth: {Utilized}",
            $"Unknown TLV: [type({UnknownType}), length({UnknownLength})]",
            .. SharedLines,
        ];
}
