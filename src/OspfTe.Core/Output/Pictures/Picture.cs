using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The text of a picture file, and what its reader should be told.</summary>
internal sealed record RenderedPicture(string Text, IReadOnlyList<string> Warnings);

/// <summary>What a picture shows, before it has a layout or a format.</summary>
internal sealed partial class Picture
{
    /// <summary>The most routers that we lay out ourselves.</summary>
    public const int LayoutLimit = 2000;

    private readonly Dictionary<uint, Place> _routers = [];
    private readonly Dictionary<object, Place> _otherPlaces = [];
    private readonly Dictionary<TeLink, Line> _lineOfLink = [];
    private readonly TeNetwork _network;
    private readonly List<string> _warnings = [];

    /// <exception cref="TeException">A router in <see cref="PictureRequest.Around"/> is unknown or
    /// ambiguous.</exception>
    public Picture(TeNetwork network, PictureRequest request)
    {
        AddRouters(NodesToShow(network, request));
        AddLines(network);
        _network = network;
        Style = new PictureStyle(
            [.. _lineOfLink.Keys],
            new AreaColors(Places.SelectMany(place => place.Nodes)),
            request.Coloring
        );
        var missing = Highlight(request.Highlights);
        if (missing.Count > 0)
        {
            _warnings.Add(
                $"The picture lacks a part of what -Highlight was given, such as {SafeText.Escape(missing[0])}. "
                    + "Draw the input that gave the result, with the same -Process, or widen -Around."
            );
        }

        _warnings.AddRange(request.Highlights.Warnings());
        var counts = $"{Units.Count(RouterCount, "router")}, {Units.Count(Lines.Count, "link")}";
        var scenario = Results.ScenarioOf(network);
        Title = SafeText.Escape(request.Title ?? counts) + (scenario.Length == 0 ? "" : $" (what if: {scenario})");
    }

    public List<Place> Places { get; } = [];
    public List<Line> Lines { get; } = [];
    public int RouterCount => _routers.Count;
    public PictureStyle Style { get; }
    public string Title { get; }

    /// <summary>Whether sites are placed by their coordinates. At least half of the routers must have them.</summary>
    public bool IsMap =>
        Places.Select(place => place.Position).OfType<SitePosition>().ToList() is var known
        && 2 * known.Count >= RouterCount
        && known.Distinct().Skip(1).Any();

    /// <exception cref="TeException">The format needs a layout, and there are too many routers.</exception>
    public RenderedPicture Render(PictureFormat format, CancellationToken cancel)
    {
        if (format == PictureFormat.Mermaid)
        {
            var text = MermaidPicture.Write(this);
            return new RenderedPicture(text, [.. _warnings, .. MermaidPicture.Warnings(this, text)]);
        }

        if (format == PictureFormat.Dot)
        {
            return new RenderedPicture(DotPicture.Write(this), _warnings);
        }

        if (RouterCount > LayoutLimit)
        {
            throw new TeException(
                "TooManyRouters",
                $"An SVG or HTML picture holds at most {LayoutLimit} routers, and this one has {RouterCount}. "
                    + "Cut out a part with -Around and -Depth, or export to .dot."
            );
        }

        var svg = new SvgPicture(this, Layout.Of(this, cancel));
        return new RenderedPicture(
            format == PictureFormat.Svg ? svg.Document() : HtmlPicture.Page(this, svg),
            _warnings
        );
    }

    private static IEnumerable<TeNode> NodesToShow(TeNetwork network, PictureRequest request)
    {
        if (request.Around.Count == 0)
        {
            return network.AllNodes;
        }

        var centres = request.Around.SelectMany(router => network.Routers.Find(router, nameof(request.Around)));
        var near = Neighborhood.Of(network, centres, request.Depth);
        return network.AllNodes.Where(node => near.Contains(node.Id));
    }

    private void AddRouters(IEnumerable<TeNode> nodes)
    {
        foreach (var router in nodes.GroupBy(node => node.Id))
        {
            var kind = router.All(node => node.IsSilent) ? PlaceKind.Silent : PlaceKind.Router;
            var named = router.FirstOrDefault(node => node.Name is not null) ?? router.First();
            _routers[router.Key] = AddPlace(named.Label, kind, [.. router]);
        }

        var namesakes = Places.GroupBy(place => place.Label[0]).Where(group => group.Count() > 1);
        foreach (var place in namesakes.SelectMany(group => group))
        {
            place.HasNamesake = true;
        }
    }

    private void AddLines(TeNetwork network)
    {
        foreach (var link in network.Links)
        {
            if (_lineOfLink.ContainsKey(link) || !_routers.TryGetValue(link.From.Id, out var near))
            {
                continue;
            }

            if (FarEndOf(link) is { } far)
            {
                AddLine(new Line(near, far, link));
            }
        }
    }

    private void AddLine(Line line)
    {
        Lines.Add(line);
        foreach (var direction in line.Directions)
        {
            _lineOfLink[direction] = line;
        }
    }

    /// <summary>Null for a router that is left out of the picture.</summary>
    private Place? FarEndOf(TeLink link)
    {
        if (link.To is not null)
        {
            return _routers.TryGetValue(link.To.Id, out var router) ? router : null;
        }

        if (link.Segment is { } lan)
        {
            return OtherPlace(lan, lan.Name, PlaceKind.Network);
        }

        if (link.Ends.IsMultiAccess)
        {
            return OtherPlace(link, "LAN with no DR", PlaceKind.Network);
        }

        return link.Peer is { } peer
            ? OtherPlace(peer, peer, PlaceKind.OtherAs)
            : OtherPlace(link, "no neighbor", PlaceKind.Silent);
    }

    private Place OtherPlace(object key, string name, PlaceKind kind)
    {
        if (!_otherPlaces.TryGetValue(key, out var place))
        {
            place = AddPlace(name, kind, []);
            _otherPlaces[key] = place;
        }

        return place;
    }

    private Place AddPlace(string name, PlaceKind kind, TeNode[] nodes)
    {
        var place = new Place(Places.Count, name, kind, nodes);
        Places.Add(place);
        return place;
    }
}
