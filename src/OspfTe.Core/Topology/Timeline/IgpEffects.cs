using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Finds the links whose adjacency or cost a new Router-LSA or Network-LSA can change.
/// <para>
/// Usually these are the links in which it differs from its earlier instance. But a capture that begins late may have
/// no earlier instance, and the LSA then also contradicts links that it does not name. So a link of unknown adjacency
/// waits here for the LSA of its far end.
/// </para>
/// </summary>
internal sealed class IgpEffects(IgpDatabases databases)
{
    // The key is the neighbor, or on a LAN the designated router.
    private readonly Dictionary<RouterKey, HashSet<(uint Router, LinkBundle Links)>> _waitingLinks = [];

    // The key is a member of the LAN whose Router-LSA has not been seen.
    private readonly Dictionary<RouterKey, HashSet<LanId>> _waitingLans = [];

    /// <summary>Puts the LSA in its database, and returns those links by router.</summary>
    public List<(uint Router, LinkBundle Links)> Put(IgpLsa lsa) =>
        lsa.Kind switch
        {
            IgpKind.Router => PutRouter(lsa.Classic, databases.DatabaseOf(lsa)),
            IgpKind.Network => PutNetwork(lsa.Classic, databases.DatabaseOf(lsa)),
            _ => [],
        };

    /// <summary>Notes a link whose adjacency is unknown, so that it is judged again when its far end speaks.</summary>
    public void WaitForFarEnd(TeLink link)
    {
        var farEnd = new RouterKey(link.From.Database, link.IgpFarEnd);
        SetAt(_waitingLinks, farEnd).Add((link.From.Router, LinkBundle.Of(link.Ends)));
    }

    private static IEnumerable<(uint Router, LinkBundle Links)> OnLan(IgpLan? lan) =>
        lan?.Members.Select(member => (member, LinkBundle.AnyLan)) ?? [];

    private static HashSet<T> SetAt<T>(Dictionary<RouterKey, HashSet<T>> sets, RouterKey key)
    {
        if (!sets.TryGetValue(key, out var set))
        {
            set = [];
            sets[key] = set;
        }

        return set;
    }

    private List<(uint Router, LinkBundle Links)> PutRouter(IgpLsa lsa, IgpDatabase database)
    {
        var id = lsa.Header.Router;
        var before = database.Router(id);
        database.PutRouter(lsa);
        var after = database.Router(id)!;

        var changed = new HashSet<RouterLink>(before?.Links ?? []);
        var effects = new List<(uint Router, LinkBundle Links)>();
        if (before is null || before.IsWithdrawn != after.IsWithdrawn || before.IsComplete != after.IsComplete)
        {
            // What the LSA leaves out now counts, or counts no longer.
            changed.UnionWith(after.Links);
            effects.Add((id, LinkBundle.All));
            effects.AddRange(LinksWaitingFor(database, id));
            effects.AddRange(LansWaitingFor(database, id).SelectMany(lan => OnLan(database.Lan(lan))));
        }
        else
        {
            changed.SymmetricExceptWith(after.Links);
        }

        foreach (var link in changed)
        {
            effects.Add((id, LinkBundle.Of(link)));
            if (link.Type == RouterLinkType.Transit)
            {
                effects.AddRange(OnLan(database.Lan(LanId.Of(link))));
            }
            else
            {
                effects.Add((link.Id, new LinkBundle(id)));
            }
        }

        return effects;
    }

    private List<(uint Router, LinkBundle Links)> PutNetwork(IgpLsa lsa, IgpDatabase database)
    {
        var id = LanId.Of(lsa);
        var before = database.Lan(id);
        database.PutNetwork(lsa);
        var after = database.Lan(id)!;

        foreach (var member in after.Members)
        {
            if (database.Router(member) is null)
            {
                SetAt(_waitingLans, new RouterKey(database.Id, member)).Add(id);
            }
        }

        return [.. OnLan(before), .. OnLan(after), .. LinksWaitingFor(database, id.Id)];
    }

    private HashSet<(uint Router, LinkBundle Links)> LinksWaitingFor(IgpDatabase database, uint farEnd)
    {
        var key = new RouterKey(database.Id, farEnd);
        if (!_waitingLinks.TryGetValue(key, out var links))
        {
            return [];
        }

        // A link that is still unknown afterwards is noted again.
        _waitingLinks.Remove(key);
        return links;
    }

    private HashSet<LanId> LansWaitingFor(IgpDatabase database, uint member) =>
        _waitingLans.TryGetValue(new RouterKey(database.Id, member), out var lans) ? lans : [];
}
