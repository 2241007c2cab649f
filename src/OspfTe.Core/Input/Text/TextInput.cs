using System.Text;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Cuts text into lines, cleans them, and offers each to the readers of SNMP walks, router output and hex.
/// </summary>
internal sealed class TextInput
{
    private const int ChunkSize = 1 << 14,
        LongestPath = 260;

    private readonly LsaIntake _intake;
    private readonly CancellationToken _cancel;
    private readonly LineSplitter _lines;
    private readonly TerminalLine _terminal = new();
    private readonly HexInput _hex;
    private readonly SnmpWalk _walk;

    // Made at the first line that is not plain hex, which needs none of its tables.
    private RouterText? _router;
    private string? _firstOtherLine;
    private int _otherLines;
    private bool _hexHadLastLine;
    private bool _hasFailed;

    public TextInput(LsaIntake intake, CancellationToken cancel)
    {
        _intake = intake;
        _cancel = cancel;
        _lines = new LineSplitter(TakeLine);
        _hex = new HexInput(intake);
        _walk = new SnmpWalk(intake);
    }

    public bool SawRouterOutput => _router?.SawRouterOutput == true;

    /// <inheritdoc cref="LineSplitter.Number"/>
    public int LineNumber => _lines.Number;

    public void Write(ByteSource source, Encoding encoding)
    {
        var decoder = new TextDecoder(encoding);
        var bytes = new byte[ChunkSize];

        while (!_hasFailed)
        {
            var count = source.Read(bytes, 0, bytes.Length);
            if (count == 0)
            {
                Write(decoder.Finish().AsSpan());
                return;
            }

            Write(decoder.Decode(bytes, count));
        }
    }

    public void Write(ReadOnlySpan<char> text)
    {
        if (_hasFailed || _lines.TryWrite(text))
        {
            return;
        }

        _hasFailed = true;
        var tooLong = ByteSource.TooLarge(0, "This line", "The lines before it were read.");
        _intake.Report.Fail(tooLong, new LsaOrigin(Line: _lines.Number));
    }

    /// <summary>
    /// No more text for now: hands on an LSA that is complete, without waiting for the next to begin.
    /// </summary>
    public void Pause() => _router?.EndRecordIfComplete();

    public InputReport Close()
    {
        int? unendedLine = _lines.TryEndLastLine() ? _lines.Number : null;
        _hex.Close(isLog: SawRouterOutput || _router?.SawPrompt == true || _walk.SawRow);
        _walk.Close();
        _router?.Close(unendedLine);
        var report = _intake.Report;
        if (_firstOtherLine is { } line && !_router!.SawRouterOutput && !_hex.SawHex && !_walk.SawRow)
        {
            var problem =
                $"This text ({Units.Count(_otherLines, "line")}) is neither hex nor a router's OSPF database.";
            report.Fail(new OspfFormatException("UnrecognizedInput", 0, $"{problem} {AdviceFor(line)}"));
        }

        report.Held("line(s) of other text", _otherLines);
        return report;
    }

    private string AdviceFor(string firstLine)
    {
        if (firstLine.IndexOf("AdvertisingRouter", StringComparison.OrdinalIgnoreCase) >= 0)
        {
            return "A table becomes LSAs with Import-Csv and New-TeLsa.";
        }

        if (firstLine.IndexOfAny(['\u0002', '\uFFFD']) >= 0)
        {
            return "It seems to be a binary file that was read as text. Give its path to Get-TeLsa.";
        }

        var isOneWord = _otherLines == 1 && firstLine.Length < LongestPath && firstLine.IndexOf(' ') < 0;
        if (isOneWord && firstLine.IndexOfAny(['/', '\\', '.']) >= 0)
        {
            return "If it is the name of a file, give it to Get-TeLsa.";
        }

        return _router!.Advice;
    }

    private void TakeLine(ArraySegment<char> raw, int number)
    {
        _cancel.ThrowIfCancellationRequested();
        if (_router is null && TryTakePlainHex(raw.AsSpan().ToString(), number))
        {
            return;
        }

        _router ??= new RouterText(_intake);
        var line = _terminal.Clean(raw, number);
        if (line.Span.IsEmpty)
        {
            return;
        }

        if (!_walk.Take(line) && !_router.Take(line))
        {
            OfferToHex(line);
        }
        else if (_hexHadLastLine)
        {
            _hex.EndPiece();
            _hexHadLastLine = false;
        }

        _hex.IsInUnrelatedOutput = _router.IsInUnrelatedOutput;
    }

    private bool TryTakePlainHex(string line, int number)
    {
        if (!HexLine.IsPlain(line))
        {
            return false;
        }

        _hex.Take(line.Trim(), number);
        _hexHadLastLine = true;
        return true;
    }

    private void OfferToHex(in CleanLine line)
    {
        var text = line.ToString().Replace('\t', ' ');
        _hexHadLastLine = true;
        if (!_hex.Take(text, line.Number))
        {
            _firstOtherLine ??= text;
            _otherLines++;
        }
    }
}
