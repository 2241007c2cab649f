using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// What a user says of a port label restriction, as typed values or text, and the bytes that follow from it.
/// </summary>
internal sealed class RestrictionSpec
{
    public object? MatrixId { get; init; }

    public object? Type { get; init; }

    public object? SwitchingType { get; init; }

    public object? Encoding { get; init; }

    public object? Label { get; init; }

    /// <summary><see cref="Label"/> names what is forbidden.</summary>
    public bool Exclude { get; init; }

    /// <summary>Labels to take out of <see cref="Label"/>.</summary>
    public object? Except { get; init; }

    public object? Spacing { get; init; }

    public object? MaxChannels { get; init; }

    public object? MaxLabelRange { get; init; }

    public object? ExclusivePort { get; init; }

    public object? CenterGranularity { get; init; }

    public object? WidthGranularity { get; init; }

    public object? MinSlotWidth { get; init; }

    private bool HasLabels => (Label ?? Except) is not null;

    public static RestrictionSpec Parse(string words)
    {
        var clauses = new Clauses(
            words,
            "matrix",
            "type",
            "switching",
            "labels",
            "except",
            "spacing",
            "channels",
            "range",
            "ports",
            "grid"
        );
        return new RestrictionSpec
        {
            MatrixId = clauses["matrix"],
            Type = clauses["type"],
            SwitchingType = clauses.List("switching")?[0],
            Encoding = clauses.List("switching")?.ElementAtOrDefault(1),
            Label = clauses["labels"],
            Except = clauses["except"],
            Spacing = clauses["spacing"],
            MaxChannels = clauses["channels"],
            MaxLabelRange = clauses["range"],
            ExclusivePort = clauses["ports"],
            CenterGranularity = clauses.List("grid")?[0],
            WidthGranularity = clauses.List("grid")?.ElementAtOrDefault(1),
            MinSlotWidth = clauses.List("grid")?.ElementAtOrDefault(2),
        };
    }

    public PortLabelRestriction Build() => PortLabelRestriction.FromBytes(Encode());

    public byte[] Encode()
    {
        var type = CheckedType();
        var labels = TeValueException.In(nameof(Label), () => LabelParser.ParseRuns(Label ?? Except));
        var writer = new WireWriter();
        WriteHeader(writer, type, labels.Select(run => (run.First ?? run.Last)?.Family).FirstOrDefault());
        WriteLimit(writer, MaxChannels, nameof(MaxChannels));
        WriteLimit(writer, MaxLabelRange, nameof(MaxLabelRange));
        if (HasLabels)
        {
            var spacing = Setting.Read(Spacing, nameof(Spacing), LabelParser.ParseSpacing);
            writer.Bytes(TeValueException.In(nameof(Label), () => EncodeLabels(labels, spacing)));
        }
        else if (ExclusivePort is not null)
        {
            var ports = TeValueException.In(nameof(ExclusivePort), () => LinkSetWriter.Single(ExclusivePort));
            ports.Write(writer);
        }
        else if (type == TeRestrictionType.FlexiGrid)
        {
            ReadGrid().Write(writer);
        }

        return writer.ToArray();
    }

    private static void WriteLimit(WireWriter writer, object? value, string name)
    {
        if (Setting.Read(value, name, given => ValueReader.Integer(given, 0, uint.MaxValue)) is { } limit)
        {
            writer.UInt32((uint)limit);
        }
    }

    private static int ReadGranularity(object? value, string name, int unit) =>
        Setting.Read(value, name, given => LabelParser.Multiple(given, unit, byte.MaxValue)) ?? 1;

    private static TeSwitchingType UsualSwitchingType(TeRestrictionType type, LabelFamily? family)
    {
        if (type == TeRestrictionType.FlexiGrid || family == LabelFamily.Flex)
        {
            return TeSwitchingType.FlexiGridLsc;
        }

        return family == LabelFamily.Number ? TeSwitchingType.Psc1 : TeSwitchingType.WsonLsc;
    }

