using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Reads the LSAs in the output of snmpwalk. The other rows of a walk are passed over.</summary>
internal sealed class SnmpWalk(LsaIntake intake)
{
    private const string Command = "snmpbulkwalk -v2c -c COMMUNITY -On -Ox ROUTER 1.3.6.1.2.1.14";

    private readonly List<LsaOrigin> _spoiled = [];
    private bool _isInHexValue;
    private bool _isInText;
    private bool _isInBrackets;
    private bool _hasLsaRow;
    private Row? _row;

    public bool SawRow { get; private set; }

    /// <summary>False if the line is no part of a walk.</summary>
    public bool Take(in CleanLine line)
    {
        if (_isInBrackets)
        {
            _isInBrackets = line.Span is not [.., ']'];
            return true;
        }

        if (_isInHexValue && Patterns.Octets.Match(line.ToString()) is { Success: true } more)
        {
            AddOctets(more);
            return true;
        }

        EndRow();
        if (!MayBeginRow(line.Span) || Patterns.Row.Match(line.ToString()) is not { Success: true } start)
        {
            return TakeRestOfText(line.Span);
        }

        BeginRow(start.Groups["oid"].Value, start.Groups["value"].Value, line.Number);
        return true;
    }

    public void Close()
    {
        EndRow();
        if (_spoiled is [var first, ..])
        {
            var problem =
                $"The SNMP walk has {Units.Count(_spoiled.Count, "LSA")} whose octets are cut off or printed as text, and these are "
                + $"left out. Take the walk again with -Ox and without -Oa, straight into a file: {Command}";
            intake.Report.Fail(new OspfFormatException("BadSnmpWalk", 0, problem), first);
        }
        else if (SawRow && !_hasLsaRow && intake.Report.LsaCount + intake.Report.IgpLsaCount == 0)
        {
            intake.Report.Advise($"The SNMP walk has no column with the octets of LSAs. To get them, run: {Command}");
        }
    }

    // Every line of a log comes this way, so most are turned away without a pattern.
    private static bool MayBeginRow(ReadOnlySpan<char> line)
    {
        var end = line.IndexOf(' ');
        var word = end < 0 ? line : line.Slice(0, end);
        return word.IndexOf(".3.6.1.".AsSpan()) >= 0
            || word.IndexOf("mib-2.".AsSpan()) >= 0
            || word.IndexOf("enterprises.".AsSpan()) >= 0
            || word.IndexOf("MIB::".AsSpan()) >= 0
            || word.IndexOf("Lsdb".AsSpan()) >= 0;
    }

    private static bool EndsText(ReadOnlySpan<char> line) => line is [.., '"'] and not [.., not '\\', '\\', '"'];

    // A value that is printed as text keeps its own line feeds.
    private bool TakeRestOfText(ReadOnlySpan<char> line)
    {
        var isOfText = _isInText;
        _isInText &= !EndsText(line);
        return isOfText;
    }

    private void BeginRow(string oid, string value, int line)
    {
        SawRow = true;
        _isInText = value.StartsWith("\"", StringComparison.Ordinal) && !EndsText(value.AsSpan(1));
        var isAnswered = !value.StartsWith("No ", StringComparison.Ordinal);
        if (isAnswered && LsaColumn.Of(oid) is var (column, area))
        {
            _hasLsaRow = true;
            _row = new Row(column, new LsaOrigin(intake.Report.Source, area, Line: line));
        }
        else
        {
            intake.Report.Held("other row(s) of an SNMP walk");
        }

        if (Patterns.Octets.Match(value) is { Success: true } octets)
        {
            AddOctets(octets);
        }
    }

    private void AddOctets(Match line)
    {
        _isInHexValue = !line.Groups["end"].Success;
        _isInText = false;
        _isInBrackets = line.Groups["text"].Value is ['[', ..] and not [.., ']'];
        if (_row is { Octets.Length: <= ushort.MaxValue } row)
        {
            row.Octets.Bytes(HexText.TryDecode(line.Groups["hex"].Value.Replace(" ", "")));
        }
    }

    private void EndRow()
    {
        _isInHexValue = false;
        if (_row is not { } row)
        {
            return;
        }

        _row = null;
        var octets = row.Octets.Written;
        var length = octets.Length < LsaHeader.Size ? int.MaxValue : LsaHeader.LengthOf(octets);
        if (length < LsaHeader.Size || length > octets.Length)
        {
            _spoiled.Add(row.Origin);
            return;
        }

        intake.Take(octets.Slice(0, length), row.Column.IsV3, row.Origin);
    }

    private sealed record Row(LsaColumn Column, LsaOrigin Origin)
    {
        public WireWriter Octets { get; } = new();
    }

    // These are made only for a text that may be a walk.
    private static class Patterns
    {
        // An OID, then "= TYPE: value", or with -Oq only the value, or as snmprec has it "|4x|value".
        public static readonly Regex Row = new(
            @"^(?<oid>\.?(?:1\.3\.6\.1\.|iso\.|mib-2\.|enterprises\.|[\w-]+::|c?ospf\w*Lsdb)[^\s|=]*)(?: += *(?:[\w -]{1,20}: ?)?| +|\|\w+\|)(?<value>.*)$"
        );

        // With -OT, the same octets follow as text in brackets, which keeps its own line feeds.
        public static readonly Regex Octets = new(
            @"^""?(?:0x)?(?<hex>(?>[0-9A-Fa-f]{2} ?)*) *(?<text>\[.*)?(?<end>"")?$"
        );
    }
}
