namespace OspfTe.Wire;

/// <summary>A run of octets in an LSA, with its name and its value in words.</summary>
internal readonly record struct TracedField(int Offset, int Length, int Depth, string Name, string Value);

/// <summary>Records what a decoder reads, so that the dissection is the decoding and cannot drift from it.</summary>
internal sealed class FieldTrace(WireReader reader)
{
    private int _described = reader.Offset;
    private int _depth;

    public List<TracedField> Fields { get; } = [];

    /// <summary>
    /// Names the octets read since the last field. With none read, it names another part of the same octets.
    /// </summary>
    public void Field(string name, string value)
    {
        Fields.Add(new TracedField(_described, reader.Offset - _described, _depth, name, value));
        _described = reader.Offset;
    }

    /// <summary>Names the header of a TLV. What follows lies one level deeper, until <see cref="Close"/>.</summary>
    public void Open(string name, string value)
    {
        Field(name, value);
        _depth++;
    }

    public void Close() => _depth--;

    /// <summary>Names the octets that were passed over without a name, if there are any.</summary>
    public void NameRest(string name)
    {
        if (_described < reader.Offset)
        {
            Field(name, "");
        }
    }
}
