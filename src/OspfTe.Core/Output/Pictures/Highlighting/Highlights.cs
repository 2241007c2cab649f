using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The links and routers that results of the other cmdlets mark in a picture.</summary>
internal sealed class Highlights
{
    // Thousands of results may share a link or router, which needs its mark only once.
    private readonly HashSet<(object, Mark)> _known = [];
    private readonly List<object> _results = [];

    public List<(TeLink Link, Mark Mark)> Links { get; } = [];

    /// <summary>By router ID, or by name where a plan gives no ID.</summary>
    public List<(string Router, Mark Mark)> Routers { get; } = [];

    /// <summary>What the results say of single directions of links, such as their load.</summary>
    public List<(TeLink Link, string Text)> Captions { get; } = [];

    /// <summary>What the first result that has one was about. The other links are captioned with it.</summary>
    public LinkTopic? Topic { get; private set; }

    public IReadOnlyList<object> Results => _results;

    /// <exception cref="TeValueException">A picture cannot show such an object.</exception>
    public static Highlights Of(IEnumerable<object?> results)
    {
        var highlights = new Highlights();
        var marks = new ResultMarks(highlights);
        foreach (var result in results)
        {
            marks.Add(result);
            highlights._results.Add(result!);
        }

        return highlights;
    }

    public IEnumerable<string> Warnings()
    {
        var failures = _results.OfType<Resilience.TeFailure>().Count();
        if (failures > 1)
        {
            yield return $"-Highlight was given {failures} failures. Each was tested alone, so the picture does "
                + "not show what happens if they come together. Give one failure, or use Test-TeFailure -Down.";
        }
    }

    public void Suggest(LinkTopic? topic) => Topic ??= topic;

    public void Add(IEnumerable<string> routerIds, Mark mark)
    {
        foreach (var id in routerIds.Where(id => _known.Add((id, mark))))
        {
            Routers.Add((id, mark));
        }
    }

    public void Add(IEnumerable<TeLink> links, Mark mark)
    {
        foreach (var link in links.Where(link => _known.Add((link, mark))))
        {
            Links.Add((link, mark));
        }
    }

    public void Caption(TeLink link, string text) => Captions.Add((link, SafeText.Escape(text)));
}
