using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>What a column holds.</summary>
/// <param name="Name">The name by which the reader of the table asks for it.</param>
/// <param name="Kind">How its cells are read. Null for text that is taken as it is.</param>
internal record ColumnMeaning(string Name, ValueKind? Kind = null)
{
    /// <summary>Whether its cells are numbers that may have a decimal mark, grouping and a unit.</summary>
    public bool IsQuantity =>
        Kind is ValueKind.Number or ValueKind.Bandwidth or ValueKind.Delay or ValueKind.Percent or ValueKind.Fraction;

    /// <summary>Whether a row is still good when this cell is not.</summary>
    public virtual bool IsDispensable => false;

    /// <summary>Whether a heading with this unit can mean this column. <c>Metric (ms)</c> is no TE metric.</summary>
    public bool Allows(string? unit) =>
        unit is null || Kind == ValueKind.AvailabilityLevel || (IsQuantity && Kind != ValueKind.Number);
}

/// <param name="Index">From 0 for column A.</param>
/// <param name="Heading">What stands above it.</param>
/// <param name="Meaning">What it holds.</param>
internal sealed record TableColumn(int Index, Heading Heading, ColumnMeaning Meaning);

/// <summary>The kind of table that a reader looks for in a file. Its headings are how the table is found.</summary>
internal abstract class TableShape
{
    /// <summary>What the rows are, in the plural, such as <c>links</c>.</summary>
    public abstract string Subject { get; }

    /// <summary>A sentence that says which columns the table needs.</summary>
    public abstract string Needs { get; }

    /// <summary>The columns that are understood.</summary>
    public abstract List<TableColumn> Interpret(IReadOnlyList<Heading> headings);

    /// <summary>Whether these columns are enough for a row.</summary>
    public abstract bool IsComplete(IReadOnlyList<TableColumn> columns);

    /// <summary>Whether a column that is not understood is no surprise, so that nothing need be said of it.</summary>
    public virtual bool Expects(Heading unused) => false;

    /// <summary>Whether the columns show that the table was exported from our own objects.</summary>
    public virtual bool IsExported(IReadOnlyList<Heading> headings) => false;

    /// <summary>Whether the name of a sheet says that it holds such a table, as "Link list" does for links.</summary>
    public bool IsNamedBy(string? sheetName) =>
        sheetName?.IndexOf(Subject.TrimEnd('s'), StringComparison.OrdinalIgnoreCase) >= 0;
}

/// <summary>A column of <see cref="NamedColumns"/>.</summary>
/// <param name="Name">Its usual heading.</param>
/// <param name="Kind">How its cells are read. Null for text.</param>
internal sealed record NamedColumn(string Name, ValueKind? Kind = null) : ColumnMeaning(Name, Kind)
{
    public bool IsRequired { get; init; }

    /// <summary>Other headings for it, the best first.</summary>
    public string[] Synonyms { get; init; } = [];
}

/// <summary>
/// A table whose columns are known by their names. Of several that fit, the one with the best name is used.
/// </summary>
internal sealed class NamedColumns(string subject, params NamedColumn[] known) : TableShape
{
    public override string Subject => subject;

    public override string Needs =>
        $"A table of {subject} needs a row of headings with {string.Join(", ", Required.Select(each => each.Name))}.";

    private IEnumerable<NamedColumn> Required => known.Where(column => column.IsRequired);

    public override List<TableColumn> Interpret(IReadOnlyList<Heading> headings) =>
        [.. known.SelectMany(column => Find(column, headings))];

    public override bool IsComplete(IReadOnlyList<TableColumn> columns) =>
        Required.All(required => columns.Any(column => column.Meaning.Name == required.Name));

    private static List<TableColumn> Find(NamedColumn wanted, IReadOnlyList<Heading> headings)
    {
        foreach (var key in wanted.Synonyms.Prepend(wanted.Name).Select(Heading.KeyOf))
        {
            var found = headings
                .Select((heading, index) => new TableColumn(index, heading, wanted))
                .Where(column => column.Heading.Key == key)
                .Where(column => column.Heading.Level is null && wanted.Allows(column.Heading.Unit))
                .ToList();
            if (found.Count > 0)
            {
                return found;
            }
        }

        return [];
    }
}
