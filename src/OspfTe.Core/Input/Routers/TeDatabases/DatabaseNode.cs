using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// A router or a LAN of a TE database, as one protocol and area know it, with the links listed under it.
/// </summary>
/// <param name="node">The record that names the node.</param>
/// <param name="source">The record that names the protocol. On some routers it is the same one.</param>
internal sealed class DatabaseNode(PrintedRecord? node, PrintedRecord source)
{
    private readonly HashSet<uint?> _farEnds = [];
    private uint? _lastLinkNumber;

    /// <summary>Null if the line that names the node is missing.</summary>
    public PrintedRecord? Record => node;

    public int Line => (node ?? source).FirstLine;
    public uint? Id => node?.Entry.NodeId;
    public bool IsLan => node?.Entry.IsLan == true;
    public EntryProtocol? Protocol => source.Entry.Protocol;
    public PrintedPlace Place => source.Place;

    public List<PrintedRecord> Links { get; } = [];

    /// <summary>Whether the node is known to several protocols, so that its count of links is not ours alone.</summary>
    public bool SharesCount { get; set; }

    /// <summary>Whether the text lists fewer links than the node says that it has.</summary>
    public bool LacksLinks => !SharesCount && Links.Count < LinkCount;

    private uint? LinkCount => source.Entry.LinkCount ?? node?.Entry.LinkCount;

    public bool IsFrom(PrintedRecord other) =>
        Protocol == other.Entry.Protocol && Place.Area == other.Place.Area && Place.Process == other.Place.Process;

    /// <summary>
    /// Adds a link, unless the numbering starts again or the count is exceeded. Then the link is one of the next node,
    /// whose own lines were lost.
    /// </summary>
    public bool TryAdd(PrintedRecord link)
    {
        _farEnds.Add(link.Te.FirstWordOf(LinkSubTlvs.LinkId));
        if (link.Entry.LinkNumber <= _lastLinkNumber || _farEnds.Count > LinkCount)
        {
            return false;
        }

        _lastLinkNumber = link.Entry.LinkNumber;
        Links.Add(link);
        return true;
    }
}
