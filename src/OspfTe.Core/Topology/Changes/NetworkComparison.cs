using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Compares by meaning: links are matched by what they connect, not by the LSAs that carry them.</summary>
public static class NetworkComparison
{
    /// <summary>In order of area and router.</summary>
    public static IEnumerable<TeChange> Compare(TeNetwork reference, TeNetwork difference) =>
        Pairs(reference, difference)
            .SelectMany(pair =>
                OfNode(pair.Before, pair.After)
                    .Concat(
                        MatchLinks(pair.Before?.Link ?? TeList<TeLink>.Empty, pair.After?.Link ?? TeList<TeLink>.Empty)
                            .SelectMany(links => OfLink(links.Before, links.After))
                    )
            );

    /// <summary>Each link with its earlier self, if it has one.</summary>
    internal static List<(TeLink? Before, TeLink? After)> MatchLinks(
        IEnumerable<TeLink> before,
        IEnumerable<TeLink> after
    )
    {
        var (old, now) = (before.ToList(), after.ToList());
        var matched = new Dictionary<TeLink, TeLink>();
        Match(link => $"{link.FarEnd} {link.LocalId} {link.LocalAddress} {link.RemoteAddress}", mustBeAlone: false);
        Match(link => link.LocalId is null ? null : $"{link.FarEnd} {link.LocalId}");
        Match(link => link.LocalAddress.Count == 0 ? null : $"{link.FarEnd} {link.LocalAddress[0]}");

        // A new designated router changes the neighbour of the same link.
        Match(link => link.LinkType == TeLinkType.MultiAccess ? link.LocalName : null);
        Match(link => link.FarEnd);
        return
        [
            .. before.Select(link => ((TeLink?)link, matched.TryGetValue(link, out var later) ? later : null)),
            .. now.Select(link => ((TeLink?)null, (TeLink?)link)),
        ];

        void Match(Func<TeLink, string?> key, bool mustBeAlone = true)
        {
            if (old.Count == 0 || now.Count == 0)
            {
                return;
            }

            var candidates = now.ToLookup(key);
            foreach (
                var alike in old.GroupBy(key)
                    .Where(alike =>
                        alike.Key is not null
                        && (!mustBeAlone || (alike.Count() == 1 && candidates[alike.Key].Count() == 1))
                    )
            )
            {
                // Among links that nothing else tells apart, those that did not change go together.
                var free = candidates[alike.Key].ToList();
                foreach (
                    var link in alike
                        .OrderBy(link =>
                            free.Count > 1 || alike.Count() > 1 ? !free.Exists(other => IsSame(link, other)) : false
                        )
                        .ToList()
                        .TakeWhile(_ => free.Count > 0)
                )
                {
                    matched[link] = (free.Count > 1 ? free.Find(other => IsSame(link, other)) : null) ?? free[0];
                    free.Remove(matched[link]);
                }
            }

            (old, now) = (old.FindAll(link => !matched.ContainsKey(link)), [.. now.Except(matched.Values)]);
        }
    }

    private static bool IsSame(TeLink a, TeLink b) => !OfLink(a, b).Any();

    private static IEnumerable<(TeNode? Before, TeNode? After)> Pairs(TeNetwork reference, TeNetwork difference)
    {
        var (old, now) = (reference.Nodes.ToLookup(Key), difference.Nodes.ToLookup(Key));
        return old.Concat(now)
            .Select(nodes => nodes.Key)
            .Distinct()
            .OrderBy(key => key)
            .Select(key => (old[key].FirstOrDefault(), now[key].FirstOrDefault()))!;

        static ulong Key(TeNode node) => ((ulong)node.AreaId << 32) | node.Id;
    }

    private static IEnumerable<TeChange> OfNode(TeNode? before, TeNode? after) =>
        from field in TeField.OfNode
        let values = (Before: Get(before, field), After: Get(after, field))
        where !ValueComparison.AreEqual(field, values.Before, values.After)
        select new TeChange(
            before is null ? TeChangeKind.Added
                : after is null ? TeChangeKind.Removed
                : TeChangeKind.Changed,
            (after ?? before)!,
            null,
            field,
            values.Before,
            values.After
        )
        {
            Time = after?.Lsa.Where(lsa => lsa.Content.Node.Has(field)).Max(lsa => lsa.Time),
        };

    private static object? Get(TeNode? node, TeField field) =>
        field == TeField.RouterAddress
            ? node?.RouterAddress switch
            {
                [var only] => only,
                [] => null,
                var several => several,
            }
            : node?.Values[field];

    private static IEnumerable<TeChange> OfLink(TeLink? before, TeLink? after)
    {
        if (before is null || after is null)
        {
            return
            [
                new TeChange(
                    before is null ? TeChangeKind.Added : TeChangeKind.Removed,
                    (after ?? before)!.From,
                    after ?? before
                )
                {
                    Time = after?.Lsa.Max(lsa => lsa.Time),
                },
            ];
        }

        return before.Lsa is [var x] && after.Lsa is [var y] && x.Link.Count == 1 && x.Body.SequenceEqual(y.Body)
            ? []
            : ValueComparison
                .Differences(before, after)
                .Select(field => new TeChange(
                    TeChangeKind.Changed,
                    after.From,
                    after,
                    field,
                    Present(before.Get(field)),
                    Present(after.Get(field))
                )
                {
                    Time = after.Lsa.Max(lsa => lsa.Time),
                });
    }

    private static object? Present(object? value) => ValueReader.IsBlank(value) ? null : value;
}
