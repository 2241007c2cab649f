using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>What a path is chosen by, other than bandwidth: delay, loss, metrics and administrative groups.</summary>
internal static class MetricRules
{
    private const string UsesValues = "A router uses the values as they are.";

    public static readonly TeRule[] All =
    [
        new("MinDelayAboveMax", Warning, "RFC 7471 section 4.2")
        {
            Description = "The minimum delay should not exceed the maximum delay.",
            Effect = UsesValues,
            OnLsa = EachLink(FindMinDelayAboveMax, TeField.MinDelay),
        },
        new("DelayOutsideRange", Information, "RFC 7471 section 4.1")
        {
            Description =
                "The average delay should lie between the minimum and the maximum, if all three cover the same "
                + "period.",
            Effect = UsesValues,
            OnLsa = EachLink(FindDelayOutsideRange, TeField.Delay),
        },
        new("LossUndefined", Warning, "RFC 7471 section 4.4")
        {
            Description =
                "The highest loss that is defined is 0xfffffe (50.331642%). A higher loss should be sent as that "
                + "value.",
            Effect = "Routers differ in how they read the value.",
            OnLsa = EachLink(FindUndefinedLoss, TeField.Loss),
        },
        new("MetricReservedBitsSet", Error, "RFC 7471 section 4")
        {
            Description = "The reserved bits of the delay and loss sub-TLVs must be sent as 0.",
            Effect = "A router must ignore these bits, but some routers read them as part of the value.",
            Needs = Evidence.Bytes,
            OnLsa = EachUnusualTlv(FindReservedBits),
        },
        new("NetworkMetricOnPointToPoint", Error, "RFC 8042 section 3.3")
        {
            Description = "The network-to-router metric must be sent only on multi-access links.",
            Effect = "A router ignores the metric.",
            OnLsa = EachLink(FindNetworkMetricOnPointToPoint, TeField.NetworkMetric),
        },
        new("RepeatedGenericMetric", Warning, "RFC 9843 section 2.2")
        {
            Description = "A link should have only one generic metric of each type.",
            Effect = "A router uses the first one.",
            OnLsa = EachLink(FindRepeatedGenericMetric, TeField.GenericMetric),
        },
        new("ExtendedGroupMismatch", Error, "RFC 7308 section 2.3.1")
        {
            Description = "The first 32 bits of the extended administrative group must equal the administrative group.",
            Effect = "A router takes groups 0 to 31 from the administrative group.",
            OnLsa = EachLink(FindExtendedGroupMismatch, TeField.ExtendedAdminGroup),
        },
    ];

    private static string? FindMinDelayAboveMax(LsaLink link)
    {
        if (link.MinDelay is not { } min || link.MaxDelay is not { } max || min <= max)
        {
            return null;
        }

        return $"The minimum delay is {Units.Delay(min)}, but the maximum is {Units.Delay(max)}.";
    }

    private static string? FindDelayOutsideRange(LsaLink link)
    {
        if (link is not { Delay: { } delay, MinDelay: { } min, MaxDelay: { } max } || min > max)
        {
            return null;
        }

        if (delay >= min && delay <= max)
        {
            return null;
        }

        return $"The delay is {Units.Delay(delay)}, which is outside {Units.Delay(min)} to {Units.Delay(max)}.";
    }

    private static string? FindUndefinedLoss(LsaLink link) =>
        link.Loss > MetricWord.MaxLoss ? "The loss field holds 0xffffff." : null;

    private static string? FindReservedBits(Tlv tlv) =>
        tlv.HasReservedBits && tlv.Codec is MetricWord ? $"{tlv.Title()} has reserved bits set." : null;

    private static string? FindNetworkMetricOnPointToPoint(LsaLink link) =>
        link.NetworkMetric is not null && link.LinkType == TeLinkType.PointToPoint
            ? "This point-to-point link has a network-to-router metric."
            : null;

    private static string? FindRepeatedGenericMetric(LsaLink link)
    {
        if (link.GenericMetric.Count < 2)
        {
            return null;
        }

        var repeated = link.GenericMetric.GroupBy(metric => metric.MetricType).FirstOrDefault(same => same.Count() > 1);
        return repeated is null ? null : $"The generic metric of type {repeated.Key} is repeated.";
    }

    private static string? FindExtendedGroupMismatch(LsaLink link)
    {
        if (link.ExtendedAdminGroup is not [var firstWord, ..] || link.AdminGroup is not { } mask || mask == firstWord)
        {
            return null;
        }

        return $"The administrative group is 0x{mask:x}, but the extended group starts with 0x{firstWord:x}.";
    }
}
