using OspfTe.Topology;
using static OspfTe.Tests.Studies;

namespace OspfTe.Tests.Paths;

/// <summary>Paths across areas against a list of every loop-free chain of links.</summary>
public class InterAreaProperties
{
    private const int Count = 4;

    [Fact]
    public void The_best_paths_across_areas_are_those_of_brute_force()
    {
        var seen = new List<string>();
        foreach (var model in AreaModel.Many(400))
        {
            for (var i = 0; i < 5; i++)
            {
                seen.Add(Check(model, AnyQuestion(model)));
            }
        }

        Assert.All(["none", "only against the rule", "within an area", "across areas", "dearer by the rule"], outcome =>
            Assert.InRange(seen.Count(outcome.Equals), 20, int.MaxValue)
        );
    }

    [Fact]
    public void Every_constraint_holds_across_areas_as_it_does_in_one()
    {
        var crossing = 0;
        foreach (var model in MixedNetwork.Many(400))
        {
            var (from, to) = model.AnyPair();
            var request = new PathRequest(from, to) { Constraints = model.AnyConstraints(), Count = 500 };
            var across = Find(model.Network, request with { InterArea = true });
            var within = Find(model.Network, request);

            // Across areas a router's matrices hold in all its areas, so there may be fewer paths, but never others.
            var inOneArea = across.Where(path => path.Area is not null).Select(path => $"{path.Link}").ToHashSet();
            Assert.Subset(within.Select(path => $"{path.Link}").ToHashSet(), inOneArea);
            Assert.True(
                model.Network.Graph.HasMatrices || inOneArea.IsSupersetOf(within.Select(path => $"{path.Link}"))
            );
            Assert.All(across, path => Assert.Empty(path.Router.Skip(1).SkipLast(1).Intersect(model.Hosts)));
            crossing += across.Count(path => path.Area is null);
        }

        Assert.InRange(crossing, 50, int.MaxValue);
    }

    private static string Check(AreaModel model, Question question)
    {
        var chains = Chains(model, [question.From], [], question.To).Where(question.Allows).OrderBy(Cost).ToList();
        var expected = chains.FindAll(chain => KeepsToAreaZero(model, question.From, chain));

        var found = Find(model.Network, question.ToRequest());

        Assert.Equal(expected.Take(Count).Select(Cost), found.Select(path => path.Cost));
        Assert.Subset(
            expected.Select(chain => string.Join(' ', chain.Select(link => link.Number))).ToHashSet(),
            found
                .Select(path => string.Join(' ', path.Link.Select(link => link.LocalAddress[0].Split('.')[2])))
                .ToHashSet()
        );
        if (expected.Count == 0)
        {
            return chains.Count == 0 ? "none" : "only against the rule";
        }

        if (Cost(expected[0]) > Cost(chains[0]))
        {
            return "dearer by the rule";
        }

        return found[0].Area is null ? "across areas" : "within an area";
    }

    private static IReadOnlyList<TePath> Find(TeNetwork network, PathRequest request)
    {
        try
        {
            return network.FindPaths(request);
        }
        catch (NoPathException)
        {
            return [];
        }
    }

    private static long Cost(AreaLink[] chain) => chain.Sum(link => link.Cost);

    private static Question AnyQuestion(AreaModel model)
    {
        var from = model.OneOf([.. model.UsedRouters]);
        var to = model.OneOf([.. model.UsedRouters.Except([from])]);
        var router = model.OneOf([.. model.UsedRouters]);
        return new Question(from, to, model.OneOf(0, 0, 200), model.OneOf(3, 9))
        {
            ViaRouter = router == from || router == to ? null : model.OneOf<int?>(null, null, router),
            ViaLink = model.OneOf(null, null, null, model.OneOf([.. model.Links])),
        };
    }

    private static IEnumerable<AreaLink[]> Chains(AreaModel model, int[] routers, AreaLink[] links, int to)
    {
        var last = routers[^1];
        if (last == to)
        {
            return [links];
        }

        return model
            .Links.Where(link => link.Touches(last) && !routers.Contains(link.Beyond(last)))
            .SelectMany(link => Chains(model, [.. routers, link.Beyond(last)], [.. links, link], to));
    }

    private static bool KeepsToAreaZero(AreaModel model, int from, AreaLink[] chain)
    {
        var areas = new List<int> { chain[0].Area };
        var router = from;
        foreach (var link in chain)
        {
            if (link.Area != areas[^1])
            {
                areas.Add(link.Area);
                if (!model.HasBackboneLoopback(router) && !model.VirtualLinks.Exists(each => each.Touches(router)))
                {
                    return false;
                }
            }

            router = link.Beyond(router);
        }

        return areas.Skip(1).SkipLast(1).All(area => area == 0 || model.VirtualLinks.Exists(link => link.Area == area));
    }

    /// <summary>The link, if there is one, comes before the router.</summary>
    private sealed record Question(int From, int To, int Megabits, int MaxHops)
    {
        public AreaLink ViaLink { get; init; }

        public int? ViaRouter { get; init; }

        public bool Allows(AreaLink[] chain)
        {
            var linkAt = ViaLink is null ? 0 : Array.IndexOf(chain, ViaLink);
            var routerAt = ViaRouter is { } router
                ? Array.FindIndex(chain, link => link.Touches(router))
                : chain.Length;
            return chain.Length <= MaxHops
                && chain.All(link => link.Megabits >= Megabits)
                && linkAt >= 0
                && routerAt >= linkAt;
        }

        public PathRequest ToRequest() =>
            new(Id(From), Id(To))
            {
                InterArea = true,
                Count = Count,
                Bandwidth = Megabits * 1e6,
                MaxHops = MaxHops,
                Via =
                [
                    .. new[]
                    {
                        ViaLink?.AddressOf(ViaLink.A),
                        ViaRouter is { } router ? Id(router) : null,
                    }.OfType<string>(),
                ],
            };
    }
}
