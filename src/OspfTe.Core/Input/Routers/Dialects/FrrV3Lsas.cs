using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>"show ipv6 ospf6 database detail" on FRRouting, whose OSPFv3 has no TE.</summary>
internal sealed class FrrV3Lsas : RouterDialect
{
    // Stands for each type that we have no use for.
    private const uint OtherV3Type = 0x2000;

    public static Slot TypeName { get; } =
        LsTypes(
            ("Router", IgpLsa.V3Router),
            ("Network", IgpLsa.V3Network),
            ("Inter-Prefix", IgpLsa.V3Summary),
            ("Inter-Router", IgpLsa.V3AsbrSummary),
            ("AS-External", IgpLsa.V3External),
            ("NSSA", IgpLsa.V3Nssa),
            ("Type-7", IgpLsa.V3Nssa),
            ("Link", IgpLsa.V3Link),
            ("Intra-Prefix", IgpLsa.V3IntraAreaPrefix)
        );

    public static Slot OtherTypeName { get; } = new(Notations.Word, (lsa, _) => lsa.Header.Type ??= OtherV3Type);

    public override Platform[] Platforms => [Platform.FrrV3];

    public override Phrase[] Headings =>
        [
            $"Area Scoped Link State Database (Area {Area}){OfOspfV3}",
            $"I/F Scoped Link State Database (I/F {AnyWord} in Area {Area}){OfOspfV3}",
            $"AS Scoped Link State Database{NoArea}{OfOspfV3}",
        ];

    public override Phrase[] OtherOutput => ["Type LSId AdvRouter Age SeqNum"];

    public override Phrase[] Openers => [$"Age: {AnyNumber} Type:"];

    public override Phrase[] HeaderFields =>
        [$"Link State ID:{OneValue}", $"Advertising Router:{OneValue}", "LS Sequence Number:"];

    protected override Phrase[] Lines =>
        [
            $"Age: {Age} Type: {TypeName}{End}",
            $"Age: {Age} Type: {OtherTypeName}",
            $"Link State ID: {LinkStateId}",
            $"Advertising Router: {AdvertisingRouter}",
            $"LS Sequence Number: {Sequence}",
            $"CheckSum: {Checksum} Length: {Length}",
            $"Duration: {AnyWord}",
            $"Bits: {ExternalFlagLetters}",
            $"Bits: {V3FlagLetters}",
            $"Options: {V3OptionNames}",
            $"Type: {NextLink}{LinkKind} Metric: {Cost}",
            $"Interface ID: {LinkData}",
            $"Neighbor Interface ID: {NeighborInterface}",
            $"Neighbor Router ID: {LinkId}",
            $"Attached Router: {AttachedRouter}",
            // The LSAs that carry prefixes
            $"Metric: {RouteMetric}",
            $"Prefix Options: {NextPrefix}{PrefixOptions}",
            $"Prefix: {Prefix}",
            $"Destination Router ID: {Asbr}",
            $"Referenced LSType: {AnyWord}",
            $"Forwarding-Address: {ForwardingAddress}",
            $"Tag: {Tag}",
            $"Number of Prefix: {AnyNumber}",
            $"Reference: {ReferencedType} Id: {ReferencedId} Adv: {ReferencedRouter}",
            $"Priority: {RouterPriority}",
            $"LinkLocal Address: {LinkLocalAddress}",
        ];
}
