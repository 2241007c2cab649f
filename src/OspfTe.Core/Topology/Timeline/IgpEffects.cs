using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Finds the links whose adjacency or cost a new Router-LSA or Network-LSA can change.</summary>
internal static class IgpEffects
{
    /// <summary>Puts the LSA in its database, and returns those links by router.</summary>
    public static List<(uint Router, LinkBundle Links)> Put(IgpLsa lsa, IgpDatabases databases) =>
        lsa.Kind switch
        {
            IgpKind.Router => PutRouter(lsa, databases.DatabaseOf(lsa)),
            IgpKind.Network => PutNetwork(lsa, databases.DatabaseOf(lsa)),
            _ => [],
        };

    private static List<(uint Router, LinkBundle Links)> PutRouter(IgpLsa lsa, IgpDatabase database)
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

    private static List<(uint Router, LinkBundle Links)> PutNetwork(IgpLsa lsa, IgpDatabase database)
    {
        var before = database.Lan(LanId.Of(lsa));
        database.PutNetwork(lsa);
        return [.. OnLan(before), .. OnLan(database.Lan(LanId.Of(lsa)))];
    }

    private static IEnumerable<(uint Router, LinkBundle Links)> OnLan(IgpLan? lan) =>
        lan?.Members.Select(member => (member, LinkBundle.AnyLan)) ?? [];
}
