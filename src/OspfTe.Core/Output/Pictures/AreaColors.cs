using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>A colour for each area of a picture that has several.</summary>
internal sealed class AreaColors
{
    private static readonly (string Color, string Name)[] Palette =
    [
        ("#0072b2", "dark blue"),
        ("#e69f00", "orange"),
        ("#009e73", "green"),
        ("#cc79a7", "pink"),
        ("#56b4e9", "light blue"),
        ("#7a4a21", "brown"),
        ("#6f42c1", "violet"),
        ("#8a9a00", "olive"),
        ("#00393f", "dark green"),
    ];

    private static readonly Shade Other = new("#b4b8bd", "gray", "other areas");

    private readonly Dictionary<string, Shade> _byArea = [];

    public AreaColors(IEnumerable<TeNode> nodes)
    {
        var areas = nodes.OrderBy(node => node.AreaId).Select(node => node.Area).OfType<string>().Distinct().ToList();
        for (var i = 0; i < areas.Count; i++)
        {
            _byArea[areas[i]] = i < Palette.Length ? new Shade(Palette[i].Color, Palette[i].Name, areas[i]) : Other;
        }
    }

    public bool HasSeveral => _byArea.Count > 1;

    public IEnumerable<Shade> All => _byArea.Values.Distinct();

    /// <summary>Empty where there is nothing to tell apart.</summary>
    public IEnumerable<Shade> Shades => HasSeveral ? All : [];

    public Shade Of(TeNode node) => node.Area is { } area ? _byArea[area] : Other;

    /// <inheritdoc cref="Shades"/>
    public List<Shade> Of(Place place) => HasSeveral ? [.. place.Nodes.Select(Of).Distinct()] : [];
}
