using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>What one LSA says of a link.</summary>
internal readonly record struct LinkPiece(TeLsa Lsa, LsaLink Link);

/// <summary>The pieces that describe one direction of one link.</summary>
internal sealed class LinkGroup(LinkPiece first)
{
    private FieldValues? _merged;
    private LsaLink? _joined;

    public List<LinkPiece> Pieces { get; } = [first];

    public FieldValues Values => _merged ??= Merge();

    /// <summary>The same values as properties.</summary>
    public LsaLink Joined => _joined ??= new LsaLink(Values);

    /// <summary>The group has nothing to show which of several parallel links it belongs to.</summary>
    public bool IsAmbiguous { get; set; }

    /// <summary>The row of a plan that it was made from, if any.</summary>
    public PlanRow? Row { get; private set; } = first.Lsa.Origin.Row;

    public OspfVersions Versions =>
        Pieces.Aggregate(OspfVersions.None, (versions, piece) => versions | OspfVersion.Of(piece.Lsa.Format));

    public void Add(LinkGroup other)
    {
        Pieces.AddRange(other.Pieces);
        Row ??= other.Row;
        _merged = null;
        _joined = null;
    }

    private FieldValues Merge()
    {
        if (Pieces.Count == 1)
        {
            return Pieces[0].Link.Values;
        }

        var values = new FieldValues().Merge(Pieces[0].Link.Values);
        foreach (var piece in Pieces.Skip(1))
        {
            values.Merge(piece.Link.Values, dropRepeats: true);
        }

        return values;
    }
}
