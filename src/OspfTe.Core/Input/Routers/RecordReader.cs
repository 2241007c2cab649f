using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Reads the lines of one record with the table of one dialect. The text is taken a clause at a time, up to the end of
/// a line or a comma. A clause counts only if all of it is understood, because an unknown word after a number, such as
/// a unit, could change what the number means.
/// </summary>
internal sealed class RecordReader
{
    public const int NarrowestTerminal = 40;

    private const int LongestQuote = 200;

    // A clause that fails is read again from its next line. Without a bound, that could take quadratic time.
    private const int MostPhrasesInClause = 100;

    private readonly Scanner _text = new();

    public PrintedRecord Read(PrintedBlock block, RouterDialect dialect)
    {
        var record = ReadAsItIs(block, dialect);
        return record.UnknownLines == 0 ? record : MendWrapping(block, dialect, record);
    }

    /// <summary>
    /// A terminal breaks its longest lines wherever its edge falls, even inside a number. If joining such a line to the
    /// next explains more of the record, that is what happened.
    /// </summary>
    private PrintedRecord MendWrapping(PrintedBlock block, RouterDialect dialect, PrintedRecord record)
    {
        var continuations = SuspectedContinuations(block, UnreadLines(record));
        if (continuations.Count == 0)
        {
            return record;
        }

        var stillUnread = UnreadLines(ReadAsItIs(block.Joined(continuations), dialect));
        continuations.RemoveWhere(i => stillUnread.Contains(block[i - 1].Number));
        var mended = ReadAsItIs(block.Joined(continuations), dialect);
        return mended.Omissions.Count < record.Omissions.Count ? mended : record;
    }

    private static HashSet<int> UnreadLines(PrintedRecord record) =>
        [.. record.Omissions.Where(omission => omission.SubTlvType is null).Select(omission => omission.Line)];

    private static HashSet<int> SuspectedContinuations(PrintedBlock block, HashSet<int> unread)
    {
        var widest = NarrowestTerminal;
        for (var i = 0; i < block.LineCount; i++)
        {
            widest = Math.Max(widest, block[i].Width);
        }

        var continuations = new HashSet<int>();
        for (var i = 1; i < block.LineCount; i++)
        {
            var hasTrouble = unread.Contains(block[i - 1].Number) || unread.Contains(block[i].Number);
            if (block[i - 1].Width == widest && hasTrouble)
            {
                continuations.Add(i);
            }
        }

        return continuations;
    }

    private PrintedRecord ReadAsItIs(PrintedBlock block, RouterDialect dialect)
    {
        var record = new PrintedRecord(block[0].Number) { HiddenFields = dialect.HiddenFields };
        var table = dialect.Table;
        var index = 0;
        _text.Start(block.Text, dialect.Rates);
        while (MoveToClause() && !record.Header.IsOfNoUse)
        {
            var start = _text.At;
            while (index + 1 < block.LineCount && block[index + 1].Start <= start)
            {
                index++;
            }

            record.Line = block[index].Number;
            if ((record.Header.IsBeforeSegments && TryReadClause(dialect.SegmentTable)) || TryReadClause(table))
            {
                _text.StoreValues(record);
                continue;
            }

            if (start == block[index].Start)
            {
                // The first words of a line may change the meaning of all the rest.
                _text.SkipLine();
            }
            else
            {
                SkipClause();
            }

            record.NoteUnknown(Quote(_text.From(start)));
        }

        record.Te.Finish();
        dialect.Finish(record);
        return record;
    }

    private bool MoveToClause()
    {
        _text.SkipSpace();
        while (_text.IsAtSeparatingComma)
        {
            _text.At++;
            _text.SkipSpace();
        }

        return !_text.IsAtEnd;
    }

    /// <summary>If the clause does not fit, the scanner stays where it was.</summary>
    private bool TryReadClause(PhraseTable table)
    {
        var start = _text.At;
        for (var count = 0; count < MostPhrasesInClause && table.Read(_text) is not null; count++)
        {
            _text.SkipBlanks();
            if (IsAtClauseEnd)
            {
                return true;
            }
        }

        _text.ValueCount = 0;
        _text.At = start;
        return false;
    }

    private void SkipClause()
    {
        while (!IsAtClauseEnd)
        {
            _text.At++;
        }
    }

    private bool IsAtClauseEnd => _text.Current == '\n' || _text.IsAtSeparatingComma;

    private static string Quote(ArraySegment<char> text)
    {
        var start = new string(text.Array!, text.Offset, Math.Min(text.Count, LongestQuote));
        return SafeText.Quote(string.Join(" ", start.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)));
    }
}
