namespace OspfTe.Lsa;

/// <summary>
/// The fields of one TLV. They are decoded at each read, so a tree holds no strings, boxes or lists that nobody wants.
/// An unknown or malformed TLV has none.
/// </summary>
internal readonly struct TlvValues(Tlv tlv)
{
    public int Count
    {
        get
        {
            var count = 0;
            foreach (var each in Candidates)
            {
                if (Has(each))
                {
                    count++;
                }
            }

            return count;
        }
    }

    public IEnumerable<(TeField Field, object Value)> Entries
    {
        get
        {
            foreach (var each in Candidates)
            {
                if (this[each] is { } value)
                {
                    yield return (each, value);
                }
            }
        }
    }

    /// <summary>The fields that it may have.</summary>
    public TeField[] Candidates => tlv is { Codec: { } codec, Fault: null } ? codec.Fields : [];

    /// <summary>Null for a field that is absent.</summary>
    public object? this[TeField field]
    {
        get
        {
            if (tlv.Codec is not { } codec || tlv.Fault is not null || !codec.Carries(field))
            {
                return null;
            }

            return tlv.Decoded ?? codec.Read(tlv.ValueBytes, field);
        }
    }

    public bool Has(TeField field) => this[field] is not null;

    public TeList<T> List<T>(TeField field) => (TeList<T>?)this[field] ?? TeList<T>.Empty;
}
