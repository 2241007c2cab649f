using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What a user says of a port label restriction, as typed values or text, and the bytes that follow from it.</summary>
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
        var type = ImpliedType();
        if (Setting.Read(Type, nameof(Type), ValueReader.Named<TeRestrictionType>) is { } stated && stated != type)
        {
            throw new TeValueException(
                $"the other values make a restriction of type {type}, not {stated}.",
                nameof(Type)
            );
        }

        var labels = TeValueException.In(nameof(Label), () => LabelSetWriter.Parse(Label ?? Except));
        var family = labels.Select(run => (run.First ?? run.Last)?.Family).FirstOrDefault();
        var switching = Setting.Read(SwitchingType, nameof(SwitchingType), ValueReader.Named<TeSwitchingType>)
            ?? (
                type == TeRestrictionType.FlexiGrid || family == LabelFamily.Flex ? TeSwitchingType.FlexiGridLsc
                : family == LabelFamily.Number ? TeSwitchingType.Psc1
                : TeSwitchingType.WsonLsc
            );
        var encoding = Setting.Read(Encoding, nameof(Encoding), ValueReader.Named<TeEncoding>)
            ?? SwitchingCapabilitySpec.UsualEncoding(switching);
        if (family <= LabelFamily.Flex && !Lsa.Label.AreLambdas(switching, encoding))
        {
            throw new TeValueException(
                $"under switching type {switching} and encoding {encoding} a frequency would be read as a plain number.",
                nameof(Label)
            );
        }

        var writer = new WireWriter()
            .Byte(Setting.Integer(MatrixId, nameof(MatrixId), 255) ?? PortLabelRestriction.WholePort)
            .Byte((int)type)
            .Byte((int)switching)
            .Byte((int)encoding);
        if (
            (
                Setting.Read(MaxChannels, nameof(MaxChannels), ValueReader.UInt32)
                ?? Setting.Read(MaxLabelRange, nameof(MaxLabelRange), ValueReader.UInt32)
            ) is
            { } limit
        )
        {
            writer.UInt32(limit);
        }

        if ((Label ?? Except) is not null)
        {
            var spacing = Setting.Read(Spacing, nameof(Spacing), Lsa.Label.ParseSpacing);
            writer.Bytes(
                TeValueException.In(nameof(Label), () =>
                    Label is not null && Except is not null
                        ? LabelSetWriter.Write(labels, spacing, isExclusive: false, LabelSetWriter.Parse(Except))
                        : LabelSetWriter.Write(labels, spacing, isExclusive: Exclude || Label is null)
                )
            );
        }
        else if (ExclusivePort is not null)
        {
            TeValueException.In(nameof(ExclusivePort), () => LinkSetWriter.Single(ExclusivePort)).Write(writer);
        }
        else if (type == TeRestrictionType.FlexiGrid)
        {
            var width = Setting.Read(WidthGranularity, nameof(WidthGranularity), value =>
                Lsa.Label.Multiple(value, Lsa.Label.FlexWidthUnit, 255)
            ) ?? 1;
            var center = Setting.Read(CenterGranularity, nameof(CenterGranularity), value =>
                Lsa.Label.Multiple(value, Lsa.Label.FlexStep, 255)
            ) ?? 1;
            new SlotGrid(
                SlotGrid.FlexSpacingCode,
                center,
                width,
                Setting.Read(MinSlotWidth, nameof(MinSlotWidth), Lsa.Label.SlotWidth) ?? width
            ).Write(writer);
        }

        return writer.ToArray();
    }

    private TeRestrictionType ImpliedType() =>
        (
            (Label ?? Except) is not null,
            MaxChannels is not null,
            MaxLabelRange is not null,
            ExclusivePort is not null,
            (CenterGranularity ?? WidthGranularity ?? MinSlotWidth) is not null
        ) switch
        {
            (false, _, _, _, _) when Exclude => throw new TeValueException(
                "needs the labels to forbid.",
                nameof(Exclude)
            ),
            (true, false, false, false, false) => TeRestrictionType.SimpleLabel,
            (false, true, false, false, false) => TeRestrictionType.ChannelCount,
            (true, false, true, false, false) => TeRestrictionType.LabelRange,
            (true, true, false, false, false) => TeRestrictionType.SimpleLabelAndChannelCount,
            (false, false, false, true, false) => TeRestrictionType.LinkLabelExclusivity,
            (false, false, false, false, true) => TeRestrictionType.FlexiGrid,
            _ => throw new TeValueException(
                "One restriction takes Label, MaxChannels or both; Label with MaxLabelRange; ExclusivePort; or the flexi-grid granularities. For more, make several restrictions."
            ),
        };
}
