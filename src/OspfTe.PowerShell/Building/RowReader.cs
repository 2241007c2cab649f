using System.Collections;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

/// <summary>The values of a piped row, and the table that can read them.</summary>
internal sealed record PipedRow(PipedTable Table, object?[] Values);

/// <summary>Takes piped objects and hashtables as rows. Those with the same property names form one table.</summary>
internal sealed class RowReader
{
    private readonly Dictionary<string, PipedTable> _tables = [];

    public IEnumerable<PipedTable> Tables => _tables.Values;

    /// <summary>Null for a row that is no data, such as an empty row or a total.</summary>
    /// <exception cref="TeValueException">The object is not a row, or none of its columns is understood.</exception>
    public PipedRow? Read(PSObject row)
    {
        if (row.BaseObject is string or ValueType)
        {
            throw new TeValueException(
                "This is text, not a row. Read a table with Import-Csv or Get-TeLsa, and hex with ConvertFrom-TeLsa."
            );
        }

        if (row.BaseObject is IDictionary map)
        {
            var keys = map.Keys.Cast<object>().ToList();
            return Read([.. keys.Select(Units.Plain)], index => map[keys[index]]);
        }

        var properties = row.Properties.ToList();
        return Read([.. properties.Select(property => property.Name)], index => properties[index].Value);
    }

    private PipedRow? Read(string[] names, Func<int, object?> valueAt)
    {
        var key = string.Join("\0", names);
        if (!_tables.TryGetValue(key, out var table))
        {
            table = new PipedTable(names);
            _tables[key] = table;
        }

        var values = table.Take(index => Arguments.Plain(valueAt(index)));
        return values is null ? null : new PipedRow(table, values);
    }
}
