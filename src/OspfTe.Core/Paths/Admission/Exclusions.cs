using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>The routers, wires and shared risk link groups that the user excluded.</summary>
internal sealed class Exclusions
{
    private const string RouterParameter = nameof(LinkConstraints.ExcludeRouter);

    private readonly HashSet<uint> _routers = [];
    private readonly HashSet<TeLink> _links = [];
    private readonly HashSet<uint> _groups;

    /// <exception cref="TeException">A router or link is unknown.</exception>
    public Exclusions(TeNetwork network, LinkConstraints constraints)
    {
        _groups = [.. constraints.ExcludeSrlg];
        foreach (var router in constraints.ExcludeRouter)
        {
            _routers.Add(network.Routers.Find(router, RouterParameter)[0].Id);
        }

        foreach (var given in constraints.ExcludeLink)
        {
            var named = LinkLookup.Require(network, given, nameof(constraints.ExcludeLink));
            _links.UnionWith(named.SelectMany(LinksThatGoWith));
        }
    }

    public bool Excludes(TeNode router) => _routers.Contains(router.Id);

    public Constraint Failures(Edge edge) =>
        Constraint.ExcludeRouter.If(edge.Target is { } target && _routers.Contains(target.Id))
        | Constraint.ExcludeLink.If(_links.Count > 0 && _links.Contains(edge.Link))
        | Constraint.ExcludeSrlg.If(_groups.Count > 0 && ExcludedGroupsOf(edge.Link).Any());

    public IEnumerable<uint> ExcludedGroupsOf(TeLink link) => Risk.GroupsOf(link.Wire).Where(_groups.Contains);

    /// <exception cref="TeValueException">This end of a path is excluded.</exception>
    public void RequireNotExcluded(TeNode end)
    {
        if (Excludes(end))
        {
            throw new TeValueException($"{end.Description} is an end of the path.", RouterParameter);
        }
    }

    /// <exception cref="TeValueException">A router that the path must visit is excluded.</exception>
    public void RequireNotExcluded(PathEnds ends)
    {
        RequireNotExcluded(ends.From);
        RequireNotExcluded(ends.To);

        if (ends.Via.FirstOrDefault(stop => stop.Router is { } router && Excludes(router)) is { } excluded)
        {
            throw new TeValueException($"{excluded.Description} is also given in -Via.", RouterParameter);
        }
    }

    /// <summary>
    /// The link's wire and those that may be the same. Of a LAN, only what touches the link's router.
    /// </summary>
    private static IEnumerable<TeLink> LinksThatGoWith(TeLink link)
    {
        var wire = link.Wire;
        var links = wire.MayAlsoBe.Prepend(wire).SelectMany(each => each.Links);
        var router = link.From.Id;
        return links.Where(other => other.From.Id == router || other.To?.Id == router);
    }
}
