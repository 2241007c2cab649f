namespace OspfTe.Input;

/// <summary>Reads one way of writing a value. False if the text is not written that way.</summary>
internal delegate bool Notation(Scanner text, PrintedValue value);

/// <summary>A place in a phrase where the router prints a value: how it is written, and what it means.</summary>
/// <param name="Notation">Reads the value.</param>
/// <param name="Store">Puts it in the record. Null for a value that we have no use for.</param>
internal sealed record Slot(Notation Notation, Action<PrintedRecord, PrintedValue>? Store = null)
{
    /// <summary>A slot that takes no text. It says what the words of its phrase mean.</summary>
    public static Slot Mark(Action<PrintedRecord, PrintedValue> store) => new(Notations.Nothing, store);

    /// <summary>Words that only some releases of a router print.</summary>
    public static Slot Optional(string words)
    {
        var label = Scanner.Label(words);
        return new Slot(Skip);

        bool Skip(Scanner text, PrintedValue value)
        {
            text.TryTake(label);
            return true;
        }
    }
}

/// <summary>What stood in a slot. Its notation decides which properties are set. The scanner reuses it.</summary>
internal sealed class PrintedValue
{
    public uint Number { get; set; }

    /// <summary>A bandwidth in bits per second, or a decimal number.</summary>
    public double Amount { get; set; }

    /// <summary>How far the true amount may be from the printed one.</summary>
    public double Rounding { get; set; }

    public ArraySegment<char> Characters { get; set; }

    public byte[] Octets { get; set; } = [];

    /// <summary>Whether a unit follows the number, which shows that the number is whole.</summary>
    public bool HasUnit { get; set; }

    /// <summary>Whether the text stops right after the value, where more of it might have followed.</summary>
    public bool MayBeCut { get; set; }

    public Action<PrintedRecord, PrintedValue>? Store { get; set; }

    public ReadOnlySpan<char> Span => Characters.AsSpan();

    public string Text => Span.Trim().ToString();

    /// <summary>Takes the first word off a list of names. It is empty at the end of the list.</summary>
    public static ReadOnlySpan<char> NextWord(scoped ref ReadOnlySpan<char> list)
    {
        var separators = " \t\n,|()".AsSpan();
        list = list.TrimStart(separators);
        var end = list.IndexOfAny(separators);
        var word = end < 0 ? list : list.Slice(0, end);
        list = list.Slice(word.Length);
        return word;
    }
}
