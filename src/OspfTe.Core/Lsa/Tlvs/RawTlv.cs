using System.Collections;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>A TLV as a type and bytes. Its text is <c>type=hex</c>.</summary>
public sealed class RawTlv
{
    internal RawTlv(int type, byte[] value)
    {
        Type = type;
        Value = value;
    }

    public int Type { get; }

    public string Hex => HexText.Encode(Value);

    internal byte[] Value { get; }

    /// <summary>Header, value and padding as they were received, so that an edit elsewhere leaves them alone.</summary>
    internal byte[]? AsSent { get; init; }

    /// <inheritdoc cref="Tlv.IsUnframed"/>
    internal bool IsUnframed { get; init; }

    /// <summary>The octets that it takes in an RFC 3630 LSA.</summary>
    internal int Size => WireWriter.Aligned(AsSent?.Length ?? (4 + Value.Length));

    public override string ToString() => $"{Type}={Hex}";

    public override bool Equals(object? obj) =>
        obj is RawTlv other && other.Type == Type && other.Value.AsSpan().SequenceEqual(Value);

    public override int GetHashCode() => (Type << 16) ^ Value.Length;

    /// <summary>
    /// Reads <c>'32768=0102'</c>, <c>@{32768 = $bytes}</c>, or an object with <c>Type</c> and one of <c>Hex</c>,
    /// <c>Value</c> and <c>Bytes</c>.
    /// </summary>
    internal static TeList<RawTlv> ListFrom(object value)
    {
        if (value is IList list)
        {
            return list.Cast<object?>().SelectMany(item => ListFrom(item ?? "")).ToTeList();
        }

        // A hashtable has no order of its own.
        var tlvs = NamedValues.Items(value, nameof(Type)).Select(From);
        return value is IDictionary ? tlvs.OrderBy(raw => raw.Type).ToTeList() : tlvs.ToTeList();
    }

    /// <summary>Frames TLVs as RFC 3630 section 2.3.2 says: type, length, value, padding.</summary>
    internal static byte[] Write(IEnumerable<RawTlv> tlvs)
    {
        var writer = new WireWriter();
        foreach (var tlv in tlvs)
        {
            if (tlv.AsSent is { } sent)
            {
                writer.Bytes(sent);
            }
            else
            {
                writer.UInt16(tlv.Type).Length16(tlv.Value.Length, $"TLV {tlv.Type}").Bytes(tlv.Value);
            }

            writer.Pad();
        }

        return writer.ToArray();
    }

    private static RawTlv From(object item)
    {
        if (item is RawTlv raw)
        {
            return new RawTlv(raw.Type, raw.Value);
        }

        if (item is Tlv tlv)
        {
            return new RawTlv(tlv.Type, tlv.ValueBytes.ToArray());
        }

        var (type, bytes) = item is NamedValues named
            ? (named.Require(nameof(Type)), named[nameof(Hex)] ?? named["Bytes"] ?? named.Require("Value"))
            : ValueReader.Pair(item, "32768=0a0b0c0d");
        return new RawTlv((int)ValueReader.Integer(type, 0, ushort.MaxValue), ValueReader.Bytes(bytes));
    }
}
