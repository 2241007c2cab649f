using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A Port Label Restrictions field, RFC 7579 section 2.2: matrix ID, restriction type, switching type and encoding
/// (8 bits each), then the parameters of that type.
/// </summary>
public sealed class PortLabelRestriction : WireValue
{
    /// <summary>The matrix ID that means the port itself, whatever the matrix.</summary>
    public const int WholePort = 0xFF;

    internal PortLabelRestriction(WireReader value)
        : base(value)
    {
        MatrixId = value.ReadByte();
        Type = (TeRestrictionType)value.ReadByte();
        value.Trace?.Field(
            "Matrix, type",
            MatrixId == WholePort ? $"whole port, {Type}" : $"matrix {MatrixId}, {Type}"
        );
        SwitchingType = (TeSwitchingType)value.ReadByte();
        Encoding = (TeEncoding)value.ReadByte();
        value.Trace?.Field("Switching, encoding", $"{SwitchingType}, {Encoding}");

        var areLambdas = Lsa.Label.AreLambdas(SwitchingType, Encoding);
        switch (Type)
        {
            case TeRestrictionType.SimpleLabel:
                Set = new LabelSet(value, areLambdas);
                break;
            case TeRestrictionType.ChannelCount:
                MaxChannels = ReadLimit(value, "Max channels");
                break;
            case TeRestrictionType.LabelRange:
                MaxLabelRange = ReadLimit(value, "Max label range");
                Set = new LabelSet(value, areLambdas);
                break;
            case TeRestrictionType.SimpleLabelAndChannelCount:
                MaxChannels = ReadLimit(value, "Max channels");
                Set = new LabelSet(value, areLambdas);
                break;
            case TeRestrictionType.LinkLabelExclusivity:
                Ports = LinkSet.Read(value);
                break;
            case TeRestrictionType.FlexiGrid:
                Grid = SlotGrid.Read(value);
                break;
        }

        if (IsKnownType)
        {
            value.RequireEnd("restriction");
        }
    }

    public int MatrixId { get; }

    public TeRestrictionType Type { get; }

    public TeSwitchingType SwitchingType { get; }

    public TeEncoding Encoding { get; }

    /// <summary>The labels that are permitted, or forbidden if <see cref="IsExclusive"/>.</summary>
    public TeList<string> Label => Set?.Names ?? TeList<string>.Empty;

    public bool IsExclusive => Set?.IsExclusive ?? false;

    public uint? MaxChannels { get; }

    /// <summary>The widest waveband, in channel spacings.</summary>
    public uint? MaxLabelRange { get; }

    /// <summary>The ports among which each label is used at most once.</summary>
    public string? ExclusivePort => Ports?.ToString();

    /// <summary>Flexi-grid: the step between center frequencies, in GHz.</summary>
    public double? CenterGranularity => Grid?.CenterMegahertz / 1000.0;

    /// <summary>Flexi-grid: the step between slot widths, in GHz.</summary>
    public double? WidthGranularity => Grid?.WidthMegahertz / 1000.0;

    /// <summary>Flexi-grid: the narrowest slot, in GHz.</summary>
    public double? MinSlotWidth => Grid?.MinWidthMegahertz / 1000.0;

    internal LabelSet? Set { get; }

    internal LinkSet? Ports { get; }

    internal SlotGrid? Grid { get; }

    internal bool IsKnownType => Type <= TeRestrictionType.FlexiGrid;

    /// <summary>It limits what is in use at once, so a copy for each sub-matrix would multiply the allowance.</summary>
    internal bool LimitsUse => Type is not (TeRestrictionType.SimpleLabel or TeRestrictionType.FlexiGrid);

    /// <summary>Whether one new LSP may use a label such as <c>193.1THz</c>, as far as this restriction goes.</summary>
    public bool Allows(string label) => Allows(Lsa.Label.Parse(label.Trim()));

    internal static PortLabelRestriction From(object value) =>
        From(value, words => RestrictionSpec.Parse(words).Encode(), reader => new PortLabelRestriction(reader));

    internal static PortLabelRestriction FromBytes(byte[] bytes) =>
        Decode(bytes, reader => new PortLabelRestriction(reader));

    internal bool Allows(Label label) =>
        MaxChannels != 0 && Set?.Allows(label) != false && Grid?.Allows(label) != false;

    internal PortLabelRestriction WithMatrixId(int id) => FromBytes([(byte)id, .. Bytes.Skip(1)]);

    internal override string Describe() =>
        Clauses.Write(
            ("matrix", MatrixId == WholePort ? null : MatrixId),
            ("type", Type),
            ("switching", $"{SwitchingType} {Encoding}"),
            (IsExclusive ? "except" : "labels", Set),
            ("spacing", Set?.SpacingText),
            ("channels", MaxChannels),
            ("range", MaxLabelRange),
            ("ports", Ports),
            ("grid", Grid)
        );

    private protected override byte[] Encode(string words) => RestrictionSpec.Parse(words).Encode();

    private static uint ReadLimit(WireReader value, string name)
    {
        var limit = value.ReadUInt32();
        value.Trace?.Field(name, $"{limit}");
        return limit;
    }
}
