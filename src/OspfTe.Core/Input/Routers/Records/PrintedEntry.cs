using OspfTe.Lsa;

namespace OspfTe.Input;

internal enum EntryKind
{
    /// <summary>Anything that is neither of the others, such as a list of prefixes.</summary>
    Other,
    Node,

    /// <summary>The line that says from which protocol the node's next links were learnt.</summary>
    Protocol,
    Link,
}

internal enum EntryProtocol
{
    Ospf,
    IsIs,
    Other,
}

/// <summary>What a record of a TE database says beside the sub-TLVs of a link.</summary>
internal sealed class PrintedEntry
{
    public EntryKind Kind { get; set; }

    public EntryProtocol? Protocol { get; set; }

    /// <summary>The router ID of a node, or the address of the designated router if the node is a LAN.</summary>
    public uint? NodeId { get; set; }

    public bool IsLan { get; set; }

    /// <summary>The TE router address of a node.</summary>
    public uint? TeAddress { get; set; }

    /// <summary>How many links a node says that it has.</summary>
    public uint? LinkCount { get; set; }

    /// <summary>The position of a link among those of its node.</summary>
    public uint? LinkNumber { get; set; }

    /// <summary>Whether a link is one of the router that printed the text.</summary>
    public bool IsOwnLink { get; set; }

    public bool IsInactive { get; set; }

    /// <summary>The TE router address of a link's neighbor.</summary>
    public uint? PeerTeAddress { get; set; }

    // A database prints 0 for an identifier that the link does not have.
    public uint LocalId { get; set; }
    public uint RemoteId { get; set; }

    /// <summary>Whether the text says in so many words that the link is in no shared risk link group.</summary>
    public bool HasNoSrlg { get; set; }

    /// <summary>The type of the sub-TLV that takes the bandwidths which follow without a label.</summary>
    public int? OpenRateList { get; set; }

    /// <summary>Whether the bandwidths that follow are those of Cisco's sub-pool, which we do not keep.</summary>
    public bool IsInSubPool { get; set; }

    public List<PrintedGroup> Groups { get; } = [];
}
