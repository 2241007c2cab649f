using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Gathers lines of hex into runs of bytes, and reads each run. Line breaks mean nothing, except that after a fault
/// reading resumes at the next line. <see cref="HexEvidence"/> decides which runs and faults count.
/// </summary>
internal sealed class HexInput(LsaIntake intake)
{
    // Format-Hex prints this above its dump.
    private const string ColumnHeading = "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F";

    private readonly LooseBytes _loose = new(intake);
    private readonly HexEvidence _evidence = new();
    private readonly List<(OspfFormatException Error, LsaOrigin Origin)> _unreadDumps = [];
    private HexRun _run = new();

    // What the comments so far have said of the LSAs below them.
    private LsaOrigin _origin = new(intake.Report.Source);
    private bool _sawWords;
    private bool _isReassembledCopy;

    public bool SawHex => _evidence.SawHex;

    /// <inheritdoc cref="HexEvidence.IsInUnrelatedOutput"/>
    public bool IsInUnrelatedOutput
    {
        get => _evidence.IsInUnrelatedOutput;
        set => _evidence.IsInUnrelatedOutput = value;
    }

    private bool IsInDump => _run.NextOffset is not null;

    /// <summary>False if the line is not hex.</summary>
    /// <param name="line">Without spaces around it.</param>
    /// <param name="number">Its number, from 1.</param>
    public bool Take(string line, int number)
    {
        if (line.Length == 0 || TakeMarkup(line))
        {
            return true;
        }

        if (DumpRow.Parse(line, IsInDump) is { } row)
        {
            TakeRow(row, number);
            return true;
        }

        var isHex = TakeList(line, number);

        // tshark prints a reassembled packet after its fragments, which have given it already.
        _isReassembledCopy = line.StartsWith("Reassembled ", StringComparison.Ordinal);
        return isHex;
    }

    /// <summary>Notes that a line of something else has come.</summary>
    public void EndPiece()
    {
        Flush();
        _evidence.EndPiece();
    }

