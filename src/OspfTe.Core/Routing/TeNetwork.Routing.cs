using OspfTe.Routing;
using OspfTe.Wire;

namespace OspfTe.Topology;

// OSPF's own routes. They use every link of the Router-LSAs, with or without TE. Each method takes a callback that is
// told what the input lacks, wherever that can change the answer.
public sealed partial class TeNetwork
{
    /// <summary>A router's routing table.</summary>
    /// <exception cref="TeException">The router is unknown.</exception>
    public IReadOnlyList<TeRoute> GetRoutes(
        string from,
        Action<string>? onWarning = null,
        CancellationToken cancel = default
    ) => [.. RoutesFor(onWarning).TableOf(from, cancel)];

    /// <summary>A router's route to a router, an address or a prefix.</summary>
    /// <exception cref="TeException">A router is unknown, or there is no route.</exception>
    public TeRoute GetRoute(string from, string to, Action<string>? onWarning = null) =>
        RoutesFor(onWarning).RouteTo(from, to);

    /// <summary>Each branch of the way from a router to a router, an address or a prefix.</summary>
    /// <exception cref="TeException">A router is unknown.</exception>
    public IReadOnlyList<TeTrace> TraceRoute(
        string from,
        string to,
        Action<string>? onWarning = null,
        CancellationToken cancel = default
    ) => RoutesFor(onWarning).Trace(from, to, cancel);

    /// <summary>The routes that are different in another state of this network, such as one under a scenario.</summary>
    public IEnumerable<TeRouteChange> CompareRoutes(
        TeNetwork after,
        Action<string>? onWarning = null,
        CancellationToken cancel = default
    ) => new RouteComparison(RoutesFor(onWarning), after.RoutesFor(onWarning)).Changes(WorkProgress.Unseen(cancel));

    internal SegmentLists SegmentLists => field ??= new SegmentLists(this);

    internal OspfRoutes RoutesFor(Action<string>? onWarning) => new(this, onWarning ?? (_ => { }));
}
