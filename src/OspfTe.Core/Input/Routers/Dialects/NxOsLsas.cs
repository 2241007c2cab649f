using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf database ... detail" on NX-OS, which prints some labels twice.</summary>
internal sealed class NxOsLsas : LsAgeDialect
{
    public override Platform[] Platforms => [Platform.NxOs];

    public override RateStyle Rates => RateStyle.Bytes;

    public override Phrase[] Banners => [$"OSPF Router with ID ({Viewer}) (Process ID {Process} VRF {Vrf})"];

    public override Phrase[] OtherOutput =>
        ["Link ID ADV Router Age Seq# Checksum", "Neighbor ID Pri State Up Time Address"];

    protected override Phrase[] Lines =>
        [
            $"Options: {Options} (No TOS-capability{Remark})",
            $"Options: {Options} (TOS-capability{Remark})",
            $"Link-ID : Link ID : {Neighbor}",
            $"Interface Address : Interface Address : {LocalAddress}",
            $"Neighbor Address : Neighbor Address : {RemoteAddress}",
            .. SharedLines,
            .. CiscoLsas.TeLines,
        ];
}
