using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The frame that all vendors share: finds where LSAs begin and end in a log, and which area they are in.</summary>
internal sealed class RouterText(LsaIntake intake)
{
    // No router prints more for the largest LSA, nor a longer heading.
    private const int LongestBlock = 1 << 20,
        LongestHeading = 400;

    // A prompt with or without a command, and the lines that terminals and routers put around one.
    private static readonly Regex Prompt = RegexPhrase.Pattern(
        @"^(?!seq#)(?:[\w.@:/~()\[\]-]+[#>$%](?:$| [a-z|!])|\S+@\S+\s\S+\]?[#$]|<[\w.-]+>|\[[~*]?[\w.-]+\](?:$| [a-z])|\{(?:master|backup|primary)\S*\}|PS\s.*>|=~=~=|(?:show|display)\s|Connection\sto\s|Script\s(?:started|done))"
    );

    // A heading that the terminal wrapped inside its brackets, where the area is.
    private static readonly Regex OpenHeading = RegexPhrase.Pattern(@"^[\w\s-]*(?:Link States|Opaque-LSA) \([^(]*$");
    private static readonly Regex Command = RegexPhrase.Pattern(@"\b(?:sh|sho|show|dis|display)\s");

    private readonly HashSet<RegexDialect> _seen = [],
        _misused = [];
    private RegexBlock? _block;
    private bool _wasFlushedEarly,
        _misusedHere;
    private uint? _area;
    private string? _openHeading;

    public bool SawRouterOutput => _seen.Count > 0;

    /// <summary>False if the line is no part of a router's OSPF database.</summary>
    /// <param name="line">Cleaned.</param>
    /// <param name="number">Its line number.</param>
    /// <param name="width">Its length before it was cleaned.</param>
    public bool Take(string line, int number, int width)
    {
        line = string.Join(" ", line.Split([' '], StringSplitOptions.RemoveEmptyEntries));
        (line, _openHeading) = (_openHeading + line, null);
        if (
            line.Length < LongestHeading
            && line.IndexOf('(') >= 0
            && line.IndexOf(')') < 0
            && OpenHeading.IsMatch(line)
        )
        {
            _openHeading = line;
            return true;
        }

        if (
            IsBoundary(line.Length <= LongestHeading ? line : line.Substring(0, LongestHeading), number, width) is
            { } isOurs
        )
        {
            return isOurs;
        }

        if (_block?.Length + line.Length > LongestBlock)
        {
            intake.Report.Damaged(
                "LSA(s) whose text runs on for more than 1 MiB; the rest is passed over",
                _block!.Origin
            );
            Flush();
        }

        _block?.Add(line, number, width);
        return _block is not null;
    }

    public void FlushIfComplete()
    {
        if (IsComplete())
        {
            Flush();
            _wasFlushedEarly = true;
        }
    }

    /// <param name="unendedLine">The number of a last line that has no line end. In an LSA that is cut short, its number may be too.</param>
    public void Close(int? unendedLine)
    {
        if (unendedLine is { } number && !IsComplete())
        {
            _block?.Drop(number);
        }

        Flush();
        if (intake.Report.LsaCount == 0 && SawRouterOutput && !intake.Report.HasAdvice)
        {
            intake.Report.Advise(
                RegexDialect.AdviceFor(RegexDialect.All.Where((_misused.Count > 0 ? _misused : _seen).Contains))
            );
        }
    }

    private bool IsComplete()
    {
        try
        {
            return _block?.Parse().Lsa is { HasBody: true, MissingHeaderField: null, IsOtherType: false } lsa
                && lsa.Build(_block.Origin) is { } built
                && built.Bytes.Length + lsa.Unprinted >= lsa.Length;
        }
        catch (TeException)
        {
            return false;
        }
    }

    private void Begin(RegexDialect dialect, string line, int number, int width)
    {
        Flush();
        _seen.Add(dialect);
        (_block, _wasFlushedEarly) = (new RegexBlock(new LsaOrigin(intake.Report.Source, _area, Line: number)), false);
        _block.Add(line, number, width);
    }

    // Null for a line that does not end an LSA.
    private bool? IsBoundary(string line, int number, int width)
    {
        foreach (var dialect in RegexDialect.All)
        {
            if (dialect.Start.IsMatch(line))
            {
                Begin(dialect, line, number, width);
                return true;
            }
        }

        // An LSA whose first line is lost must not run into the one before, nor pass in silence.
        foreach (var dialect in RegexDialect.All)
        {
            if (dialect.Inside.Match(line) is { Success: true } inside)
            {
                var field = inside.Groups["once"];
                if (
                    _block is null
                        ? _misusedHere || (_wasFlushedEarly && !field.Success)
                        : !field.Success || _block.IsFirst(field.Value)
                )
                {
                    return null;
                }

                Begin(dialect, line, number, width);
                _block!.IsFirst(field.Value);
                return true;
            }
        }

        var isHeading = false;
        foreach (var dialect in RegexDialect.All)
        {
            var heading = dialect.Heading.Match(line);
            var isOther = !heading.Success && dialect.OtherOutput.IsMatch(line);
            if (heading.Success || isOther)
            {
                Flush();
                _seen.Add(dialect);
                _misused.UnionWith(isOther ? [dialect] : []);
                _area =
                    heading.Groups["area"].Success ? IpText.ReadArea(heading.Groups["area"].Value)
                    : heading.Groups["noarea"].Success ? null
                    : _area;
                (isHeading, _misusedHere) = (isHeading || !isOther, isOther);
            }
        }

        if (!isHeading && Prompt.IsMatch(line))
        {
            // The next output may be another router's, and have no heading.
            Flush();
            (_area, _misusedHere) = (Command.IsMatch(line) ? null : _area, false);
            return false;
        }

        return isHeading ? true : null;
    }

    private void Flush()
    {
        if (_block is not { } block)
        {
            return;
        }

        _block = null;
        var (report, (printed, dialect)) = (intake.Report, block.Parse());
        if (printed.IsOtherType)
        {
            _misused.Add(dialect);
            report.Held(LsaIntake.NameOfOther((int)(printed.Type ?? 0), (int)(printed.OpaqueType ?? 0)));
        }
        else if (printed.MissingHeaderField is { } field)
        {
            report.Damaged("LSA(s) left out because the header is incomplete", block.Origin, $"no {field}");
        }
        else if (!printed.HasBody)
        {
            report.Held("header(s) of TE LSAs");
            report.Damaged("TE LSA(s) printed as a header only, and so left out", block.Origin);
            report.Advise(
                printed.OpaqueType == LsaHeader.OpaqueDraft
                    ? "Routers do not print opaque type 168: take a capture."
                    : RegexDialect.AdviceFor([dialect])
            );
        }
        else
        {
            Emit(printed, block.Origin);
        }
    }

    private void Emit(PrintedLsa printed, LsaOrigin origin)
    {
        TeLsa lsa;
        try
        {
            lsa = printed.Build(origin);
        }
        catch (TeException)
        {
            intake.Report.Damaged("LSA(s) left out because the text holds more than an LSA can", origin);
            return;
        }

        foreach (var omission in printed.Omissions)
        {
            intake.Report.Damaged(
                "place(s) where part of a TE LSA could not be read and is left out",
                default,
                omission.ToString()
            );
        }

        intake.Take(lsa);
    }
}
