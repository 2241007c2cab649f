using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Explains why there is no path, by searching again with constraints lifted.</summary>
internal sealed class NoPathReport(PathFinder finder)
{
    private const int LinksListed = 10;

    private readonly List<BlockedLink> _blocked = [];
    private readonly List<string> _remedies = [];

    public static NoPathException For(List<PathFinder> finders)
    {
        var reports = finders.ConvertAll(finder => new NoPathReport(finder));
        reports.ForEach(report => report.Investigate());
        var blocked = reports
            .SelectMany(report => report._blocked)
            .GroupBy(link => (link.Link, link.Constraint), (_, same) => same.First())
            .ToList();
        var most = reports.Max(report => report.MostBandwidth());
        var (from, to) = (finders[0].From, finders[0].To);
        string[] lines =
        [
            blocked.Count == 0
                ? $"No path from {from} to {to}, whatever the constraints: no chain of advertised links leads there. Test-TeLsa -Network shows where the area is partitioned."
                : $"No path from {from} to {to}. The network is cut by {string.Join(" and ", blocked.Select(link => link.Constraint).Distinct())}.",
            .. most is { } bandwidth
                ? [$"The most bandwidth that would get through is {Units.Bandwidth(bandwidth)}."]
                : (string[])[],
            .. reports.SelectMany(report => report._remedies).Distinct(),
            .. blocked.Take(LinksListed).Select(link => $"  {link}."),
            .. blocked.Count > LinksListed
                ? [$"  {blocked.Count - LinksListed} more are in $Error[0].TargetObject."]
                : (string[])[],
        ];
        return new NoPathException(string.Join(Environment.NewLine, lines), blocked, most);
    }

    private static IEnumerable<Constraint> Each(Constraint all) =>
        Enum.GetValues(typeof(Constraint)).Cast<Constraint>().Where(one => (all & one) != 0);

    private void Investigate()
    {
        if (!finder.Walks(Constraint.None).Any())
        {
            AddLinksBackOnly();
            return;
        }

        AddCut();

        // Each constraint that alone stands in the way; failing that, as few as do so together.
        var culprits = Each(finder.Active).Where(one => finder.Walks(finder.Active & ~one).Any()).ToList();
        if (culprits.Count == 0)
        {
            culprits.Add(
                finder.Active
                    & ~Each(finder.Active)
                        .Reverse()
                        .Aggregate(Constraint.None, (kept, one) => finder.Walks(kept | one).Any() ? kept | one : kept)
            );
        }

        foreach (var lifted in culprits)
        {
            var metric =
                lifted == Constraint.MaxHops ? TePathMetric.Hops
                : lifted == Constraint.MaxDelay ? TePathMetric.Delay
                : (TePathMetric?)null;
            var enforced = finder.Active & ~lifted;
            AddFailures(
                (
                    metric is null
                        ? null
                        : finder
                            .Walks(
                                metric == TePathMetric.Delay ? enforced | Constraint.Metric : enforced,
                                metric: metric
                            )
                            .FirstOrDefault()
                ) ?? finder.Walks(enforced).First(),
                lifted
            );
        }
    }

    // The refused links that lead out of what can be reached, and on towards the target.
    private void AddCut()
    {
        var (graph, search) = (finder.Graph, finder.Search(finder.Active));
        var reached = Flood(graph.VertexOf(finder.From), vertex =>
            graph.Leaving[vertex].Where(search.Admits).Select(edge => edge.To)
        );
        if (!reached.Contains(graph.VertexOf(finder.To)))
        {
            var beyond = Flood(graph.VertexOf(finder.To), vertex =>
                graph.Entering[vertex].Select(edge => edge.From).Where(earlier => !reached.Contains(earlier))
            );
            _blocked.AddRange(
                graph.Edges.Where(edge => reached.Contains(edge.From) && beyond.Contains(edge.To)).SelectMany(Refusals)
            );
        }
    }

    // Where nothing leads there at all, a link that only its far end advertises may be why.
    private void AddLinksBackOnly()
    {
        var graph = finder.Graph;
        var reached = Flood(graph.VertexOf(finder.From), vertex => graph.Leaving[vertex].Select(edge => edge.To));
        var beyond = Flood(graph.VertexOf(finder.To), vertex =>
            graph
                .Entering[vertex]
                .Select(edge => edge.From)
                .Concat(graph.Leaving[vertex].Select(edge => edge.To))
                .Where(next => !reached.Contains(next))
        );
        _blocked.AddRange(
            graph
                .Edges.Where(edge => beyond.Contains(edge.From) && reached.Contains(edge.To))
                .Select(edge => new BlockedLink(
                    edge.Link,
                    Constraint.OneWay,
                    $"its reverse, from {edge.Target}",
                    "this direction only"
                ))
        );
    }

