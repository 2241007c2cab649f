using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>Explains why a request has no path in any plane, and says what could be done about it.</summary>
internal sealed class NoPathReport
{
    private const int MostLinksListed = 10;

    private readonly List<PathQuery> _queries;
    private readonly List<Diagnosis> _diagnoses;
    private readonly List<BlockedLink> _blocked;

    // What the message blames: whatever a listed link fails, and the culprits that no single link fails.
    private readonly Constraint _causes;

    private NoPathReport(List<PathQuery> queries)
    {
        _queries = queries;
        _diagnoses = Diagnose(queries);
        var blocked = _diagnoses.SelectMany(diagnosis => diagnosis.Blocked);
        _blocked = [.. blocked.GroupBy(each => (each.Link, each.Kind), (_, same) => same.First())];
        foreach (var link in _blocked)
        {
            _causes |= link.Kind;
        }

        _causes |= Culprits & (Constraint.Via | Constraint.Backbone);
    }

    private PathQuery First => _queries[0];
    private TeNetwork Network => First.Network;
    private Constraint Culprits => _diagnoses.Aggregate(Constraint.None, (all, diagnosis) => all | diagnosis.Culprits);

    public static NoPathException For(List<PathQuery> queries) => new NoPathReport(queries).ToException();

    // If the links of some plane join the ends, only such planes are explained. The others would only distract.
    private static List<Diagnosis> Diagnose(List<PathQuery> queries)
    {
        var joined = queries.FindAll(query => query.Enforcing(ConstraintSets.Structure).HasPath());
        if (joined.Count > 0)
        {
            return joined.ConvertAll(query => Diagnosis.OfConstraints(query, kept: ConstraintSets.Structure));
        }

        var started = queries.FindAll(query => query.Ends.From.Links.Any(query.Ends.Plane.Holds));
        return (started.Count > 0 ? started : queries).ConvertAll(DiagnoseStructure);
    }

    private static Diagnosis DiagnoseStructure(PathQuery query)
    {
        if (!query.Enforcing(Constraint.None).HasPath())
        {
            return Diagnosis.OfGap(query);
        }

        return Diagnosis.OfConstraints(query.Enforcing(ConstraintSets.Structure), kept: Constraint.None);
    }

    private static string Describe(Constraint cause) =>
        cause switch
        {
            Constraint.Metric => "links that have no value for the metric",
            Constraint.ConnectivityMatrix => "a connectivity matrix",
            Constraint.LabelContinuity => "the lack of a label that is free from end to end",
            Constraint.Transit => "a router that refuses transit traffic",
            Constraint.Room => "links that are down or have no room",
            Constraint.OneWay => "one-way links",
            Constraint.WayBack => "links that do not work in both directions",
            Constraint.Bidirectional => "the way back",
            Constraint.Adjacency => "links whose adjacency is down",
            Constraint.LinkType => "links without a valid link type",
            Constraint.DesignatedRouter => "a LAN without a designated router",
            Constraint.SwitchingLayer => "a change of switching layer",
            Constraint.OspfVersion => "a change of OSPF version",
            Constraint.Backbone => "the rule that a path goes from one area to another only by way of area 0",
            _ => cause.ToString(),
        };

    private NoPathException ToException()
    {
        var bandwidth = _queries.Max(BestOffers.Bandwidth);
        var availability = _queries.Max(BestOffers.Availability);
        var details = new List<string>();
        details.AddRange(UnreachableEnds());
        if (bandwidth is not null)
        {
            details.Add($"The most bandwidth that would get through is {Units.Bandwidth(bandwidth.Value)}.");
        }

        if (availability is not null)
        {
            details.Add(Uptime.DescribeBest(availability.Value));
        }

        details.AddRange(_diagnoses.SelectMany(diagnosis => diagnosis.Remedies));
        details.AddRange(Advice());
        details.AddRange(ListedLinks());
        return new NoPathException(First.Ends.From, First.Ends.To, Reason(), details.Distinct())
        {
            BlockedLink = _blocked.ToTeList(),
            MaxBandwidth = bandwidth,
            BestAvailability = availability,
        };
    }

