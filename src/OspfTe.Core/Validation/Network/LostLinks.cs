using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>A link that a router listed once, and lists no more.</summary>
/// <param name="Life">The router.</param>
/// <param name="Link">The link as it was last listed.</param>
/// <param name="Origin">The first Router-LSA without it.</param>
internal sealed record LostLink(RouterLife Life, RouterLink Link, LsaOrigin Origin);

/// <summary>Finds the links that failed during the input and have not come back.</summary>
internal static class LostLinks
{
    /// <summary>In the order of their times. A link that both ends have dropped is given once, by the first.</summary>
    public static IEnumerable<LostLink> In(IEnumerable<RouterLife> lives) =>
        lives
            .SelectMany(OfRouter)
            .OrderBy(lost => lost.Origin.Ticks)
            .GroupBy(EndsOf)
            .SelectMany(both => both.GroupBy(lost => lost.Life.Id).OrderByDescending(end => end.Count()).First())
            .OrderBy(lost => lost.Origin.Ticks);

    private static (IgpDatabase, RouterLinkType, uint, uint) EndsOf(LostLink lost)
    {
        var near = lost.Life.Id;
        var far = lost.Link.Type == RouterLinkType.Transit ? near : lost.Link.Id;
        return (lost.Life.Database, lost.Link.Type, Math.Min(near, far), Math.Max(near, far));
    }

    private static IEnumerable<LostLink> OfRouter(RouterLife life)
    {
        // The input may end with an LSA that it shows only in part.
        if (life.Database.Router(life.Id) is not { IsComplete: true })
        {
            return [];
        }

        var lost = new List<LostLink>();
        for (var i = 1; i < life.States.Count; i++)
        {
            var before = life.States[i - 1].Router.Links;
            var after = life.States[i].Router.Links;
            lost.AddRange(Without(before, after).Select(link => new LostLink(life, link, life.States[i].Origin)));
            foreach (var added in Without(after, before))
            {
                TakeBack(lost, added);
            }
        }

        return lost;
    }

    private static IEnumerable<RouterLink> Without(IEnumerable<RouterLink> links, IEnumerable<RouterLink> others)
    {
        var known = others.ToLookup(IdentityOf);
        return links.GroupBy(IdentityOf).SelectMany(same => same.Skip(known[same.Key].Count()));
    }

    // A link to a LAN stays the same when the LAN elects another designated router.
    private static (RouterLinkType Type, uint Neighbor, uint Interface) IdentityOf(RouterLink link) =>
        (link.Type, link.Type == RouterLinkType.Transit ? 0 : link.Id, link.Data);

    // A link may come back with another address or ifIndex, or with another network type.
    private static void TakeBack(List<LostLink> lost, RouterLink added)
    {
        var at = lost.FindLastIndex(each => IdentityOf(each.Link) == IdentityOf(added));
        if (at < 0)
        {
            at = lost.FindLastIndex(each =>
                each.Link.Type == added.Type ? each.Link.Id == added.Id : each.Link.Data == added.Data
            );
        }

        if (at >= 0)
        {
            lost.RemoveAt(at);
        }
    }
}
