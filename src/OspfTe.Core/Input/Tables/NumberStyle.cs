using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Learns the decimal mark of a table from numbers that can be read in only one way, such as 0,25. That settles
/// whether an ambiguous number, such as 1.250, has decimals or thousands.
/// </summary>
internal sealed class NumberStyle
{
    private readonly Dictionary<TableColumn, DecimalMarks> _ofColumn = [];
    private DecimalMarks _ofTable;

    /// <summary>A spreadsheet that writes decimal commas separates its cells with something else.</summary>
    public bool IsCommaSeparated { get; init; }

    /// <summary>
    /// Set for piped rows, in which 1.250 has always been 1.25. In a table with decimal commas it then stays ambiguous
    /// and gets a warning, and does not become 1250.
    /// </summary>
    public bool NeverOverrulesPoint { get; init; }

    /// <summary>
    /// Only a comma in a heading shows anything: people type 99.99% whatever their spreadsheet's style is.
    /// </summary>
    public void Learn(Heading heading)
    {
        if (heading.Level?.IndexOf(',') >= 0)
        {
            _ofTable |= DecimalMarks.Comma;
        }
    }

    public void Learn(TableColumn column, Cell cell)
    {
        if (cell.IsNumber || !column.Meaning.IsQuantity || cell.Text.AsSpan().IndexOfAny('.', ',') < 0)
        {
            return;
        }

        if (WrittenNumber.Parse(cell.Text) is not { } number || IsAmbiguousIn(column, number))
        {
            return;
        }

        // As in a heading, people type 99.99% even in a spreadsheet that has decimal commas.
        var mayBeTyped = column.Meaning.Kind == ValueKind.Fraction && number.OwnMark == DecimalMarks.Point;
        if (IsCommaSeparated || !mayBeTyped)
        {
            _ofColumn[column] = MarksOf(column) | number.OwnMark;
            _ofTable |= number.OwnMark;
        }
    }

    /// <summary>
    /// The decimal mark of a number. Null if it is ambiguous and neither its column nor its table settles it.
    /// </summary>
    public DecimalMarks? MarkOf(TableColumn column, WrittenNumber number)
    {
        if (!IsAmbiguousIn(column, number))
        {
            return number.OwnMark;
        }

        var known = MarksOf(column) == DecimalMarks.None ? _ofTable : MarksOf(column);
        if (known is DecimalMarks.Point or DecimalMarks.Comma)
        {
            var overrulesPoint = known == DecimalMarks.Comma && number.OwnMark == DecimalMarks.Point;
            return overrulesPoint && NeverOverrulesPoint ? null : known;
        }

        // A spreadsheet drops the zeros at the end of decimals, but not those of thousands.
        var looksDecimal = number.OwnMark == DecimalMarks.Point && number.Digits[number.Digits.Length - 1] != '0';
        return known == DecimalMarks.None && IsCommaSeparated && looksDecimal ? DecimalMarks.Point : null;
    }

    // An availability or a loss never has thousands.
    private static bool IsAmbiguousIn(TableColumn column, WrittenNumber number) =>
        number.IsAmbiguous && column.Meaning.Kind is not (ValueKind.Fraction or ValueKind.Percent);

    private DecimalMarks MarksOf(TableColumn column) =>
        _ofColumn.TryGetValue(column, out var marks) ? marks : DecimalMarks.None;
}
