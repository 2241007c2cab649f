using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf database detail" on Arista EOS.</summary>
internal sealed class AristaLsas : LsAgeDialect
{
    public override Platform[] Platforms => [Platform.Arista];

    public override Phrase[] Banners =>
        [
            $"OSPF Router with ID({Viewer}) (Instance ID {Process}) (VRF {Vrf})",
            $"OSPF Router with ID({Viewer}) (Process ID {Process}) (VRF {Vrf})",
        ];

    public override Phrase[] OtherOutput => ["Link ID ADV Router Age Seq# Checksum"];

    public override Phrase[] BodyMarks => ["TE default metric:"];

    protected override Phrase[] Lines =>
        [
            $"Options: ({OptionList})",
            $"TE router ID: {RouterAddress}",
            $"Link Type: {LinkType}",
            $"Link Id: {Neighbor}",
            $"Interface Address: {LocalAddress}",
            $"Neighbor Address: {RemoteAddress}",
            $"TE default metric: {TeMetric}",
            $"Maximum link BW: {MaxBandwidth}",
            $"Maximum reservable link BW: {MaxReservable}",
            $"Administrative group (Color): {AdminGroup}",
            $"Unreserved BW:{OpensUnreserved}",
            $"TE class {Priority}: {Unreserved}",
            $"Unsupported sub-TLV: Type: {UnknownType} Length: {UnknownLength}",
            .. SharedLines,
        ];
}
