using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>Answers how often some path between two routers has a bandwidth, and which link to upgrade first.</summary>
internal sealed class AvailabilityStudy
{
    private const int MostWeakLinks = 10;

    private readonly TeNetwork _network;
    private readonly LinkConstraints _constraints;
    private readonly PathEnds _ends;
    private readonly List<RouteWires> _planes;
    private readonly PlaneUnion _union;
    private readonly TeNode? _routerWithMatrix;

    /// <exception cref="TeException">
    /// A router is unknown, a value is invalid, or no database has both routers.
    /// </exception>
    public AvailabilityStudy(TeNetwork network, string from, string to, LinkConstraints constraints)
    {
        constraints.Check();
        _network = network;
        _constraints = constraints;
        var ends = PathEnds.Find(network, from, to, constraints.Area);
        _ends = ends[0];
        if (_ends.From == _ends.To)
        {
            throw new TeValueException($"{_ends.To.Description} is also the first router. Give two routers.", "To");
        }

        // The bandwidth is applied for each row, so that the assumptions can name the links that lack it one way.
        var anyBandwidth = constraints with { Bandwidth = null };
        new Exclusions(network, constraints).RequireNotExcluded(_ends);
        _planes = ends.ConvertAll(each => new RouteWires(
            new AdmissionControl(network, anyBandwidth, each.Plane),
            each
        ));
        _union = new PlaneUnion(_planes, network.Wires);
        _routerWithMatrix = FindCrossedRouterWithMatrix();
    }

    /// <summary>
    /// One row for the bandwidth of the constraints. Without one, a row for each step, from the lowest.
    /// </summary>
    public List<TeAvailability> Measure(WorkProgress progress)
    {
        if (_constraints.Bandwidth is { } bandwidth)
        {
            return [Row(Float32.RoundBandwidth(bandwidth), [], progress)];
        }

        var steps = BandwidthSteps.Of(_planes, _union.HasRoute);
        List<string> notes = [];
        if (steps.AreSomeLeftOut)
        {
            notes.Add(
                $"The table shows {BandwidthSteps.MostSteps} of the bandwidths on offer. -Bandwidth gives any other."
            );
        }

        var ascending = steps.Ascending;
        var rows = ascending.Select((step, i) => Row(step, notes, progress.Part(i, ascending.Count))).ToList();

        // The bandwidth of a fixed link earns a row only if the availability drops above it.
        return [.. rows.Where((_, i) => steps.IsOfferedByLevel(ascending[i]) || DiffersFromNext(rows, i))];
    }

    private static bool DiffersFromNext(List<TeAvailability> rows, int i) =>
        i == rows.Count - 1 || rows[i].Unavailability != rows[i + 1].Unavailability;

    private TeNode? FindCrossedRouterWithMatrix()
    {
        var routers = _planes.SelectMany(plane => plane.Links, (_, link) => link.From).Distinct();
        return routers.FirstOrDefault(router => !IsEnd(router) && _network.Graph.HasMatrix(router.Index));
    }

    private bool IsEnd(TeNode router) => router.Id == _ends.From.Id || router.Id == _ends.To.Id;

    private TeAvailability Row(double bandwidth, List<string> notes, WorkProgress progress)
    {
        var outage = _union.Solve(bandwidth, progress);
        var best = FindBestPath(bandwidth, progress.Cancel, out var noPathReason);
        if (_routerWithMatrix is not null)
        {
            outage = WithMatrices(outage, best, bandwidth);
        }

        var bounds = outage.Bounds;
        var reason = bounds.Least < 1 ? null : noPathReason ?? "No path meets the constraints in both directions.";
        var assumptions = new AvailabilityAssumptions(_planes, _constraints, bandwidth).Write();
        return new TeAvailability
        {
            From = _ends.From.RouterId,
            To = _ends.To.RouterId,
            FromName = _ends.From.Label,
            ToName = _ends.To.Label,
            Bandwidth = bandwidth > 0 ? bandwidth : null,
            Unavailability = bounds.Most,
            MinUnavailability = bounds.IsExact ? bounds.Most : bounds.Least,
            IsExact = bounds.IsExact,
            BestPath = best,
            Weakest = WeakestLinks(outage.Gains, bandwidth).ToTeList(),
            Reason = reason,
            Warning = WarningOf(bounds, reason),
            Assumption = assumptions.Concat(Doubts(outage)).Concat(notes).ToTeList(),
        };
    }

