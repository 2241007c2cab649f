using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>A line in a picture: one link, with both its directions if it has them.</summary>
/// <param name="from">The router that advertises <paramref name="link"/>.</param>
/// <param name="to">Its far end.</param>
/// <param name="link">The direction that starts at <paramref name="from"/>.</param>
internal sealed class Line(Place from, Place to, TeLink link)
{
    public Place From => from;
    public Place To => to;
    public TeLink Link => link;

    /// <summary>
    /// The direction that the far half of the line shows. A line to a LAN or another AS has only one.
    /// </summary>
    public TeLink Back => link.Reverse ?? link;

    public IEnumerable<TeLink> Directions => link.Reverse is null ? [link] : [link, link.Reverse];

    public List<Mark> Marks { get; } = [];

    /// <summary>The router at the far end does not advertise it.</summary>
    public bool IsOneWay => link.To is not null && link.Reverse is null;

    public bool IsDown => Directions.Any(direction => direction.Adjacency == TeAdjacency.Down);

    public bool IsCrossedOut => IsDown || Marks.Contains(Mark.Failed);

    /// <summary>The same for all lines between two places, whichever way they run.</summary>
    public (int Low, int High) Ends => (Math.Min(from.Index, to.Index), Math.Max(from.Index, to.Index));
}
