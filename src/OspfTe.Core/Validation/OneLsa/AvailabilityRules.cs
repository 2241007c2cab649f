using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>The availability levels of RFC 8330.</summary>
internal static class AvailabilityRules
{
    private const string IgnoresLevel = "A router ignores this level.";
    private const int LevelLength = 8;

    public static readonly TeRule[] All =
    [
        new("AvailabilityOutOfRange", Error, "RFC 8330 section 4.1")
        {
            Description =
                "An availability level must be a fraction, such as 0.9999, that is not negative and is below 1 as "
                + "a 32-bit float.",
            Effect = IgnoresLevel,
            OnLsa = Each<AvailabilityLevel>(FindLevelOutOfRange),
        },
        new("AvailabilityBandwidthInvalid", Error, "RFC 8330 section 4.2")
        {
            Description = "The bandwidth of a level must be a finite number that is not negative.",
            Effect = IgnoresLevel,
            OnLsa = Each<AvailabilityLevel>(FindInvalidBandwidth),
        },
        new("AvailabilityLength", Error, "RFC 8330 section 4.1")
        {
            Description = "An Availability SCSI-TLV must hold a level and a bandwidth, of 4 octets each.",
            Effect = IgnoresLevel,
            OnLsa = Unreadable(TeField.AvailabilityLevel),
        },
        new("AvailabilityRepeated", Warning, "RFC 8330 section 4.2")
        {
            Description = "A link should advertise each availability level only once.",
            Effect = "A router uses the lowest of the bandwidths.",
            OnLsa = FindRepeatedLevels,
        },
        new("AvailabilityWrongSwitchingType", Error, "RFC 8330 section 4.2")
        {
            Description = "Availability levels must be sent only under switching type 5 (PscScsi) or 52 (L2scScsi).",
            Effect = SwitchingRules.MayBeMalformed,
            OnLsa = Each<SwitchingCapability>(FindLevelUnderWrongType),
        },
        new("AvailabilityAbsent", Information, "RFC 8330 section 4.2")
        {
            Description = "A link whose bandwidth varies should advertise one or more availability levels.",
            Effect = "A router treats the link as one of fixed bandwidth and the highest availability.",
            OnLsa = Each<SwitchingCapability>(FindNoLevel),
        },
        new("AvailabilityRises", Information, "RFC 8330 section 3")
        {
            Description =
                "The total bandwidth should fall as the level rises. If the values are shares that add up, use "
                + "Find-TePath -AdditiveLevels.",
            Effect = "A router uses the values as they are.",
            OnLsa = Each<SwitchingCapability>(FindRisingBandwidth),
        },
        new("AvailabilityAboveMaximum", Warning, "RFC 8330 section 3")
        {
            Description = "No level should offer more than the maximum bandwidth of the link.",
            Effect = "A router may compute a path that then fails to set up.",
            OnLsa = EachLink(FindLevelAboveMaximum, TeField.SwitchingCapability),
        },
    ];

    /// <summary>Whether a descriptor has a level although its switching type does not allow one.</summary>
    public static bool HasStrayLevel(SwitchingCapability descriptor)
    {
        if (SwitchingCapability.CanCarryLevels(descriptor.SwitchingType))
        {
            return false;
        }

        // Under PSC-1 to PSC-4 and TDM, the level may come before or after the eight octets that those types define.
        var bytes = descriptor.Bytes;
        return HasLevel(bytes.AsSpan(SwitchingCapability.FixedLength))
            || HasLevel(bytes.AsSpan(bytes.Length - descriptor.RawLength));
    }

    private static bool HasLevel(ReadOnlySpan<byte> scsi)
    {
        var cursor = new TlvCursor(scsi);
        while (cursor.MoveNext())
        {
            if (cursor.Type == AvailabilityCodec.ScsiType && cursor.Value.Length == LevelLength)
            {
                return true;
            }
        }

        return false;
    }

