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
    private readonly AvailabilityTerms _terms;
    private readonly Weather _weather;
    private readonly PathEnds _ends;
    private readonly List<RouteWires> _planes;
    private readonly PlaneUnion _union;
    private readonly string? _whyNotAllPaths;

    /// <exception cref="TeException">
    /// A router is unknown, a value is invalid, or no database has both routers.
    /// </exception>
    public AvailabilityStudy(
        TeNetwork network,
        string from,
        string to,
        LinkConstraints constraints,
        AvailabilityTerms terms
    )
    {
        constraints.Check();
        terms.Check();
        _terms = terms;
        _weather = Weather.WithCorrelation(terms.FadeCorrelation ?? 0);
        _network = network;
        _constraints = constraints;

        // The bandwidth is applied for each row, so that the assumptions can name the links that lack it one way.
        var queries = QueriesFor(from, to, bandwidth: null, CancellationToken.None);
        _ends = queries[0].Ends;
        RequireTwoRouters(_ends.From, _ends.To);

        _planes = queries.ConvertAll(query => new RouteWires(query));
        _union = new PlaneUnion(_planes, network.Wires);
        _whyNotAllPaths = _planes.Select(plane => plane.WhyNotAllPaths).FirstOrDefault(why => why is not null);
    }

    /// <exception cref="TeValueException">They are the same router.</exception>
    public static void RequireTwoRouters(TeNode from, TeNode to)
    {
        if (from.Id == to.Id)
        {
            throw new TeValueException($"{to.Description} is also the first router. Give two routers.", "To");
        }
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

    private List<PathQuery> QueriesFor(string from, string to, double? bandwidth, CancellationToken cancel)
    {
        var request = new PathRequest(from, to) { Constraints = _constraints with { Bandwidth = bandwidth } };
        return PathQuery.ForEachPlane(_network, request, cancel).ConvertAll(query => query.BothWays());
    }

    private TeAvailability Row(double bandwidth, List<string> notes, WorkProgress progress)
    {
        var queries = QueriesFor(_ends.From.RouterId, _ends.To.RouterId, bandwidth, progress.Cancel)
            .ConvertAll(query => query.By(TePathMetric.Availability));
        var found = FoundPath.BestOf(queries, query => query.BestPath());
        var best = found is null ? null : PathSummary.WithAvailability(found);
        var meshes = _union.MeshesFor(bandwidth);
        var hasFades = meshes.Fades.Contains(true);
        var outage = OutageIn(hasFades ? _weather : Weather.Independent, meshes, best, bandwidth, progress);
        var storm = hasFades ? OutageIn(Weather.Storm, meshes, best, bandwidth, progress.Paused) : outage;
        var verdict = _terms.VerdictOn(outage.Bounds.Most, storm.Bounds.Most);
        var failing = verdict == TeVerdict.AtRisk ? storm : outage;

        var bounds = outage.Bounds;
        var reason = best is null ? ReasonOf(NoPathReport.For(queries)) : null;
        var assumptions = new AvailabilityAssumptions(_planes, _constraints, bandwidth).Write(_terms.FadeCorrelation);
        return new TeAvailability
        {
            From = _ends.From.RouterId,
            To = _ends.To.RouterId,
            FromName = _ends.From.Label,
            ToName = _ends.To.Label,
            Network = _network,
            Bandwidth = bandwidth > 0 ? bandwidth : null,
            Unavailability = bounds.Most,
            MinUnavailability = bounds.IsExact ? bounds.Most : bounds.Least,
            IsExact = bounds.IsExact,
            StormUnavailability = storm.Bounds.Most,
            IsStormExact = storm.Bounds.IsExact,
            Target = _terms.Target,
            FadeCorrelation = _terms.FadeCorrelation,
            Verdict = verdict,
            BestPath = best,
            Weakest = WeakestLinks(failing, bandwidth).ToTeList(),
            Reason = reason,
            Warning = WarningOf(bounds, reason),
            Assumption = assumptions.Concat(Doubts(outage, storm, failing)).Concat(notes).ToTeList(),
        };
    }

    private static string ReasonOf(NoPathException none) =>
        none.MaxBandwidth is { } most
            ? $"{none.Reason} The most bandwidth that would get through is {Units.Bandwidth(most)}."
            : none.Reason;

    private MeshOutage OutageIn(
        Weather weather,
        PlaneMeshes meshes,
        TePath? best,
        double bandwidth,
        WorkProgress progress
    )
    {
        var ofChains = meshes.Solve(weather, progress);
        if (_whyNotAllPaths is null)
        {
            return ofChains;
        }

        // The mesh takes every chain of links for a path, so its outage is only a lower bound. That of the best true
        // path is an upper bound.
        var ofPath = weather.Solve(MeshOf(best, bandwidth), meshes.Fades, progress.Paused);
        var atBest = new OutageBounds(best is null ? 1 : ofChains.Bounds.Least, Most: 1);
        var bounds = new OutageBounds(Least: 0, ofPath.Bounds.Most).And(atBest);
        return ofPath with { Bounds = bounds, AreGainsEstimated = !bounds.IsExact };
    }

    private Mesh MeshOf(TePath? path, double bandwidth)
    {
        var crossed = path?.Attachments.Concat(path.Link.Select(link => link.Reverse).OfType<TeLink>()) ?? [];
        var wires = crossed.GroupBy(link => link.Wire.Index, link => Uptime.Unavailability(LevelOf(link, bandwidth)));
        return Mesh.Chain([.. wires.Select(wire => (wire.Key, wire.Max()))]);
    }

    private double LevelOf(TeLink link, double bandwidth) => _planes.Max(plane => plane.LevelOf(link, bandwidth));

    private IEnumerable<string> Doubts(MeshOutage outage, MeshOutage storm, MeshOutage ranked)
    {
        if (!outage.Bounds.IsExact)
        {
            yield return $"The result is a pair of bounds, because {WhyInexact()}.";
        }

        if (!storm.Bounds.IsExact)
        {
            yield return $"StormAvailability is a lower bound, because {WhyInexact()}.";
        }

        if (ranked.AreGainsEstimated)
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
        if (_whyNotAllPaths is not null)
        {
            return _whyNotAllPaths;
        }

        return _union.SharesWires
            ? "some links are in more than one area, OSPF version or layer, and a path stays in one"
            : "the network is too dense to work through every case";
    }

    private IEnumerable<TeWeakLink> WeakestLinks(MeshOutage outage, double bandwidth)
    {
        var gains = outage.Gains;
        var worseDirections = _planes
            .SelectMany(plane => plane.Links, (plane, link) => (Link: link, Level: plane.LevelOf(link, bandwidth)))
            .Where(each => outage.DependsOn(each.Link.Wire.Index) && each.Level > 0)
            .GroupBy(each => each.Link.Wire, (_, directions) => directions.OrderBy(each => each.Level).First());

        // Links in parallel gain the same but for rounding. As float32 they tie, and the poorer one comes first.
        var highest = gains.Append(double.Epsilon).Max();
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
