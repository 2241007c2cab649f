using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output.Pictures;

/// <summary>The links and routers that results of the other cmdlets mark in a picture.</summary>
internal sealed class Highlights
{
    private readonly HashSet<(TeLink, Mark)> _known = [];

    public List<(TeLink Link, Mark Mark)> Links { get; } = [];

    /// <summary>By router ID.</summary>
    public List<(uint Router, Mark Mark)> Routers { get; } = [];

    /// <exception cref="TeValueException">A picture cannot show such an object.</exception>
    public void Add(object? result)
    {
        switch (result)
        {
            case TePath path:
                AddPath(path, Mark.Path);
                break;
            case TePathPair pair:
                AddPath(pair.Primary, Mark.Primary);
                AddPath(pair.Backup, Mark.Backup);
                break;
            default:
                throw new TeValueException("takes paths from Find-TePath.", "Highlight");
        }
    }

    private void AddPath(TePath path, Mark mark) => AddLinks(path.Attachments, mark);

    private void AddLinks(IEnumerable<TeLink> links, Mark mark)
    {
        foreach (var link in links)
        {
            if (_known.Add((link, mark)))
            {
                Links.Add((link, mark));
            }
        }
    }
}
