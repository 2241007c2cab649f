using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The addresses, identifiers and measures of a link or router.</summary>
internal static class LinkRules
{
    private const string NotUsed = "A router cannot use the link.";

    public static readonly TeRule[] All =
    [
        new("MissingLinkType", Error, "RFC 3630 section 2.4.2", "Link Type is mandatory.", NotUsed)
        {
            OnLsa = EachLink(
                (s, l) =>
                    !s.IsDraft && s.WouldShow(TeField.Neighbor) && !l.Has(LinkSubTlvs.LinkType)
                        ? "The link has no Link Type"
                        : null
            ),
        },
        new(
            "UnknownLinkType",
            Warning,
            "RFC 3630 section 2.5.1",
            "It is 1 for point-to-point or 2 for multi-access.",
            NotUsed
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.LinkType is { } type and not (TeLinkType.PointToPoint or TeLinkType.MultiAccess)
                        ? $"The link type is {(int)type}"
                        : null,
                TeField.LinkType
            ),
        },
        new(
            "MissingLinkId",
            Error,
            "RFC 3630 section 2.4.2",
            "Link ID, which names the neighbor, is mandatory.",
            NotUsed
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.Lsa is { Format: TeFormat.OspfV2, IsInterAs: false }
                    && s.WouldShow(TeField.Neighbor)
                    && !l.Has(LinkSubTlvs.LinkId)
                    && !l.Has(LinkSubTlvs.TeRouterIds)
                        ? "The link has no Link ID (Neighbor)"
                        : null
            ),
        },
        new("MissingNeighborId", Error, "RFC 5329 section 4", "Neighbor ID must appear exactly once.", NotUsed)
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.IsV3 && !s.Lsa.IsInterAs && !l.Has(LinkSubTlvs.NeighborId)
                        ? "The link has no Neighbor ID (Neighbor)"
                        : null
            ),
        },
        new(
            "LinkIdInOspfV3",
            Warning,
            "RFC 5329 section 4.1",
            "It should not be sent in OSPFv3.",
            "A router disregards it."
        )
        {
            OnLsa = EachLink(
                (s, l) => s.IsV3 && l.Has(LinkSubTlvs.LinkId) ? "The link has a Link ID" : null,
                TeField.Neighbor
            ),
        },
        new(
            "LinkLocalRouterAddress",
            Error,
            "RFC 5329 section 3",
            "It must not be link-local.",
            "Other routers cannot reach it to set up an LSP."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv.Values[TeField.RouterAddress] is string address && IsLinkLocal(address)
                        ? $"The router address is {address}"
                        : null
            ),
        },
        new(
            "UnusableRouterAddress",
            Warning,
            "RFC 3630 section 2.4.1",
            "It is a stable address that can always be reached.",
            "Other routers cannot reach it to set up an LSP."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv.Values[TeField.RouterAddress] is string address
                    && (
                        address is "0.0.0.0" or "::" or "::1"
                        || IpText.Parse(address) is [127 or >= 224, _, _, _] or [0xFF, ..]
                    )
                        ? $"The router address is {address}"
                        : null
            ),
        },
        new(
            "LinkLocalInterfaceAddress",
            Error,
            "RFC 5329 sections 4.3 and 4.4",
            "Link-local addresses must not be included.",
            "The address means nothing to routers off the link."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    AddressesIn(tlv)?.FirstOrDefault(IsLinkLocal) is { } address ? $"{Name(tlv)} lists {address}" : null
            ),
        },
        new(
            "EmptyAddressList",
            Warning,
            "RFC 3630 section 2.5.3",
            "It holds one or more addresses.",
            "A router cannot tell the link from a parallel one."
        )
        {
            OnLsa = EachTlv((_, tlv) => AddressesIn(tlv) is { Count: 0 } ? $"{Name(tlv)} is empty" : null),
        },
        new(
            "RemoteAddressOnMultiAccess",
            Information,
            "RFC 3630 section 2.5.4",
            "On a multi-access link it is all zeros or left out.",
            "A router ignores it."
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    !s.IsDraft
                    && l.Link.LinkType == TeLinkType.MultiAccess
                    && l.Link.RemoteAddress.FirstOrDefault(address => address != "0.0.0.0" && !IpText.IsV6(address))
                        is { } address
                        ? $"The remote address is {address}"
                        : null,
                TeField.RemoteAddress
            ),
        },
        new(
            "ZeroLocalId",
            Warning,
            "RFC 4202 section 2.1",
            "A link's local identifier is not zero.",
            "The neighbor cannot name the link: 0 means unknown."
        )
        {
            OnLsa = EachTlv((_, tlv) => tlv.Values[TeField.LocalId] is 0u ? "The local identifier is 0" : null),
        },
        new(
            "ZeroTeRouterId",
            Error,
            "RFC 6827 section 6",
            "A TE Router ID must not be 0.",
            "A router does not use it for transport paths."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv.Values[TeField.LocalTeRouterId] is "0.0.0.0"
                    || tlv.Values[TeField.RemoteTeRouterId] is "0.0.0.0"
                        ? $"{Name(tlv)} holds 0.0.0.0"
                        : null
            ),
        },
        new(
            "InvalidBandwidth",
            Error,
            "RFC 3630 section 2.5.6",
            "A bandwidth is a finite number, not below zero.",
            "Routers differ: some refuse the link, and some admit anything to it."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) =>
                    BandwidthsIn(tlv)
                        ?.Where(bits => bits is not (>= 0 and < double.PositiveInfinity))
                        .Select(bits => $"{Name(tlv)} holds {Units.Bandwidth(bits)}")
                        .FirstOrDefault()
            ),
        },
        new(
            "UnreservedAboveReservable",
            Warning,
            "RFC 3630 section 2.5.8",
            "Unreserved bandwidth is at most the maximum reservable.",
            "A router may compute a path that then fails to set up."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { UnreservedBandwidth: { Count: > 0 } each, MaxReservableBandwidth: { } most }
                    && each.Max() > most
                        ? $"Priority {each.IndexOf(each.Max())} has {Units.Bandwidth(each.Max())} unreserved, of {Units.Bandwidth(most)} reservable"
                        : null,
                TeField.UnreservedBandwidth
            ),
        },
        new(
            "UnreservedRises",
            Warning,
            "RFC 3630 section 2.5.8",
            "Unless the link is Diffserv-aware (RFC 4124), it never rises from priority 0 to 7.",
            "A router uses the values as they are."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { UnreservedBandwidth: { Count: > 0 } each, BandwidthModel: null }
                    && Enumerable.Range(1, 7).FirstOrDefault(p => each[p] > each[p - 1]) is > 0 and var at
                        ? $"Unreserved bandwidth rises from {Units.Bandwidth(each[at - 1])} to {Units.Bandwidth(each[at])} at priority {at}"
                        : null,
                TeField.UnreservedBandwidth
            ),
        },
        new(
            "ResidualAboveMaximum",
            Warning,
            "RFC 7471 section 4.5",
            "Residual and available bandwidth are parts of the maximum.",
            "A router may overload the link."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    Math.Max(l.Link.ResidualBandwidth ?? 0, l.Link.AvailableBandwidth ?? 0) is > 0 and var left
                    && left > l.Link.MaxBandwidth
                        ? $"{Units.Bandwidth(left)} is said to be left of {Units.Bandwidth(l.Link.MaxBandwidth.Value)}"
                        : null,
                TeField.ResidualBandwidth
            ),
        },
        new(
            "MinDelayAboveMax",
            Warning,
            "RFC 7471 section 4.2",
            "The minimum delay is at most the maximum.",
            "A router uses the values as they are."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { MinDelay: { } min, MaxDelay: { } max } && min > max
                        ? $"The minimum delay is {Units.Delay(min)} and the maximum {Units.Delay(max)}"
                        : null,
                TeField.MinDelay
            ),
        },
        new(
            "DelayOutsideRange",
            Information,
            "RFC 7471 section 4.1",
            "An average lies between the minimum and the maximum, if they cover the same period.",
            "A router uses the values as they are."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { Delay: { } delay, MinDelay: { } min, MaxDelay: { } max }
                    && min <= max
                    && (delay < min || delay > max)
                        ? $"The delay is {Units.Delay(delay)}, outside {Units.Delay(min)} to {Units.Delay(max)}"
                        : null,
                TeField.Delay
            ),
        },
        new(
            "LossUndefined",
            Warning,
            "RFC 7471 section 4.4",
            "The highest loss is 0xfffffe, 50.331642%, and more should be sent as that.",
            "Routers differ in what they make of it."
        )
        {
            OnLsa = EachLink(
                (_, l) => l.Link.Loss > MetricWord.MaxLoss ? "The loss field is 0xffffff" : null,
                TeField.Loss
            ),
        },
        new(
            "MetricReservedBitsSet",
            Error,
            "RFC 7471 section 4",
            "They must be sent as 0.",
            "A router must ignore them, but some read them as part of the value."
        )
        {
            Needs = Evidence.Bytes,
            OnLsa = EachTlv(
                (_, tlv) =>
                    tlv is { HasReservedBits: true, Codec: MetricWord } ? $"{Name(tlv)} has reserved bits set" : null
            ),
        },
        new(
            "ExtendedGroupMismatch",
            Error,
            "RFC 7308 section 2.3.1",
            "The two must be equal.",
            "A router takes groups 0 to 31 from the administrative group."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { AdminGroup: { } mask, ExtendedAdminGroup: [var first, ..] } && mask != first
                        ? $"The administrative group is 0x{mask:x}, but the first word of the extended group is 0x{first:x}"
                        : null,
                TeField.ExtendedAdminGroup
            ),
        },
        new(
            "UnknownBandwidthModel",
            Warning,
            "RFC 4124 section 5.1",
            "It is 0, 1, 2, or a private one from 240.",
            "A router warns that it differs from its own."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.BandwidthModel is > 2 and < 240
                        ? $"The bandwidth constraints model is {l.Link.BandwidthModel}"
                        : null,
                TeField.BandwidthModel
            ),
        },
        new(
            "NetworkMetricOnPointToPoint",
            Error,
            "RFC 8042 section 3.3",
            "It must be sent only on multi-access links.",
            "A router ignores it."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link is { NetworkMetric: not null, LinkType: TeLinkType.PointToPoint }
                        ? "A point-to-point link has a network-to-router metric"
                        : null,
                TeField.NetworkMetric
            ),
        },
        new(
            "RepeatedGenericMetric",
            Warning,
            "RFC 9843 section 2.2",
            "Each metric type appears once.",
            "A router uses the first."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.GenericMetric is { Count: > 1 } all
                    && all.GroupBy(metric => metric.MetricType).FirstOrDefault(same => same.Count() > 1) is { } twice
                        ? $"Metric type {twice.Key} is repeated"
                        : null,
                TeField.GenericMetric
            ),
        },
        new(
            "InterAsLinkId",
            Error,
            "RFC 5392 section 3.2.1",
            "An inter-AS link must carry neither Link ID nor Neighbor ID.",
            "A router may take the far end for one of its own area."
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.Lsa.IsInterAs && (l.Has(LinkSubTlvs.LinkId) || l.Has(LinkSubTlvs.NeighborId))
                        ? "The inter-AS link names a neighbor"
                        : null,
                TeField.Neighbor
            ),
        },
        new("MissingRemoteAs", Error, "RFC 5392 section 3.2.1", "An inter-AS link must have one.", NotUsed)
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.Lsa.IsInterAs && s.WouldShow(TeField.Neighbor) && !l.Has(LinkSubTlvs.RemoteAs)
                        ? "The link has no remote AS number"
                        : null
            ),
        },
        new(
            "MissingRemoteAsbr",
            Warning,
            "RFC 5392 section 3.2.1",
            "An inter-AS link should have an IPv4 or an IPv6 one.",
            "A router cannot tell where the link leads."
        )
        {
            OnLsa = EachLink(
                (s, l) =>
                    s.Lsa.IsInterAs
                    && s.WouldShow(TeField.Neighbor)
                    && !l.Has(LinkSubTlvs.RemoteAsbrIPv4)
                    && !l.Has(LinkSubTlvs.RemoteAsbrIPv6)
                        ? "The link has no remote ASBR ID"
                        : null
            ),
        },
    ];

    private static bool IsLinkLocal(string address) =>
        IpText.IsV6(address) && IpText.Parse(address) is [0xFE, >= 0x80 and < 0xC0, ..];

    private static TeList<string>? AddressesIn(Tlv tlv) =>
        (TeList<string>?)(tlv.Values[TeField.LocalAddress] ?? tlv.Values[TeField.RemoteAddress]);

    private static IEnumerable<double>? BandwidthsIn(Tlv tlv) =>
        tlv.Codec?.Fields is [.., var field]
            ? tlv.Values[field] switch
            {
                double one when field.Kind == ValueKind.Bandwidth => [one],
                TeList<double> several => several,
                TeList<SwitchingCapability> and [var descriptor] => descriptor.MaxLspBandwidth.Append(
                    descriptor.MinLspBandwidth ?? 0
                ),
                TeList<AdjustmentCapability> and [var descriptor] => descriptor.MaxLspBandwidth,
                _ => null,
            }
            : null;
}
