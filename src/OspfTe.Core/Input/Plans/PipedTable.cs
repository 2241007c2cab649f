using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// Rows that arrive as objects with the same property names, as from Import-Csv. They are read by the rules of a
/// table file, with one difference: a number that can be read in two ways is kept as a parameter reads it, and the
/// doubt is told. Values that are neither text nor numbers go to the builder as they are.
/// </summary>
internal sealed class PipedTable
{
    private static readonly LinkTable Shape = new();

    private readonly IReadOnlyList<Heading> _headings;
    private readonly NumberStyle _style = new() { NeverOverrulesPoint = true };
    private readonly CellReader _reader;
    private readonly int[] _unknown;
    private readonly List<string> _routerCells = [];
    private bool? _hasNames;
    private List<TableColumn> _columns;
    private bool _hasRows;

    public PipedTable(IEnumerable<string> names)
    {
        _headings = [.. names.Select(Heading.Parse)];
        _columns = Shape.Interpret(_headings);
        IsExported = Shape.IsExported(_headings);
        IsTwoWay = LinkTable.IsTwoWay(_columns);
        _reader = new CellReader(_style) { HasBaseUnits = IsExported };
        var notUsed = Enumerable.Range(0, _headings.Count).Except(_columns.Select(column => column.Index));
        _unknown = [.. notUsed.Where(index => !Shape.Expects(_headings[index]))];
        foreach (var column in _columns)
        {
            _style.Learn(column.Heading);
        }
    }

    /// <summary>Whether the rows were exported from LSAs or links, so that they are no plan.</summary>
    public bool IsExported { get; }

    /// <summary>Whether the headings name an A end and a B end.</summary>
    public bool IsTwoWay { get; }

    /// <inheritdoc cref="LinkTable.ListsLsas"/>
    public bool ListsLsas => LinkTable.ListsLsas(_columns);

    public IReadOnlyList<TableColumn> Columns => _columns;

    public IEnumerable<LinkColumn> Meanings => _columns.Select(LinkTable.MeaningOf);

    /// <inheritdoc cref="Table.Unused"/>
    public List<(string Heading, string Value)> Unused { get; } = [];

    /// <summary>
    /// Takes the values of a row that matter. Null for an empty row, a row of units, a title or a total.
    /// </summary>
    /// <param name="valueAt">Gives the value of a column. It is not asked for properties that are only derived.</param>
    /// <exception cref="TeValueException">No column is understood.</exception>
    public object?[]? Take(Func<int, object?> valueAt)
    {
        var values = new object?[_headings.Count];
        foreach (var index in _columns.Select(column => column.Index).Concat(_unknown))
        {
            var value = valueAt(index);
            values[index] = ValueReader.IsBlank(value) || CellOf(value) is { IsBlank: true } ? null : value;
        }

        if (Array.TrueForAll(values, value => value is null) || TakeAsUnits(values) || IsTitleOrTotal(values))
        {
            return null;
        }

        var unknown = _unknown
            .Where(index => values[index] is not null)
            .Select(index => (Heading: _headings[index].Text, Value: CellOf(values[index])?.Text ?? ""))
            .ToList();
        if (_columns.TrueForAll(column => values[column.Index] is null))
        {
            throw NothingUnderstood(unknown.ConvertAll(column => column.Heading));
        }

        Unused.AddRange(unknown.FindAll(column => !Unused.Exists(known => known.Heading == column.Heading)));
        foreach (var column in _columns)
        {
            _style.Learn(column, CellOf(values[column.Index]) ?? Cell.Empty);
        }

        var routers = _columns.Where(column => column.Meaning.Name == LinkColumn.Router);
        _routerCells.AddRange(routers.Select(column => CellOf(values[column.Index])?.Text ?? ""));
        return values;
    }

    /// <summary>Reads a row. All rows must have been taken, because a later one may settle the decimal mark.</summary>
    /// <param name="values">What <see cref="Take"/> returned.</param>
    /// <param name="remarks">Gets what is doubtful or was assumed.</param>
    /// <exception cref="TeValueException">A cell has a formula's error, or two columns give one value.</exception>
    public LinkRow Read(object?[] values, List<(TableColumn Column, CellValue Value)> remarks)
    {
        var row = new LinkRow();
        foreach (var column in _columns.Where(column => values[column.Index] is not null))
        {
            var value = values[column.Index]!;
            if (CellOf(value) is not { } cell)
            {
                row.Add(column, value);
                continue;
            }

            var read = TeValueException.In(SafeText.Escape(column.Heading.Text), () => _reader.Read(column, cell));
            row.Add(column, cell.IsNumber && read.Text == cell.Text ? value : read.Text);

            // The help gives the unit of each property, so under such a heading nothing is assumed.
            if (read.Doubt is not null || (read.Assumption is not null && !Shape.Expects(column.Heading)))
            {
                remarks.Add((column, read));
            }
        }

        _hasNames ??= Shape.IsComplete(_columns) && RouterCells.AreNames(_routerCells);
        if (_hasNames.Value)
        {
            row.MakeUpRouterIds();
        }

        return row;
    }

    /// <summary>Null for a value that is neither text nor a number.</summary>
    public static Cell? CellOf(object? value) =>
        value switch
        {
            string text when text.Any(SafeText.IsUnprintable) => new Cell(text.Trim()),
            string text => Cell.OfText(text),
            int or long or uint or ulong or double or decimal => new Cell(Units.Plain(value), IsNumber: true),
            _ => null,
        };

    private static TeValueException NothingUnderstood(List<string> headings)
    {
        var hasSeparator = headings[0].IndexOfAny([';', '\t', ',', '|']) >= 0;
        var advice = hasSeparator
            ? "The file may have another separator, for which Import-Csv has -Delimiter."
            : "The first line must name the columns, such as AdvertisingRouter,Neighbor.";
        return new TeValueException(
            $"No column is a property of an LSA: {SafeText.Quote(string.Join(", ", headings))}. {advice} "
                + "Get-TeLsa reads such a file directly, and finds its separator and headings."
        );
    }

    private bool TakeAsUnits(object?[] values)
    {
        if (_hasRows)
        {
            return false;
        }

        _hasRows = true;
        var cells = values.Select(value => CellOf(value) ?? Cell.Empty).ToList();
        if (values.Any(value => value is not (null or string)) || !Heading.AreUnits(cells))
        {
            return false;
        }

        _columns = [.. _columns.Select(each => each with { Heading = each.Heading.WithUnit(cells[each.Index]) })];
        return true;
    }

    // Where the headings are not enough for a link, parameters supply the rest, and any row may be a link.
    private bool IsTitleOrTotal(object?[] values)
    {
        var filled = _columns.FindAll(column => values[column.Index] is not null);
        if (!Shape.IsComplete(_columns) || Shape.IsComplete(filled))
        {
            return false;
        }

        var cells = values.Select(CellOf).OfType<Cell>().ToList();
        return filled.Count == 0 || (cells.Count > 0 && Table.IsTitleOrTotal(cells));
    }
}
