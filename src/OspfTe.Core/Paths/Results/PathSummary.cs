using OspfTe.Lsa;
using OspfTe.Routing;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Works out what a path offers, and makes the <see cref="TePath"/> that users see.</summary>
internal sealed class PathSummary
{
    private readonly FoundPath _path;
    private readonly AdmissionControl _admission;
    private readonly PathRequest _request;
    private readonly Edge[] _edges;
    private readonly List<TeNode> _routers;
    private readonly List<TeLink> _links = [];

    private PathSummary(FoundPath path, PathRequest request)
    {
        _path = path;
        _admission = path.Query.Admission;
        _request = request;
        _edges = path.Walk.Edges();
        _routers = [path.Query.Ends.From];
        foreach (var edge in _edges)
        {
            if (!edge.LeavesHub)
            {
                _links.Add(edge.Link);
            }

            if (edge.Target is { } router)
            {
                _routers.Add(router);
            }
        }
    }

    private LinkOffer Offer => _admission.Offer;

    private List<TeLink> SendingLinks => field ??= _admission.SendingLinks(_edges);

    private bool AsksAboutAvailability =>
        _request.Availability is not null
        || _request.EndToEndAvailability is not null
        || _request.Constraints.FixedAvailability is not null
        || _request.Metric == TePathMetric.Availability;

    /// <param name="path">The path.</param>
    /// <param name="label">The label that it takes, if any.</param>
    public static TePath Of(FoundPath path, Label? label) => new PathSummary(path, path.Query.Request).ToPath(label);

    /// <summary>Like <see cref="Of"/>, but even a path without any levels gets an availability.</summary>
    public static TePath WithAvailability(FoundPath path)
    {
        var request = path.Query.Request;
        var constraints = request.Constraints with { FixedAvailability = request.Constraints.FixedAvailability ?? 1 };
        return new PathSummary(path, request with { Constraints = constraints }).ToPath(path.LowestLabel());
    }

    private TePath ToPath(Label? label)
    {
        var levels = Levels();
        var availability = levels?.Independent;
        var names = _routers.Select(router => router.Label).ToTeList();
        var assumptions = new PathAssumptions(_admission, _request) { StatesAvailability = availability is not null };
        var lightpath = new LightpathAssumptions(_path, label);
        var segments = _request.SegmentRouting ? Segments() : SegmentList.Empty;
        var doubts = lightpath.Doubts().Concat(segments.Doubts).ToList();
        return new TePath
        {
            Area = Area(),
            Process = _routers[0].Process,
            Router = _routers.Select(router => router.RouterId).ToTeList(),
            RouterName = names,
            Link = _links.ToTeList(),
            Attachments = [.. _edges.Select(edge => edge.Link)],
            Cost = Sum(_admission.Metric == TePathMetric.Availability ? TePathMetric.Te : _admission.Metric) ?? 0,
            Bandwidth = Bandwidth(),
            Availability = (double?)availability,
            Unavailability = (double?)(1 - availability),
            Levels = levels,
            BandwidthAtAvailability = Bottleneck(OfferAtOwnLevel),
            Delay = Sum(TePathMetric.Delay),
            Label = label?.ToString(),
            Segment = segments.Segments,
            LabelStack = segments.Labels,
            Assumption = assumptions
                .About(_edges)
                .Union(lightpath.Sentences())
                .Union(segments.Assumptions)
                .Union(doubts)
                .ToTeList(),
            Doubts = doubts,
            Request = _request,
            Network = _routers[0].Context.Network,
            Shortfall = availability is null ? null : Shortfall(names, (double)availability),
        };
    }

    private SegmentList Segments()
    {
        var hops = _links.Zip(_routers.Skip(1), (link, next) => new PathHop(link, next));
        return _admission.Network.SegmentLists.For([.. hops], _admission.Plane.Version);
    }

    /// <summary>Null if the path crosses several.</summary>
    private string? Area()
    {
        if (!_admission.Plane.SpansAreas || _links.Count == 0)
        {
            return _routers[0].Area;
        }

        return _links.TrueForAll(link => link.From.AreaId == _links[0].From.AreaId) ? _links[0].From.Area : null;
    }

    /// <summary>Null if some link does not say.</summary>
    private long? Sum(TePathMetric metric)
    {
        long? sum = 0;
        foreach (var edge in _edges)
        {
            sum += _admission.Measure(edge, metric);
        }

        return sum;
    }

    /// <summary>Null if some link does not say, or there is no link.</summary>
    private double? Bottleneck(Func<TeLink, double?> offerOf)
    {
        double? least = null;
        foreach (var link in SendingLinks)
        {
            if (offerOf(link) is not { } offer)
            {
                return null;
            }

            least = Math.Min(offer, least ?? offer);
        }

        return least is double.PositiveInfinity ? null : least;
    }

    private double? OfferAtOwnLevel(TeLink link) =>
        Offer.AvailabilityFor(link, _admission.Wanted) is { } level ? Offer.Bandwidth(link, level) : null;

    private double? Bandwidth()
    {
        var bottleneck = Bottleneck(link => Offer.Bandwidth(link, _request.Availability));
        if (bottleneck is null || _request.EndToEndAvailability is not > 0)
        {
            return bottleneck;
        }

        // More bandwidth needs lower levels, which may take the whole path below the availability asked for.
        var mostWeight = Uptime.MostWeight(_request.EndToEndAvailability.Value);
        var steps = SendingLinks.SelectMany(Offer.Steps).Where(step => step <= bottleneck).Distinct();
        return steps.Where(step => WeightFor(step) <= mostWeight).DefaultIfEmpty().Max();
    }

    private long? WeightFor(double bandwidth)
    {
        long? weight = 0;
        foreach (var edge in _edges)
        {
            weight += Uptime.Weight(_admission.AvailabilityOf(edge, bandwidth));
        }

        return weight;
    }

    /// <summary>
    /// The level of each link. Null if one is unknown, or if no link has levels and the user did not ask about them.
    /// </summary>
    private SeriesLevels? Levels()
    {
        if (!AsksAboutAvailability && !SendingLinks.Exists(link => Offer.CapacityOf(link).HighestLevel is not null))
        {
            return null;
        }

        var levels = new List<HopLevel>();
        foreach (var edge in _edges)
        {
            if (_admission.AvailabilityOf(edge, _admission.Wanted) is not { } level)
            {
                return null;
            }

            var fades = _admission.SendingLinks(edge).Exists(link => !Offer.CarriesAsFixed(link, _admission.Wanted));
            levels.Add(new HopLevel(level, fades));
        }

        return new SeriesLevels(levels);
    }

    private string? Shortfall(TeList<string> names, double availability)
    {
        if (_request.Availability is not { } asked || _request.EndToEndAvailability is not null)
        {
            return null;
        }

        if (Uptime.Weight(availability) <= Uptime.MostWeight(asked) || asked == 0)
        {
            return null;
        }

        return $"-Availability {Units.Percent(asked)} applies to each link. If its links fade independently, the path "
            + $"{string.Join(" -> ", names)} has only {Uptime.Describe(availability)}, or "
            + $"{Uptime.DescribeDowntime(availability)} of downtime a year. "
            + "Use -EndToEndAvailability to set a limit for the whole path.";
    }
}
