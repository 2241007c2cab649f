using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Topology.Constraints;

namespace OspfTe.Topology;

/// <summary>One request in one area.</summary>
internal sealed class PathFinder(
    TeNetwork network,
    PathRequest request,
    TeNode from,
    TeNode to,
    CancellationToken cancel
)
{
    public PathGraph Graph => network.Graph;
    public PathRequest Request => request;
    public TeNode From => from;
    public TeNode To => to;
    public Admission Admission { get; } = new(network, request, from, to);

    /// <summary>The constraints that the request has, or that always hold.</summary>
    public Constraint Active { get; } =
        Constraint.ConnectivityMatrix
        | When(request.Bandwidth > 0, Constraint.Bandwidth)
        | When(request.Availability is not null, Constraint.Availability)
        | When(request.IncludeAny.Any(word => word != 0), Constraint.IncludeAny)
        | When(request.IncludeAll.Count > 0, Constraint.IncludeAll)
        | When(request.ExcludeAny.Count > 0, Constraint.ExcludeAny)
        | When(request.ExcludeSrlg.Count > 0, Constraint.ExcludeSrlg)
        | When(request.ExcludeRouter.Count > 0, Constraint.ExcludeRouter)
        | When(request.ExcludeLink.Count > 0, Constraint.ExcludeLink)
        | When(request.DisjointFrom.Count > 0, Constraint.DisjointFrom)
        | When(request.MaxDelay is not null, Constraint.MaxDelay)
        | When(request.MaxHops is not null, Constraint.MaxHops)
        | When(request.Metric == TePathMetric.Delay, Constraint.Metric)
        | When(request.LabelContinuity || request.Label.Count > 0, Constraint.LabelContinuity)
        | When(!request.AllowOneWay, Constraint.OneWay);

    private LabelSpace? Labels =>
        (Active & Constraint.LabelContinuity) == 0 ? null : field ??= new LabelSpace(Graph, Graph.Edges, request);

    public static List<TePath> Find(TeNetwork network, PathRequest request, CancellationToken cancel)
    {
        Check(request);
        var (starts, ends) = (
            network.Routers.Find(request.From, nameof(request.From)),
            network.Routers.Find(request.To, nameof(request.To))
        );
        var finders = starts
            .Where(start => (request.Area ?? start.AreaId) == start.AreaId)
            .Join(
                ends,
                start => start.AreaId,
                end => end.AreaId,
                (start, end) => new PathFinder(network, request, start, end, cancel)
            )
            .ToList();
        if (finders.Count == 0)
        {
            throw new NoPathException(
                $"No path from {starts[0]} to {ends[0]}: TE LSAs describe paths within one area{(request.Area is { } area ? $", here {IpText.Format(area)}" : "")}, and the first is in {Areas(starts)} and the second in {Areas(ends)}. Find a path to an area border router, and another from it.",
                [],
                null
            );
        }

        var paths = finders
            .SelectMany(
                finder => finder.Walks(finder.Active).Take(request.Count),
                (finder, walk) => new PathSummary(finder, walk).ToPath()
            )
            .OrderBy(path => path.Cost)
            .Take(request.Count)
            .ToList();
        return paths.Count > 0 ? paths : throw NoPathReport.For(finders);
    }

    public PathSearch Search(Constraint enforced, double? bandwidth = null, TePathMetric? metric = null) =>
        new(
            Graph,
            request with
            {
                Metric = metric ?? request.Metric,
            },
            Admission,
            enforced,
            bandwidth ?? Admission.Wanted,
            Labels,
            Graph.VertexOf(to),
            cancel
        );

    public IEnumerable<Walk> Walks(Constraint enforced, double? bandwidth = null, TePathMetric? metric = null) =>
        Search(enforced, bandwidth, metric).From(Graph.VertexOf(from));

    private static string Areas(List<TeNode> nodes) =>
        "area " + string.Join(" and ", nodes.Select(node => IpText.Format(node.AreaId)));

    private static void Check(PathRequest request)
    {
        var problem =
            request.Bandwidth is not (null or (>= 0 and < double.PositiveInfinity))
                ? (nameof(request.Bandwidth), "a bandwidth of 0 or more")
            : request.Availability is not (null or (>= 0 and <= 1))
                ? (nameof(request.Availability), "a fraction from 0 to 1")
            : request.Priority is < 0 or >= Priorities.Count ? (nameof(request.Priority), "from 0 to 7")
            : request.Count < 1 ? (nameof(request.Count), "1 or more")
            : default;
        if (problem is ({ } name, var expected))
        {
            throw new TeValueException($"must be {expected}.", name);
        }
    }
}
