using System.Globalization;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Why a cell can be read in two ways, and the way in which a parameter reads it.</summary>
internal sealed record Doubt(string Problem, string ReadAs)
{
    /// <summary>The warning for a column or a parameter whose value is kept in spite of the doubt.</summary>
    public string WarningFor(string name) => $"{SafeText.Escape(name)}: {Problem} It is used as {ReadAs}.";
}

/// <summary>A cell in the form that parameters take, such as <c>362.5 Mbit/s</c>.</summary>
/// <param name="Text">The value. If there is a doubt, it is the value as a parameter would read the cell.</param>
/// <param name="Doubt">Null if the cell has only one meaning.</param>
/// <param name="Assumption">What was assumed of the whole column.</param>
internal readonly record struct CellValue(string Text, Doubt? Doubt = null, string? Assumption = null);

/// <summary>
/// Gives the number in a cell its decimal mark and its unit, from the cell, its heading and its table.
/// </summary>
internal sealed class CellReader(NumberStyle style)
{
    /// <summary>Stands in a cell of a workbook whose formula was saved without its result.</summary>
    public const string UncalculatedFormula = "#UNCALCULATED";

    // Without a unit, a smaller number is far more likely to be Mbit/s or kbit/s than bit/s.
    private const double LeastBareBandwidth = 1e6;
    private const double LeastSureBandwidth = 1e9;
    private const double LeastSureDelay = 100;

    private static readonly HashSet<string> FormulaErrors =
    [
        "#DIV/0!",
        "#N/A",
        "#NAME?",
        "#NULL!",
        "#NUM!",
        "#REF!",
        "#SPILL!",
        "#VALUE!",
    ];

    /// <summary>
    /// Whether the table was exported from our own objects, whose numbers are in bit/s and microseconds.
    /// </summary>
    public bool HasBaseUnits { get; init; }

    /// <exception cref="TeValueException">The cell has a failed formula or an unknown protection.</exception>
    public CellValue Read(TableColumn column, Cell cell)
    {
        if (column.Meaning.IsDispensable)
        {
            return new CellValue(cell.Text);
        }

        if (cell.Text == UncalculatedFormula)
        {
            throw new TeValueException("The formula has no saved result. Open the workbook in Excel and save it.");
        }

        if (FormulaErrors.Contains(cell.Text))
        {
            throw new TeValueException($"The formula gives the error {cell.Text}.");
        }

        return column.Meaning.Kind switch
        {
            ValueKind.Bandwidth when cell.Text.IndexOf(';') >= 0 => ReadEach(cell, item => Read(column, item)),
            ValueKind.AvailabilityLevel => ReadEach(cell, item => ReadLevel(column, item)),
            ValueKind.Protection => new CellValue(ProtectionName(cell.Text)),
            _ when column.Meaning.IsQuantity => ReadQuantity(column, cell),
            _ => new CellValue(cell.Grouped ?? cell.Text),
        };
    }

    private static CellValue ReadEach(Cell list, Func<Cell, CellValue> read)
    {
        var items = list.Text.Split(';').Select(item => read(Cell.OfText(item))).ToList();
        return new CellValue(
            string.Join(";", items.Select(item => item.Text)),
            items.Find(item => item.Doubt is not null).Doubt,
            items.Find(item => item.Assumption is not null).Assumption
        );
    }

    // Planners write 1+1 for one working link and one that protects it. RFC 4202 section 2.2 has the names.
    private static string ProtectionName(string text) =>
        text.Replace(" ", "") switch
        {
            [>= '1' and <= '9', '+', '0'] => nameof(TeProtection.Unprotected),
            "1+1" => nameof(TeProtection.DedicatedOnePlusOne),
            "1:1" => nameof(TeProtection.DedicatedOneToOne),
            "1:N" or "1:n" => nameof(TeProtection.Shared),
            [>= '1' and <= '9', '+' or ':', ..] => throw new TeValueException(
                $"{SafeText.Quote(text)} is no protection type of a link. "
                    + "Write 1+0, 1+1, 1:1 or 1:N, or rename the column so that it is not used."
            ),
            _ => text,
        };

    // A level is written 99.99%=100M.
    private CellValue ReadLevel(TableColumn column, Cell item)
    {
        var sides = item.Text.Split('=');
        if (sides.Length != 2)
        {
            return new CellValue(item.Text);
        }

        var bandwidth = ReadQuantity(column, Cell.OfText(sides[1]));
        return bandwidth with { Text = $"{sides[0]}={bandwidth.Text}" };
    }

    private CellValue ReadQuantity(TableColumn column, Cell cell)
    {
        var number = WrittenNumber.Parse(cell.Text);
        if (number is null || (column.Meaning.Kind == ValueKind.Number && number.Unit.Length > 0))
        {
            return NoPlainNumber(cell);
        }

        var mark = cell.IsNumber ? DecimalMarks.Point : style.MarkOf(column, number);
        var unit = UsualSpelling(number.Unit.Length > 0 ? number.Unit : column.Heading.Unit);
        if (mark is null)
        {
            return TwoWays(cell, number, column.Meaning.Kind == ValueKind.Number ? null : unit);
        }

        var plain = number.ToPlain(mark.Value);
        return column.Meaning.Kind switch
        {
            ValueKind.Number => new CellValue(plain),
            ValueKind.Fraction when number.Unit.Length == 0 => Availability(plain, unit),
            ValueKind.Delay => Delay(column, plain, unit),
            ValueKind.Bandwidth or ValueKind.AvailabilityLevel when unit is null => BareBandwidth(column, plain),
            _ => new CellValue($"{plain}{unit}"),
        };
    }

