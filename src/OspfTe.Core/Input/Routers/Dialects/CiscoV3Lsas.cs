using OspfTe.Lsa;
using static OspfTe.Input.HeaderSlots;
using static OspfTe.Input.IgpSlots;
using static OspfTe.Input.PlainSlots;
using static OspfTe.Input.RouteSlots;

namespace OspfTe.Input;

/// <summary>"show ospfv3 database" and "show ipv6 ospf database" on Cisco routers. IDs are plain numbers.</summary>
internal sealed class CiscoV3Lsas : LsAgeDialect
{
    private static readonly Slot NumberedId = LinkStateId with { Notation = Notations.Bits32 };
    private static readonly Slot OwnInterface = LinkData with { Notation = Notations.Bits32 };
    private static readonly Slot FarInterface = NeighborInterface with { Notation = Notations.Bits32 };

    /// <summary>Each address family of a process has a database of its own.</summary>
    private static readonly Slot Family = new(Notations.OneOf(("ipv6", 6), ("ipv4", 4)), (title, value) =>
        title.Place.Process += value.Number == 4 ? " ipv4" : ""
    );

    public override Platform[] Platforms => [Platform.IosXe, Platform.IosXr];

    public override Phrase[] Banners =>
        [
            $"OSPFv3 Router with ID ({Viewer}) (Process ID {Process}){OfOspfV3}",
            $"OSPFv3 Router with ID ({Viewer}) (Process ID {Process} VRF {Vrf}){OfOspfV3}",
            $"OSPFv3 Router with ID {OfOspfV3}{Etc}",
            $"OSPFv3 {Process} address-family {Family} (router-id {Viewer}){OfOspfV3}",
            $"OSPFv3 {Process} address-family {Family} vrf {Vrf} (router-id {Viewer}){OfOspfV3}",
        ];

    protected override Phrase[] Lines =>
        [
            $"Routing Bit Set on this LSA{Etc}",
            $"Adv Router is not-reachable{Etc}",
            $"LS age: {Age} (DoNotAge){DoNotAge}",
            $"LS age: {Age}",
            $"LS age: MAXAGE({Age})",
            $"Options: ({V3OptionList})",
            $"LS Type: {TypeName}{Etc}",
            $"Link State ID: {NumberedId} ({Remark})",
            $"Link State ID: {NumberedId}",
            $"Advertising Router: {AdvertisingRouter}",
            $"LS Seq Number: {Sequence}",
            $"Checksum: {Checksum}",
            $"Length: {Length}",
            // Router-LSAs and Network-LSAs
            $"Area Border Router{IsAbr}",
            $"AS Boundary Router{IsAsbr}",
            $"Virtual Link Endpoint{EndsVirtualLink}",
            $"Number of Links: {LinkCount}",
            $"Link connected to: {NextLink}{LinkKind}",
            $"Link Metric: {Cost}",
            $"Local Interface ID: {OwnInterface}",
            $"Neighbor {Slot.Optional("(DR)")} Interface ID: {FarInterface}",
            $"Neighbor {Slot.Optional("(DR)")} Router ID: {LinkId}",
            $"Attached Router: {AttachedRouter}",
            // The LSAs that carry prefixes
            $"Metric: {RouteMetric}",
            $"Prefix Address: {NextPrefix}{PrefixAddress}",
            $"Prefix Length: {PrefixLength}, Options: {PrefixOptions}",
            $"Destination Router ID: {Asbr}",
            $"Metric Type: {MetricType} ({Remark})",
            $"Forward Address: {ForwardingAddress}",
            $"External Route Tag: {Tag}",
            $"Referenced LSA Type: {ReferencedType}",
            $"Referenced Link State ID: {ReferencedId}",
            $"Referenced Advertising Router: {ReferencedRouter}",
            $"Number of Prefixes: {AnyNumber}",
            $"Router Priority: {RouterPriority}",
            $"Priority: {AnyWord}",
            $"Link Local Address: {LinkLocalAddress}",
        ];

    private static Slot TypeName =>
        LsTypes(
            ("Router Links", IgpLsa.V3Router),
            ("Network Links", IgpLsa.V3Network),
            ("Inter Area Prefix Links", IgpLsa.V3Summary),
            ("Inter Area Router Links", IgpLsa.V3AsbrSummary),
            ("AS External Link", IgpLsa.V3External),
            ("Link-LSA", IgpLsa.V3Link),
            ("Intra-Area-Prefix-LSA", IgpLsa.V3IntraAreaPrefix)
        );
}
