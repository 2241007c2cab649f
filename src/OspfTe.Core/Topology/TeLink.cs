using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>One direction of one link, joined from all the LSAs that describe it.</summary>
public sealed class TeLink : LinkProperties
{
    internal TeLink(TeNode from, LinkGroup group) =>
        (From, Values, IsAmbiguous, Pieces, Lsa) = (
            from,
            group.Values,
            group.IsAmbiguous,
            group.Pieces,
            group.Pieces is [var only]
                ? TeList.Of(only.Lsa)
                : group.Pieces.Select(piece => piece.Lsa).Distinct().ToTeList()
        );

    public string? Area => From.Area;
    public string AdvertisingRouter => From.AdvertisingRouter;

    /// <summary>An interface name that the user gave.</summary>
    public string? Interface => Lsa.Select(lsa => lsa.Interface).FirstOrDefault(name => name is not null);

    /// <summary>The other direction. Null for a one-way link, and on multi-access and inter-AS links, which have none.</summary>
    public TeLink? Reverse { get; internal set; }
    public TeList<TeLsa> Lsa { get; }

    internal override FieldValues Values { get; }
    internal TeNode From { get; }
    internal List<LinkPiece> Pieces { get; }

    /// <summary>The far end of a point-to-point link within the area.</summary>
    internal TeNode? To { get; set; }
    internal Segment? Segment { get; set; }

    /// <inheritdoc cref="LinkGroup.IsAmbiguous"/>
    internal bool IsAmbiguous { get; }

    /// <summary>The addresses and identifiers leave doubt that <see cref="Reverse"/> is the same link.</summary>
    internal bool IsReverseGuessed { get; set; }

    internal bool IsInterAs => Lsa[0].IsInterAs;
    internal bool IsTwoWay => Reverse is not null || Segment?.HasSeveralRouters == true;
    internal string FarEnd => Neighbor ?? RemoteAsbr ?? "(no neighbor)";

    /// <summary>What tells it from a parallel link.</summary>
    internal string? LocalName => LocalAddress.FirstOrDefault() ?? (LocalId is { } id ? $"id {id}" : null);

    public override string ToString() => $"{From} -> {FarEnd}{(LocalName is { } name ? $" ({name})" : "")}";
}

/// <summary>A multi-access network: one hub that its routers' links lead to.</summary>
internal sealed class Segment(string name)
{
    public string Name => name;
    public List<TeLink> Members { get; } = [];
    public bool HasSeveralRouters => Members[0].From != Members[Members.Count - 1].From;

    public override string ToString() => name;
}
