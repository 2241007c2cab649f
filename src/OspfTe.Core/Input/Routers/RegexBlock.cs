using System.Text;
using System.Text.RegularExpressions;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The lines of one LSA, read as one run of phrases so that a line may break anywhere between words.</summary>
internal sealed class RegexBlock(LsaOrigin origin)
{
    private const int NarrowestTerminal = 40;

    private readonly List<(string Text, int Number, int Width)> _lines = [];
    private readonly HashSet<string> _fields = new(StringComparer.OrdinalIgnoreCase);

    public LsaOrigin Origin => origin;
    public int Length { get; private set; }

    public void Add(string line, int number, int width)
    {
        _lines.Add((line, number, width));
        Length += line.Length + 1;
    }

    /// <summary>False if the LSA has had this header field already.</summary>
    public bool IsFirst(string field) => _fields.Add(field.Replace(" ", ""));

    /// <summary>Takes out the last line, if it has this number and is not the only one.</summary>
    public void Drop(int number)
    {
        if (_lines.Count > 1 && _lines[_lines.Count - 1].Number == number)
        {
            _lines.RemoveAt(_lines.Count - 1);
        }
    }

    public (PrintedLsa Lsa, RegexDialect Dialect) Parse()
    {
        var text = string.Join("\n", _lines.Select(line => line.Text));
        var dialect = RegexDialect.All.First(candidate =>
            (candidate.Start.IsMatch(_lines[0].Text) || candidate.Inside.IsMatch(_lines[0].Text))
            && candidate.Mark?.IsMatch(text) != false
        );
        var lsa = Read(dialect, _ => false);

        // A terminal may have broken its longest lines inside a word or a number. If mending those explains more, it did.
        var (unread, widest) = (
            new HashSet<int>(lsa.Omissions.Select(omission => omission.Line)),
            Math.Max(NarrowestTerminal, _lines.Max(line => line.Width))
        );
        var joints = new HashSet<int>(
            Enumerable
                .Range(1, _lines.Count - 1)
                .Where(i =>
                    _lines[i - 1].Width == widest
                    && (unread.Contains(_lines[i - 1].Number) || unread.Contains(_lines[i].Number))
                )
        );
        if (joints.Count > 0)
        {
            var stillUnread = new HashSet<int>(
                Read(dialect, joints.Contains).Omissions.Select(omission => omission.Line)
            );
            joints.RemoveWhere(i => stillUnread.Contains(_lines[i - 1].Number));
        }

        return (
            joints.Count > 0
            && Read(dialect, joints.Contains) is var mended
            && mended.Omissions.Count < lsa.Omissions.Count
                ? mended
                : lsa,
            dialect
        );
    }

    private PrintedLsa Read(RegexDialect dialect, Func<int, bool> continuesWord)
    {
        var joined = new StringBuilder();
        var starts = _lines
            .Select(
                (line, i) =>
                    joined.Append(i == 0 || continuesWord(i) ? "" : "\n").Append(line.Text).Length - line.Text.Length
            )
            .ToList();
        var (text, lsa, index) = (joined.ToString(), new PrintedLsa(), 0);
        for (var at = 0; at < text.Length && !lsa.IsOtherType; at++)
        {
            while (index + 1 < starts.Count && starts[index + 1] <= at)
            {
                index++;
            }

            lsa.Line = _lines[index].Number;
            at = ReadLine(text, at, dialect, lsa);
        }

        lsa.OpaqueType ??= lsa.LinkStateId >> 24;
        return lsa;
    }

    // A line counts only if all of it is understood: an unknown unit after a number would change what the number means.
    private static int ReadLine(string text, int start, RegexDialect dialect, PrintedLsa lsa)
    {
        var (found, at) = (new List<(RegexPhrase Phrase, Match Match)>(), start);
        while (at < text.Length && text[at] != '\n')
        {
            if (text[at] is ' ' or ',')
            {
                at++;
            }
            else if (Find(dialect, text, at) is { } next)
            {
                found.Add(next);
                at += next.Match.Value.TrimEnd().Length;
            }
            else
            {
                return NotUnderstood();
            }
        }

        try
        {
            found.ForEach(each => each.Phrase.Apply(lsa, each.Match));
            return at;
        }
        catch (TeValueException)
        {
            return NotUnderstood();
        }

        int NotUnderstood()
        {
            var end = text.IndexOf('\n', start) is >= 0 and var lineEnd ? lineEnd : text.Length;
            lsa.Omissions.Add(
                new TextOmission(lsa.Line, $"is not understood: {SafeText.Quote(text.Substring(start, end - start))}")
            );
            return end;
        }
    }

    private static (RegexPhrase Phrase, Match Match)? Find(RegexDialect dialect, string text, int at)
    {
        foreach (var phrase in dialect.Phrases)
        {
            if (phrase.MatchAt(text, at) is { Length: > 0 } match)
            {
                return (phrase, match);
            }
        }

        return null;
    }
}
