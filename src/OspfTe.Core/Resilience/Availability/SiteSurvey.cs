using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>The availability of several sites from one router, worst first.</summary>
internal sealed class SiteSurvey
{
    private const string To = nameof(To);

    private readonly TeNetwork _network;
    private readonly LinkConstraints _constraints;
    private readonly AvailabilityTerms _terms;
    private readonly Exclusions _exclusions;
    private readonly TeNode _from;
    private readonly List<TeNode> _sites = [];

    /// <exception cref="TeException">A router is unknown, or a value is invalid.</exception>
    public SiteSurvey(TeNetwork network, string from, LinkConstraints constraints, AvailabilityTerms terms)
    {
        constraints.Check();
        terms.Check();
        _network = network;
        _constraints = constraints;
        _terms = terms;
        _from = network.Routers.Find(from, "From")[0];
        _exclusions = new Exclusions(network, constraints);
        _exclusions.RequireNotExcluded(_from);
    }

    /// <summary>Whether the text stands for any number of routers. A router's own name is never a pattern.</summary>
    public static bool IsPattern(TeNetwork network, string text) =>
        text.IndexOfAny(['*', '?']) >= 0 && !network.Routers.HasName(text);

    /// <exception cref="TeException">The router is unknown, excluded, or the first one.</exception>
    public void Add(string router)
    {
        var site = _network.Routers.Find(router, To)[0];
        AvailabilityStudy.RequireTwoRouters(_from, site);
        _exclusions.RequireNotExcluded(site);
        _sites.Add(site);
    }

    /// <summary>Adds the other routers whose name or ID fits, except those that the constraints leave out.</summary>
    /// <exception cref="TeException">There is none.</exception>
    public void AddMatching(string pattern, Func<string, bool> fits)
    {
        var found = _network
            .AllNodes.Where(node => IsCandidate(node) && (fits(node.Label) || fits(node.RouterId)))
            .ToList();
        if (found.Count == 0)
        {
            throw new TeException(
                "RouterNotFound",
                $"{To}: no router other than {_from.Description} matches {SafeText.Quote(pattern)}. Get-TeNode lists the routers."
            );
        }

        _sites.AddRange(found);
    }

    /// <summary>The rows of a site stay together, from its lowest bandwidth, and that row decides its place.</summary>
    public List<TeAvailability> Measure(WorkProgress progress)
    {
        var sites = _sites.GroupBy(site => site.Id, (_, nodes) => nodes.First()).ToList();
        var tables = new List<List<TeAvailability>>();
        for (var i = 0; i < sites.Count; i++)
        {
            progress.Report(i, sites.Count);
            tables.Add(RowsOf(sites[i], progress.Part(i, sites.Count)));
        }

        var worstFirst = tables
            .OrderByDescending(rows => rows[0].Verdict)
            .ThenByDescending(rows => DecidingOutage(rows[0]))
            .ThenByDescending(rows => rows[0].Unavailability);
        return [.. worstFirst.SelectMany(rows => rows)];
    }

    private static double DecidingOutage(TeAvailability row) =>
        row.Verdict == TeVerdict.AtRisk ? row.StormUnavailability : row.Unavailability;

    private bool IsCandidate(TeNode node) =>
        node.Id != _from.Id && !_exclusions.Excludes(node) && (_constraints.Area ?? node.AreaId) == node.AreaId;

    private List<TeAvailability> RowsOf(TeNode site, WorkProgress progress)
    {
        try
        {
            return new AvailabilityStudy(_network, _from.RouterId, site.RouterId, _constraints, _terms).Measure(
                progress
            );
        }
        catch (NoPathException none)
        {
            return [Unmeasured(site, none.Reason)];
        }
    }

    // A site in another area keeps a row, since a list without it would look better than it is.
    private TeAvailability Unmeasured(TeNode site, string reason) =>
        new()
        {
            From = _from.RouterId,
            To = site.RouterId,
            FromName = _from.Label,
            ToName = site.Label,
            Bandwidth = _constraints.Bandwidth > 0 ? Float32.RoundBandwidth(_constraints.Bandwidth.Value) : null,
            Unavailability = 1,
            StormUnavailability = 1,
            Target = _terms.Target,
            FadeCorrelation = _terms.FadeCorrelation,
            Verdict = _terms.VerdictOn(outage: 1, stormOutage: 1),
            Reason = reason,
            Warning = $"{site.Description} cannot be measured, so it counts as 0%. {reason}",
        };
}
