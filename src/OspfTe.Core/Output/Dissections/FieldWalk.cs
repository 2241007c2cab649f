using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// Walks through an LSA and makes a row of each field. Whatever a layout does, every octet gets exactly one row: those
/// that it cannot read or leaves over get a row with a fault.
/// </summary>
internal sealed class FieldWalk(byte[] bytes, string lsaName)
{
    private const int Word = 4;

    private int _offset;
    private int _end = bytes.Length;
    private int _depth;

    public List<TeDissectedField> Rows { get; } = [];

    /// <summary>The octets that are left of the LSA, or of the TLV that is being read.</summary>
    public ReadOnlySpan<byte> Rest => bytes.AsSpan(_offset, _end - _offset);

    public TeDissectedField LastRow => Rows[Rows.Count - 1];

    /// <summary>Reads a number of up to four octets.</summary>
    public uint Number(int size, string name, Func<uint, string>? describe = null)
    {
        uint number = 0;
        foreach (var octet in Peek(size, name))
        {
            number = (number << 8) | octet;
        }

        Add(size, name, describe is null ? $"{number}" : describe(number));
        return number;
    }

    /// <summary>Reads an IPv4 address or a router ID.</summary>
    public uint Dotted(string name) => Number(Word, name, IpText.Format);

    public void Reserved(int size) => Number(size, "Reserved", _ => "");

    /// <summary>Reads flags, and names those that are set.</summary>
    public uint Flags(int size, string name, params (uint Bit, string Name)[] known) =>
        Number(size, name, flags => NamedReads.DescribeFlags(flags, size, known));

    public void Octets(int size, string name, Func<byte[], string> describe) =>
        Add(size, name, describe(Peek(size, name).ToArray()));

    /// <summary>Shows all that is left as bytes that are not decoded.</summary>
    public void RawBytes()
    {
        if (!Rest.IsEmpty)
        {
            Add(Rest.Length, "Raw bytes", "");
        }
    }

    /// <summary>Marks the last row.</summary>
    public void Fault(string problem) => Fault(LastRow, problem);

    public static void Fault(TeDissectedField row, string problem) => row.AddFault($"Error: {problem}");

    /// <summary>Reads fields that belong together, one level below a title.</summary>
    public void Group(string name, Action fields)
    {
        Add(0, name, "");
        _depth++;
        fields();
        _depth--;
    }

    /// <summary>Reads the next octets with a layout, which must use them all.</summary>
    public void Part(int size, Action<FieldWalk> layout)
    {
        var outerEnd = _end;
        var depth = _depth;
        _end = _offset + size;
        try
        {
            layout(this);
            if (!Rest.IsEmpty)
            {
                FaultyRest("These octets are left over after the last field.");
            }
        }
        catch (OspfFormatException e)
        {
            FaultyRest(e.Message);
        }

        _end = outerEnd;
        _depth = depth;
    }

    /// <summary>Reads all that is left as TLVs. Their rows come from the decoder itself, run with a trace.</summary>
    public void Tlvs(TlvTable table)
    {
        var reader = new WireReader(bytes, _offset);
        reader.Trace = new FieldTrace(reader);
        var tlvs = table.Read(reader).SelectMany(tlv => tlv.SelfAndDescendants());
        var faults = tlvs.Where(tlv => tlv.Fault is not null).ToLookup(tlv => tlv.Offset);
        foreach (var traced in reader.Trace.Fields)
        {
            Rows.Add(new TeDissectedField(bytes, lsaName, traced));
            foreach (var tlv in traced.Length > 0 ? faults[traced.Offset] : [])
            {
                Fault(tlv.Fault!);
            }
        }

        _offset = reader.Offset;
    }

    /// <summary>Gives up on the rest of the part.</summary>
    public OspfFormatException Malformed(string problem) => new("MalformedTlv", _offset, problem);

    private ReadOnlySpan<byte> Peek(int size, string name) =>
        size <= Rest.Length
            ? Rest.Slice(0, size)
            : throw Malformed(
                $"The field '{name}' takes {Units.Count(size, "octet")}, but there is room for {Rest.Length}."
            );

    private void FaultyRest(string problem)
    {
        Add(Rest.Length, Rest.IsEmpty ? "Missing bytes" : "Raw bytes", "");
        Fault(problem);
    }

    private void Add(int size, string name, string value)
    {
        Rows.Add(new TeDissectedField(bytes, lsaName, new TracedField(_offset, size, _depth, name, value)));
        _offset += size;
    }
}
