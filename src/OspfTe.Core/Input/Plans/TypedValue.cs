using System.Collections;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Checks the value of a parameter as a cell is checked, so that a bandwidth of 400 gets a warning.</summary>
internal static class TypedValue
{
    /// <summary>Null if the value has only one meaning.</summary>
    /// <param name="parameter">The name of a property of an LSA.</param>
    /// <param name="value">What the user gave.</param>
    public static string? Warning(string parameter, object? value) =>
        Warning(parameter, LinkColumn.OfProperty(parameter).Kind, value);

    /// <summary>The same for a parameter that is no property of an LSA.</summary>
    public static string? Warning(string parameter, ValueKind? kind, object? value)
    {
        if (kind is not (ValueKind.Bandwidth or ValueKind.Delay or ValueKind.AvailabilityLevel))
        {
            return null;
        }

        // Whoever types a number into a command writes it as a comma-separated file does.
        var reader = new CellReader(new NumberStyle { IsCommaSeparated = true });
        var column = new TableColumn(0, new Heading(parameter, parameter, null, null), new(parameter, kind));
        var cells = NamedValues.Items(value, nameof(AvailabilityLevel.Level)).Select(CellOf).OfType<Cell>();
        var doubt = cells.Select(cell => reader.Read(column, cell).Doubt).FirstOrDefault(found => found is not null);
        return doubt?.WarningFor(parameter);
    }

    private static Cell? CellOf(object item) =>
        item switch
        {
            DictionaryEntry level => CellOfLevel(level.Value),
            NamedValues level => CellOfLevel(level[nameof(AvailabilityLevel.Bandwidth)]),
            _ => PipedTable.CellOf(item),
        };

    // A cell writes a level as 99.9%=400M. Only the bandwidth can be in doubt, so the left side stays empty.
    private static Cell? CellOfLevel(object? bandwidth) =>
        PipedTable.CellOf(bandwidth) is { } cell ? new Cell($"={cell.Text}") : null;
}
