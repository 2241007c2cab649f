using OspfTe.Lsa;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Which TLVs an LSA has, how often, and whether they can be read.</summary>
internal static class FramingRules
{
    private const string UsesFirst = "A router uses the first and ignores this one.";

    private static readonly TeField[] OwnMalformedRule =
    [
        TeField.SwitchingCapability,
        TeField.AvailabilityLevel,
        TeField.ConnectivityMatrix,
        TeField.PortLabelRestriction,
    ];

    public static readonly TeRule[] All =
    [
        new(
            "MalformedTlv",
            Error,
            "RFC 3630 section 2.3.2",
            "A TLV must fit its parent and have the length that its type defines.",
            "A router leaves it out, or drops the whole LSA."
        )
        {
            OnLsa = EachTlv(
                (s, tlv) =>
                    tlv.Fault is null || s.IsDraft || OwnMalformedRule.Any(field => Carries(tlv, field))
                        ? null
                        : $"{tlv.Fault}{(tlv.Codec is { } codec ? $" It is defined in {codec.Reference}" : "")}"
            ),
        },
        new(
            "EmptyLsa",
            Warning,
            "RFC 3630 section 2.4",
            "An LSA holds one top-level TLV.",
            "A router learns nothing from it."
        )
        {
            OnLsa = At(18, s => s.Lsa is { Body.IsEmpty: true, IsWithdrawn: false } ? "The LSA has no body" : null),
        },
        new(
            "SeveralTopLevelTlvs",
            Warning,
            "RFC 3630 section 2.4",
            "An LSA holds one top-level TLV.",
            "Most routers read them all, as FRR sends two; some read only the first."
        )
        {
            OnLsa = s =>
                !s.IsDraft
                && s.Top.Where(tlv => !tlv.IsUnframed).ToList() is { Count: > 1 } top
                && top.Exists(tlv => tlv.Type != TopLevelTlvs.OpticalNodeProperty)
                    ? [new Hit($"The LSA has {top.Count} top-level TLVs", top[1].Offset)]
                    : [],
        },
        new(
            "UnknownTlv",
            Information,
            "RFC 3630 section 2.3.2",
            "Types outside the registries are allowed.",
            "A router that does not know the type ignores it and floods it unchanged."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv is { Codec: null, Fault: null } && !IsReserved(tlv.Type)
                        ? $"TLV {tlv.Type}, of {Units.Count(tlv.Length, "octet")}, is not known and is kept as bytes"
                        : null
            ),
        },
        new(
            "ReservedTlvType",
            Warning,
            "RFC 3630 section 6",
            "Type 0 and types from 32778 are reserved.",
            "A router ignores it."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv is { Codec: null, Fault: null } && IsReserved(tlv.Type)
                        ? $"A TLV has the type {tlv.Type}"
                        : null
            ),
        },
        new(
            "IrregularPadding",
            Information,
            "RFC 3630 section 2.3.2",
            "Padding is zeros, and counts in the parent's length.",
            "Most routers do not mind."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = EachTlv(
                (s, tlv) =>
                    s.IsDraft || tlv.IsUnframed ? null
                    : !tlv.Padding.SequenceEqual(stackalloc byte[tlv.Padding.Length])
                        ? $"{Name(tlv)} has padding that is not zero"
                    : (tlv.End - tlv.Offset) % 4 != 0 ? $"The padding of {Name(tlv)} is left out of its parent's length"
                    : null
            ),
        },
        new(
            "ReservedBitsSet",
            Warning,
            "RFC 4203 section 1",
            "Reserved bits should be sent as 0.",
            "A router ignores them."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv is { HasReservedBits: true, Fault: null }
                    && tlv.Codec is not MetricWord
                    && !Carries(tlv, TeField.ConnectivityMatrix)
                    && !FlexiGridRules.IsFlexiGrid(tlv)
                        ? $"{Name(tlv)} has reserved bits set"
                        : null
            ),
        },
        new("RepeatedSubTlv", Warning, "RFC 3630 section 2.4.2", "It may appear at most once.", UsesFirst)
        {
            OnLsa = s => s.Lsa.Format == TeFormat.OspfV2 ? Repeats(s, tlv => !Carries(tlv, TeField.NodeAddress)) : [],
        },
        new("RepeatedSubTlvInOspfV3", Warning, "RFC 5329 section 4", "It should appear at most once.", UsesFirst)
        {
            OnLsa = s =>
                s.IsV3
                    ? Repeats(s, tlv =>
                        !Carries(tlv, TeField.NodeAddress) && !Carries(tlv, TeField.NeighborInterfaceId)
                    )
                    : [],
        },
        new("RepeatedNeighborId", Error, "RFC 5329 section 4", "Neighbor ID must appear exactly once.", UsesFirst)
        {
            OnLsa = s => s.IsV3 ? Repeats(s, tlv => Carries(tlv, TeField.NeighborInterfaceId)) : [],
        },
        new(
            "RepeatedNodeAddress",
            Error,
            "RFC 5786 section 4.2",
            "All addresses of one family must be in one sub-TLV.",
            UsesFirst
        )
        {
            OnLsa = s => Repeats(s, tlv => Carries(tlv, TeField.NodeAddress)),
        },
        new(
            "RepeatedNodeAttribute",
            Error,
            "RFC 5786 section 4.2",
            "An LSA must not hold more than one.",
            "A router may read only the first."
        )
        {
            OnLsa = s =>
                s.Lsa.Content.NodeAttributes.Length < 2
                    ? []
                    : s
                        .Top.Where(tlv => tlv.Type == TopLevelTlvs.NodeAttribute)
                        .Skip(1)
                        .Select(tlv => new Hit("The Node Attribute TLV is repeated", tlv.Offset)),
        },
        new(
            "EmptyNodeAttribute",
            Warning,
            "RFC 5786 section 4.1",
            "It holds one or more sub-TLVs.",
            "A router learns nothing from it."
        )
        {
            OnLsa = EachTlv(
                (s, tlv) =>
                    !s.IsDraft && tlv is { Type: TopLevelTlvs.NodeAttribute, Length: 0 } && s.Top.Contains(tlv)
                        ? "The Node Attribute TLV is empty"
                        : null
            ),
        },
        new(
            "WrongVersionTlv",
            Warning,
            "RFC 5329 section 2.1",
            "Router Address belongs to OSPFv2; Router IPv6 Address, Neighbor ID and the IPv6 interface addresses to OSPFv3.",
            "A router may ignore it."
        )
        {
            OnLsa = EachTlv(
                (s, tlv) =>
                    !s.IsDraft
                    && tlv.Codec is { } codec
                    && (
                        s.IsV3
                            ? Carries(tlv, TeField.RouterAddress) && tlv.Type == TopLevelTlvs.RouterAddress
                            : codec.Reference.StartsWith("RFC 5329", StringComparison.Ordinal)
                    )
                        ? $"This {s.Lsa.Format} LSA has {Name(tlv)}"
                        : null
            ),
        },
    ];

    /// <summary>The later of several TLVs of a type that may not repeat.</summary>
    public static IEnumerable<Hit> Repeats(Subject subject, Func<Tlv, bool> isMeant) =>
        !subject.All.Exists(tlv => tlv.IsIgnored)
            ? []
            : from siblings in subject.All.Select(tlv => tlv.SubTlv).Prepend(subject.Top)
            from same in siblings
                .Where(tlv => tlv is { Codec.Repeats: false, Fault: null } && isMeant(tlv))
                .GroupBy(tlv => tlv.Type)
            from repeat in same.Skip(1)
            select new Hit($"{Name(repeat)} is repeated", repeat.Offset);

    private static bool IsReserved(int type) => type is 0 or >= 32778;
}
