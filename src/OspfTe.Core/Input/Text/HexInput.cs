using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Gathers lines of hex into runs of bytes. Line breaks mean nothing, except that reading resumes at one after a fault.</summary>
internal sealed class HexInput(LsaIntake intake)
{
    /// <summary>The comment that gives the area of the LSAs below it, which have no such field themselves.</summary>
    public const string AreaComment = "# area ";

    // Format-Hex prints this above its dump.
    private const string ColumnHeading = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";

    private readonly LooseBytes _loose = new(intake);
    private readonly List<(int Offset, int Line)> _lines = [];
    private readonly List<(OspfFormatException Error, LsaOrigin Origin)> _oddDumps = [];
    private WireWriter _run = new();
    private byte[] _lastRow = [];
    private long? _nextOffset;
    private uint? _area;
    private int _halfOctet = -1;
    private bool _repeats,
        _isInLog,
        _isEcho;

    public bool SawHex { get; private set; }

    /// <summary>False if the line is not hex.</summary>
    public bool Take(string line, int number, bool isInLog)
    {
        _isInLog = isInLog;
        if (line.Length == 0 || (line == "*" && _nextOffset is not null))
        {
            _repeats |= line.Length > 0;
            return true;
        }

        if (line.Equals(ColumnHeading, StringComparison.OrdinalIgnoreCase))
        {
            Flush();
            return true;
        }

        if (
            line[0] == '#'
            && line.Split(['#', ' ', ':'], StringSplitOptions.RemoveEmptyEntries) is [var word, var id]
            && word.Equals("area", StringComparison.OrdinalIgnoreCase)
            && IpText.ReadArea(id) is { } area
        )
        {
            Flush();
            _area = area;
            return true;
        }

        if (HexLine.FromDump(line, _nextOffset) is { } row)
        {
            TakeRow(row, number);
            return true;
        }

        // An LSA may stand among words, if its checksum bears that out.
        var list = HexLine.FromList(line, out var column)
            ?? (
                HexLine.LongestRun(line) is var run && LooseBytes.IsOneLsa(HexText.TryDecode(run))
                    ? new HexLine(run)
                    : null
            );
        if (list is null || _nextOffset is not null || line.IndexOf('=') >= 0)
        {
            Flush();
        }

        if (list is { Digits.Length: > 0 })
        {
            Append(list.Value.Digits, number);
        }
        else if (list is null && HexLine.Resembles(line, isInLog))
        {
            SawHex = true;
            Fail(
                "InvalidHex",
                column - 1,
                number,
                HexText.Digit(line[column - 1]) < 0
                    ? $"{SafeText.Quote(line.Substring(column - 1, 1))} in column {column} is not a hex digit."
                    : $"The group at column {column} has an odd number of digits, or a character that is no hex digit."
            );
        }

        // tshark prints a reassembled packet after its fragments, which have given it already.
        _isEcho = line.StartsWith("Reassembled ", StringComparison.Ordinal);
        return list is not null;
    }

    public void Flush()
    {
        var (bytes, isOdd, isDump) = (_run.ToArray(), _halfOctet >= 0, _nextOffset is not null);
        (_run, _halfOctet, _nextOffset, _repeats) = (new WireWriter(), -1, null, false);

        // Among a router's output, a short run of digits is just a number.
        if (_lines.Count > 0 && !(_isInLog && bytes.Length < LsaHeader.Size))
        {
            SawHex = true;
            if (isOdd)
            {
                Fail(
                    "InvalidHex",
                    bytes.Length,
                    _lines[_lines.Count - 1].Line,
                    "The hex has an odd number of digits, so one is missing or extra."
                );
            }
            else if (isDump && (LooseBytes.IsOtherTraffic(bytes) || (_isEcho && _loose.SawPackets)))
            {
                intake.Report.Held("frame(s) of other protocols");
                _isEcho = false;
            }
            else if (!CaptureFile.Starts(bytes) || !ReadCapture(bytes))
            {
                Read(bytes, isDump);
            }
        }

        _lines.Clear();
    }

    public void Close()
    {
        Flush();

        // Among whole packets, such a dump is most likely tcpdump -v showing a field.
        foreach (var (error, origin) in _oddDumps)
        {
            if (_loose.SawPackets)
            {
                intake.Report.Damaged("dump(s) of no whole packet or LSA, passed over", origin);
            }
            else
            {
                intake.Report.Fail(error, origin);
            }
        }

        _loose.Finish();
    }

    private void TakeRow(HexLine row, int number)
    {
        if (_repeats && row.Offset - _nextOffset is > 0 and <= ByteSource.RecordLimit && _lastRow.Length > 0)
        {
            for (; _nextOffset < row.Offset && _run.Length <= ByteSource.RecordLimit; _nextOffset += _lastRow.Length)
            {
                _run.Bytes(_lastRow);
            }
        }

        if (row.Offset != _nextOffset)
        {
            if (row.Offset > 0 && _nextOffset is { } expected)
            {
                Fail(
                    "InvalidHex",
                    expected,
                    number,
                    $"The dump goes on at offset 0x{row.Offset:x}, where 0x{expected:x} was due. A line is missing or damaged."
                );
            }

            Flush();
        }

        (_lastRow, _repeats) = (HexText.TryDecode(row.Digits)!, false);
        Add(_lastRow, number);
        _nextOffset = row.Offset + _lastRow.Length;
    }

    private void Append(string digits, int number)
    {
        if (
            digits.Length % 2 == 0
            && HexText.TryDecode(digits) is { } alone
            && LooseBytes.IsOneLsa(alone)
            && !LooseBytes.StartsPacket(_run.Written)
        )
        {
            Flush();
            Add(alone, number);
            Flush();
            return;
        }

        // Hex may be wrapped in the middle of an octet.
        digits = _halfOctet < 0 ? digits : $"{_halfOctet:x}{digits}";
        _halfOctet = digits.Length % 2 == 0 ? -1 : HexText.Digit(digits[digits.Length - 1]);
        Add(HexText.TryDecode(digits.Substring(0, digits.Length & ~1))!, number);
    }

    private void Add(byte[] bytes, int number)
    {
        _lines.Add((_run.Length, number));
        _run.Bytes(bytes);
    }

    private bool ReadCapture(byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        var source = new ByteSource(stream.Read);
        return source.Has(1) && CaptureFile.TryRead(source, intake);
    }

    private void Read(byte[] bytes, bool isDump)
    {
        var (at, index, isLost) = (0, 0, false);
        while (at < bytes.Length)
        {
            while (index + 1 < _lines.Count && _lines[index + 1].Offset <= at)
            {
                index++;
            }

            var origin = new LsaOrigin(intake.Report.Source, _area, Line: _lines[index].Line);
            try
            {
                at += _loose.ReadOne(bytes.AsSpan(at), at - _lines[index].Offset, origin);
                isLost = false;
            }
            catch (OspfFormatException e)
            {
                // The lines after a fault are most likely the rest of the same thing.
                if (!isLost && isDump)
                {
                    _oddDumps.Add((e, origin));
                }
                else if (!isLost)
                {
                    intake.Report.Fail(e, origin);
                }

                (at, isLost) = (index + 1 < _lines.Count ? _lines[index + 1].Offset : bytes.Length, true);
            }
        }
    }

    private void Fail(string id, long offset, int line, string message) =>
        intake.Report.Fail(new OspfFormatException(id, offset, message), new LsaOrigin(Line: line));
}
