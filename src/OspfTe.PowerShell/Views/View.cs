namespace OspfTe.Commands;

internal enum ViewKind
{
    Table,
    List,
    Paragraph,
}

/// <summary>One way to show the objects of a type. The build writes the views out as OspfTe.Format.ps1xml.</summary>
internal sealed record View(Type Type, ViewKind Kind, Cell[] Cells)
{
    /// <summary>Every view shows all its text on a terminal of this many columns.</summary>
    public const int LineWidth = 80;

    /// <summary>A heading above each run of objects for which it is the same.</summary>
    public Cell? GroupBy { get; init; }

    /// <summary>Names a view that PowerShell uses only for objects that a cmdlet has marked with it.</summary>
    public string? Variant { get; init; }

    /// <summary>Further types that share a list. Each shows the items that it has.</summary>
    public Type[] AlsoFor { get; init; } = [];

    public string Name => $"{Type.Name}{VariantSuffix}.{Kind}";

    /// <summary>The PowerShell type name that selects the view.</summary>
    public string TypeName => Type.FullName + VariantSuffix;

    private string VariantSuffix => Variant is null ? "" : "#" + Variant;

    /// <summary>A table. Text that is wider than its column goes on in the next line, and is never cut.</summary>
    public static View Table<T>(params Cell[] columns) => new(typeof(T), ViewKind.Table, columns);

    /// <summary>A list of the items that have a value.</summary>
    public static View List<T>(params Cell[] items)
    {
        // PowerShell would wrap long values itself, but under most cultures it does so in the middle of a word.
        var labelWidth = items.Max(item => item.Property.Length) + " : ".Length;
        var fitted = items.Select(item => item.Wide(LineWidth - 1 - labelWidth));
        return new View(typeof(T), ViewKind.List, [.. fitted]);
    }

    /// <summary>Each cell on lines of its own, with no labels.</summary>
    public static View Paragraph<T>(params Cell[] cells) => new(typeof(T), ViewKind.Paragraph, cells);

    public View GroupedBy(Cell heading) => this with { GroupBy = heading };

    public View Named(string variant) => this with { Variant = variant };

    /// <summary>The table without one column, whose room goes to the columns that grow.</summary>
    public View Without(string property)
    {
        var freed = Cells.Single(cell => cell.Property == property).Width + 1;
        var kept = Array.FindAll(Cells, cell => cell.Property != property);
        var share = freed / Math.Max(1, kept.Count(cell => cell.Grows));
        var grown = Array.ConvertAll(kept, cell => cell.Grows ? cell.Wide(cell.Width + share) : cell);
        return this with { Cells = grown, Variant = $"{Variant}No{property}" };
    }

    /// <summary>The table itself, and the table without each combination of these columns.</summary>
    public List<View> WithOrWithout(params string[] properties)
    {
        List<View> tables = [this];
        foreach (var property in properties)
        {
            tables.AddRange(tables.ConvertAll(table => table.Without(property)));
        }

        return tables;
    }

    /// <summary>Makes PowerShell show the object with this view, and no longer with another variant.</summary>
    public PSObject Mark(object item)
    {
        var marked = PSObject.AsPSObject(item);
        var typeNames = marked.TypeNames;
        if (typeNames[0].StartsWith(Type.FullName + "#", StringComparison.Ordinal))
        {
            typeNames.RemoveAt(0);
        }

        if (Variant is not null)
        {
            typeNames.Insert(0, TypeName);
        }

        return marked;
    }
}
