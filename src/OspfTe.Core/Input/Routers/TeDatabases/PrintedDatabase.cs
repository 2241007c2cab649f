using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>
/// Gathers the records of a TE database, and gives each link to the node that it is listed under. A link whose node is
/// in doubt is left out and reported, because under the wrong router it would look quite plausible.
/// </summary>
internal sealed class PrintedDatabase(TeDatabaseDialect dialect, InputReport report)
{
    private PrintedRecord? _nodeRecord;
    private DatabaseNode? _node;
    private bool _sawFullLink;
    private bool _sawBriefLink;

    public TeDatabaseDialect Dialect => dialect;

    public List<DatabaseNode> Nodes { get; } = [];

    /// <summary>The OSPF links of routers, with those that have no TE. Each has its advertising router.</summary>
    public List<DatabaseLink> Links { get; } = [];

    /// <summary>Whether a link had to be left out.</summary>
    public bool HasLostLinks { get; private set; }

    /// <summary>
    /// Adds the next record. <paramref name="viewer"/> is the router that printed it, if that is known.
    /// </summary>
    public void Add(PrintedRecord record, uint? viewer)
    {
        switch (record.Entry.Kind)
        {
            case EntryKind.Link:
                AddLink(record, viewer);
                break;
            case EntryKind.Node:
                _nodeRecord = IsFirstLineRead(record) ? record : null;
                _node = null;
                AddNode(record);
                break;
            case EntryKind.Protocol:
                AddNode(record);
                break;
            default:
                AddOther(record);
                break;
        }
    }

    /// <summary>Notes that lines were lost, so that the next links may not be those of the last node.</summary>
    public void ForgetNode()
    {
        _nodeRecord = null;
        _node = null;
    }

    /// <summary>Reports what only the whole output shows.</summary>
    public void Close()
    {
        foreach (var node in Nodes.Where(node => node.Protocol == EntryProtocol.Ospf && node.LacksLinks))
        {
            report.Damaged("node(s) with fewer links in the text than in the database", new LsaOrigin(Line: node.Line));
        }

        NotePassedOver(EntryProtocol.IsIs, "IS-IS node(s), passed over because only OSPF is read");
        NotePassedOver(EntryProtocol.Other, "node(s) from other protocols, passed over because only OSPF is read");
        if (_sawBriefLink && !_sawFullLink)
        {
            report.Advise($"Run '{dialect.FullCommand}' to get the values of the links.");
        }

        if (dialect.DoubtAbout(Links) is { } doubt)
        {
            report.Advise(doubt);
        }
    }

    private static bool IsFirstLineRead(PrintedRecord record) =>
        !record.Omissions.Exists(omission => omission.Line == record.FirstLine);

    private void NotePassedOver(EntryProtocol protocol, string what)
    {
        var nodes = Nodes.Where(node => node.Protocol == protocol).Select(node => node.Line).Distinct().ToList();
        foreach (var line in nodes)
        {
            report.Damaged(what, new LsaOrigin(Line: line));
        }

        if (nodes.Count > 0 && Links.Count == 0)
        {
            report.Advise("This TE database has no OSPF link. Its links come from another protocol.");
        }
    }

    private void AddNode(PrintedRecord source)
    {
        if (source.Entry.Protocol is null)
        {
            NoteHeadlessLink(source);
            return;
        }

        // A node has each protocol and area once. A repeat is the next node's, whose first lines were lost.
        if (_node?.Protocol == EntryProtocol.Ospf && _node.IsFrom(source))
        {
            ForgetNode();
        }

        var previous = _node;
        _node = new DatabaseNode(_nodeRecord, source);
        Nodes.Add(_node);
        if (previous is not null)
        {
            previous.SharesCount = source.Entry.LinkCount is null;
            _node.SharesCount = previous.SharesCount;
        }

        NoteHeadlessLink(source);
    }

    private void AddOther(PrintedRecord record)
    {
        // An unreadable first line may have named another node.
        if (!IsFirstLineRead(record))
        {
            ForgetNode();
        }

        NoteHeadlessLink(record);
    }

    /// <summary>A bandwidth in a record that is no link shows that a link has lost its first line.</summary>
    private void NoteHeadlessLink(PrintedRecord record)
    {
        var isOspf = _node?.Protocol is null or EntryProtocol.Ospf;
        if (isOspf && record.Te.Find(LinkSubTlvs.MaxBandwidth) is { } bandwidth)
        {
            LeaveOut("the first line is missing", bandwidth.Line);
        }
    }

    private void AddLink(PrintedRecord link, uint? viewer)
    {
        if (_node?.TryAdd(link) == false)
        {
            ForgetNode();
        }

        var node = _node;
        if (link.Entry.LinkCount is not null)
        {
            // Only a node has a count. This is the next node's, whose first line was lost.
            ForgetNode();
        }

        var protocol = link.Entry.Protocol ?? node?.Protocol;
        if (protocol is EntryProtocol.IsIs or EntryProtocol.Other || node?.IsLan == true)
        {
            return;
        }

        link.Header.Router ??= link.Entry.IsOwnLink ? viewer : node?.Id;
        var isBrief = dialect.IsBrief(link);
        _sawBriefLink |= isBrief;
        _sawFullLink |= !isBrief;
        if (ReasonToLeaveOut(link, protocol) is { } reason)
        {
            LeaveOut(reason, link.FirstLine);
        }
        else
        {
            Links.Add(new DatabaseLink(link, node));
        }
    }

    private string? ReasonToLeaveOut(PrintedRecord link, EntryProtocol? protocol)
    {
        if (dialect.IsBrief(link))
        {
            return "the text lacks the values";
        }

        if (link.Header.Router is null || protocol is null)
        {
            return "the lines that name the router are missing";
        }

        if (link.Entry.IsInactive)
        {
            return "the router shows the status Inactive";
        }

        return link.Te.IsOneLink() ? null : "the text runs on into another link";
    }

    private void LeaveOut(string reason, int line)
    {
        HasLostLinks = true;
        report.Damaged($"link(s) left out because {reason}", new LsaOrigin(Line: line));
    }
}

/// <summary>A link of a TE database, with the node that it is listed under, if it is under one.</summary>
internal sealed record DatabaseLink(PrintedRecord Record, DatabaseNode? Node)
{
    public uint Router => Record.Header.Router!.Value;
    public uint? LocalAddress => Record.Te.FirstWordOf(LinkSubTlvs.LocalAddress);
    public uint? TeAddress => Node?.Record?.Entry.TeAddress;
}
