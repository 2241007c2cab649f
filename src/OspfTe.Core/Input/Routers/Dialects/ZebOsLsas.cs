using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.LinkSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>"show ip ospf database" on routers built on ZebOS: FRR's header over Cisco's body, in Kbits/s.</summary>
internal sealed class ZebOsLsas : LsAgeDialect
{
    public override Platform[] Platforms => [Platform.ZebOs];

    protected override Phrase[] Lines =>
        [
            $"Options: {Options} ({Remark})",
            "Unreserved Bandwidth :",
            $"Shared Risk Link Group : {OpensSrlgs}",
            $"{ListedNumber}",
            .. SharedLines,
            .. CiscoLsas.TeLines,
        ];
}
