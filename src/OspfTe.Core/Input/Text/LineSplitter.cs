namespace OspfTe.Input;

/// <summary>Cuts text that arrives in pieces into numbered lines.</summary>
internal sealed class LineSplitter(Action<ArraySegment<char>, int> onLine)
{
    private char[] _line = new char[256];
    private int _length;
    private bool _sawLineFeed;
    private bool _isAfterReturn;

    /// <summary>The number of the line that is being read.</summary>
    public int Number { get; private set; } = 1;

    /// <summary>False, with the rest unread, at a line that is longer than the limit.</summary>
    public bool TryWrite(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            // A lone carriage return ends a line in an old Mac file. Elsewhere it is a pager going back over its
            // prompt.
            if (_isAfterReturn && !_sawLineFeed && text[0] is not ('\n' or '\r'))
            {
                Number++;
            }

            _isAfterReturn = false;
            var end = text.IndexOfAny('\r', '\n');
            if (end < 0)
            {
                return TryAppend(text);
            }

            if (!TryAppend(text.Slice(0, end)))
            {
                return false;
            }

            EndLine();
            if (text[end] == '\n')
            {
                _sawLineFeed = true;
                Number++;
            }
            else
            {
                _isAfterReturn = true;
            }

            text = text.Slice(end + 1);
        }

        return true;
    }

    /// <summary>Hands on a last line that has no line end. False if there is none.</summary>
    public bool TryEndLastLine()
    {
        if (_length == 0)
        {
            return false;
        }

        EndLine();
        return true;
    }

    private bool TryAppend(ReadOnlySpan<char> piece)
    {
        var length = _length + piece.Length;
        if (length > ByteSource.RecordLimit)
        {
            _length = 0;
            return false;
        }

        if (length > _line.Length)
        {
            Array.Resize(ref _line, Math.Min(2 * length, ByteSource.RecordLimit));
        }

        piece.CopyTo(_line.AsSpan(_length));
        _length = length;
        return true;
    }

    private void EndLine()
    {
        var line = new ArraySegment<char>(_line, 0, _length);
        _length = 0;
        onLine(line, Number);
    }
}