    private TePath? FindBestPath(double bandwidth, CancellationToken cancel, out string? noPathReason)
    {
        var constraints = _constraints with { Bandwidth = bandwidth, Metric = TePathMetric.Availability };
        try
        {
            noPathReason = null;
            var request = new PathRequest(_ends.From.RouterId, _ends.To.RouterId) { Constraints = constraints };
            return _network.FindPaths(request, cancel)[0];
        }
        catch (NoPathException none)
        {
            noPathReason = none.Reason;
            if (none.MaxBandwidth is { } most)
            {
                noPathReason += $" The most bandwidth that would get through is {Units.Bandwidth(most)}.";
            }

            return null;
        }
    }

    // The mesh ignores connectivity matrices, so its outage is only a lower bound. The best path obeys them, so its
    // outage is an upper bound.
    private MeshOutage WithMatrices(MeshOutage withoutMatrices, TePath? best, double bandwidth)
    {
        var gains = new double[_network.Wires.Count];
        if (best is null)
        {
            return new MeshOutage(new OutageBounds(1, 1), gains, AreGainsEstimated: false);
        }

        var crossed = best.Attachments.Concat(best.Link.Select(link => link.Reverse).OfType<TeLink>());
        var levels = crossed
            .GroupBy(link => link.Wire)
            .ToDictionary(wire => wire.Key, wire => wire.Min(link => LevelOf(link, bandwidth)));
        var availability = Uptime.InSeries(levels.Values);
        foreach (var wire in levels.Where(each => each.Value > 0))
        {
            gains[wire.Key.Index] = (double)availability / wire.Value * Uptime.Unavailability(wire.Value);
        }

        var atWorst = new OutageBounds(Least: 0, Most: (double)(1 - availability));
        var atBest = new OutageBounds(withoutMatrices.Bounds.Least, Most: 1);
        var bounds = atWorst.And(atBest);
        return new MeshOutage(bounds, gains, AreGainsEstimated: !bounds.IsExact);
    }

    private double LevelOf(TeLink link, double bandwidth) => _planes.Max(plane => plane.LevelOf(link, bandwidth));

    private IEnumerable<string> Doubts(MeshOutage outage)
    {
        if (!outage.Bounds.IsExact)
        {
            yield return $"The result is a pair of bounds, because {WhyInexact()}.";
        }

        if (outage.AreGainsEstimated)
        {
            yield return "The gains in Weakest are estimates.";
        }
    }

    private string? WarningOf(OutageBounds bounds, string? noPathReason)
    {
        if (noPathReason is not null)
        {
            return $"There is never a path from {_ends.From.Description} to {_ends.To.Description}. {noPathReason}";
        }

        if (!bounds.IsExact)
        {
            return $"The result is not exact, because {WhyInexact()}. "
                + "The true value lies between Availability and MaxAvailability.";
        }

        if (bounds.Most == 0 && _constraints.FixedAvailability is null)
        {
            return "Links without availability levels count as perfect, so a path of them has 100%. "
                + "-FixedAvailability gives them another value.";
        }

        return null;
    }

    private string WhyInexact()
    {
        if (_routerWithMatrix is not null)
        {
            return $"routers such as {_routerWithMatrix.Description} connect only some of their ports";
        }

        return _union.SharesWires
            ? "some links are in more than one area, OSPF version or layer, and a path stays in one"
            : "the network is too dense to work through every case";
    }

    private IEnumerable<TeWeakLink> WeakestLinks(double[] gains, double bandwidth)
    {
        var worseDirections = _planes
            .SelectMany(plane => plane.Links, (plane, link) => (Link: link, Level: plane.LevelOf(link, bandwidth)))
            .Where(each => gains[each.Link.Wire.Index] > 0 && each.Level > 0)
            .GroupBy(each => each.Link.Wire, (_, directions) => directions.OrderBy(each => each.Level).First());

        // Links in parallel gain the same but for rounding. As float32 they tie, and the poorer one comes first.
        var highest = gains.DefaultIfEmpty().Max();
        return worseDirections
            .OrderByDescending(each => (float)(gains[each.Link.Wire.Index] / highest))
            .ThenBy(each => each.Level)
            .Take(MostWeakLinks)
            .Select(each => new TeWeakLink(each.Link)
            {
                Name = Wording.NameOf(each.Link.Wire),
                Element = each.Link.Wire.Element,
                Bandwidth = bandwidth > 0 ? bandwidth : null,
                Availability = each.Level,
                Gain = gains[each.Link.Wire.Index],
            });
    }
}
