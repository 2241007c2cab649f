using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>A value for the builder, and the column that it came from, if any.</summary>
internal readonly record struct RowValue(object? Value, TableColumn? Column);

/// <summary>
/// The values of one row of links, kept by the end that they belong to, so that either direction can be built.
/// </summary>
internal sealed class LinkRow
{
    private static readonly HashSet<string> Properties = new(TeLsaBuilder.Names, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, RowValue> _both;
    private readonly Dictionary<string, RowValue> _near;
    private readonly Dictionary<string, RowValue> _far;

    public LinkRow()
        : this([], [], []) { }

    private LinkRow(
        Dictionary<string, RowValue> both,
        Dictionary<string, RowValue> near,
        Dictionary<string, RowValue> far
    )
    {
        _both = both;
        _near = near;
        _far = far;
    }

    /// <summary>The properties that the far end has values for, by their names at that end.</summary>
    public IEnumerable<string> FarProperties => _far.Keys;

    /// <summary>The name of the router at the near end. An address is no name.</summary>
    public string? SiteName
    {
        get
        {
            var name = NearText(LinkColumn.SiteName);
            return name is null || IpText.TryParseV4(name, out _) ? null : name;
        }
    }

    /// <summary>The name of the interface at the far end.</summary>
    public string? FarInterface =>
        _far.TryGetValue(nameof(TeLsa.Interface), out var cell) ? Units.Plain(cell.Value) : null;

    /// <summary>The value that holds for the near end in a column, or null.</summary>
    public string? NearText(string name) =>
        _near.TryGetValue(name, out var cell) || _both.TryGetValue(name, out cell) ? Units.Plain(cell.Value) : null;

    /// <summary>The same link, seen from its far end.</summary>
    public LinkRow Reversed() => new(_both, _far, _near);

    /// <summary>Takes a cell that is not blank.</summary>
    /// <exception cref="TeValueException">Another column has given the same property.</exception>
    public void Add(TableColumn column, object value)
    {
        var meaning = LinkTable.MeaningOf(column);
        var values = ValuesOf(meaning.End);
        var isRepeated = values.TryGetValue(meaning.Key, out var earlier);
        if (column.Heading.Level is { } level)
        {
            var pair = $"{level}={Units.Plain(value)}";
            values[meaning.Key] = new RowValue(isRepeated ? $"{Units.Plain(earlier.Value)};{pair}" : pair, column);
            return;
        }

        if (isRepeated && !Equals(earlier.Value, value))
        {
            throw new TeValueException(
                $"The columns {SafeText.Quote(earlier.Column!.Heading.Text)} and "
                    + $"{SafeText.Quote(column.Heading.Text)} give the same value. Remove or rename one."
            );
        }

        values[meaning.Key] = new RowValue(WithoutPrefixLength(meaning, value), column);
    }

    /// <summary>Where a cell has a name in place of a router ID, makes it the site's name and makes up the ID.</summary>
    public void MakeUpRouterIds()
    {
        MakeUpRouterId(_near);
        MakeUpRouterId(_far);
    }

    /// <summary>Whether the value of a column is still there, and has not been replaced.</summary>
    public bool Uses(TableColumn column)
    {
        var meaning = LinkTable.MeaningOf(column);
        return ValuesOf(meaning.End).TryGetValue(meaning.Key, out var value) && value.Column is not null;
    }

    /// <summary>The column that gave a value, by its key or by the builder's name for it. Null if none did.</summary>
    public TableColumn? ColumnOf(string name)
    {
        var isKnown =
            Values().TryGetValue(name, out var value)
            || Cells().TryGetValue(name, out value)
            || _far.TryGetValue(name, out value);
        return isKnown ? value.Column : null;
    }

    /// <summary>Sets a value in place of any that the columns gave.</summary>
    public void Replace(LinkColumn column, object? value)
    {
        Remove(column);
        ValuesOf(column.End)[column.Name] = new RowValue(value, null);
    }

    public void Remove(LinkColumn column)
    {
        ValuesOf(column.End).Remove(column.Name);
        if (column.End == LinkEnd.Both)
        {
            _near.Remove(column.Name);
            _far.Remove(column.Name);
        }
    }

    /// <summary>All that the row says of the near end and its direction, by <see cref="LinkColumn.Key"/>.</summary>
    public Dictionary<string, RowValue> Cells()
    {
        var cells = new Dictionary<string, RowValue>(_both);
        foreach (var own in _near)
        {
            cells[own.Key] = own.Value;
        }

        return cells;
    }

    /// <summary>The values of the direction from the near end, by the names that the builder knows.</summary>
    public Dictionary<string, RowValue> Values()
    {
        var values = Cells()
            .Where(cell => Properties.Contains(cell.Key))
            .ToDictionary(cell => cell.Key, cell => cell.Value);

        foreach (var names in LinkColumn.SeenFromNearEnd)
        {
            if (_far.TryGetValue(names.Key, out var remote))
            {
                values[names.Value] = remote;
            }
        }

        return values;
    }

    /// <summary>A builder that has the values of the direction from the near end.</summary>
    /// <exception cref="TeValueException">A value is unreadable.</exception>
    public TeLsaBuilder ToBuilder()
    {
        var builder = new TeLsaBuilder();
        foreach (var value in Values())
        {
            builder.Set(value.Key, value.Value.Value);
        }

        return builder;
    }

    private static void MakeUpRouterId(Dictionary<string, RowValue> end)
    {
        if (!end.TryGetValue(LinkColumn.Router, out var cell) || !RouterCells.IsName(Units.Plain(cell.Value)))
        {
            return;
        }

        var words = Units.Plain(cell.Value).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        var name = SafeText.Escape(string.Join(" ", words));
        end[LinkColumn.SiteName] = cell with { Value = name };
        end[LinkColumn.Router] = cell with { Value = IpText.Format(MadeUpIds.Of(name)) };
    }

    // Address plans write 198.51.100.1/30. An LSA has no place for the length.
    private static object WithoutPrefixLength(LinkColumn column, object value)
    {
        if (column.Kind is not (ValueKind.Address or ValueKind.RouterId) || value is not string text)
        {
            return value;
        }

        var parts = text.Split('/');
        return
            parts.Length == 2
            && !RouterCells.IsName(parts[0])
            && byte.TryParse(parts[1], out var length)
            && length <= 128
            ? parts[0]
            : text;
    }

    private Dictionary<string, RowValue> ValuesOf(LinkEnd end) =>
        end switch
        {
            LinkEnd.Near => _near,
            LinkEnd.Far => _far,
            _ => _both,
        };
}
