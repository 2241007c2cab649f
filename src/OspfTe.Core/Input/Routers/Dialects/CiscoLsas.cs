using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf database" on IOS and IOS XE; "show ospf database" on IOS XR and DriveNets.</summary>
internal sealed class CiscoLsas : LsAgeDialect
{
    private static readonly Slot MaybeColon = Slot.Optional(":");
    private static readonly Slot MaybeMicroSec = Slot.Optional("micro sec");

    public override Platform[] Platforms => [Platform.IosXe, Platform.IosXr];

    public override RateStyle Rates => RateStyle.Bytes;

    public override Phrase[] Banners =>
        [
            $"OSPF Router with ID ({Viewer}) (Process ID {Process})",
            $"OSPF Router with ID ({Viewer}) (Process ID {Process}, VRF {Vrf})",
            $"Ospf Instance {Process}{End}",
        ];

    public override Phrase[] OtherOutput => ["Link ID ADV Router Age Seq# Checksum", "Neighbor ID Pri State Dead Time"];

    public override Phrase[] BodyMarks =>
        [$"Link connected to {AnyWord} network", $"Number of Links : {AnyNumber}{End}"];

    /// <summary>How Cisco prints a TE link. Other routers have copied it.</summary>
    public static Phrase[] TeLines =>
        [
            $"Fragment number : {AnyNumber}",
            $"MPLS TE router ID : {RouterAddress}",
            $"Router Address : {RouterAddress}",
            $"Router Address TLV : {RouterAddress}",
            "Router Address TLV :",
            $"Link connected to {LinkType} network",
            $"Link Type : {LinkType}",
            $"Link ID : {Neighbor}",
            $"Link ID : Neighbor Router-id {Neighbor}",
            $"Link ID : DR address {Neighbor}",
            "(all bandwidths in bytes/sec)",
            $"Interface Address : {LocalAddress}",
            $"Local Interface Address : {LocalAddress}",
            $"Neighbor Address : {RemoteAddress}",
            $"Remote Interface Address : {RemoteAddress}",
            $"Admin Metric : {TeMetric}",
            $"TE Metric : {TeMetric}",
            $"IGP Metric : {IgpMetric}",
            $"Maximum bandwidth : {MaxBandwidth}",
            $"Maximum reservable bandwidth : {MaxReservable}",
            $"Maximum reservable bandwidth global : {MaxReservable}",
            $"Number of Priority : {AnyNumber}",
            $"Priority {Priority} : {Unreserved}",
            $"Affinity Bit : {AdminGroup}",
            $"Admin Group : {AdminGroup}",
            $"Administrative Group : {AdminGroup}",
            $"Extended Affinity : {OpensExtendedGroup}",
            $"0x {ListedHex}",
            $"Extended Administrative Group : Length: {AnyNumber}",
            $"EAG[{ItemIndex}]: {ExtendedGroupWord}",
            $"Local Interface ID : {LocalId}",
            $"Remote Interface ID : {RemoteId}",
            $"Neighbor Interface ID : {RemoteId}",
            "Link Identifiers:",
            $"Local (Out) Id: {LocalId}",
            $"Remote (In) Id: {RemoteId}",
            $"Unidir Link Avg Delay {MaybeColon} {Delay} {MaybeMicroSec}, Anomalous : {DelayAnomaly}",
            $"Unidir Link Avg Delay {MaybeColon} {Delay} {MaybeMicroSec}",
            $"Unidir Link Delay {MaybeColon} {Delay} {MaybeMicroSec}, Anomalous : {DelayAnomaly}",
            $"Unidir Link Delay {MaybeColon} {Delay} {MaybeMicroSec}",
            $"Unidir Link Min Delay {MaybeColon} {MinDelay} {MaybeMicroSec}",
            $"Unidir Link Max Delay {MaybeColon} {MaxDelay} {MaybeMicroSec}, Anomalous : {MinMaxAnomaly}",
            $"Unidir Link Max Delay {MaybeColon} {MaxDelay} {MaybeMicroSec}",
            $"Max Delay {MaybeColon} {MaxDelay} {MaybeMicroSec}, Anomalous : {MinMaxAnomaly}",
            $"Max Delay {MaybeColon} {MaxDelay} {MaybeMicroSec}",
            $"Unidir Link Delay Variance {MaybeColon} {DelayVariation} {MaybeMicroSec}",
            $"Unidir Link Delay Variation {MaybeColon} {DelayVariation} {MaybeMicroSec}",
            $"GMPLS Shared Risked Link Group : Length: {AnyNumber}",
            "GMPLS Shared Risked Link Group :",
            $"GMPLS Shared Risk Link Group : Length: {AnyNumber}",
            "GMPLS Shared Risk Link Group :",
            $"Number of SRLGs ({AnyNumber}){OpensSrlgs}",
            $"[{AnyNumber}]: {NumberedSrlg}",
            $"Unknown SubTLV type {UnknownType} length {UnknownLength}",
            $"Unknown Sub-TLV type {UnknownType} length {UnknownLength}",
            $"Unknown Sub-TLV : Type = {UnknownType}, Length = {UnknownLengthAndValue}",
            $"Unknown Sub-TLV : Type = {UnknownType}, Length = {UnknownLength}",
            $"Unknown Sub-TLV : Type: {UnknownType}, Length: {UnknownLengthAndValue}",
            $"Unknown Sub-TLV : Type: {UnknownType}, Length: {UnknownLength}",
        ];

    protected override Phrase[] SegmentLines =>
        [.. CiscoSegments.IosXeTitles, .. CiscoSegments.IosXrTitles, .. CiscoSegments.Values];

    protected override Phrase[] Lines =>
        [
            $"Options: (No TOS-capability{OptionList}){SomeOptions}",
            $"Options: (TOS-capability{OptionList}){SomeOptions}",
            $"Routing Bit Set on this LSA{Etc}",
            "Delete flag is set for this LSA",
            $"Adv Router is not-reachable{Etc}",
            .. SharedLines,
            .. TeLines,
        ];
}
