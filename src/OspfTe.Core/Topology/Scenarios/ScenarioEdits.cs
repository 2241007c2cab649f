using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>
/// The last stage of a network: what a scenario does to its links and routers. It knows them by what their LSAs say, so
/// it fits every network that is built from the same LSAs, with or without the links that are only in OSPF.
/// </summary>
internal sealed class ScenarioEdits
{
    private readonly Dictionary<LinkKey, LinkEdit> _byLink = [];
    private readonly Dictionary<IgpLinkId, LinkEdit> _byRouterLsaEntry = [];

    /// <param name="earlier">The edits of a scenario that is in force already.</param>
    public ScenarioEdits(ScenarioEdits? earlier)
    {
        if (earlier is null)
        {
            return;
        }

        _byLink = new(earlier._byLink);
        _byRouterLsaEntry = new(earlier._byRouterLsaEntry);
        Sources.AddRange(earlier.Sources);
        DownRouters.UnionWith(earlier.DownRouters);
        DrainedRouters.UnionWith(earlier.DrainedRouters);
    }

    /// <summary>The scenarios that it was made from, in the order in which they were applied.</summary>
    public List<TeScenario> Sources { get; } = [];

    public HashSet<uint> DownRouters { get; } = [];

    public HashSet<uint> DrainedRouters { get; } = [];

    /// <summary>What could have meant something else, or does less than it seems to.</summary>
    public List<string> Warnings { get; } = [];

    public void Edit(TeLink link, Func<LinkEdit, LinkEdit> change)
    {
        var edit = change(EditOf(link) ?? LinkEdit.None);
        _byLink[LinkKey.Of(link)] = edit;
        foreach (var version in OspfVersion.Each.Where(version => link.IsIn(version) && link.MatchIn(version).HasLink))
        {
            _byRouterLsaEntry[IgpLinkId.Of(link, version)] = edit;
        }
    }

    public void ApplyTo(List<TeLink> links)
    {
        foreach (var link in links)
        {
            if (EditOf(link) is { } edit)
            {
                link.Apply(edit);
            }
        }
    }

    public bool TakesDown(IgpLinkId entry) => _byRouterLsaEntry.TryGetValue(entry, out var edit) && edit.IsDown;

    // A TE link that the user filtered out is still an entry of a Router-LSA, which routes use.
    private LinkEdit? EditOf(TeLink link)
    {
        if (_byLink.TryGetValue(LinkKey.Of(link), out var edit))
        {
            return edit;
        }

        return !link.IsTe && _byRouterLsaEntry.TryGetValue(IgpLinkId.Of(link), out edit) ? edit : null;
    }

    private readonly record struct LinkKey(
        DatabaseId Database,
        uint Router,
        OspfVersions Versions,
        long LinkStateId,
        LinkEnds Ends
    )
    {
        public static LinkKey Of(TeLink link) =>
            new(link.From.Database, link.From.Id, link.Versions, link.FirstLinkStateId, link.Ends);
    }
}
