using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>One node of an LSA's TLV tree.</summary>
public sealed class Tlv
{
    internal Tlv(byte[] lsa, TlvCodec? codec, int type, int offset, int valueOffset, int length, int end)
    {
        LsaBytes = lsa;
        Codec = codec;
        Type = type;
        Offset = offset;
        ValueOffset = valueOffset;
        Length = length;
        End = end;
    }

    public int Type { get; }

    public string Name => Codec?.Name ?? "Unknown";

    /// <summary>Where its header starts, in octets from the start of the LSA.</summary>
    public int Offset { get; }

    /// <summary>The length of the value.</summary>
    public int Length { get; }

    /// <summary>The decoded value, text where there are several parts, or null where the bytes are kept raw.</summary>
    public object? Value
    {
        get
        {
            var parts = Values.Entries.ToList();
            if (parts.Count > 1)
            {
                return string.Join(", ", parts.Select(part => $"{part.Field} {part.Field.Show(part.Value)}"));
            }

            var value = parts.FirstOrDefault().Value;
            return value is System.Collections.IList and [WireValue structure] ? structure : value;
        }
    }

    /// <summary>The bytes of the value.</summary>
    public string Hex => HexText.Encode(ValueBytes);

    /// <summary>Why it could not be read; null if it could.</summary>
    public string? Fault { get; private set; }

    public TeList<Tlv> SubTlv { get; internal set; } = TeList<Tlv>.Empty;

    /// <summary>Null for an unknown type.</summary>
    internal TlvCodec? Codec { get; }

    internal TlvValues Values => new(this);

    /// <summary>The codec's one field, where the codec had to decode it to find out whether it is sound.</summary>
    internal object? Decoded { get; set; }

    /// <summary>The whole LSA, which the offsets refer to.</summary>
    internal byte[] LsaBytes { get; }

    internal int ValueOffset { get; }

    /// <summary>The offset after its padding.</summary>
    internal int End { get; }

    /// <summary>Its length runs past its parent, so it is all that is left there.</summary>
    internal bool IsUnframed { get; init; }

    /// <summary>A receiver passes over it in favour of another sub-TLV.</summary>
    internal bool IsIgnored { get; set; }

    internal bool HasReservedBits { get; set; }

    internal bool IsUsed => Codec is not null && Fault is null && !IsIgnored;

    internal ReadOnlySpan<byte> ValueBytes => new(LsaBytes, ValueOffset, Length);

    internal ReadOnlySpan<byte> Padding => new(LsaBytes, ValueOffset + Length, End - ValueOffset - Length);

    public override string ToString() => $"{Name} ({Type})";

    internal RawTlv ToRaw() =>
        new(Type, ValueBytes.ToArray())
        {
            AsSent = LsaBytes.AsSpan(Offset, End - Offset).ToArray(),
            IsUnframed = IsUnframed,
        };

    internal IEnumerable<Tlv> SelfAndDescendants() =>
        SubTlv.SelectMany(child => child.SelfAndDescendants()).Prepend(this);

    /// <param name="problem">The rest of a sentence whose subject is the TLV, such as "has length 3".</param>
    internal void Fail(string problem)
    {
        Fault = $"{Codec?.Name ?? "TLV"} (type {Type}) at offset {Offset} {problem}.";
        SubTlv = TeList<Tlv>.Empty;
    }
}
