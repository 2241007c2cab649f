using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// What the numbers of one table show of their decimal mark, which settles how an open one such as 1.250 is read.
/// </summary>
internal sealed class NumberStyle
{
    private readonly Dictionary<TableColumn, DecimalMarks> _ofColumn = [];
    private DecimalMarks _ofTable;

    /// <summary>A spreadsheet that writes decimal commas separates its cells with something else.</summary>
    public bool IsCommaSeparated { get; init; }

    /// <summary>Parameters read 1.250 as 1.25. Where that must stay so, such a number is only ever doubted.</summary>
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

        if (WrittenNumber.Parse(cell.Text) is { } number && !IsOpenIn(column, number))
        {
            _ofColumn[column] = MarksOf(column) | number.OwnMark;
            _ofTable |= number.OwnMark;
        }
    }

    /// <summary>
    /// The decimal mark of a number. Null if it is open and neither its column nor its table settles it.
    /// </summary>
    public DecimalMarks? MarkOf(TableColumn column, WrittenNumber number)
    {
        if (!IsOpenIn(column, number))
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
    private static bool IsOpenIn(TableColumn column, WrittenNumber number) =>
        number.IsOpen && column.Meaning.Kind is not (ValueKind.Fraction or ValueKind.Percent);

    private DecimalMarks MarksOf(TableColumn column) =>
        _ofColumn.TryGetValue(column, out var marks) ? marks : DecimalMarks.None;
}
