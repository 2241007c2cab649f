namespace OspfTe.Commands;

/// <summary>
/// Holds a cmdlet's rows back until all are known, and writes them marked with the layout that suits them.
/// </summary>
internal sealed class TableWriter(TableLayouts layouts, Action<object> write)
{
    // Marking costs time and memory for each row, and nobody reads a longer table by eye.
    private const int MostRowsToHold = 1000;

    private readonly List<object> _held = [];
    private bool _isTooLong;

    public void WriteAll(IEnumerable<object> rows)
    {
        foreach (var row in rows)
        {
            Write(row);
        }

        Finish();
    }

    public void Write(object row)
    {
        if (_isTooLong)
        {
            write(row);
            return;
        }

        _held.Add(row);
        if (_held.Count > MostRowsToHold)
        {
            _isTooLong = true;
            Release(layouts.General);
        }
    }

    public void Finish()
    {
        if (_held.Count > 0)
        {
            Release(layouts.BestFor(_held));
        }
    }

    private void Release(View layout)
    {
        foreach (var row in _held)
        {
            write(layout.Mark(row));
        }

        _held.Clear();
    }
}
