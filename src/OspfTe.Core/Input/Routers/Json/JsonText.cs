using System.Text;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>Gathers the lines of one JSON document of FRR's from a log. It ends where its brackets balance.</summary>
internal sealed class JsonText(int firstLine)
{
    public const int Limit = 128 << 20;

    // Any other JSON is left to the hex reader, which finds LSAs among words.
    private static readonly string[] FirstKeys =
    [
        "routerId",
        "ted",
        "ospfInstance",
        "vrfName",
        "default",
        "areaLocalOpaqueLsa",
        "asExternalOpaqueLsa",
        "routerLinkStates",
        "networkLinkStates",
        "summaryLinkStates",
        "asbrSummaryLinkStates",
        "asExternalLinkStates",
        "nssaExternalLinkStates",
        "areaScopedLinkStateDb",
        "interfaceScopedLinkStateDb",
        "asScopedLinkStateDb",
    ];

    private readonly WireWriter _utf8 = new();

    // The index of each object that has begun and not ended.
    private readonly Stack<int> _openObjects = [];
    private bool _isInString;
    private bool _isEscaped;

    public int FirstLine => firstLine;

    /// <summary>The line on which each object starts, in the order of the text.</summary>
    public List<int> ObjectLines { get; } = [];

    public bool IsComplete => _openObjects.Count == 0;

    /// <summary>
    /// Whether the text ends inside the object with this index. The parser would close it in silence.
    /// </summary>
    public bool EndsInside(int objectIndex) => _openObjects.Contains(objectIndex);

    public bool IsTooLong => _utf8.Length > Limit;

    /// <summary>Whether this is the first key of such a document, with its quotes.</summary>
    public static bool IsFirstKey(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text[0] != '"')
        {
            return false;
        }

        var length = text.Slice(1).IndexOf('"');
        return length > 0 && FirstKeys.Contains(text.Slice(1, length).ToString());
    }

    /// <summary>Line ends are dropped, which also mends a line that the terminal wrapped.</summary>
    public void Add(ReadOnlySpan<char> line, int number)
    {
        var length = 0;
        do
        {
            Follow(line[length], number);
            length++;
        } while (length < line.Length && !IsComplete);

        _utf8.Bytes(Encoding.UTF8.GetBytes(line.Slice(0, length).ToArray()));
    }

    public byte[] ToUtf8() => _utf8.ToArray();

    private void Follow(char c, int line)
    {
        if (_isInString)
        {
            _isInString = _isEscaped || c != '"';
            _isEscaped = !_isEscaped && c == '\\';
            return;
        }

        switch (c)
        {
            case '"':
                _isInString = true;
                break;
            case '{':
                _openObjects.Push(ObjectLines.Count);
                ObjectLines.Add(line);
                break;
            case '}':
                _openObjects.Pop();
                break;
        }
    }
}
