using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Which of the links that some LSAs describe belong in a network.</summary>
internal sealed record LinkChoice
{
    /// <summary>All TE links, and none that is only in OSPF.</summary>
    public static readonly LinkChoice AllTe = new();

    /// <summary>
    /// Links that the user filtered out, but whose LSAs are needed for something else that they hold.
    /// </summary>
    public IReadOnlyCollection<LinkPiece> LeftOut { get; init; } = [];

    /// <summary>
    /// The links that are only in OSPF and that the user piped in. Null unless they were got with -IncludeIgp.
    /// </summary>
    public ISet<IgpLinkId>? PickedIgpLinks { get; init; }

    /// <summary>Whether all links and routers that are only in OSPF belong in it.</summary>
    public bool HasAllIgp { get; init; }

    /// <summary>Whether the TE links that the user filtered out come back as links without TE.</summary>
    public bool HasFilteredOutAdjacencies { get; init; }

    /// <summary>Whether TE links take the attributes that RFC 9492 gives them for SR policies.</summary>
    public bool IsForSegmentRouting { get; init; }

    /// <summary>What a scenario does to the links, or null.</summary>
    public ScenarioEdits? Scenario { get; init; }

    public bool HasAnyIgp => HasAllIgp || PickedIgpLinks is not null;

    public ISet<LsaLink> LeftOutLinks => new HashSet<LsaLink>(LeftOut.Select(piece => piece.Link));

    public bool Includes(IgpLinkId link) => HasAllIgp || PickedIgpLinks?.Contains(link) == true;
}
