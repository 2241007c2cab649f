using System.Text;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Cuts text into lines, cleans them, and offers each to the router parser and then to the hex parser.</summary>
internal sealed class TextInput(LsaIntake intake, CancellationToken cancel)
{
    private readonly StringBuilder _partial = new();
    private readonly HexInput _hex = new(intake);

    // Made on demand: plain hex needs none of their patterns.
    private (TerminalLine Terminal, RouterText Parser)? _router;
    private string _firstOther = "";
    private int _line = 1,
        _otherLines;
    private bool _sawLineFeed,
        _afterReturn,
        _hasFailed;

    public void Write(ByteSource source, Encoding encoding)
    {
        var (decoder, bytes, chars) = (encoding.GetDecoder(), new byte[1 << 14], new char[(1 << 14) + 8]);
        while (!_hasFailed && source.Read(bytes, 0, bytes.Length) is > 0 and var count)
        {
            Write(chars.AsSpan(0, decoder.GetChars(bytes, 0, count, chars, 0)));
        }
    }

    public void Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && !_hasFailed)
        {
            // A lone carriage return ends a line in an old Mac file. Elsewhere it is a pager going back over its prompt.
            _line += _afterReturn && !_sawLineFeed && text[0] is not ('\n' or '\r') ? 1 : 0;
            var end = text.IndexOfAny('\r', '\n');
            var piece = end < 0 ? text : text.Slice(0, end);
            if (_partial.Length + piece.Length > ByteSource.RecordLimit)
            {
                _hasFailed = true;
                _partial.Clear();
                intake.Report.Fail(
                    ByteSource.TooLarge(0, "This line", "The lines before it were read."),
                    new LsaOrigin(Line: _line)
                );
                return;
            }

            _partial.Append(piece.ToString());
            _afterReturn = end >= 0 && text[end] == '\r';
            if (end >= 0)
            {
                EndLine();
                _sawLineFeed |= !_afterReturn;
                _line += _afterReturn ? 0 : 1;
            }

            text = text.Slice(end < 0 ? text.Length : end + 1);
        }
    }

    /// <summary>No more text for now: hands on an LSA that is complete, without waiting for the next to begin.</summary>
    public void Pause() => _router?.Parser.FlushIfComplete();

    public InputReport Close()
    {
        int? unended = _partial.Length > 0 ? _line : null;
        EndLine();
        _router?.Parser.Close(unended);
        _hex.Close();
        var report = intake.Report;
        if (_otherLines > 0 && _router?.Parser.SawRouterOutput != true && !_hex.SawHex)
        {
            report.Fail(
                new OspfFormatException(
                    "UnrecognizedInput",
                    0,
                    $"This text ({Units.Count(_otherLines, "line")}) is neither hex nor a router's OSPF database. {Advice()}"
                )
            );
        }

        report.Held("line(s) of other text", _otherLines);
        return report;
    }

    private string Advice() =>
        _firstOther switch
        {
            var line when line.IndexOf("AdvertisingRouter", StringComparison.OrdinalIgnoreCase) >= 0 =>
                "A table becomes LSAs with Import-Csv and New-TeLsa.",
            var line when line.IndexOf('\u0002') >= 0 || line.IndexOf('\uFFFD') >= 0 =>
                "It seems to be a binary file read as text. Give its path to Get-TeLsa.",
            var line
                when _otherLines == 1
                    && line.Length < 260
                    && line.IndexOfAny(['/', '\\', '.']) >= 0
                    && line.IndexOf(' ') < 0 => "If it is a file's name, give it to Get-TeLsa.",
            _ => RegexDialect.AdviceFor(RegexDialect.All),
        };

    private void EndLine()
    {
        cancel.ThrowIfCancellationRequested();
        var line = _partial.ToString();
        _partial.Clear();
        if (_router is null && HexLine.IsPlain(line))
        {
            _hex.Take(line.Trim(), _line, isInLog: false);
        }
        else
        {
            Offer(line);
        }
    }

    private void Offer(string line)
    {
        var (terminal, parser) = _router ??= (new TerminalLine(), new RouterText(intake));
        var width = line.Length;
        line = terminal.Clean(line);
        if (line.Length > 0 && parser.Take(line, _line, width))
        {
            _hex.Flush();
        }
        else if (!_hex.Take(line, _line, isInLog: parser.SawRouterOutput))
        {
            _firstOther = _otherLines++ == 0 ? line : _firstOther;
        }
    }
}
