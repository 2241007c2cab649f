using System.Numerics;
using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// Finds the exact least-cost, loop-free path of a query.
/// <para>
/// It is A*: walks are taken in order of their cost plus a lower bound on the rest, so the first to arrive is the best.
/// A walk is dropped only if it cannot stay within a limit, or if a cheaper one at the same place has used no more.
/// </para>
/// <para>
/// A matrix, a stop or the rule for areas can make a loop the cheapest way. The repeated vertex is then watched, so that
/// no walk enters it twice, and the search runs again. Each run allows every loop-free path, so a loop-free result is
/// the best of them.
/// </para>
/// </summary>
internal sealed class PathSearch
{
    // Stops that would make a path cross itself can leave nothing but to try every way round.
    private const long MostComparisonsWithStops = 10_000_000;

    private static readonly List<BoundAhead> NoLimits = [];

    private readonly PathQuery _query;
    private readonly PathGraph _graph;
    private readonly Stop[] _stops;
    private readonly bool _keepsLabel;

    // Walks at one place may differ in the stops or the areas that they have passed.
    private readonly bool _hasStages;
    private readonly BoundAhead _costAhead;
    private readonly List<BoundAhead> _useAhead;
    private readonly MinHeap<OpenStep> _open;
    private readonly SettledWalks _settled;

    // The bit that stands for each watched vertex in WalkUse.Passed.
    private readonly Dictionary<int, int> _watched = [];

    // Searching from both ends in turn, each time twice as far, visits far fewer vertices than searching from one.
    // The effort is how many vertices each bound settles, and how many walks the forward search looks at.
    private long _effort = 64;

    public PathSearch(PathQuery query)
        : this(query, new SearchMemory(query.Graph), BoundsOf(query, query.Admission.Metric)) { }

    /// <param name="query">The query.</param>
    /// <param name="memory">The working space, which no other search may use at the same time.</param>
    /// <param name="costTo">Gives the bound on the cost to a stop.</param>
    public PathSearch(PathQuery query, SearchMemory memory, Converter<Stop, DistanceBound> costTo)
    {
        _query = query;
        _graph = query.Graph;
        _stops = query.Stops;
        _keepsLabel = query.Admission.Labels is not null;
        _hasStages = _stops.Length > 1 || query.Enforced.Has(Constraint.Backbone);
        _open = memory.Open;
        _settled = memory.Settled;
        _costAhead = new BoundAhead(_stops, costTo);
        _useAhead = query.Limits.Count == 0 ? NoLimits : BoundsOfLimits();
    }

    /// <summary>How many walks it has looked at, in all its runs.</summary>
    public long Work { get; private set; }

    private bool UsesNothing => !_keepsLabel && _useAhead.Count == 0 && _watched.Count == 0;

    /// <summary>The best path, or null.</summary>
    /// <param name="isBarred">Further edges to keep off.</param>
    public Walk? Best(Func<Edge, bool>? isBarred = null) => BestLoopFree(new Walk(_query.Source), isBarred);

    /// <summary>The best path that begins with a given walk, or null.</summary>
    public Walk? BestAfter(Walk start, Func<Edge, bool> isBarred)
    {
        var behind = new HashSet<int>(start.Steps().Select(step => step.Vertex));
        return BestLoopFree(start, edge => behind.Contains(edge.To) || isBarred(edge));
    }

    private static Converter<Stop, DistanceBound> BoundsOf(PathQuery query, TePathMetric metric) =>
        stop => new DistanceBound(query.Admission, stop, metric);

    private List<BoundAhead> BoundsOfLimits() =>
        _query.Limits.ConvertAll(limit => new BoundAhead(_stops, BoundsOf(_query, limit.Measure)));

    private Walk? BestLoopFree(Walk start, Func<Edge, bool>? isBarred)
    {
        var canLoop = _hasStages || _graph.HasMatrices;
        while (true)
        {
            var best = BestWalk(start, isBarred);
            if (!canLoop || best?.RepeatedVertex() is not { } repeated)
            {
                return best;
            }

            _watched.Add(repeated, _watched.Count);
        }
    }

    [MethodImpl(Jit.Hot)]
    private Walk? BestWalk(Walk start, Func<Edge, bool>? isBarred)
    {
        while (true)
        {
            _costAhead.Settle(_effort, _query.Cancel);
            foreach (var bound in _useAhead)
            {
                bound.Settle(_effort, _query.Cancel);
            }

            var areBoundsExact = _costAhead.IsFinal && _useAhead.TrueForAll(bound => bound.IsFinal);
            if (TrySearch(start, isBarred, areBoundsExact ? long.MaxValue : _effort, out var best))
            {
                return best;
            }

            _effort *= 2;
        }
    }

    /// <summary>False if it gave up after looking at <paramref name="mostWalks"/>.</summary>
    [MethodImpl(Jit.Hot)]
    private bool TrySearch(Walk start, Func<Edge, bool>? isBarred, long mostWalks, out Walk? best)
    {
        _open.Clear();
        _settled.Clear();
        best = TakeUp(start, isBarred);
        for (var taken = 1L; best is null && _open.Count > 0 && taken < mostWalks; taken++)
        {
            _query.Cancel.ThrowIfCancellationRequested();
            RequireWithinLimit();
            Work++;
            if (Take(_open.Pop().Item) is { } walk && !_settled.HasAsGoodAs(walk))
            {
                best = TakeUp(walk, isBarred);
            }
        }

        return best is not null || _open.Count == 0;
    }

