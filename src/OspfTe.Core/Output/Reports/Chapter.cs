using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>How a sentence or row should be taken, from the least to the most urgent.</summary>
internal enum Tone
{
    /// <summary>It states a fact, and judges nothing.</summary>
    Note,
    Good,
    Doubt,
    Bad,
}

internal sealed record Statement(Tone Tone, string Text);

/// <param name="Result">What the picture shows when the row is chosen.</param>
/// <param name="Tone">The colour of its first cell.</param>
/// <param name="Title">What the picture is then called.</param>
/// <param name="Cells">One for each column. The first says the outcome in a word.</param>
internal sealed record ReportRow(object Result, Tone Tone, string Title, string[] Cells);

/// <summary>What a report says of one kind of result. All its text is plain, and the page escapes it.</summary>
internal abstract class Chapter
{
    /// <summary>The most rows in a table. The verdict counts all results.</summary>
    public const int MostRows = 500;

    /// <summary>How many of the worst results get advice of their own.</summary>
    protected const int MostActions = 3;

    protected const string NeverFails =
        "no outage only because links that state no availability are counted as never failing.";

    private const int MostNamed = 4;

    public abstract string Title { get; }

    /// <summary>How to read the table.</summary>
    public abstract string Introduction { get; }

    public abstract string[] Columns { get; }

    /// <summary>The scenario that its results hold for. Empty for the network as it is.</summary>
    public string Scenario { get; set; } = "";

    public abstract int RowCount { get; }

    /// <summary>The worst first, up to <see cref="MostRows"/>.</summary>
    public abstract List<ReportRow> Rows { get; }

    public List<Statement> Verdict => field ??= [.. Judge().OrderByDescending(statement => statement.Tone)];

    public Tone Tone => Verdict.Select(statement => statement.Tone).DefaultIfEmpty().Max();

    /// <summary>The network to draw when no row is chosen.</summary>
    public virtual TeNetwork? Network => Rows.Select(row => Results.NetworkOf(row.Result)).FirstOrDefault();

    public virtual string OverviewTitle => Title;

    public virtual IEnumerable<string> Actions() => [];

    public virtual IEnumerable<string> Assumptions() => [];

    /// <summary>What the picture shows when no row is chosen: the trouble, if there is any.</summary>
    /// <param name="rows">Those that belong to the network that is drawn.</param>
    public virtual Highlights Overview(List<ReportRow> rows)
    {
        var troubled = rows.FindAll(row => row.Tone > Tone.Good);
        return Highlights.Of((troubled.Count > 0 ? troubled : rows).Select(row => row.Result));
    }

    protected abstract IEnumerable<Statement> Judge();

    protected static string Names<T>(IReadOnlyCollection<T> items, Func<T, string> nameOf) =>
        Wording.List(items, nameOf, items.Count == MostNamed + 1 ? items.Count : MostNamed);

    protected static string Names(IReadOnlyCollection<string> names) => Names(names, name => name);

    /// <summary>Such as <c>1 of 9 sites misses</c> or <c>All 9 sites miss</c>.</summary>
    protected static string Share(int count, int total, string noun, string singularVerb, string pluralVerb)
    {
        if (total == 1)
        {
            return $"The {noun} {singularVerb}";
        }

        var subject = count == total ? $"All {total} {noun}s" : $"{count} of {total} {noun}s";
        return $"{subject} {(count == 1 ? singularVerb : pluralVerb)}";
    }
}

/// <param name="worstFirst">The results, in the order of the table.</param>
internal abstract class Chapter<T>(IEnumerable<T> worstFirst) : Chapter
{
    public override int RowCount => All.Count;

    public override List<ReportRow> Rows => field ??= [.. All.Take(MostRows).Select(RowOf)];

    protected List<T> All { get; } = [.. worstFirst];

    protected abstract ReportRow RowOf(T result);
}
