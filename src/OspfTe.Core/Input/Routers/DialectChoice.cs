namespace OspfTe.Input;

/// <summary>
/// Finds out which vendor's layout an output has. Several vendors begin a record with the same line, such as "LS age".
/// So the first record is read in each of those dialects, and the one that leaves the fewest unknown lines is chosen.
/// Later records are read in that dialect alone. If one has more unknown lines than usual, the choice is made again,
/// because the user may have pasted the outputs of two routers together.
/// </summary>
internal sealed class DialectChoice(RecordReader reader)
{
    // The dialects that print the banners and headings seen so far.
    private List<RouterDialect> _namedByTitles = [];

    // The number of unknown lines in the TE LSA for which the dialect was last chosen.
    private int _usualUnknownLines;

    public RouterDialect? Chosen { get; private set; }

    /// <summary>The chosen dialect, or before any record those that the titles point to.</summary>
    public List<RouterDialect> Likely => Chosen is null ? _namedByTitles : [Chosen];

    /// <summary>Notes the dialects that print a title of this output.</summary>
    public void NoteTitle(List<RouterDialect> dialects)
    {
        var common = _namedByTitles.FindAll(dialects.Contains);
        _namedByTitles = common.Count > 0 ? common : dialects;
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
        // The first of equally good dialects wins, so the likely ones are tried first.
        var likelyFirst = candidates.FindAll(Likely.Contains).Union(candidates);
        PrintedRecord? best = null;
        foreach (var dialect in likelyFirst)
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

        // Only a TE LSA sets the standard. A Router Information LSA has many unknown lines even in the right dialect.
        if (best!.Header.Kind == PrintedKind.Te)
        {
            _usualUnknownLines = best.UnknownLines;
        }

        return best;
    }
}
