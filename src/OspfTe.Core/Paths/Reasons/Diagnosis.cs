using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Finds what stands in the way of one query that has no path. It lists the refused links at the edge of what can be
/// reached. Then it searches again with constraints lifted, and lists where the path that opens breaks them.
/// </summary>
internal sealed class Diagnosis
{
    private readonly PathQuery _query;
    private readonly PathGraph _graph;
    private readonly Refusals _refusals;

    private Diagnosis(PathQuery query)
    {
        _query = query;
        _graph = query.Graph;
        _refusals = new Refusals(query);
    }

    public List<BlockedLink> Blocked { get; } = [];

    /// <summary>The constraints whose lifting opens a path.</summary>
    public Constraint Culprits { get; private set; }

    /// <summary>Sentences that say what would be possible.</summary>
    public List<string> Remedies { get; } = [];

    /// <summary>For a query that has a path once only the <paramref name="kept"/> constraints are left.</summary>
    public static Diagnosis OfConstraints(PathQuery query, Constraint kept)
    {
        var diagnosis = new Diagnosis(query);
        diagnosis.AddCut(query.Enforcing(kept));
        foreach (var lifted in diagnosis.FindCulprits(kept))
        {
            diagnosis.Culprits |= lifted;
            diagnosis.AddBreaches(lifted);
        }

        return diagnosis;
    }

    /// <summary>For a query whose ends no chain of edges joins.</summary>
    public static Diagnosis OfGap(PathQuery query)
    {
        var diagnosis = new Diagnosis(query);
        diagnosis.AddLinksAtGap();
        return diagnosis;
    }

    /// <summary>Each constraint that stands in the way by itself. Failing that, as few as do so together.</summary>
    private List<Constraint> FindCulprits(Constraint kept)
    {
        var suspects = (_query.Enforced & ~kept).Each().ToList();
        var culprits = suspects.FindAll(suspect => _query.Without(suspect).HasPath());
        if (culprits.Count > 0)
        {
            return culprits;
        }

        // Put the constraints back one by one, for as long as a path is left. The built-in rules are last in the list
        // and go back first, so that the blame falls on what the user asked for.
        for (var i = suspects.Count - 1; i >= 0; i--)
        {
            if (_query.Enforcing(kept | suspects[i]).HasPath())
            {
                kept |= suspects[i];
            }
        }

        return [_query.Enforced & ~kept];
    }

    /// <summary>Adds the refused links that lead out of what can be reached, and on towards the target.</summary>
    /// <param name="open">The query without its constraints. A link that even this refuses is in another plane.</param>
    private void AddCut(PathQuery open)
    {
        var cut = Reach.EdgesInTheWay(_graph, _query.Ends, isUsable: open.Admits, passes: _query.Admits);
        Blocked.AddRange(cut.SelectMany(_refusals.Of));
    }

    /// <summary>
    /// Adds the links that might have crossed the gap: those that run backwards, or to an unnamed LAN.
    /// </summary>
    private void AddLinksAtGap()
    {
        var isReached = Reach.From(_graph, _query.Source, _ => true);
        var isBeyond = Reach.Around(_graph, _query.Target, vertex => !isReached[vertex]);
        var backwards = _graph.Edges.Where(edge => isBeyond[edge.From] && isReached[edge.To]);
        Blocked.AddRange(backwards.Select(Refusals.OnlyBackwards));

        var onUnnamedLan = _query.Network.Links.Where(link => link.Ends.IsMultiAccess && link.Segment is null).ToList();
        if (onUnnamedLan.Exists(link => isBeyond[link.From.Index]))
        {
            var near = onUnnamedLan.Where(link => isReached[link.From.Index]);
            Blocked.AddRange(near.Select(Refusals.NoDesignatedRouter));
        }
    }

    /// <summary>Adds the places where the best path without some constraints breaks them.</summary>
    private void AddBreaches(Constraint lifted)
    {
        var relaxed = _query.Without(lifted);
        var path = PathNearestTo(lifted, relaxed) ?? relaxed.BestPath()!;
        var steps = path.Steps().Skip(1).ToList();
        Blocked.AddRange(steps.SelectMany(step => _refusals.Of(step.Edge)));
        foreach (var limit in _query.Limits.Where(limit => lifted.Has(limit.Kind)))
        {
            AddLimitBreach(limit, steps, relaxed.Admission);
        }

        foreach (var step in steps)
        {
            var unconnected = _query.TurnsOf(step.Before!, step.Edge).Where(turn => !_query.Admission.Connects(turn));
            Blocked.AddRange(unconnected.Select(turn => _refusals.ForMatrix(step.Edge.Link, turn)));
        }

        if (_query.Admission.Labels is not null)
        {
            AddLabelBreach(steps);
        }
    }

    /// <summary>Where just one limit is lifted, the path that comes nearest to keeping it.</summary>
    private Walk? PathNearestTo(Constraint lifted, PathQuery relaxed)
    {
        if (_query.Limits.Find(each => each.Kind == lifted) is not { } limit)
        {
            return null;
        }

        var nearest = relaxed.By(limit.Measure).BestPath();
        if (nearest is not null)
        {
            Remedies.Add(limit.BestPossible(nearest.Cost.Main));
        }

        return nearest;
    }

    private void AddLimitBreach(PathLimit limit, List<Walk> steps, AdmissionControl admission)
    {
        var sum = 0L;
        foreach (var edge in steps.Select(step => step.Edge))
        {
            sum += admission.Measure(edge, limit.Measure) ?? 0;
            if (sum > limit.Most)
            {
                Blocked.Add(new BlockedLink(edge.Link, limit.Kind, limit.Wanted, limit.Reached(sum)));
                return;
            }
        }
    }

    private void AddLabelBreach(List<Walk> steps)
    {
        var limits = steps.SelectMany(
            step => _query.LabelLimitsOnStep(step.Before!, step.Edge),
            (step, limit) => (step.Edge, limit)
        );
        if (new LabelRefusals(_query.Admission).FirstToBlock(limits) is { } blocked)
        {
            Blocked.Add(blocked);
        }
    }
}
