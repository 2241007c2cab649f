using System.Numerics;

namespace OspfTe.Topology;

/// <summary>A path so far, and what it has used up.</summary>
internal sealed class Walk(Walk? before, Edge? edge, int vertex)
{
    public Walk? Before => before;
    public Edge? Edge => edge;
    public int Vertex => vertex;
    public long Cost { get; init; }
    public long Delay { get; init; }
    public int Hops { get; init; }
    public BigInteger Labels { get; init; } = LabelSpace.All;

    /// <summary>Which of the watched vertices it has passed.</summary>
    public BigInteger Passed { get; init; }

    /// <summary>Each walk that led to this one, from the start to itself.</summary>
    public List<Walk> Steps()
    {
        var steps = new List<Walk>();
        for (var step = this; step is not null; step = step.Before)
        {
            steps.Add(step);
        }

        steps.Reverse();
        return steps;
    }

    public List<Edge> Edges() => [.. Steps().Select(step => step.Edge).OfType<Edge>()];
}

/// <summary>
/// Exact least-cost, loop-free paths. It is A* that keeps at each vertex every walk that no other beats in cost, delay,
/// hops and labels at once. The k best come by Yen's method.
/// </summary>
internal sealed class PathSearch(
    PathGraph graph,
    PathRequest request,
    Admission admission,
    Constraint enforced,
    double wanted,
    LabelSpace? labels,
    int target,
    CancellationToken cancel
)
{
    private readonly sbyte[] _verdicts = new sbyte[graph.Edges.Count];

    // A matrix can make a loop the cheapest way through. Such a vertex is watched from then on, and the search is run again.
    private readonly Dictionary<int, BigInteger> _watched = [];
    private readonly TePathMetric _metric =
        request.Metric == TePathMetric.Delay && (enforced & Constraint.Metric) == 0 ? TePathMetric.Te : request.Metric;
    private readonly long? _maxDelay = (enforced & Constraint.MaxDelay) != 0 ? request.MaxDelay : null;
    private readonly int? _maxHops = (enforced & Constraint.MaxHops) != 0 ? request.MaxHops : null;
    private readonly LabelSpace? _labels = (enforced & Constraint.LabelContinuity) != 0 ? labels : null;

    private DistanceBound CostLeft => field ??= new DistanceBound(graph, target, Admits, Cost);
    private DistanceBound DelayLeft => field ??= new DistanceBound(graph, target, Admits, edge => edge.Delay ?? 0);
    private DistanceBound HopsLeft => field ??= new DistanceBound(graph, target, Admits, edge => edge.Hops);

    public bool Admits(Edge edge)
    {
        if (_verdicts[edge.Index] == 0)
        {
            _verdicts[edge.Index] = (sbyte)(admission.Failures(edge, enforced, wanted) == Constraint.None ? 1 : -1);
        }

        return _verdicts[edge.Index] > 0;
    }

    /// <summary>Cheapest first, each found only when it is asked for.</summary>
    public IEnumerable<Walk> From(int source)
    {
        var (candidates, found) = (new MinHeap<(Walk Path, int Fork, Edge[] Avoided)>(), 0);
        Offer(new Walk(null, null, source), 0, []);
        while (candidates.Count > 0)
        {
            var (path, fork, avoided) = candidates.Pop().Item;
            yield return path;

            // Every other path that shares this one's start leaves it at exactly one later step.
            var steps = path.Steps();
            for (var at = fork; at < steps.Count - 1; at++)
            {
                Offer(steps[at], at, [.. at == fork ? avoided : [], steps[at + 1].Edge!]);
            }
        }

        void Offer(Walk start, int fork, Edge[] avoided)
        {
            if (BestLoopFree(start, avoided) is { } path)
            {
                candidates.Push(path.Cost, found++, (path, fork, avoided));
            }
        }
    }

    private long Cost(Edge edge) =>
        _metric switch
        {
            TePathMetric.Te => edge.TeCost,
            TePathMetric.Delay => edge.Delay ?? 0,
            _ => edge.Hops,
        };

    private Walk? BestLoopFree(Walk start, Edge[] avoided)
    {
        var behind = new HashSet<int>(start.Steps().Select(step => step.Vertex));

        // Searching from both ends in turn, each a little further, visits far fewer vertices than from one.
        for (var effort = 64L; ; )
        {
            CostLeft.Settle(effort);
            _ = _maxDelay is null ? null : DelayLeft.Settle(effort);
            _ = _maxHops is null ? null : HopsLeft.Settle(effort);
            if (!TryBest(start, avoided, behind, effort >= graph.Leaving.Length ? long.MaxValue : effort, out var best))
            {
                effort *= 2;
            }
            else if (
                best?.Steps().GroupBy(step => step.Vertex).FirstOrDefault(visits => visits.Count() > 1) is { } loop
            )
            {
                _watched.Add(loop.Key, BigInteger.One << _watched.Count);
            }
            else
            {
                return best;
            }
        }
    }

    // False if the effort ran out.
    private bool TryBest(Walk start, Edge[] avoided, HashSet<int> behind, long effort, out Walk? best)
    {
        var (open, settled) = (new MinHeap<Walk>(), new Dictionary<int, List<Walk>>());
        open.Push(0, 0, start);
        while (open.Count > 0 && effort-- > 0)
        {
            cancel.ThrowIfCancellationRequested();
            best = open.Pop().Item;
            if (best.Vertex == target)
            {
                return true;
            }

            foreach (var edge in best == start || Settle(best, settled) ? graph.Leaving[best.Vertex] : [])
            {
                if (
                    !behind.Contains(edge.To)
                    && !(best == start && Array.IndexOf(avoided, edge) >= 0)
                    && Extend(best, edge) is { } next
                    && !IsBeaten(next, settled)
                )
                {
                    open.Push(next.Cost + CostLeft[next.Vertex], next.Hops, next);
                }
            }
        }

        best = null;
        return open.Count == 0;
    }

    private Walk? Extend(Walk walk, Edge edge)
    {
        var (delay, hops) = (walk.Delay + (edge.Delay ?? 0), walk.Hops + edge.Hops);
        var mark = _watched.Count > 0 && _watched.TryGetValue(edge.To, out var bit) ? bit : BigInteger.Zero;
        if (
            CostLeft[edge.To] == DistanceBound.Unreachable
            || !Admits(edge)
            || (!mark.IsZero && !(walk.Passed & mark).IsZero)
            || (_maxDelay is not null && delay + DelayLeft[edge.To] > _maxDelay)
            || (_maxHops is not null && hops + HopsLeft[edge.To] > _maxHops)
            || (
                walk.Edge is not null
                && (enforced & Constraint.ConnectivityMatrix) != 0
                && !graph.Connects(walk.Edge, edge)
            )
        )
        {
            return null;
        }

        var left = _labels is null
            ? walk.Labels
            : walk.Labels
                & _labels.On(edge)
                & (
                    walk.Edge is not null && graph.Connects(walk.Edge, edge)
                        ? _labels.Across(walk.Edge, edge)
                        : LabelSpace.All
                );
        return left.IsZero
            ? null
            : new Walk(walk, edge, edge.To)
            {
                Cost = walk.Cost + Cost(edge),
                Delay = delay,
                Hops = hops,
                Labels = left,
                Passed = mark.IsZero ? walk.Passed : walk.Passed | mark,
            };
    }

    // At a node with a matrix, where a walk can go next depends on the port that it came in by.
    private int StateOf(Walk walk) => graph.Matrices[walk.Vertex].Count > 0 ? ~walk.Edge!.Index : walk.Vertex;

    private bool IsBeaten(Walk walk, Dictionary<int, List<Walk>> settled) =>
        settled.TryGetValue(StateOf(walk), out var rivals) && rivals.Exists(rival => UsesNoMore(rival, walk));

    // Walks reach a state in order of cost, so only the other resources need comparing. False if an earlier walk is as good.
    private bool Settle(Walk walk, Dictionary<int, List<Walk>> settled)
    {
        if (IsBeaten(walk, settled))
        {
            return false;
        }

        var rivals = settled.TryGetValue(StateOf(walk), out var known)
            ? known
            : settled[StateOf(walk)] = new List<Walk>(1);
        rivals.RemoveAll(rival => UsesNoMore(walk, rival));
        rivals.Add(walk);
        return true;
    }

    private bool UsesNoMore(Walk a, Walk b) =>
        (_maxDelay is null || a.Delay <= b.Delay)
        && (_maxHops is null || a.Hops <= b.Hops)
        && (_labels is null || (a.Labels & b.Labels) == b.Labels)
        && (a.Passed.IsZero || (a.Passed & b.Passed) == a.Passed);
}
