using OspfTe.Lsa;
using static OspfTe.Validation.InlineChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Switching capability descriptors, with their availability levels and available labels.</summary>
internal static class SwitchingRules
{
    private const string Ignored = "A router ignores this level.";
    private const string MayBeMalformed = "A router may take the descriptor, or the LSA, for malformed.";

    public static readonly TeRule[] All =
    [
        new(
            "MalformedSwitchingCapability",
            Error,
            "RFC 4203 section 1.4, RFC 8258 section 4",
            "A descriptor has 36 octets and then what its switching type defines, rightly framed.",
            "A router leaves it out."
        )
        {
            OnLsa = EachTlv(
                (_, tlv) => tlv.Fault is not null && Carries(tlv, TeField.SwitchingCapability) ? tlv.Fault : null
            ),
        },
        new(
            "AvailabilityOutOfRange",
            Error,
            "RFC 8330 section 4.1",
            "A level is a fraction that must be below 1 as a 32-bit float, and not below 0.",
            Ignored
        )
        {
            OnLsa = Each<AvailabilityLevel>(
                (level, _) =>
                    level.Level is >= 0 and < 1 ? null : $"The availability level is {Units.Number(level.Level)}"
            ),
        },
        new(
            "AvailabilityBandwidthInvalid",
            Error,
            "RFC 8330 section 4.2",
            "A bandwidth is a finite number, not below zero.",
            Ignored
        )
        {
            OnLsa = Each<AvailabilityLevel>(
                (level, _) =>
                    level.Bandwidth is >= 0 and < double.PositiveInfinity
                        ? null
                        : $"Level {Units.Percent(level.Level)} has {Units.Bandwidth(level.Bandwidth)}"
            ),
        },
        new(
            "AvailabilityLength",
            Error,
            "RFC 8330 section 4.1",
            "Its value is a level and a bandwidth, 4 octets each.",
            Ignored
        )
        {
            OnLsa = EachTlv((_, tlv) => tlv.Codec is AvailabilityCodec ? tlv.Fault : null),
        },
        new(
            "AvailabilityRepeated",
            Warning,
            "RFC 8330 section 4.2",
            "Each level should be sent once.",
            "A router uses the lowest bandwidth."
        )
        {
            OnLsa = s =>
                s.All.Where(tlv => tlv.SubTlv.Count > 1 && tlv.Codec is SwitchingCapabilityCodec)
                    .SelectMany(descriptor =>
                        from tlv in descriptor.SubTlv
                        let level = ValueOf<AvailabilityLevel>(tlv)
                        where level is { IsValid: true }
                        group (tlv.Offset, level.Bandwidth) by level.Level into same
                        where same.Count() > 1
                        select new Hit(
                            $"Level {Units.Percent(same.Key)} is sent with {string.Join(" and ", same.Select(each => Units.Bandwidth(each.Bandwidth)))}",
                            same.ElementAt(1).Offset
                        )
                    ),
        },
        new(
            "AvailabilityWrongSwitchingType",
            Error,
            "RFC 8330 section 4.2",
            "It must appear only under switching type 5 (PscScsi) or 52 (L2scScsi).",
            MayBeMalformed
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    HasStrayLevel(d)
                        ? $"A descriptor of switching type {(int)d.SwitchingType} holds an Availability SCSI-TLV"
                        : null
            ),
        },
        new(
            "AvailabilityAbsent",
            Information,
            "RFC 8330 section 4.2",
            "A link whose bandwidth varies should send one or more.",
            "A router takes the link for fixed, of the highest availability."
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d.Availability == 1
                        ? $"A descriptor of switching type {(int)d.SwitchingType} has no availability level"
                        : null
            ),
        },
        new(
            "AvailabilityRises",
            Information,
            "RFC 8330 section 3",
            "Totals fall as the level rises, so these may be shares that add up; see Find-TePath -AdditiveLevels.",
            "A router uses the values as they are."
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d
                        .AvailabilityLevel.Skip(1)
                        .Where((level, i) => level.Bandwidth > d.AvailabilityLevel[i].Bandwidth)
                        .Select(level =>
                            $"Level {Units.Percent(level.Level)} has more bandwidth than the level below it"
                        )
                        .FirstOrDefault()
            ),
        },
        new(
            "AvailabilityAboveMaximum",
            Warning,
            "RFC 8330 section 3",
            "No level has more than the link's maximum bandwidth.",
            "A router may compute a path that then fails to set up."
        )
        {
            OnLsa = EachLink(
                (_, l) =>
                    l.Link.AvailabilityLevel.FirstOrDefault(level => level.Bandwidth > l.Link.MaxBandwidth) is { } level
                        ? $"Level {Units.Percent(level.Level)} has {Units.Bandwidth(level.Bandwidth)}, on a link of {TeField.MaxBandwidth.Show(l.Link.MaxBandwidth)}"
                        : null,
                TeField.SwitchingCapability
            ),
        },
        new(
            "UnexpectedScsi",
            Error,
            "RFC 8258 section 4",
            "SCSI-TLVs must be used only under switching types that are defined to have them.",
            MayBeMalformed
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d.RawLength > 0
                    && !HasStrayLevel(d)
                    && d.SwitchingType
                        is <= TeSwitchingType.Psc4
                            and > 0
                            or TeSwitchingType.L2sc
                            or TeSwitchingType.Tdm
                            or TeSwitchingType.Lsc
                            or TeSwitchingType.Fsc
                        ? $"A descriptor of switching type {(int)d.SwitchingType} has {Units.Count(d.RawLength, "octet")} more than that type defines"
                        : null
            ),
        },
        new(
            "DeprecatedSwitchingType",
            Warning,
            "RFC 7074 section 2",
            "PSC-2 to PSC-4 are deprecated in favor of PSC-1.",
            "A router may not know the type."
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d.SwitchingType is >= TeSwitchingType.Psc2 and <= TeSwitchingType.Psc4
                        ? $"The switching type is {d.SwitchingType}"
                        : null
            ),
        },
        new(
            "UnknownSwitchingType",
            Warning,
            "RFC 4203 section 1.4",
            "Switching type and encoding come from IANA's registries.",
            "A router finds no LSP that matches the descriptor."
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    !Enum.IsDefined(typeof(TeSwitchingType), d.SwitchingType)
                        ? $"The switching type is {d.SwitchingType}"
                    : !Enum.IsDefined(typeof(TeEncoding), d.Encoding) && (int)d.Encoding < 240
                        ? $"The encoding is {d.Encoding}"
                    : null
            ),
        },
        new(
            "LambdaEncodingRequired",
            Error,
            "RFC 7688 section 3, RFC 8363 section 4.1",
            "It must be 8 (Lambda).",
            MayBeMalformed
        )
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d
                        is {
                            SwitchingType: TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc,
                            Encoding: not TeEncoding.Lambda
                        }
                        ? $"A {d.SwitchingType} descriptor has the encoding {d.Encoding}"
                        : null
            ),
        },
        new("FlexiGridBandwidth", Error, "RFC 8363 section 4.1", "All eight must be 0.", "A router ignores them.")
        {
            OnLsa = Each<SwitchingCapability>(
                (d, _) =>
                    d.SwitchingType == TeSwitchingType.FlexiGridLsc && d.MaxLspBandwidth.Any(bits => bits != 0)
                        ? "A flexi-grid descriptor has a maximum LSP bandwidth"
                        : null
            ),
        },
        new(
            "BitmapPriority",
            Error,
            "RFC 8363 section 4.1.1",
            "At least one priority must be set, and a lone one must be priority 0.",
            "A router may find no free spectrum on the link."
        )
        {
            OnLsa = Each<FrequencyBitmap>(
                (bitmap, _) =>
                    bitmap.Priority switch
                    {
                        [] => "A frequency bitmap has no priority",
                        [> 0 and var only] => $"A frequency bitmap has only priority {only}",
                        _ => null,
                    }
            ),
        },
        new(
            "LabelsWithoutPriority",
            Error,
            "RFC 7579 section 2.4",
            "At least one priority must be set.",
            "No LSP can use these labels."
        )
        {
            OnLsa = Each<AvailableLabels>(
                (labels, tlv) => labels.Priority.Count == 0 ? $"{Name(tlv)} has no priority" : null
            ),
        },
        new(
            "LabelPriorityGap",
            Error,
            "RFC 7579 section 2.4",
            "A label that is available at one priority must be advertised at every higher one.",
            "A router may refuse the label to a more important LSP."
        )
        {
            OnLsa = Each<SwitchingCapability>((d, _) => Gap(d.AvailableLabel) ?? Gap(d.SharedBackupLabel)),
        },
    ];

    // Under PSC-1 to PSC-4 and TDM a sender may have put it before or after the eight octets that those define.
    private static bool HasStrayLevel(SwitchingCapability descriptor) =>
        !SwitchingCapability.CanCarryLevels(descriptor.SwitchingType)
        && (
            HasLevel(descriptor.Bytes.AsSpan(SwitchingCapability.FixedLength))
            || HasLevel(descriptor.Bytes.AsSpan(descriptor.Bytes.Length - descriptor.RawLength))
        );

    private static bool HasLevel(ReadOnlySpan<byte> scsi)
    {
        for (var cursor = new TlvCursor(scsi); cursor.MoveNext(); )
        {
            if (cursor is { Type: AvailabilityCodec.ScsiType, Value.Length: 8 })
            {
                return true;
            }
        }

        return false;
    }

    private static string? Gap(TeList<AvailableLabels> fields) =>
        fields.All(field => field.Priority.Count == field.Priority.DefaultIfEmpty(-1).Max() + 1)
            ? null
            : (
                from label in LabelSet.Landmarks(fields.SelectMany(field => field.Set.Runs))
                let at = fields
                    .Where(field => field.Set.Allows(label))
                    .SelectMany(field => field.Priority)
                    .Distinct()
                    .ToList()
                where at.Count > 0 && at.Count <= at.Max()
                select $"Label {label} is advertised at priority {at.Max()} but not at {Enumerable.Range(0, Priorities.Count).Except(at).First()}"
            ).FirstOrDefault();
}
