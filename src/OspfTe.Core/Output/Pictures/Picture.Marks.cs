using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

// What stands out. A report highlights one picture again for each of its rows.
internal sealed partial class Picture
{
    private const int MostCaptionLines = 3;

    private readonly HashSet<Place> _endsOfMarkedLines = [];
    private ILookup<TeLink, string> _captions = null!;

    /// <summary>The marks that are in use. If there are any, all that has none is dimmed.</summary>
    public List<Mark> Marks { get; } = [];

    public LinkTopic? Topic { get; private set; }

    private ILookup<string, Place> PlacesByRouter =>
        field ??= Places
            .SelectMany(
                place => place.Nodes.Take(1).SelectMany(node => new[] { IpText.Format(node.Id), node.Label }),
                (place, key) => (Place: place, Key: key)
            )
            .ToLookup(each => each.Key, each => each.Place);

    public bool IsDimmed(Line line) => Marks.Count > 0 && line.Marks.Count == 0;

    public bool IsDimmed(Place place) =>
        Marks.Count > 0 && place.Marks.Count == 0 && !_endsOfMarkedLines.Contains(place);

    /// <summary>What the results say of a link, else what their question was about, else its bandwidth.</summary>
    public List<string> CaptionOf(TeLink link)
    {
        var own = _captions[link].Distinct().ToList();
        if (own.Count > MostCaptionLines)
        {
            return [.. own.Take(MostCaptionLines - 1), $"and {own.Count - MostCaptionLines + 1} more"];
        }

        if (own.Count > 0)
        {
            return own;
        }

        if (Topic is null)
        {
            return Style.Caption(link);
        }

        return Topic.CaptionOf(link) is { } text ? [text] : [];
    }

    /// <summary>Replaces the marks and captions, and returns the links and routers that are not in the picture.</summary>
    public List<string> Highlight(Highlights highlights)
    {
        Lines.ForEach(line => line.Marks.Clear());
        Places.ForEach(place => place.Marks.Clear());
        _endsOfMarkedLines.Clear();
        Topic = highlights.Topic;
        _captions = highlights
            .Captions.SelectMany(each => Own(each.Link), (each, own) => (Link: own, each.Text))
            .ToLookup(each => each.Link, each => each.Text);

        var missing = new List<string>();
        foreach (var (link, mark) in highlights.Links)
        {
            if (!TryMark(link, mark))
            {
                missing.Add($"link {link}");
            }
        }

        foreach (var (router, mark) in highlights.Routers)
        {
            if (!TryMark(router, mark))
            {
                missing.Add($"router {router}");
            }
        }

        var inUse = new HashSet<Mark>(
            Lines.SelectMany(line => line.Marks).Concat(Places.SelectMany(place => place.Marks))
        );
        var inOrder = highlights.Links.Select(each => each.Mark).Concat(highlights.Routers.Select(each => each.Mark));
        Marks.Clear();
        Marks.AddRange(inOrder.Concat(inUse).Distinct().Where(inUse.Contains));
        return missing;
    }

    // The highlights may come from another reading of the network, so each link is looked up in this one.
    private IEnumerable<TeLink> Own(TeLink link) =>
        LinkLookup.Forward(_network, link, nameof(Highlight)).Where(_lineOfLink.ContainsKey);

    private bool TryMark(TeLink link, Mark mark)
    {
        var lines = Own(link).Select(own => _lineOfLink[own]).ToList();
        foreach (var line in lines)
        {
            mark.AddTo(line.Marks);
            _endsOfMarkedLines.UnionWith([line.From, line.To]);
        }

        if (lines.Count > 0)
        {
            return true;
        }

        // A link that is gone cannot be drawn, but its router can say so.
        return mark == Mark.Removed && TryMark(link.From.RouterId, Mark.LostLink);
    }

    private bool TryMark(string router, Mark mark)
    {
        if (PlacesByRouter[router].FirstOrDefault() is not { } place)
        {
            return false;
        }

        mark.AddTo(place.Marks);
        return true;
    }
}
