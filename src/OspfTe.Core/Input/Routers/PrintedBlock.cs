namespace OspfTe.Input;

/// <summary>
/// The cleaned lines of one record, as one text, so that a phrase may run on from one line to the next.
/// </summary>
internal sealed class PrintedBlock
{
    private readonly List<BlockLine> _lines = [];
    private char[] _text = new char[1024];

    public int Length { get; private set; }

    public int LineCount => _lines.Count;

    public ArraySegment<char> Text => new(_text, 0, Length);

    public BlockLine this[int index] => _lines[index];

    public void Clear()
    {
        _lines.Clear();
        Length = 0;
    }

    public void Add(in CleanLine line)
    {
        if (_lines.Count > 0)
        {
            Append("\n".AsSpan());
        }

        _lines.Add(new BlockLine(Length, line.Number, line.Width));
        Append(line.Span);
    }

    /// <summary>Removes the last line if it has this number, unless the record begins with it.</summary>
    public void TakeBack(int number)
    {
        if (_lines.Count > 1 && _lines[_lines.Count - 1].Number == number)
        {
            RemoveLastLine();
        }
    }

    public void RemoveLastLine()
    {
        Length = _lines[_lines.Count - 1].Start - 1;
        _lines.RemoveAt(_lines.Count - 1);
    }

    /// <summary>
    /// A copy in which each line with one of these indexes goes on from the line before it without a break.
    /// </summary>
    public PrintedBlock Joined(HashSet<int> continuations)
    {
        var joined = new PrintedBlock();
        for (var i = 0; i < _lines.Count; i++)
        {
            var line = _lines[i];
            var end = i + 1 < _lines.Count ? _lines[i + 1].Start - 1 : Length;
            var text = new ArraySegment<char>(_text, line.Start, end - line.Start);
            if (continuations.Contains(i))
            {
                joined.Append(text.AsSpan());
            }
            else
            {
                joined.Add(new CleanLine(text, line.Number, line.Width));
            }
        }

        return joined;
    }

    private void Append(ReadOnlySpan<char> text)
    {
        if (Length + text.Length > _text.Length)
        {
            Array.Resize(ref _text, 2 * (Length + text.Length));
        }

        text.CopyTo(_text.AsSpan(Length));
        Length += text.Length;
    }
}

/// <summary>
/// Where a line starts in the text of its block, its number in the input, and its width on the terminal.
/// </summary>
internal readonly record struct BlockLine(int Start, int Number, int Width);
