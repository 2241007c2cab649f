using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The body of a TE LSA, as far as it has been read. TLVs keep the order in which they were printed.</summary>
internal sealed class PrintedTlvs(PrintedRecord record)
{
    private const uint AnomalousBit = 0x8000_0000;
    private const int UsualSubTlvCount = 12;

    private List<(List<PrintedTlv> Link, int Type)>? _anomalous;
    private PrintedTlv? _wordList;

    public List<PrintedTlv> TopLevel { get; } = [];

    public List<RoundedValue> Rounded => field ??= new List<RoundedValue>(UsualSubTlvCount);

    /// <summary>The octets of the sub-TLVs that were named without their whole value.</summary>
    public int UnprintedSize { get; private set; }

    public bool IsEmpty => TopLevel.Count == 0 && UnprintedSize == 0;

    public int Size
    {
        get
        {
            var size = 0;
            foreach (var tlv in TopLevel)
            {
                size += tlv.Size;
            }

            return size;
        }
    }

    /// <summary>The sub-TLVs of the link that is being read.</summary>
    public List<PrintedTlv>? Link => TopLevel.Count == 0 ? null : TopLevel[TopLevel.Count - 1].SubTlvs;

    public PrintedTlv? LastSubTlv => Link is { Count: > 0 } link ? link[link.Count - 1] : null;

    public WireWriter BeginTopLevel(int type)
    {
        var tlv = new PrintedTlv(type, record.Line);
        TopLevel.Add(tlv);
        return tlv.Value;
    }

    public void BeginLink() =>
        TopLevel.Add(
            new PrintedTlv(TopLevelTlvs.Link, record.Line) { SubTlvs = new List<PrintedTlv>(UsualSubTlvCount) }
        );

    /// <summary>A link has one type, so a second begins the next link.</summary>
    public void SetLinkType(uint type)
    {
        if (Find(LinkSubTlvs.LinkType) is not null)
        {
            BeginLink();
        }

        Begin(LinkSubTlvs.LinkType).Value.Byte((int)type);
    }

    /// <summary>The latest sub-TLV of this type in the link that is being read.</summary>
    public PrintedTlv? Find(int type)
    {
        var link = Link;
        for (var i = (link?.Count ?? 0) - 1; i >= 0; i--)
        {
            if (link![i].Type == type)
            {
                return link[i];
            }
        }

        return null;
    }

    public uint? FirstWordOf(int type) => Find(type) is { WordCount: > 0 } subTlv ? subTlv.WordAt(0) : null;

    /// <summary>Starts a sub-TLV, and a link for it if there is none.</summary>
    public PrintedTlv Begin(int type) => Add(new PrintedTlv(type, record.Line));

    public void AddWord(int type, uint word) => Begin(type).Value.UInt32(word);

    /// <summary>The value of a list whose items each repeat its label.</summary>
    public WireWriter Continue(int type) =>
        LastSubTlv is { } last && last.Type == type ? last.Value : Begin(type).Value;

    /// <summary>One word of a sub-TLV that has <paramref name="words"/> of them.</summary>
    public void SetWord(int type, int index, int words, uint word)
    {
        var subTlv = Find(type);
        if (subTlv is null || !subTlv.Lacks(index))
        {
            subTlv = Begin(type);
            subTlv.Expect(words);
        }

        subTlv.SetWord(index, word);
    }

    /// <summary>Starts a list whose items follow without its label.</summary>
    public void OpenWordList(int type) => _wordList = Begin(type);

    /// <summary>After a line that is not understood, a bare number could be anything.</summary>
    public void CloseWordList() => _wordList = null;

    /// <summary>The list that a bare item belongs to, if the last thing read was one of these two types.</summary>
    public PrintedTlv? OpenList(int type, int otherType)
    {
        var isOpen = _wordList is not null && _wordList == LastSubTlv;
        return isOpen && (_wordList!.Type == type || _wordList.Type == otherType) ? _wordList : null;
    }

    /// <summary>Sets the A bit of RFC 7471 in a sub-TLV of this link, which may be printed before or after.</summary>
    public void MarkAnomalous(int type)
    {
        if (Link is { } link && _anomalous?.Contains((link, type)) != true)
        {
            _anomalous ??= [];
            _anomalous.Add((link, type));
        }
    }

    /// <summary>A sub-TLV that the router names by its number, with as much of its value as it printed.</summary>
    public void AddRaw(int type, int length, byte[] value)
    {
        if (value.Length == length || value.Length == WireWriter.Aligned(length))
        {
            Add(new PrintedTlv(type, record.Line) { IsRaw = true }).Value.Bytes(value.AsSpan(0, length));
        }
        else
        {
            CloseWordList();
            NoteUnprinted(type, length, record.Line);
        }
    }

    /// <summary>Called after the last line. Leaves out each sub-TLV that was printed only in part.</summary>
    public void Finish()
    {
        _anomalous?.ForEach(SetAnomalousBit);
        foreach (var tlv in TopLevel)
        {
            if (tlv.SubTlvs is { } link && !link.TrueForAll(subTlv => subTlv.IsWhole))
            {
                RemovePartial(link);
            }
        }
    }

    /// <summary>
    /// Cuts the link off at the first sub-TLV whose type it has had already, and returns that one. Such a repeat
    /// belongs to the next link, whose first lines were lost.
    /// </summary>
    public PrintedTlv? RemoveFromFirstRepeat()
    {
        var link = Link ?? [];
        var at = IndexOfFirstRepeat(link);
        if (at < 0)
        {
            return null;
        }

        var repeat = link[at];
        link.RemoveRange(at, link.Count - at);
        return repeat;
    }

    /// <summary>Whether there is nothing of a second link, for a layout that has no length to check.</summary>
    public bool IsOneLink() => TopLevel.Count <= 1 && IndexOfFirstRepeat(Link ?? []) < 0;

    /// <exception cref="TeException">A TLV has outgrown its length field.</exception>
    public ReadOnlySpan<byte> Write()
    {
        var body = new WireWriter();
        foreach (var tlv in TopLevel)
        {
            tlv.WriteTo(body);
        }

        return body.Written;
    }

    private static void SetAnomalousBit((List<PrintedTlv> Link, int Type) mark)
    {
        if (mark.Link.Find(subTlv => subTlv.Type == mark.Type) is { IsWhole: true, WordCount: > 0 } subTlv)
        {
            subTlv.SetWord(0, subTlv.WordAt(0) | AnomalousBit);
        }
    }

    private static int IndexOfFirstRepeat(List<PrintedTlv> link)
    {
        var seen = new HashSet<int>();
        return link.FindIndex(subTlv => !subTlv.MayRepeat && !seen.Add(subTlv.Type));
    }

    private PrintedTlv Add(PrintedTlv subTlv)
    {
        if (Link is null)
        {
            BeginLink();
        }

        Link!.Add(subTlv);
        return subTlv;
    }

    private void RemovePartial(List<PrintedTlv> link)
    {
        foreach (var partial in link.Where(subTlv => !subTlv.IsWhole))
        {
            NoteUnprinted(partial.Type, partial.Value.Length, partial.Line);
        }

        link.RemoveAll(subTlv => !subTlv.IsWhole);
    }

    private void NoteUnprinted(int type, int length, int line)
    {
        UnprintedSize += PrintedTlv.HeaderSize + WireWriter.Aligned(length);
        record.Omissions.Add(new TextOmission(line, $"names sub-TLV {type} without all of its value", type));
    }
}
