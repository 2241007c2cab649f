using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The bytes of consecutive lines of hex, and where each line begins among them.</summary>
internal sealed class HexRun
{
    private readonly WireWriter _bytes = new();
    private readonly List<(int Offset, int Number)> _lines = [];
    private byte[] _lastRow = [];

    // The first digit of an octet that the next line completes.
    private string _halfOctet = "";

    public ReadOnlySpan<byte> Bytes => _bytes.Written;

    public IReadOnlyList<(int Offset, int Number)> Lines => _lines;

    public bool HasHalfOctet => _halfOctet.Length > 0;

    /// <summary>The offset with which the next row of a dump must begin. Null if this is no dump.</summary>
    public long? NextOffset { get; private set; }

    /// <summary>hexdump and od print * in place of rows that equal the last one.</summary>
    public bool RepeatsLastRow { get; set; }

    public void Add(byte[] bytes, int lineNumber)
    {
        _lines.Add((_bytes.Length, lineNumber));
        _bytes.Bytes(bytes);
    }

    public void AddDigits(string digits, int lineNumber)
    {
        var all = _halfOctet + digits;
        var evenLength = all.Length - (all.Length % 2);
        _halfOctet = all.Substring(evenLength);
        Add(HexText.TryDecode(all.Substring(0, evenLength))!, lineNumber);
    }

    public void AddRow(DumpRow row, int lineNumber)
    {
        Add(row.Bytes, lineNumber);
        _lastRow = row.Bytes;
        RepeatsLastRow = false;
        NextOffset = row.Offset + row.Bytes.Length;
    }

    /// <summary>Puts in the rows that a * stood for, up to the offset of the row after it.</summary>
    public void FillRepeatedRows(long offset)
    {
        if (!RepeatsLastRow || _lastRow.Length == 0 || offset - NextOffset > ByteSource.RecordLimit)
        {
            return;
        }

        while (NextOffset < offset && _bytes.Length <= ByteSource.RecordLimit)
        {
            _bytes.Bytes(_lastRow);
            NextOffset += _lastRow.Length;
        }
    }
}
