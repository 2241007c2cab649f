using OspfTe.Database;
using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>
/// The drawings of a report, one for each state of a network, so that no result is shown on a network that it does not
/// hold for.
/// </summary>
internal sealed class ReportPictures(Report report, CancellationToken cancel)
{
    public const int MostDrawings = 8;

    private readonly Dictionary<TeNetwork, string> _states = [];
    private readonly Dictionary<CurrentLsas, string> _contents = [];
    private readonly List<(string State, ReportDrawing Drawing)> _drawings = [];

    /// <summary>Why some results have no picture.</summary>
    public HashSet<string> Remarks { get; } = [];

    public string Markup() => string.Join("\n", _drawings.Select(each => each.Drawing.Markup()));

    /// <summary>The attributes of an element that shows the chapter as a whole. Empty if there is no picture.</summary>
    public string ViewOf(Chapter chapter)
    {
        if (chapter.Network is not { } network)
        {
            return "";
        }

        var rows = chapter.Rows.FindAll(row => StateOf(Results.NetworkOf(row.Result)) == StateOf(network));
        return ViewOf(network, chapter.Overview(rows), chapter.OverviewTitle);
    }

    /// <inheritdoc cref="ViewOf(Chapter)"/>
    public string ViewOf(ReportRow row) =>
        Results.NetworkOf(row.Result) is { } network ? ViewOf(network, Highlights.Of([row.Result]), row.Title) : "";

    private string ViewOf(TeNetwork network, Highlights highlights, string title)
    {
        cancel.ThrowIfCancellationRequested();
        var index = _drawings.FindIndex(each => each.State == StateOf(network));
        if (index < 0)
        {
            if (!TryDraw(network, highlights))
            {
                return "";
            }

            index = _drawings.Count - 1;
        }

        var scenario = Results.ScenarioOf(network);
        var caption = Html.Text(scenario.Length == 0 ? title : $"{title} (what if: {scenario})");
        return $" data-drawing=\"{index}\" data-title=\"{caption}\" {_drawings[index].Drawing.AddView(highlights)}";
    }

    private bool TryDraw(TeNetwork network, Highlights first)
    {
        if (_drawings.Count == MostDrawings)
        {
            Remarks.Add($"A report draws at most {MostDrawings} networks or scenarios, so some rows have no picture.");
            return false;
        }

        var whole = NeedsIgp(network) ? network.WholeOspf : network;
        var routers = whole.AllNodes.Select(node => node.Id).Distinct().Count();
        if (routers > Picture.LayoutLimit)
        {
            Remarks.Add(
                $"A network of {routers} routers has no picture, because the limit is {Picture.LayoutLimit}. "
                    + "Export-TeTopology -Around draws a part of it."
            );
        }

        if (routers is 0 or > Picture.LayoutLimit)
        {
            return false;
        }

        _drawings.Add((StateOf(network), new ReportDrawing(whole, first, cancel)));
        return true;
    }

    private bool NeedsIgp(TeNetwork network) =>
        report
            .Chapters.SelectMany(chapter => chapter.Rows, (_, row) => row.Result)
            .Where(result => StateOf(Results.NetworkOf(result)) == StateOf(network))
            .Any(Results.NeedsIgp);

    /// <summary>Equal for networks that were read from the same LSAs, and have the same scenario.</summary>
    private string StateOf(TeNetwork? network)
    {
        if (network is null)
        {
            return "";
        }

        if (!_states.TryGetValue(network, out var state))
        {
            state = $"{ContentOf(network.Current)} {Results.ScenarioOf(network)}";
            _states[network] = state;
        }

        return state;
    }

    private string ContentOf(CurrentLsas current)
    {
        if (!_contents.TryGetValue(current, out var content))
        {
            // The checksum stands for the content of a TE LSA. The first two octets of an LSA are its age.
            var hash = 0L;
            foreach (var lsa in current.Te)
            {
                hash = unchecked((hash * 1_000_003) + lsa.Header.Router + ((long)lsa.Checksum << 32));
            }

            foreach (var lsa in current.Igp)
            {
                hash = lsa.Bytes.Skip(2).Aggregate(hash, (sum, octet) => unchecked((sum * 1_000_003) + octet));
            }

            content = $"{hash}";
            _contents[current] = content;
        }

        return content;
    }
}