    /// <summary>The walk itself if it has arrived. Otherwise null, and its next steps are open.</summary>
    [MethodImpl(Jit.Hot)]
    private Walk? TakeUp(Walk walk, Func<Edge, bool>? isBarred)
    {
        if (walk.Vertex == _query.Target)
        {
            return walk;
        }

        _settled.Add(walk);
        GoOn(walk, isBarred);
        return null;
    }

    private void RequireWithinLimit()
    {
        if (_stops.Length > 1 && _watched.Count > 0 && _settled.Comparisons > MostComparisonsWithStops)
        {
            throw new TeException(
                "PathSearchLimit",
                "The search reached its limit before it found a loop-free path through the routers and links in -Via. "
                    + "One may still exist. Give them in another order, or find each part of the path by itself."
            );
        }
    }

    [MethodImpl(Jit.Hot)]
    private void GoOn(Walk walk, Func<Edge, bool>? isBarred)
    {
        foreach (ref readonly var edge in _graph.Leaving(walk.Vertex))
        {
            if (edge.To == _query.Source || IsOutdone(edge) || LegAfter(walk, edge) is not { } leg)
            {
                continue;
            }

            var ahead = _costAhead.From(edge.To, leg);
            if (ahead != DistanceBound.Unreachable && isBarred?.Invoke(edge) != true)
            {
                var cost = walk.Cost + _query.Admission.RankedCost(edge);
                _open.Push(cost.Main + ahead, cost.Tie, new OpenStep(walk, edge.Index, leg));
            }
        }
    }

    /// <summary>Where nothing but the cost tells walks apart, the first to reach a place is the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOutdone(in Edge edge) => UsesNothing && !_hasStages && _settled.HasAnyAfter(edge);

    /// <summary>The walk that a step makes, or null if that cannot lead to a path.</summary>
    [MethodImpl(Jit.Hot)]
    private Walk? Take(OpenStep step)
    {
        var walk = step.Before;
        ref readonly var edge = ref _graph.Edges[step.Edge];
        if (IsOutdone(edge) || !_query.Admits(edge) || !CanTurn(walk, edge))
        {
            return null;
        }

        if (_query.Admission.StageAfter(walk.Stage, edge) is not { } stage)
        {
            return null;
        }

        if ((UsesNothing ? walk.Use : UseAfter(walk, edge, step.Leg)) is not { } use)
        {
            return null;
        }

        return new Walk(walk, edge)
        {
            Cost = walk.Cost + _query.Admission.RankedCost(edge),
            Leg = step.Leg,
            Stage = stage,
            Use = use,
        };
    }

    /// <summary>Null if the edge breaks a limit, leaves no label, or enters a watched vertex again.</summary>
    private WalkUse? UseAfter(Walk walk, Edge edge, int leg)
    {
        if (PassedAfter(walk, edge) is not { } passed || SumsAfter(walk, edge, leg) is not { } sums)
        {
            return null;
        }

        var labels = _keepsLabel ? walk.Use.Labels & _query.LabelsOnStep(walk, edge) : walk.Use.Labels;
        return labels.IsZero ? null : new WalkUse(sums, labels, passed);
    }

    private bool CanTurn(Walk walk, Edge edge) =>
        !_graph.HasMatrices || _query.TurnsOf(walk, edge).All(_query.Admission.Connects);

    /// <summary>Null if the edge passes a stop out of its turn. One edge can pass a link and the router behind it.</summary>
    private int? LegAfter(Walk walk, Edge edge)
    {
        if (_stops.Length == 1)
        {
            return 0;
        }

        var leg = walk.Leg;
        for (var stop = 0; stop < _stops.Length; stop++)
        {
            if (!_stops[stop].IsPassedBy(edge))
            {
                continue;
            }

            var isAfterItsRouter = leg > walk.Leg && _stops[leg - 1].IsRouter;
            if (stop != leg || isAfterItsRouter)
            {
                return null;
            }

            leg++;
        }

        return Math.Min(leg, _stops.Length - 1);
    }

    /// <summary>Null if the edge enters a watched vertex a second time.</summary>
    private BigInteger? PassedAfter(Walk walk, Edge edge)
    {
        if (!_watched.TryGetValue(edge.To, out var bit))
        {
            return walk.Use.Passed;
        }

        var mark = BigInteger.One << bit;
        return (walk.Use.Passed & mark).IsZero ? walk.Use.Passed | mark : null;
    }

    /// <summary>Null if some limit can no longer be kept.</summary>
    private long[]? SumsAfter(Walk walk, Edge edge, int leg)
    {
        var sums = new long[_useAhead.Count];
        for (var i = 0; i < sums.Length; i++)
        {
            var limit = _query.Limits[i];
            sums[i] = walk.Use.SumOf(i) + (_query.Admission.Measure(edge, limit.Measure) ?? 0);
            if (sums[i] + _useAhead[i].From(edge.To, leg) > limit.Most)
            {
                return null;
            }
        }

        return sums;
    }
}
