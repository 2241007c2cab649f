using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>One node of an LSA's TLV tree.</summary>
public sealed class Tlv
{
    private readonly byte[] _lsa;

    internal Tlv(byte[] lsa, TlvCodec? codec, int type, int offset, int valueOffset, int length, int end) =>
        (_lsa, Codec, Type, Offset, ValueOffset, Length, End) = (lsa, codec, type, offset, valueOffset, length, end);

    public int Type { get; }

    public string Name => Codec?.Name ?? "Unknown";

    /// <summary>Where its header starts, in octets from the start of the LSA.</summary>
    public int Offset { get; }

    /// <summary>The length of the value.</summary>
    public int Length { get; }

    /// <summary>The decoded value, text where there are several parts, or null where the bytes are kept raw.</summary>
    public object? Value =>
        Values.Entries.ToList() switch
        {
            [] => null,
            [{ Value: System.Collections.IList and [WireValue only] }] => only,
            [var only] => only.Value,
            var parts => string.Join(", ", parts.Select(part => $"{part.Field} {part.Field.Show(part.Value)}")),
        };

    /// <summary>The bytes of the value.</summary>
    public string Hex => HexText.Encode(ValueBytes);

    /// <summary>Why it could not be read; null if it could.</summary>
    public string? Fault { get; private set; }

    public TeList<Tlv> SubTlv { get; internal set; } = TeList<Tlv>.Empty;

    internal TlvCodec? Codec { get; }

    internal FieldValues Values { get; private set; } = new();

    internal int ValueOffset { get; }

    /// <summary>The offset after its padding.</summary>
    internal int End { get; }

    /// <summary>Its length runs past its parent, so it is all that is left there.</summary>
    internal bool IsUnframed { get; init; }

    /// <summary>A receiver passes over it in favour of another sub-TLV.</summary>
    internal bool IsIgnored { get; set; }

    internal bool HasReservedBits { get; set; }

    internal bool IsUsed => Codec is not null && Fault is null && !IsIgnored;

    internal ReadOnlySpan<byte> ValueBytes => _lsa.AsSpan(ValueOffset, Length);

    internal ReadOnlySpan<byte> Padding => _lsa.AsSpan(ValueOffset + Length, End - ValueOffset - Length);

    public override string ToString() => $"{Name} ({Type})";

    internal RawTlv ToRaw() =>
        new(Type, ValueBytes.ToArray())
        {
            AsSent = _lsa.AsSpan(Offset, End - Offset).ToArray(),
            IsUnframed = IsUnframed,
        };

    internal IEnumerable<Tlv> SelfAndDescendants() =>
        SubTlv.SelectMany(child => child.SelfAndDescendants()).Prepend(this);

    internal void Fail(string problem)
    {
        Fault = $"{(Codec is null ? "TLV" : Name)} (type {Type}) at offset {Offset} {problem}.";
        Values = new FieldValues();
        SubTlv = TeList<Tlv>.Empty;
    }
}
