using OspfTe.Lsa;
using OspfTe.Output;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of what an LSA is made of: its structures, its TLVs and its dissected octets.</summary>
internal static class LsaPartViews
{
    private const int HexDigitsInLine = 16;
    private const int FaultWidth = 40;

    public static View[] All =>
        [
            View.Table<AvailabilityLevel>(
                Number("Level", 12).ShowingValue<double>(Units.Percent),
                Number("Bandwidth", 16)
            ),
            View.List<SwitchingCapability>(
                "SwitchingType",
                "Encoding",
                "MaxLspBandwidth",
                "MinLspBandwidth",
                "InterfaceMtu",
                "Indication",
                Text("Availability")
                    .Showing<SwitchingCapability>(each =>
                        LinkSummary.Offer(each.Availability, HighestLevelBandwidth(each))
                    ),
                LinkCells.Levels,
                "AvailableLabel",
                "SharedBackupLabel",
                "FrequencyBitmap"
            ),
            View.List<PortLabelRestriction>(
                "MatrixId",
                "Type",
                "SwitchingType",
                "Encoding",
                Text("Label").Showing<PortLabelRestriction>(Labels),
                "MaxChannels",
                "MaxLabelRange",
                "ExclusivePort",
                "CenterGranularity",
                "WidthGranularity",
                "MinSlotWidth"
            ),
            View.Table<ConnectivityMatrix>(Number("MatrixId", 8), Text("IsSwitched", 10), "Connection"),
            View.Table<Tlv>(
                Number("Offset", 6),
                Number("Type", 5),
                Number("Length", 6),
                Text("Name", 31),
                Text("Value").Showing<Tlv>(Content)
            ),
            View.Table<TeDissectedField>(
                    Number("Offset", 6),
                    Text("Bytes", HexDigitsInLine),
                    Text("Field", 34).Showing<TeDissectedField>(row => new string(' ', 2 * row.Depth) + row.Field),
                    Text("Value").Showing<TeDissectedField>(ValueAndFault)
                )
                .GroupedBy(Text("Lsa").Showing<TeDissectedField>(row => row.LsaName)),
        ];

    private static double? HighestLevelBandwidth(SwitchingCapability descriptor) =>
        descriptor.AvailabilityLevel.FirstOrDefault(each => each.Level == descriptor.Availability)?.Bandwidth;

    private static string Labels(PortLabelRestriction restriction) =>
        restriction.IsExclusive ? $"all but {restriction.Set}" : $"{restriction.Set}";

    private static string Content(Tlv tlv)
    {
        if (tlv.Fault is not null)
        {
            return tlv.Fault;
        }

        if (tlv.Values.Count > 0)
        {
            return string.Join(", ", tlv.Values.Entries.Select(entry => entry.Field.Show(entry.Value)));
        }

        return tlv.SubTlv.Count > 0 ? Units.Count(tlv.SubTlv.Count, "sub-TLV") : tlv.Hex;
    }

    private static string ValueAndFault(TeDissectedField row) =>
        row.Fault is null ? row.Value : Lines.Join([row.Value, Lines.Indent(row.Fault, "!! ", FaultWidth)]);
}
