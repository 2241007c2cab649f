namespace OspfTe.Input;

/// <summary>
/// Finds the phrase that stands at a place in the text. The phrases are kept in a tree, by the letters of their first
/// label, so a lookup reads the text once however many phrases there are. A longer first label is tried before a
/// shorter one, and phrases with the same first label are tried in the order given.
/// </summary>
internal sealed class PhraseTable
{
    private readonly Branch _root = new('\0');

    public PhraseTable(IEnumerable<Phrase> phrases)
    {
        foreach (var phrase in phrases)
        {
            var branch = _root;
            foreach (var letter in phrase.FirstLabel)
            {
                branch = branch.Child(letter) ?? branch.AddChild(letter);
            }

            branch.Phrases = [.. branch.Phrases, phrase];
        }
    }

    /// <summary>Reads one phrase. If none fits, the scanner stays where it was.</summary>
    public Phrase? Read(Scanner text) => ReadFrom(_root, text);

    private static Phrase? ReadFrom(Branch branch, Scanner text)
    {
        var start = text.At;
        if (NextLabel(branch, text) is { } longer && ReadFrom(longer, text) is { } found)
        {
            return found;
        }

        var valueCount = text.ValueCount;
        foreach (var phrase in branch.Phrases)
        {
            text.At = start;
            if (phrase.TryReadRest(text))
            {
                return phrase;
            }

            text.ValueCount = valueCount;
        }

        text.At = start;
        return null;
    }

    /// <summary>Follows the text down the tree, to the next branch at which a label ends.</summary>
    private static Branch? NextLabel(Branch from, Scanner text)
    {
        var branch = from;
        do
        {
            text.SkipSpace();
            branch = branch.Child(Scanner.Lower(text.Current));
            text.At++;
        } while (branch is { Phrases.Length: 0 });
        return branch;
    }

    private sealed class Branch(char letter)
    {
        private readonly char _letter = letter;
        private Branch? _firstChild;
        private Branch? _nextSibling;

        public Phrase[] Phrases { get; set; } = [];

        public Branch? Child(char wanted)
        {
            var child = _firstChild;
            while (child is not null && child._letter != wanted)
            {
                child = child._nextSibling;
            }

            return child;
        }

        public Branch AddChild(char childLetter)
        {
            _firstChild = new Branch(childLetter) { _nextSibling = _firstChild };
            return _firstChild;
        }
    }
}
