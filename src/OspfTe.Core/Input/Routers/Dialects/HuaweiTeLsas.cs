using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>
/// "display ospf mpls-te" and "display ospfv3 traffic-eng" on Huawei VRP. They leave out the private sub-TLVs that the
/// length includes, and newer routers print no age, sequence number or checksum.
/// </summary>
internal sealed class HuaweiTeLsas : RouterDialect
{
    public override Platform[] Platforms => [Platform.Huawei];

    public override bool HasTrueLengths => false;

    public override TeField[] HiddenFields => field ??= [TeField.IgpMetric, TeField.SubTlv];

    public override bool ShowsOnlyTe => true;

    public override Phrase[] Headings => [$"Area ID : {Area}{End}", "Traffic Engineering LSAs of the database"];

    public override Phrase[] Openers => [$"LSA [ {AnyNumber} ]"];

    public override Phrase[] HeaderFields => ["Lsa Type :", "Advertising Router Id :"];

    protected override Phrase[] Lines =>
        [
            $"LSA [ {AnyNumber} ]",
            $"-----{Etc}",
            $"Last Receive TimeStamp :{Etc}",
            $"Last Update TimeStamp :{Etc}",
            $"Lsa Type : {HuaweiLsas.TypeName}",
            $"Lsa Type : {LsTypes(("Intra-Area-TE", PrintedHeader.V3IntraAreaTe))}",
            $"Opaque Type : {OpaqueType}",
            $"Opaque Id : {OpaqueId}",
            $"Link State Id : {LinkStateId}",
            $"Advertising Router Id : {AdvertisingRouter}",
            $"Lsa age : {Age}",
            $"Length : {Length}",
            $"Lsa Options :{OptionNames}",
            $"LS Seq Number : {Sequence}",
            $"CheckSum : {Checksum}",
            $"MPLS TE Router ID : {RouterAddress}",
            $"Router IPv6 Address : {RouterIPv6Address}",
            $"Hostname: {HostName}",
            $"Link Type : {LinkType}",
            $"Link ID : {Neighbor}",
            $"Neighbor Interface Id : {V3NeighborInterface}",
            $"Neighbor Router Id : {V3Neighbor}",
            $"Local Interface Address : {LocalAddress}",
            $"Remote Interface Address : {RemoteAddress}",
            $"Local Interface IPv6 Address : {LocalIPv6}",
            $"Remote Interface IPv6 Address : {RemoteIPv6}",
            $"TE Metric : {TeMetric}",
            $"Maximum Bandwidth : {MaxBandwidth}",
            $"Maximum Reservable BW : {MaxReservable}",
            $"Admin Group : {AdminGroup}",
            $"Global Pool :{OpensUnreserved}",
            "Sub Pool :",
            $"Unreserved BW [{ItemIndex}] = {DatabaseSlots.ClassRate}",
            $"Min/Max Unidirectional Link Delay:{OpensMinMaxDelay} Anomalous (A) Bit: {MinMaxAnomaly}",
            $"Min Delay: {MinDelay} (us)",
            $"Max Delay: {MaxDelay} (us)",
            // What Huawei sends in its private sub-TLVs
            $"DS-TE Mode:{Etc}",
            $"Bandwidth Constraint Model:{Etc}",
            "Bandwidth Constraints",
            $"BC [{AnyNumber}] = {AnyRate}",
            "Local OverBooking Multipliers",
            $"LOM [{AnyNumber}] = {AnyWord}",
        ];
}
