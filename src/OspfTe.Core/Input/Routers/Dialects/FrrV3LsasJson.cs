using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>
/// "show ipv6 ospf6 database detail json" on FRRouting, in the lines that <see cref="JsonRecords"/> makes of it.
/// </summary>
internal sealed class FrrV3LsasJson : RouterDialect
{
    private static readonly Slot DecimalSequence = Sequence with { Notation = Notations.Bits32 };
    private static readonly Slot DecimalChecksum = Checksum with { Notation = Notations.UpTo(ushort.MaxValue) };

    public override Platform[] Platforms => [Platform.FrrV3];

    protected override Phrase[] Lines =>
        [
            $"age: {Age}",
            $"type: {NextLink}{LinkKind} metric: {Cost}",
            $"type: {FrrV3Lsas.TypeName}{End}",
            $"type: {FrrV3Lsas.OtherTypeName}",
            $"linkStateId: {LinkStateId}",
            $"advertisingRouter: {AdvertisingRouter}",
            $"lsSequenceNumber: {DecimalSequence}",
            $"checksum: {DecimalChecksum}",
            $"length: {Length}",
            $"duration: {AnyWord}",
            $"bits: {ExternalFlagLetters}",
            $"bits: {V3FlagLetters}",
            $"options: {V3OptionNames}",
            $"interfaceId: {LinkData}",
            $"neighborInterfaceId: {NeighborInterface}",
            $"neighborRouterId: {LinkId}",
            $"attachedRouter: {AttachedRouter}",
            // The LSAs that carry prefixes
            $"metric: {RouteMetric}",
            $"prefixOption{Slot.Optional("s")}: {NextPrefix}{PrefixOptions}",
            $"prefix: {Prefix}",
            $"destinationRouterId: {Asbr}",
            $"referenceLsType: {AnyWord}",
            $"forwardingAddressPresent: {AnyWord}",
            $"forwardingAddress: {ForwardingAddress}",
            $"tagPresent: {AnyWord}",
            $"tag: {Tag}",
            $"numberOfPrefix: {AnyNumber}",
            $"reference: {ReferencedType}",
            $"referenceId: {ReferencedId}",
            $"referenceAdv: {ReferencedRouter}",
            $"priority: {RouterPriority}",
            $"linkLocalAddress: {LinkLocalAddress}",
        ];
}
