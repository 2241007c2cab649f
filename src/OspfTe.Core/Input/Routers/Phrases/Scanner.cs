namespace OspfTe.Input;

/// <summary>
/// A position in cleaned router text, with the values that were read on the way there. The values are held back until
/// <see cref="StoreValues"/>, so a phrase that fails halfway leaves no trace.
/// </summary>
internal sealed class Scanner
{
    private readonly List<PrintedValue> _values = [];
    private char[] _text = [];
    private int _end;

    public int At { get; set; }

    /// <summary>How the dialect that is being read prints bandwidths.</summary>
    public RateStyle Rates { get; private set; } = RateStyle.WithUnit;

    public bool IsAtEnd => At >= _end;

    /// <summary>The end of the text reads as the end of a line.</summary>
    public char Current => At < _end ? _text[At] : '\n';

    public char Next => At + 1 < _end ? _text[At + 1] : '\n';

    /// <summary>Whether a phrase may end here. The comma in 1,250,000 ends nothing.</summary>
    public bool IsAtBoundary => IsSpace(Current) || IsAtSeparatingComma || _text[At - 1] == ':';

    /// <summary>FRR has a tab between the comma and the bracket of the next item, and pasting may lose it.</summary>
    public bool IsAtSeparatingComma => Current == ',' && (IsSpace(Next) || Next == '[');

    /// <summary>How many values are held back. Setting it forgets the later ones.</summary>
    public int ValueCount { get; set; }

    /// <summary>Whether several blanks come before this place, as between the columns of a table.</summary>
    public bool FollowsPadding => At >= 2 && IsSpace(_text[At - 1]) && IsSpace(_text[At - 2]);

    public static bool IsSpace(char c) => c is ' ' or '\t' or '\n';

    public static char Lower(char c) => c is >= 'A' and <= 'Z' ? (char)(c + ('a' - 'A')) : c;

    /// <summary>Text in the form that <see cref="TryTake"/> wants: in lower case and without spaces.</summary>
    public static string Label(string text) => text.Replace(" ", "").ToLowerInvariant();

    public void Start(ArraySegment<char> text, RateStyle rates)
    {
        _text = text.Array!;
        _end = text.Offset + text.Count;
        At = text.Offset;
        Rates = rates;
        ValueCount = 0;
    }

    public ArraySegment<char> From(int start) => new(_text, start, At - start);

    /// <summary>Goes to the next word, even on a later line.</summary>
    public void SkipSpace()
    {
        while (At < _end && IsSpace(_text[At]))
        {
            At++;
        }
    }

    /// <summary>Goes to the next word of this line, or to its end.</summary>
    public void SkipBlanks()
    {
        while (Current is ' ' or '\t')
        {
            At++;
        }
    }

    public void SkipLine()
    {
        while (Current != '\n')
        {
            At++;
        }
    }

    /// <summary>Takes a label, whatever its case and however it is spaced or wrapped.</summary>
    public bool TryTake(string label)
    {
        var start = At;
        foreach (var expected in label)
        {
            SkipSpace();
            if (Lower(Current) != expected)
            {
                At = start;
                return false;
            }

            At++;
        }

        return true;
    }

    public bool TryRead(Slot slot)
    {
        if (ValueCount == _values.Count)
        {
            _values.Add(new PrintedValue());
        }

        var start = At;
        var value = _values[ValueCount];
        value.HasUnit = false;
        if (!slot.Notation(this, value))
        {
            return false;
        }

        value.Store = slot.Store;
        value.MayBeCut = IsAtEnd && At > start && !value.HasUnit;
        ValueCount++;
        return true;
    }

    public void StoreValues(PrintedRecord record)
    {
        for (var i = 0; i < ValueCount; i++)
        {
            var value = _values[i];
            if (value.Store is { } store)
            {
                store(record, value);
                record.EndsInValue |= value.MayBeCut;
            }
        }

        ValueCount = 0;
    }
}