    private static HashSet<int> Flood(int start, Func<int, IEnumerable<int>> next)
    {
        var (seen, open) = (new HashSet<int> { start }, new Stack<int>([start]));
        while (open.Count > 0)
        {
            next(open.Pop()).Where(seen.Add).ToList().ForEach(open.Push);
        }

        return seen;
    }

    private IEnumerable<BlockedLink> Refusals(Edge edge) =>
        Each(finder.Admission.Failures(edge, finder.Active, finder.Admission.Wanted))
            .Select(failed => finder.Admission.Explain(edge, failed));

    // Where the best path without some constraints breaks them.
    private void AddFailures(Walk walk, Constraint lifted)
    {
        var (request, steps) = (finder.Request, walk.Steps().Skip(1).ToList());
        _blocked.AddRange(steps.SelectMany(step => Refusals(step.Edge!)));
        if (steps.Find(step => step.Delay > request.MaxDelay) is { } slow)
        {
            _blocked.Add(
                new BlockedLink(
                    slow.Edge!.Link,
                    Constraint.MaxDelay,
                    $"at most {Units.Delay(request.MaxDelay ?? 0)} in all",
                    $"{Units.Delay(slow.Delay)} by its far end"
                )
            );
            _remedies.AddRange(lifted == Constraint.MaxDelay ? [$"The least delay is {Units.Delay(walk.Delay)}."] : []);
        }

        if (steps.Find(step => step.Hops > request.MaxHops) is { } far)
        {
            _blocked.Add(
                new BlockedLink(
                    far.Edge!.Link,
                    Constraint.MaxHops,
                    $"at most {Units.Count(request.MaxHops ?? 0, "hop")}",
                    $"hop {far.Hops}"
                )
            );
            _remedies.AddRange(lifted == Constraint.MaxHops ? [$"The fewest hops are {walk.Hops}."] : []);
        }

        _blocked.AddRange(
            steps
                .Skip(1)
                .Where(step => !finder.Graph.Connects(step.Before!.Edge!, step.Edge!))
                .Select(step => new BlockedLink(
                    step.Edge!.Link,
                    Constraint.ConnectivityMatrix,
                    $"a connection from port {Name(step.Before!.Edge!.InPort)} to port {Name(step.Edge.OutPort)}",
                    $"none in the matrices of {step.Edge.Link.From}"
                ))
        );
        if ((lifted & Constraint.LabelContinuity) != 0)
        {
            AddLabelFailure(steps);
        }
    }

    private static string Name(Port[] port) => port.Length == 0 ? "(unnamed)" : port[0].ToString();

    private void AddLabelFailure(List<Walk> steps)
    {
        var (space, left) = (
            new LabelSpace(finder.Graph, steps.Select(step => step.Edge!), finder.Request),
            LabelSpace.All
        );
        var known = new LabelSpace(finder.Graph, steps.Select(step => step.Edge!), finder.Request with { Label = [] });
        foreach (var step in steps)
        {
            if ((left & Offered(space, step)).IsZero)
            {
                var wanted =
                    left == LabelSpace.All && finder.Request.Label.Count > 0
                        ? string.Join(" ", finder.Request.Label)
                        : space.Describe(left);
                _blocked.Add(
                    new BlockedLink(
                        step.Edge!.Link,
                        Constraint.LabelContinuity,
                        wanted,
                        $"{known.Describe(Offered(known, step))} at priority {finder.Request.Priority}"
                    )
                );
                return;
            }

            left &= Offered(space, step);
        }

        System.Numerics.BigInteger Offered(LabelSpace labels, Walk step) =>
            labels.On(step.Edge!)
            & (
                step.Before!.Edge is { } arriving && finder.Graph.Connects(arriving, step.Edge!)
                    ? labels.Across(arriving, step.Edge!)
                    : LabelSpace.All
            );
    }

    // The answer is one of the links' own offers, so a binary search among those is exact.
    private double? MostBandwidth()
    {
        if ((finder.Active & Constraint.Bandwidth) == 0 || !finder.Walks(finder.Active, bandwidth: 0).Any())
        {
            return null;
        }

        var offers = finder
            .Graph.Edges.Select(edge => finder.Admission.Offer(edge.Link, finder.Request.Availability) ?? 0)
            .Where(offer => offer < finder.Admission.Wanted)
            .Append(0)
            .Distinct()
            .OrderBy(offer => offer)
            .ToList();
        var (passes, fails) = (0, offers.Count);
        while (fails - passes > 1)
        {
            var middle = (passes + fails) / 2;
            (passes, fails) = finder.Walks(finder.Active, offers[middle]).Any() ? (middle, fails) : (passes, middle);
        }

        return offers[passes];
    }
}
