using OspfTe.Lsa;
using static OspfTe.Validation.LsaChecks;
using static OspfTe.Validation.TeSeverity;

namespace OspfTe.Validation;

/// <summary>Descriptors, frequency bitmaps and restrictions of flexi-grid DWDM links, RFC 8363.</summary>
internal static class FlexiGridRules
{
    public static readonly TeRule[] All =
    [
        new("FlexiGridBandwidth", Error, "RFC 8363 section 4.1")
        {
            Description = "In a flexi-grid descriptor, all eight maximum LSP bandwidths must be 0.",
            Effect = "A router ignores these bandwidths.",
            OnLsa = Each<SwitchingCapability>(FindBandwidth),
        },
        new("BitmapPriority", Error, "RFC 8363 section 4.1.1")
        {
            Description =
                "A frequency bitmap must have at least one priority. If it has only one, that must be priority 0.",
            Effect = "A router may find no free spectrum on the link.",
            OnLsa = Each<FrequencyBitmap>(FindWrongPriority),
        },
        new("InvalidFlexiGridRestriction", Error, "RFC 8363 section 4.2")
        {
            Description =
                "A flexi-grid restriction must have channel spacing 5 (6.25 GHz). Its two granularities and its "
                + "minimum slot width must be above 0.",
            Effect = "A router cannot tell which frequency slots the port can use.",
            OnLsa = Each<PortLabelRestriction>(FindInvalidGrid),
        },
        new("FlexiGridRestrictionMismatch", Error, "RFC 8363 section 4.2")
        {
            Description =
                "A flexi-grid restriction must have the same switching type and encoding as a descriptor of its "
                + "link.",
            Effect = "A router may not apply the restriction.",
            OnLsa = EachLink(FindRestrictionWithoutDescriptor, TeField.PortLabelRestriction),
        },
        new("FlexiGridReservedBitsSet", Error, "RFC 8363 section 4.2, RFC 7699 section 4.1")
        {
            Description = "The reserved bits of flexi-grid restrictions and labels must be sent as 0.",
            Effect = "A router should ignore these bits.",
            Needs = Evidence.Bytes,
            OnLsa = Each<PortLabelRestriction>(FindReservedBits),
        },
    ];

    /// <summary>Whether the TLV is a restriction on a flexi-grid, or on flexi-grid labels.</summary>
    public static bool IsFlexiGrid(Tlv tlv) =>
        tlv.DecodeStructure() is PortLabelRestriction restriction && IsFlexiGrid(restriction);

    private static bool IsFlexiGrid(PortLabelRestriction restriction) =>
        restriction.Grid is not null || restriction.Set?.Ends.Any(label => label.Family == LabelFamily.Flex) == true;

    private static string? FindBandwidth(SwitchingCapability descriptor)
    {
        var isFlexiGrid = descriptor.SwitchingType == TeSwitchingType.FlexiGridLsc;
        return isFlexiGrid && descriptor.MaxLspBandwidth.Any(bandwidth => bandwidth != 0)
            ? "A flexi-grid descriptor has a maximum LSP bandwidth."
            : null;
    }

    private static string? FindWrongPriority(FrequencyBitmap bitmap) =>
        bitmap.Priority switch
        {
            [] => "A frequency bitmap has no priority.",
            [> 0] => $"A frequency bitmap has only priority {bitmap.Priority[0]}.",
            _ => null,
        };

    private static string? FindInvalidGrid(PortLabelRestriction restriction)
    {
        if (restriction.Grid is not { } grid)
        {
            return null;
        }

        if (grid.SpacingCode == SlotGrid.FlexSpacingCode && grid.Center > 0 && grid.Width > 0 && grid.MinWidth > 0)
        {
            return null;
        }

        return $"The restriction has channel spacing {grid.SpacingCode}, granularities {grid.Center} and {grid.Width}, "
            + $"and minimum slot width {grid.MinWidth}.";
    }

    private static string? FindRestrictionWithoutDescriptor(LsaLink link)
    {
        if (link.PortLabelRestriction.Count == 0 || link.SwitchingCapability.Count == 0)
        {
            return null;
        }

        foreach (var restriction in link.PortLabelRestriction.Where(restriction => restriction.Grid is not null))
        {
            var hasDescriptor = link.SwitchingCapability.Any(descriptor =>
                descriptor.SwitchingType == restriction.SwitchingType && descriptor.Encoding == restriction.Encoding
            );
            if (!hasDescriptor)
            {
                return $"A flexi-grid restriction has switching type {restriction.SwitchingType} "
                    + $"and encoding {restriction.Encoding}.";
            }
        }

        return null;
    }

    private static string? FindReservedBits(PortLabelRestriction restriction, Tlv tlv) =>
        tlv.HasReservedBits && IsFlexiGrid(restriction)
            ? "A flexi-grid restriction or label has reserved bits set."
            : null;
}