    /// <summary>Ends the text.</summary>
    /// <param name="isLog">Whether it has prompts or a router's output, among which digits are seldom hex.</param>
    public void Close(bool isLog)
    {
        Flush();
        if (!isLog && (SawHex || !_sawWords))
        {
            _evidence.AcceptAll();
        }

        foreach (var (error, origin) in _unreadDumps)
        {
            // Among whole packets, such a dump is most likely tcpdump -v showing a field.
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

    private static bool IsOneLsa(string digits) => LooseBytes.IsOneLsa(HexText.TryDecode(digits));

    /// <summary>Ends the run of bytes, and reads it if it is hex.</summary>
    private void Flush()
    {
        var run = _run;
        if (run.Lines.Count == 0)
        {
            return;
        }

        _run = new HexRun();
        _evidence.NoteRun(run.Bytes);

        var origin = _origin;
        _evidence.WhenHex(() => Read(run, origin));
    }

    /// <summary>Takes a line that has no bytes but says something of the lines around it.</summary>
    private bool TakeMarkup(string line)
    {
        if (line == "*" && IsInDump)
        {
            _run.RepeatsLastRow = true;
            return true;
        }

        if (line.Equals(ColumnHeading, StringComparison.OrdinalIgnoreCase))
        {
            Flush();
            return true;
        }

        if (HexComments.StatesV3(line) is { } isV3)
        {
            Flush();
            _loose.NextIsV3 = isV3;
            return true;
        }

        if (HexComments.Apply(line, _origin) is { } origin)
        {
            Flush();
            _origin = origin;
            return true;
        }

        return false;
    }

    private void TakeRow(DumpRow row, int number)
    {
        _run.FillRepeatedRows(row.Offset);
        if (row.Offset != _run.NextOffset)
        {
            if (row.Offset > 0 && _run.NextOffset is { } due)
            {
                var gap = $"The dump goes on at offset 0x{row.Offset:x}, where 0x{due:x} was due.";
                _evidence.WhenHex(() => Fail(due, number, $"{gap} A line is missing or damaged."));
            }

            Flush();
        }

        _run.AddRow(row, number);
        _evidence.NoteDigits(BitConverter.ToString(row.Bytes).Replace("-", ""));
    }

    private bool TakeList(string line, int number)
    {
        var digits = HexList.DigitsOf(line, out var badColumn) ?? LsaAmongWords(line);
        var startsNewArray = line.IndexOf('=') >= 0;
        if (digits is null || IsInDump || startsNewArray)
        {
            Flush();
        }

        if (digits is null)
        {
            TakeOtherLine(line, number, badColumn);
            return false;
        }

        if (digits.Length > 0)
        {
            TakeDigits(digits, number);
        }

        return true;
    }

    private static string? LsaAmongWords(string line)
    {
        var digits = HexLine.LongestRun(line);
        return IsOneLsa(digits) ? digits : null;
    }

    // A line that is a whole LSA is read at once, so that it flows on and no fault before it can take it along.
    private void TakeDigits(string digits, int number)
    {
        var bytes = HexText.TryDecode(digits);
        if (bytes is not null && LooseBytes.IsOneLsa(bytes) && !LooseBytes.StartsPacket(_run.Bytes))
        {
            Flush();
            _run.Add(bytes, number);
            Flush();
        }
        else
        {
            _run.AddDigits(digits, number);
            _evidence.NoteDigits(digits);
        }
    }

    private void TakeOtherLine(string line, int number, int column)
    {
        if (!HexLine.Resembles(line))
        {
            _sawWords = true;
            EndPiece();
            return;
        }

        _evidence.NoteDigits(HexLine.WithoutSeparators(line));
        var problem = HexLine.IsDigit(line[column - 1])
            ? $"The group at column {column} has an odd number of digits, or a character that is no hex digit."
            : $"{SafeText.Quote(line.Substring(column - 1, 1))} in column {column} is not a hex digit.";
        _evidence.WhenHex(() => Fail(column - 1, number, problem));
    }

    private void Read(HexRun run, in LsaOrigin origin)
    {
        var isDump = run.NextOffset is not null;
        if (run.HasHalfOctet)
        {
            var lastLine = run.Lines[run.Lines.Count - 1].Number;
            Fail(run.Bytes.Length, lastLine, "The hex has an odd number of digits, so one is missing or extra.");
        }
        else if (isDump && (LooseBytes.IsOtherTraffic(run.Bytes) || (_isReassembledCopy && _loose.SawPackets)))
        {
            intake.Report.Held("frame(s) of other protocols");
            _isReassembledCopy = false;
        }
        else if (CaptureFile.Starts(run.Bytes))
        {
            ReadCapture(run.Bytes.ToArray());
        }
        else
        {
            ReadItems(run, origin);
        }
    }

    private void ReadCapture(byte[] bytes)
    {
        using var stream = new MemoryStream(bytes);
        var source = new ByteSource(stream.Read);
        source.Has(1);
        CaptureFile.TryRead(source, intake);
    }

    private void ReadItems(HexRun run, in LsaOrigin ofRun)
    {
        var lines = run.Lines;
        var line = 0;
        var isAfterFault = false;
        for (var at = 0; at < run.Bytes.Length; )
        {
            while (line + 1 < lines.Count && lines[line + 1].Offset <= at)
            {
                line++;
            }

            var origin = ofRun with { Line = lines[line].Number };
            try
            {
                at += _loose.ReadOne(run.Bytes.Slice(at), at - lines[line].Offset, origin);
                isAfterFault = false;
            }
            catch (OspfFormatException e)
            {
                // The lines after a fault are most likely the rest of the same thing, so only the first is told.
                if (!isAfterFault)
                {
                    ReportUnread(run, e, origin);
                }

                isAfterFault = true;
                at = line + 1 < lines.Count ? lines[line + 1].Offset : run.Bytes.Length;
            }
        }
    }

    private void ReportUnread(HexRun run, OspfFormatException error, in LsaOrigin origin)
    {
        if (run.NextOffset is null)
        {
            intake.Report.Fail(error, origin);
        }
        else
        {
            _unreadDumps.Add((error, origin));
        }
    }

    private void Fail(long offset, int line, string message) =>
        intake.Report.Fail(new OspfFormatException("InvalidHex", offset, message), new LsaOrigin(Line: line));
}