    private string Reason()
    {
        if (_causes == Constraint.None)
        {
            return "No chain of advertised links leads there, whatever the constraints.";
        }

        var reason = $"The network is cut by {string.Join(" and ", _causes.Each().Select(Describe))}.";
        var withLabels = _queries.Where(query =>
            _causes.Has(Constraint.LabelContinuity) && query.Admission.Labels is not null
        );
        var converters = withLabels.Select(query => Converters.Note(query.Admission)).OfType<string>();
        return string.Join(" ", converters.Distinct().Prepend(reason));
    }

    private IEnumerable<string> UnreachableEnds()
    {
        var ends = _queries.SelectMany(query => new[] { query.Ends.From, query.Ends.To });
        return ends.Where(Network.Unreachable.Contains)
            .Select(end => $"Router {end.Description} is unreachable in OSPF, though its LSAs are still there.");
    }

    private IEnumerable<string> Advice()
    {
        var culprits = Culprits;
        if (_causes == Constraint.None)
        {
            yield return "Test-TeLsa -Network shows where the area is partitioned.";
        }

        if (_causes.Has(Constraint.Via))
        {
            var stops = string.Join(", then ", First.Ends.Via.Select(stop => stop.Description));
            yield return $"No path crosses {stops} without visiting a router twice or breaking another constraint.";
        }

        if (_causes.Has(Constraint.DisjointFrom))
        {
            yield return "The other path may block every backup. Find-TePathPair chooses both paths together.";
        }

        if ((culprits & _causes).Has(Constraint.Adjacency))
        {
            yield return "-IgnoreAdjacency also uses the links that are down.";
        }

        if (_causes.Has(Constraint.OneWay) && culprits.Has(Constraint.OneWay))
        {
            yield return "-AllowOneWay also uses the links that only their near end advertises.";
        }

        if ((culprits & _causes).Has(Constraint.LabelContinuity) && !First.Admission.Constraints.ChoosesLabels)
        {
            yield return "-IgnoreLabel leaves labels out of the search.";
        }

        if (
            !First.Request.SegmentRouting && Network.SegmentRouting.Links.Exists(link => link.ForSrPolicy() is not null)
        )
        {
            yield return "The input has link attributes for segment routing (RFC 9492), which -SegmentRouting uses.";
        }

        if (_blocked.Exists(blocked => blocked.Link.Extended is { HasAttributesForOthersOnly: true }))
        {
            yield return "Extended Link LSAs have attributes for other applications (RFC 9492), such as flexible "
                + "algorithms. A path does not use them.";
        }

        if (HasPathAcrossAreas())
        {
            yield return "Find-TePath -InterArea finds a path through other areas.";
        }

        if (HasPathWithIgpLinks())
        {
            yield return "-IncludeIgp finds a path, with links that are in OSPF but not in TE.";
        }
    }

    // Links that are not in TE have no bandwidth, so they cannot help a request for some.
    private bool HasPathWithIgpLinks() =>
        Network.LacksIgpOnlyParts
        && !First.Enforced.Has(Constraint.Bandwidth)
        && HasPath(Network.IncludingIgp, First.Request);

    private bool HasPathAcrossAreas() =>
        First.Request is { InterArea: false, Area: null }
        && Network.AllNodes.Any(node => node.AreaId != First.Ends.From.AreaId)
        && HasPath(Network, First.Request with { InterArea = true });

    private bool HasPath(TeNetwork network, PathRequest request)
    {
        try
        {
            return PathQuery.ForEachPlane(network, request, First.Cancel).Exists(each => each.HasPath());
        }
        catch (TeException)
        {
            // With more routers, a name in the request may have become ambiguous.
            return false;
        }
    }

    private IEnumerable<string> ListedLinks()
    {
        foreach (var link in _blocked.Take(MostLinksListed))
        {
            yield return $"  {link}.";
        }

        if (_blocked.Count > MostLinksListed)
        {
            yield return $"  {_blocked.Count - MostLinksListed} more are in $Error[0].TargetObject.";
        }
    }
}