    private static string? FindLevelOutOfRange(AvailabilityLevel level) =>
        level.Level is >= 0 and < 1 ? null : $"The availability level is {Units.Number(level.Level)}.";

    private static string? FindInvalidBandwidth(AvailabilityLevel level) =>
        BandwidthRules.IsValid(level.Bandwidth)
            ? null
            : $"The bandwidth of level {Units.Percent(level.Level)} is {Units.Bandwidth(level.Bandwidth)}.";

    // Descriptors of one switching type and encoding share their levels, so a repeat may also be in a second one.
    private static IEnumerable<Hit> FindRepeatedLevels(Subject subject)
    {
        if (HasOnlyRisingLevels(subject))
        {
            return [];
        }

        return subject
            .Links.SelectMany(link => LevelsOf(link.Tlv).GroupBy(sent => (sent.Descriptor, sent.Level.Level)))
            .Where(same => same.Count() > 1)
            .Select(same => DescribeRepeat([.. same]));
    }

    // A quick test for the usual case: levels that rise strictly cannot hold a repeat.
    private static bool HasOnlyRisingLevels(Subject subject)
    {
        var previous = double.NegativeInfinity;
        foreach (var (_, structure) in subject.Structures)
        {
            if (structure is AvailabilityLevel { IsValid: true } level)
            {
                if (level.Level <= previous)
                {
                    return false;
                }

                previous = level.Level;
            }
        }

        return true;
    }

    private static IEnumerable<SentLevel> LevelsOf(Tlv link)
    {
        foreach (var tlv in link.SubTlv)
        {
            if (tlv.DecodeStructure() is not SwitchingCapability descriptor)
            {
                continue;
            }

            foreach (var scsi in tlv.SubTlv)
            {
                if (scsi.DecodeStructure() is AvailabilityLevel { IsValid: true } level)
                {
                    yield return new SentLevel((descriptor.SwitchingType, descriptor.Encoding), level, scsi.Offset);
                }
            }
        }
    }

    private static Hit DescribeRepeat(List<SentLevel> same)
    {
        var bandwidths = Words.List(same.Select(sent => Units.Bandwidth(sent.Level.Bandwidth)));
        var found = $"Level {Units.Percent(same[0].Level.Level)} is advertised more than once, with {bandwidths}.";
        return new Hit(found, same[1].Offset);
    }

    private static string? FindLevelUnderWrongType(SwitchingCapability descriptor) =>
        HasStrayLevel(descriptor)
            ? $"A descriptor of switching type {(int)descriptor.SwitchingType} holds an Availability SCSI-TLV."
            : null;

    private static string? FindNoLevel(SwitchingCapability descriptor) =>
        descriptor.Availability == 1
            ? $"A descriptor of switching type {(int)descriptor.SwitchingType} has no availability level."
            : null;

    private static string? FindRisingBandwidth(SwitchingCapability descriptor)
    {
        var levels = descriptor.AvailabilityLevel;
        for (var i = 1; i < levels.Count; i++)
        {
            if (levels[i].Bandwidth > levels[i - 1].Bandwidth)
            {
                return $"Level {Units.Percent(levels[i].Level)} offers more bandwidth than the level below it.";
            }
        }

        return null;
    }

    private static string? FindLevelAboveMaximum(LsaLink link)
    {
        if (link.MaxBandwidth is not { } maximum)
        {
            return null;
        }

        if (link.AvailabilityLevel.FirstOrDefault(level => level.Bandwidth > maximum) is not { } excess)
        {
            return null;
        }

        return $"Level {Units.Percent(excess.Level)} offers {Units.Bandwidth(excess.Bandwidth)}, "
            + $"but the maximum bandwidth is {Units.Bandwidth(maximum)}.";
    }

    private sealed record SentLevel((TeSwitchingType, TeEncoding) Descriptor, AvailabilityLevel Level, int Offset);
}
