using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

internal enum TePictureFormat
{
    Svg,
    Html,
    Dot,
    Mermaid,
}

internal enum PlaceKind
{
    Router,
    Silent,
    Network,
    OtherAs,
}

/// <summary>A box in a picture. A router that is in several areas has one.</summary>
internal sealed class Place(int index, string name, PlaceKind kind)
{
    public int Index => index;
    public string Name => name;
    public PlaceKind Kind { get; set; } = kind;
    public List<TeNode> Nodes { get; } = [];
    public bool IsHighlighted { get; set; }

    public string Details =>
        string.Join(
            "\n",
            Nodes
                .SelectMany(node =>
                    new[]
                    {
                        node.IsSilent ? "Advertises nothing" : $"Area: {node.Area ?? "not known"}",
                        node.RouterAddress.Count > 0
                            ? $"RouterAddress: {TeField.RouterAddress.Show(node.RouterAddress)}"
                            : null,
                    }.Concat(node.Values.Entries.Select(entry => $"{entry.Field}: {entry.Field.Show(entry.Value)}"))
                )
                .OfType<string>()
                .Prepend(Name)
        );
}

/// <summary>A line in a picture: one link, with both its directions if it has them.</summary>
internal sealed record Line(Place From, Place To, TeLink Link, bool IsHighlighted)
{
    public TeLink? Back => Link.Reverse;
    public bool IsOneWay => Link.To is not null && Back is null;

    public string Details =>
        string.Join(
            "\n\n",
            new[] { Link, Back }
                .OfType<TeLink>()
                .Select(link =>
                    string.Join(
                        "\n",
                        [
                            $"{link}",
                            .. link.Interface is { } name ? [$"Interface: {SafeText.Escape(name)}"] : (string[])[],
                            .. TeField
                                .OfLink.Where(known =>
                                    known != TeField.Neighbor && !ValueReader.IsBlank(link.Get(known))
                                )
                                .Select(known => $"{known}: {known.Show(link.Get(known))}"),
                        ]
                    )
                )
        ) + (IsOneWay ? "\n\nOne-way: the far end does not advertise it." : "");
}

/// <summary>What a picture shows, before it has a layout or a format.</summary>
internal sealed class Picture
{
    public const int LayoutLimit = 2000;

    private readonly Dictionary<object, Place> _places = [];

    public Picture(
        TeNetwork network,
        IReadOnlyList<TePath> highlight,
        IReadOnlyList<string> around,
        int depth,
        TeColoring? coloring,
        string? title
    )
    {
        var marked = new HashSet<TeLink>(
            highlight.SelectMany(path => path.Attachments).SelectMany(link => LinkLookup.Find(network, link))
        );
        var shown =
            around.Count == 0
                ? null
                : Neighborhood(around.SelectMany(name => network.Routers.Find(name, "Around")), depth, network);
        foreach (var node in network.AllNodes.Where(node => shown?.Contains(node.Id) != false))
        {
            var place = PlaceOf(node.Id, node.RouterId, PlaceKind.Silent);
            place.Nodes.Add(node);
            place.Kind = node.IsSilent ? place.Kind : PlaceKind.Router;
        }

        RouterCount = Places.Count;
        foreach (
            var link in network.Links.Where(link =>
                _places.ContainsKey(link.From.Id) && !(link.Reverse?.From.Id < link.From.Id)
            )
        )
        {
            var far = link.To is { } to
                ? _places.TryGetValue(to.Id, out var known)
                    ? known
                    : null
                : link.Segment is { } segment
                    ? PlaceOf(segment, segment.Name, PlaceKind.Network)
                    : link.RemoteAs is { } number
                        ? PlaceOf(
                            $"{number} {link.RemoteAsbr}",
                            $"AS {number} {link.RemoteAsbr}".TrimEnd(),
                            PlaceKind.OtherAs
                        )
                        : null;
            Lines.AddRange(far is null ? [] : [new Line(_places[link.From.Id], far, link, marked.Contains(link))]);
        }

        Lines
            .FindAll(line => line.IsHighlighted)
            .ForEach(line => line.From.IsHighlighted = line.To.IsHighlighted = true);
        Style = new PictureStyle(
            [.. Lines.SelectMany(line => new[] { line.Link, line.Back }).OfType<TeLink>()],
            coloring
        );
        Title = SafeText.Escape(title ?? $"{Units.Count(RouterCount, "router")}, {Units.Count(Lines.Count, "link")}");
    }

    public List<Place> Places { get; } = [];
    public List<Line> Lines { get; } = [];
    public int RouterCount { get; }
    public PictureStyle Style { get; }
    public string Title { get; }

    public string Render(TePictureFormat format, CancellationToken cancel) =>
        format switch
        {
            TePictureFormat.Dot => GraphText.Dot(this),
            TePictureFormat.Mermaid => GraphText.Mermaid(this),
            _ when RouterCount > LayoutLimit => throw new TeException(
                "TooManyRouters",
                $"A laid-out picture holds at most {LayoutLimit} routers, and this one has {RouterCount}. Cut out a part with -Around and -Depth, or export to .dot."
            ),
            TePictureFormat.Svg => new SvgPicture(this, cancel).Document(),
            _ => HtmlPicture.Page(this, new SvgPicture(this, cancel)),
        };

    // A link counts from both ends, and crossing a multi-access network is one hop.
    private static HashSet<uint> Neighborhood(IEnumerable<TeNode> centres, int depth, TeNetwork network)
    {
        var groups = network
            .Links.Where(link => link.To is not null)
            .Select(link => new[] { link.From.Id, link.To!.Id })
            .Concat(network.Segments.Select(segment => segment.Members.Select(link => link.From.Id).ToArray()))
            .SelectMany(ids => ids, (ids, id) => (ids, id))
            .ToLookup(each => each.id, each => each.ids);
        var reached = new HashSet<uint>(centres.Select(node => node.Id));
        for (var edge = reached.ToList(); depth-- > 0 && edge.Count > 0; )
        {
            edge = [.. edge.SelectMany(id => groups[id]).SelectMany(ids => ids).Where(reached.Add)];
        }

        return reached;
    }

    private Place PlaceOf(object key, string name, PlaceKind kind)
    {
        if (!_places.TryGetValue(key, out var place))
        {
            Places.Add(_places[key] = place = new Place(Places.Count, name, kind));
        }

        return place;
    }
}
