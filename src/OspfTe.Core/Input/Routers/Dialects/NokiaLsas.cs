using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;

namespace OspfTe.Input;

/// <summary>
/// "show router ospf database detail" on Nokia SR OS. We have no sample of its TE LSAs, and do not read them.
/// </summary>
internal sealed class NokiaLsas : RouterDialect
{
    public override Platform[] Platforms => [Platform.Nokia];

    public override Phrase[] Banners =>
        [$"OSPFv2 ({Process}) Link State Database", $"Rtr Base OSPFv2 Instance {Process} Link State Database"];

    public override Phrase[] OtherOutput => ["Type Area Id Link State Id Adv Rtr Id"];

    public override Phrase[] Openers => [$"Area Id : {AnyWord} Adv Router Id :"];

    public override Phrase[] HeaderFields => [$"Link State Id :{OneValue}", "Sequence No :"];

    protected override Phrase[] Lines =>
        [
            $"Area Id : {Area}",
            $"Area Id : N/A{NoArea}",
            $"Adv Router Id : {AdvertisingRouter}",
            $"Link State Id : {LinkStateId} ({Remark})",
            $"Link State Id : {LinkStateId}",
            $"LSA Type : {TypeName}",
            $"Sequence No : {Sequence}",
            $"Checksum : {Checksum}",
            $"Age : {Age}",
            $"Length : {Length}",
            $"Options :{OptionNames}",
            // Router-LSAs
            $"Flags : {FlagNames} Link Count : {LinkCount}",
            $"Flags : {FlagNames} {FlagNames} Link Count : {LinkCount}",
            $"Link Type ({AnyNumber}) : {NextLink}{LinkKind}",
            $"Nbr Rtr Id ({AnyNumber}) : {LinkId}",
            $"DR Rtr Id ({AnyNumber}) : {LinkId}",
            $"Network ({AnyNumber}) : {LinkId}",
            $"I/F Address ({AnyNumber}) : {LinkData}",
            $"Mask ({AnyNumber}) : {LinkData}",
            $"No of TOS ({AnyNumber}) : {TosCount}",
            $"Metric-0 ({AnyNumber}) : {Cost}",
            // Network-LSAs
            $"Network Mask : {Mask}",
            $"No of Adj Rtrs : {AnyNumber}",
            $"Router Id ({AnyNumber}) : {AttachedRouter}",
            // The frame around the next LSA's title
            $"-----{Etc}",
            $"====={Etc}",
            $"{AnyWord} LSA for Area {AnyAddress}",
        ];

    private static Slot TypeName =>
        LsTypes(
            ("Router", IgpLsa.V2Router),
            ("Network", IgpLsa.V2Network),
            ("Area Opaque", PrintedHeader.V2AreaOpaque),
            ("Summary", Summary),
            ("AS Summ", AsbrSummary),
            ("AS Ext", External),
            ("NSSA", Nssa)
        );
}
