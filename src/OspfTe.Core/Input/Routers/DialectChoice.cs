namespace OspfTe.Input;

/// <summary>
/// Chooses the dialect of one output: the one that understands most of its first record, among those that could have
/// begun it. The choice stands as long as the records fit it. Text that was pasted together from two routers has no
/// line between their outputs, so a record that fits worse than those before it is taken as the start of another.
/// </summary>
internal sealed class DialectChoice(RecordReader reader)
{
    private List<RouterDialect> _named = [];
    private int _usualUnknownLines;

    public RouterDialect? Chosen { get; private set; }

    /// <summary>The chosen dialect, or before any record those that the titles point to.</summary>
    public List<RouterDialect> Likely => Chosen is null ? _named : [Chosen];

    /// <summary>Notes the dialects that print a title of this output.</summary>
    public void NoteTitle(List<RouterDialect> dialects)
    {
        var common = _named.FindAll(dialects.Contains);
        _named = common.Count > 0 ? common : dialects;
    }

    /// <summary>Reads a record, and chooses the dialect if that is still to do.</summary>
    /// <param name="block">The lines of the record.</param>
    /// <param name="candidates">The dialects that have its first line.</param>
    public PrintedRecord Read(PrintedBlock block, List<RouterDialect> candidates)
    {
        if (Chosen is not null && candidates.Contains(Chosen))
        {
            var record = reader.Read(block, Chosen);
            if (record.UnknownLines <= _usualUnknownLines)
            {
                return record;
            }
        }

        return Choose(block, candidates);
    }

    private PrintedRecord Choose(PrintedBlock block, List<RouterDialect> candidates)
    {
        var likely = Likely;
        PrintedRecord? best = null;
        foreach (var dialect in candidates.FindAll(likely.Contains).Union(candidates))
        {
            var record = reader.Read(block, dialect);
            if (best is null || record.UnknownLines < best.UnknownLines)
            {
                best = record;
                Chosen = dialect;
            }

            if (best.UnknownLines == 0)
            {
                break;
            }
        }

        // A Router Information LSA is full of lines that we have no use for, which says nothing of the next record.
        if (best!.Header.Kind == PrintedKind.Te)
        {
            _usualUnknownLines = best.UnknownLines;
        }

        return best;
    }
}
