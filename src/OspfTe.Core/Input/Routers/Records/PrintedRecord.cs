using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// What has been read of one record of router text. A record is an LSA, or a node or link of a TE database.
/// </summary>
internal sealed class PrintedRecord(int firstLine)
{
    private PrintedEntry? _entry;

    public int FirstLine { get; } = firstLine;

    /// <summary>The line that is being read.</summary>
    public int Line { get; set; } = firstLine;

    public PrintedHeader Header { get; } = new();

    public PrintedTlvs Te => field ??= new PrintedTlvs(this);

    public PrintedIgp Igp => field ??= new PrintedIgp();

    public PrintedRoutes Routes => field ??= new PrintedRoutes();
    public PrintedSegments Segments => field ??= new PrintedSegments(this);

    public PrintedEntry Entry => _entry ??= new PrintedEntry();

    /// <summary>
    /// Where the record belongs, if it says so itself. For a title, where the records below it belong.
    /// </summary>
    public PrintedPlace Place => field ??= new PrintedPlace();

    /// <summary>The body of the LSA, from a router that prints it as hex.</summary>
    public byte[]? Body { get; set; }

    public string? HostName { get; set; }

    /// <summary>The position in a list, such as a priority, of the value that follows.</summary>
    public uint Index { get; set; }

    /// <summary>The names that were printed for the link's administrative groups.</summary>
    public IReadOnlyList<PrintedGroup> Groups => _entry?.Groups ?? [];

    /// <inheritdoc cref="PrintedFacts.HiddenFields"/>
    public IReadOnlyList<TeField> HiddenFields { get; set; } = [];

    public List<TextOmission> Omissions { get; } = [];

    public int UnknownLines { get; private set; }

    /// <summary>Whether the text stops right after a value, where more of it might have followed.</summary>
    public bool EndsInValue { get; set; }

    public void NoteUnknown(string quotedText)
    {
        UnknownLines++;
        Omissions.Add(new TextOmission(Line, $"is not understood: {quotedText}"));
        Te.CloseWordList();
    }

    /// <summary>Notes a value that fits its phrase, but that the lines before it have not announced.</summary>
    public void NoteStrayValue()
    {
        UnknownLines++;
        Omissions.Add(new TextOmission(Line, "has a value that does not follow from the line before it"));
    }
}

/// <summary>The database that records belong to, as far as a title or a record names it.</summary>
internal sealed class PrintedPlace
{
    /// <summary>The ID of the router that printed the text.</summary>
    public uint? Viewer { get; set; }

    public string? Process { get; set; }

    public string? Vrf { get; set; }

    public uint? Area { get; set; }

    /// <summary>What RouterOS prints in place of the area's ID.</summary>
    public string? AreaName { get; set; }

    /// <summary>Whether the LSAs are flooded through the whole AS, and so have no area.</summary>
    public bool IsOutsideAreas { get; set; }

    public bool IsV3 { get; set; }
}
