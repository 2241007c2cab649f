using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

internal enum PlaceKind
{
    Router,

    /// <summary>A neighbor that advertises nothing.</summary>
    Silent,

    /// <summary>A multi-access network.</summary>
    Network,
    OtherAs,
}

/// <summary>A box in a picture. A router that is in several areas or processes has one box.</summary>
internal sealed class Place(int index, string name, PlaceKind kind, IReadOnlyList<TeNode> nodes)
{
    private const int LongestLabel = 40;

    /// <summary>Its position in <see cref="Picture.Places"/>.</summary>
    public int Index => index;

    public string Name { get; } = SafeText.Escape(name);

    public PlaceKind Kind => kind;

    /// <summary>The router in each of its databases. Empty for anything but a router.</summary>
    public IReadOnlyList<TeNode> Nodes => nodes;

    public List<Mark> Marks { get; } = [];

    /// <summary>Another router has the same name, so the box needs its router ID as well.</summary>
    public bool HasNamesake { get; set; }

    /// <summary>The worst that any of its databases says of it.</summary>
    public TeNodeStatus? Status { get; } = nodes.Max(node => node.Status);

    public bool IsTroubled => Status is TeNodeStatus.Unreachable or TeNodeStatus.Drained;

    /// <summary>Null unless a plan gives its coordinates.</summary>
    public SitePosition? Position { get; } = nodes.Select(node => node.Position).FirstOrDefault(at => at is not null);

    /// <summary>The lines of text in the box: its name, and below it what is wrong.</summary>
    public List<string> Label
    {
        get
        {
            List<string> lines = [Name.Length > LongestLabel ? Name.Substring(0, LongestLabel - 3) + "..." : Name];
            if (HasNamesake)
            {
                lines.Add(nodes[0].RouterId);
            }

            if (IsTroubled)
            {
                // A border router may be cut off in one of its areas, and still work in the others.
                var isPartly =
                    Status == TeNodeStatus.Unreachable && nodes.Any(node => node.Status < TeNodeStatus.Unreachable);
                lines.Add(isPartly ? "partly cut off" : $"{Status}".ToLowerInvariant());
            }

            lines.AddRange(Marks.Where(mark => mark.IsWritten).Select(mark => mark.Word));
            return lines;
        }
    }

    /// <summary>The colour inside the box, or null for the usual one.</summary>
    public string? Fill => Mark.Strongest(Marks)?.Tint ?? PictureStyle.FillOf(Status);
}