    private void WriteHeader(WireWriter writer, TeRestrictionType type, LabelFamily? family)
    {
        var switching = Setting.Read(SwitchingType, nameof(SwitchingType), ValueReader.Named<TeSwitchingType>)
            ?? UsualSwitchingType(type, family);
        var encoding = Setting.Read(Encoding, nameof(Encoding), ValueReader.Named<TeEncoding>)
            ?? SwitchingCapabilitySpec.UsualEncoding(switching);
        if (family <= LabelFamily.Flex && !Lsa.Label.AreLambdas(switching, encoding))
        {
            throw new TeValueException(
                $"Under switching type {switching} and encoding {encoding}, "
                    + "a frequency would be read as a plain number.",
                nameof(Label)
            );
        }

        var matrixId = Setting.Integer(MatrixId, nameof(MatrixId), byte.MaxValue) ?? PortLabelRestriction.WholePort;
        writer.Byte(matrixId).Byte((int)type).Byte((int)switching).Byte((int)encoding);
    }

    private byte[] EncodeLabels(List<LabelRun> labels, int? spacing)
    {
        if (Label is not null && Except is not null)
        {
            return LabelSetWriter.WriteWithout(labels, LabelParser.ParseRuns(Except), spacing);
        }

        // Exceptions by themselves are what is forbidden.
        return LabelSetWriter.Write(labels, spacing, isExclusive: Exclude || Label is null);
    }

    private SlotGrid ReadGrid()
    {
        var width = ReadGranularity(WidthGranularity, nameof(WidthGranularity), Lsa.Label.FlexWidthUnit);
        var center = ReadGranularity(CenterGranularity, nameof(CenterGranularity), Lsa.Label.FlexStep);
        var least = Setting.Read(MinSlotWidth, nameof(MinSlotWidth), LabelParser.SlotWidth) ?? width;
        return new SlotGrid(SlotGrid.FlexSpacingCode, center, width, least);
    }

    private TeRestrictionType CheckedType()
    {
        if (Exclude && !HasLabels)
        {
            throw new TeValueException("The switch needs Label, the labels to forbid.", nameof(Exclude));
        }

        var type = ImpliedType();
        if (Setting.Read(Type, nameof(Type), ValueReader.Named<TeRestrictionType>) is { } stated && stated != type)
        {
            throw new TeValueException(
                $"The other values make a restriction of type {type}, not {stated}.",
                nameof(Type)
            );
        }

        return type;
    }

    private TeRestrictionType ImpliedType()
    {
        var parts = Part.None;
        parts |= HasLabels ? Part.Labels : Part.None;
        parts |= MaxChannels is not null ? Part.Channels : Part.None;
        parts |= MaxLabelRange is not null ? Part.Range : Part.None;
        parts |= ExclusivePort is not null ? Part.Ports : Part.None;
        parts |= (CenterGranularity ?? WidthGranularity ?? MinSlotWidth) is not null ? Part.Grid : Part.None;
        return parts switch
        {
            Part.Labels => TeRestrictionType.SimpleLabel,
            Part.Channels => TeRestrictionType.ChannelCount,
            Part.Labels | Part.Range => TeRestrictionType.LabelRange,
            Part.Labels | Part.Channels => TeRestrictionType.SimpleLabelAndChannelCount,
            Part.Ports => TeRestrictionType.LinkLabelExclusivity,
            Part.Grid => TeRestrictionType.FlexiGrid,
            _ => throw new TeValueException(
                "One restriction takes Label, MaxChannels or both; Label with MaxLabelRange; ExclusivePort; "
                    + "or the flexi-grid granularities. For more, make several restrictions."
            ),
        };
    }

    [Flags]
    private enum Part
    {
        None = 0,
        Labels = 1,
        Channels = 2,
        Range = 4,
        Ports = 8,
        Grid = 16,
    }
}
