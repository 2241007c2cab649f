using System.ComponentModel;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>
/// Gives the format views their text. It is public only because they are script, and is not for other callers.
/// The views use an indexer, because Constrained Language Mode lets script read a property but not call a method.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Display
{
    private Display() { }

    public static Display Cell { get; } = new();

    /// <summary>The text of one cell, broken into lines that fit it.</summary>
    /// <param name="item">A live object, or one that was deserialized.</param>
    /// <param name="position">The position of the cell in <see cref="Views.Cells"/>.</param>
    public string this[object item, int position]
    {
        get
        {
            var cell = Views.Cells[position];
            var lines = cell.Show(Unwrapped(PSObject.AsPSObject(item))).Split('\n');

            // Names and messages hold text from the input, which must not reach the terminal as control codes.
            var text = string.Join("\n", lines.Select(SafeText.Escape).Select(MadeUpIds.Named));
            return cell.Width > 0 ? Lines.Wrap(text, cell.Width) : text;
        }
    }

    /// <summary>A property with its units. Format files that users copied from version 1.0 call this.</summary>
    /// <param name="item">A live object, or one that was deserialized.</param>
    /// <param name="name">The property. Anything after a colon is ignored.</param>
    public static string Text(PSObject item, string name) =>
        Commands.Cell.Text(name.Split(':')[0]).Show(Unwrapped(item));

    private static object Unwrapped(PSObject item)
    {
        if (item.BaseObject is not PSCustomObject)
        {
            return item.BaseObject;
        }

        // A deserialized LSA has its bytes, so it can be shown just as a live one is.
        return LsaSource.AsLsa(item) ?? (object)item;
    }
}
