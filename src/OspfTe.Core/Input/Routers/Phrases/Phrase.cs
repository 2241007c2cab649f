namespace OspfTe.Input;

/// <summary>
/// Something that a router prints, written as it prints it, with a <see cref="Slot"/> for each value:
/// <c>$"Admin Metric : {TeMetric}"</c>. Case and white space do not count, so neither do indentation and wrapping.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Phrase
{
    // Labels and slots alternate, and a label is first and last. Any label may be empty.
    private readonly string[] _labels;
    private readonly Slot[] _slots;
    private int _slotCount;

    /// <summary>The compiler calls this and the two Append methods for an interpolated string.</summary>
    public Phrase(int literalLength, int formattedCount)
    {
        _slots = new Slot[formattedCount];
        _labels = new string[formattedCount + 1];
        _labels[0] = "";
    }

    /// <summary>The label before the first slot, by which a <see cref="PhraseTable"/> finds the phrase.</summary>
    public string FirstLabel => _labels[0];

    public static implicit operator Phrase(string words)
    {
        var phrase = new Phrase(words.Length, 0);
        phrase.AppendLiteral(words);
        return phrase;
    }

    public void AppendLiteral(string words) => _labels[_slotCount] = Scanner.Label(words);

    public void AppendFormatted(Slot slot)
    {
        _slots[_slotCount] = slot;
        _slotCount++;
        _labels[_slotCount] = "";
    }

    /// <summary>Reads all that follows the first label.</summary>
    public bool TryReadRest(Scanner text)
    {
        for (var i = 0; i < _slots.Length; i++)
        {
            if (!text.TryRead(_slots[i]) || !text.TryTake(_labels[i + 1]))
            {
                return false;
            }
        }

        return text.IsAtBoundary;
    }

    public bool IsSameAs(Phrase other) =>
        FirstLabel == other.FirstLabel && _labels.SequenceEqual(other._labels) && _slots.SequenceEqual(other._slots);
}