    // The builder accepts NaN, Infinity and negative numbers, so that a faulty LSA can be built on purpose. In a plan
    // they are mistakes. Any other text, such as 0x10, is left for the builder to take or refuse.
    private CellValue NoPlainNumber(Cell cell)
    {
        if (HasBaseUnits || cell.Text is not ("NaN" or "Infinity" or ['-', ..]))
        {
            return new CellValue(cell.Text);
        }

        var text = SafeText.Quote(cell.Text);
        return new CellValue(
            cell.Text,
            new Doubt($"{text} is negative or no number. Correct or empty the cell.", text)
        );
    }

    private static CellValue TwoWays(Cell cell, WrittenNumber number, string? unit)
    {
        var asDecimal = number.ToPlain(number.OwnMark);
        var asThousands = number.Digits.Replace(".", "").Replace(",", "");
        var problem =
            $"{SafeText.Quote(cell.Text)} could be {asDecimal} or {asThousands}, and no other number shows which. "
            + $"Write {asThousands} for thousands, or {number.Digits}0 for decimals.";
        return new CellValue(
            $"{number.Digits}{unit}",
            new Doubt(problem, SafeText.Escape($"{asDecimal} {unit}".Trim()))
        );
    }

    private CellValue BareBandwidth(TableColumn column, string plain)
    {
        var size = SizeOf(plain);
        if (size == 0 || size >= LeastSureBandwidth || HasBaseUnits)
        {
            return new CellValue(plain);
        }

        if (size < LeastBareBandwidth)
        {
            var problem =
                $"{plain} has no unit, so it could be bit/s, kbit/s, Mbit/s or Gbit/s. "
                + $"Write it as {plain}M or {plain}bps, or under a heading such as 'Bandwidth (Mbit/s)'.";
            return new CellValue(plain, new Doubt(problem, $"{plain} bit/s"));
        }

        return new CellValue(plain, Assumption: IsProperty(column) ? null : NoUnit(column, "bit/s"));
    }

    // The properties of an LSA are documented to be in bit/s and microseconds.
    private static bool IsProperty(TableColumn column) => TeField.Find(column.Heading.Key) is not null;

    // A delay that was computed from a distance has more digits than the wire's whole microseconds.
    private CellValue Delay(TableColumn column, string plain, string? unit)
    {
        var size = SizeOf(plain);
        if (unit is null)
        {
            // Under a planner's heading, 550 may well be the milliseconds of a satellite link.
            var isSure = size == 0 || HasBaseUnits || (size >= LeastSureDelay && IsProperty(column));
            return new CellValue(plain, Assumption: isSure ? null : NoUnit(column, "microseconds"));
        }

        double? microseconds = unit switch
        {
            "ns" => size / 1e3,
            "us" => size,
            "ms" => size * 1e3,
            "s" => size * 1e6,
            _ => null,
        };
        return new CellValue(microseconds is { } exact ? Units.Number(Math.Round(exact)) : plain + unit);
    }

    // No fraction is above 1, and no link is planned for 1% or less.
    private static CellValue Availability(string plain, string? unit)
    {
        var size = SizeOf(plain);
        if (size > 1)
        {
            return new CellValue(plain + (unit ?? "%"));
        }

        if (unit is null || size == 0)
        {
            return new CellValue(plain);
        }

        var percent = Units.Percent(size);
        var problem = $"The heading says {SafeText.Escape(unit)}, but {plain} looks like a fraction. Write {percent}.";
        return new CellValue(plain, new Doubt(problem, percent));
    }

    private static string NoUnit(TableColumn column, string assumed) =>
        $"Column {SafeText.Quote(column.Heading.Text)} has no unit, so its numbers are read as {assumed}.";

    private static double SizeOf(string plain) =>
        double.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var size) ? size : double.MaxValue;

    // The case of a lone B is kept, because it tells bytes from bits.
    private static string? UsualSpelling(string? unit) =>
        unit?.ToLowerInvariant() switch
        {
            "ms" or "msec" or "msecs" or "millisecond" or "milliseconds" => "ms",
            "us" or "usec" or "usecs" or "microsecond" or "microseconds" => "us",
            "\u00B5s" or "\u03BCs" or "\u00B5sec" or "\u03BCsec" => "us",
            "ns" or "nsec" or "nsecs" or "nanosecond" or "nanoseconds" => "ns",
            "ge" or "gbe" or "gig" or "gige" => "G",
            "s" or "sec" or "second" or "seconds" => "s",
            "percent" => "%",
            { } lower when lower.Contains("bit") => unit!.Substring(0, 1) + lower.Substring(1),
            _ => unit,
        };
}
