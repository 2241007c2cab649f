using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A structured sub-TLV value that keeps its bytes. Its text reads back to the same bytes: where words alone would
/// not (an unusual order, reserved bits, unknown parts), <c>#</c> and the hex follow them.
/// </summary>
public abstract class WireValue
{
    private protected WireValue(byte[] bytes) => Bytes = bytes;

    /// <summary>Keeps what is left in the reader, and reads none of it.</summary>
    private protected WireValue(WireReader value)
        : this(value.Rest.ToArray()) { }

    /// <summary>The value as it is sent, without a TLV header. It lets the value be built again from JSON.</summary>
    public string Hex => HexText.Encode(Bytes);

    internal byte[] Bytes { get; }

    /// <summary>The value as it is sent, without a TLV header.</summary>
    public byte[] ToBytes() => [.. Bytes];

    public override bool Equals(object? obj) =>
        obj is WireValue other && other.GetType() == GetType() && Bytes.AsSpan().SequenceEqual(other.Bytes);

    public override int GetHashCode() => Bytes.Aggregate(Bytes.Length, (hash, octet) => unchecked((hash * 31) + octet));

    public sealed override string ToString()
    {
        var words = Describe();
        return ReadsBack(words) ? words : $"{words} #{Hex}";
    }

    /// <summary>The meaning in words, without semicolons, which separate the items of a cell.</summary>
    internal abstract string Describe();

    /// <param name="value">The object itself, its text, or its properties from JSON.</param>
    /// <param name="encode">Turns words into octets.</param>
    /// <param name="read">Turns octets into the object.</param>
    private protected static T From<T>(object value, Func<string, byte[]> encode, Func<WireReader, T> read)
        where T : WireValue
    {
        if (value is T ready)
        {
            return ready;
        }

        if (value is NamedValues properties)
        {
            return FromProperties(properties, read);
        }

        if (value is System.Collections.DictionaryEntry)
        {
            throw new TeValueException(
                $"An object must have {nameof(Hex)}, as ConvertTo-Json writes it. "
                    + $"Otherwise give the {typeof(T).Name} itself, or its text."
            );
        }

        var parts = ValueReader.Text(value).Split(['#'], 2);
        var words = parts[0].Trim();
        if (parts.Length == 1)
        {
            return Decode(encode(words), read);
        }

        var result = Decode(ValueReader.Bytes(parts[1]), read);
        if (words.Length > 0 && words != result.Describe())
        {
            throw new TeValueException(
                $"{SafeText.Quote(words)} is not what the hex after # says. Keep only one of the two."
            );
        }

        return result;
    }

    private protected static T Decode<T>(byte[] bytes, Func<WireReader, T> read)
    {
        try
        {
            return read(new WireReader(bytes));
        }
        catch (OspfFormatException e)
        {
            throw new TeValueException($"The value {e.Message}.");
        }
    }

    private protected abstract byte[] Encode(string words);

    // Only the hex says everything. The other properties are checked, so that an edit of one is not lost in silence.
    private static T FromProperties<T>(NamedValues properties, Func<WireReader, T> read)
        where T : WireValue
    {
        var result = Decode(ValueReader.Bytes(properties.Require(nameof(Hex))), read);
        if (properties.FirstDifferenceFrom(result) is { } name)
        {
            throw new TeValueException(
                $"The object's {name} is not what its {nameof(Hex)} says. "
                    + $"To change it, replace the object with text, starting from: {result.Describe()}"
            );
        }

        return result;
    }

    private bool ReadsBack(string words)
    {
        try
        {
            return Encode(words).AsSpan().SequenceEqual(Bytes);
        }
        catch (TeException)
        {
            return false;
        }
    }
}
