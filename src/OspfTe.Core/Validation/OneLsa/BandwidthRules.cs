using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The bandwidths of a link, each by itself and against the others.</summary>
internal static class BandwidthRules
{
    private const uint LastStandardModel = 2;
    private const uint FirstPrivateModel = 240;

    public static readonly TeRule[] All =
    [
        new("InvalidBandwidth", Error, "RFC 3630 section 2.5.6")
        {
            Description = "A bandwidth must be a finite number that is not negative.",
            Effect = "Some routers refuse the link, and others admit any LSP to it.",
            OnLsa = EachTlv(FindInvalidBandwidth),
        },
        new("UnreservedAboveReservable", Warning, "RFC 3630 section 2.5.8")
        {
            Description = "The unreserved bandwidth should not exceed the maximum reservable bandwidth.",
            Effect = "A router may compute a path that then fails to set up.",
            OnLsa = EachLink(FindUnreservedAboveReservable, TeField.UnreservedBandwidth),
        },
        new("UnreservedRises", Warning, "RFC 3630 section 2.5.8")
        {
            Description =
                "The unreserved bandwidth should never rise from priority 0 to priority 7, unless the link is "
                + "Diffserv-aware (RFC 4124).",
            Effect = "A router uses the values as they are.",
            OnLsa = EachLink(FindRisingUnreserved, TeField.UnreservedBandwidth),
        },
        new("ResidualAboveMaximum", Warning, "RFC 7471 section 4.5")
        {
            Description = "The residual and the available bandwidth should not exceed the maximum bandwidth.",
            Effect = "A router may overload the link.",
            OnLsa = EachLink(FindResidualAboveMaximum, TeField.ResidualBandwidth),
        },
        new("UnknownBandwidthModel", Warning, "RFC 4124 section 5.1")
        {
            Description = "The bandwidth constraints model should be 0, 1 or 2, or a private model from 240 up.",
            Effect = "A router warns that the model differs from its own.",
            OnLsa = EachLink(FindUnknownModel, TeField.BandwidthModel),
        },
    ];

    public static bool IsValid(double bandwidth) => bandwidth is >= 0 and < double.PositiveInfinity;

    private static string? FindInvalidBandwidth(Tlv tlv)
    {
        if (tlv.Codec?.Fields is not [.., var field] || !HoldsBandwidths(field) || !HasInvalidFloat(tlv.ValueBytes))
        {
            return null;
        }

        foreach (var bandwidth in BandwidthsIn(tlv.Values[field]))
        {
            if (!IsValid(bandwidth))
            {
                return $"{tlv.Title()} holds {Units.Bandwidth(bandwidth)}.";
            }
        }

        return null;
    }

    private static bool HoldsBandwidths(TeField field) =>
        field.Kind is ValueKind.Bandwidth or ValueKind.SwitchingCapability or ValueKind.AdjustmentCapability;

    // Every bandwidth is one aligned word. If each word of a value is a valid bandwidth, nothing needs decoding.
    private static bool HasInvalidFloat(ReadOnlySpan<byte> value)
    {
        for (var at = 0; at + sizeof(float) <= value.Length; at += sizeof(float))
        {
            if (!IsValid(Float32.FromBits(value.UInt32At(at))))
            {
                return true;
            }
        }

        return false;
    }

    private static IEnumerable<double> BandwidthsIn(object? value) =>
        value switch
        {
            double one => [one],
            TeList<double> several => several,
            TeList<SwitchingCapability> and [var only] => only.MaxLspBandwidth.Append(only.MinLspBandwidth ?? 0),
            TeList<AdjustmentCapability> and [var only] => only.MaxLspBandwidth,
            _ => [],
        };

    private static string? FindUnreservedAboveReservable(LsaLink link)
    {
        var unreserved = link.UnreservedBandwidth;
        if (unreserved.Count == 0 || link.MaxReservableBandwidth is not { } reservable)
        {
            return null;
        }

        var most = unreserved.Max();
        if (most > reservable)
        {
            return $"Priority {unreserved.IndexOf(most)} has {Units.Bandwidth(most)} unreserved, "
                + $"but only {Units.Bandwidth(reservable)} is reservable.";
        }

        return null;
    }

    // With bandwidth constraints the eight values are TE-classes, which are in no order.
    private static string? FindRisingUnreserved(Subject subject, LinkTlv link)
    {
        var unreserved = link.Link.UnreservedBandwidth;
        if (link.Link.BandwidthModel is not null)
        {
            return null;
        }

        for (var priority = 1; priority < unreserved.Count; priority++)
        {
            if (unreserved[priority] > unreserved[priority - 1] && subject.WouldShow(TeField.BandwidthModel))
            {
                return $"The unreserved bandwidth rises from {Units.Bandwidth(unreserved[priority - 1])} "
                    + $"to {Units.Bandwidth(unreserved[priority])} at priority {priority}.";
            }
        }

        return null;
    }

    private static string? FindResidualAboveMaximum(LsaLink link)
    {
        var left = Math.Max(link.ResidualBandwidth ?? 0, link.AvailableBandwidth ?? 0);
        if (left > 0 && link.MaxBandwidth is { } maximum && left > maximum)
        {
            return $"The link advertises {Units.Bandwidth(left)} as residual or available, "
                + $"but its maximum bandwidth is {Units.Bandwidth(maximum)}.";
        }

        return null;
    }

    private static string? FindUnknownModel(LsaLink link) =>
        link.BandwidthModel is > LastStandardModel and < FirstPrivateModel
            ? $"The bandwidth constraints model is {link.BandwidthModel}."
            : null;
}
