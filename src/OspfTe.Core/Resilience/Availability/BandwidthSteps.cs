using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The bandwidths at which the availability between two routers can change, which are the rows of its table.
/// </summary>
internal sealed class BandwidthSteps
{
    public const int MostSteps = 32;

    private readonly HashSet<double> _ofLevels = [];

    public BandwidthSteps(List<RouteWires> planes, Func<double, bool> hasRoute)
    {
        var offers = new SortedSet<double>();
        foreach (var plane in planes)
        {
            foreach (var link in plane.Links)
            {
                var stated = plane.Offer.Steps(link).ToList();
                if (stated.Count == 0)
                {
                    // A link that states no bandwidth counts only where any path will do.
                    offers.Add(0);
                }

                stated.RemoveAll(step => step == 0);
                offers.UnionWith(stated);
                if (!plane.Offer.IsFixed(link))
                {
                    _ofLevels.UnionWith(stated);
                }
            }
        }

        var passing = offers.Take(CountPassing([.. offers], hasRoute)).ToList();
        AreThinned = passing.Count > MostSteps;
        Rising = AreThinned ? EvenlyChosen(passing) : passing;
        if (Rising.Count == 0)
        {
            Rising.Add(0);
        }
    }

    /// <summary>Those that some route has. If there is none, just 0, which stands for any bandwidth.</summary>
    public List<double> Rising { get; }

    /// <summary>There were too many, and some are left out.</summary>
    public bool AreThinned { get; }

    /// <summary>Whether a link with availability levels offers just this much.</summary>
    public bool IsOfLevel(double step) => _ofLevels.Contains(step);

    // A route for a bandwidth is also one for any less, so a binary search finds where they stop.
    private static int CountPassing(List<double> rising, Func<double, bool> hasRoute)
    {
        var passing = 0;
        var firstFailing = rising.Count;
        while (passing < firstFailing)
        {
            var middle = (passing + firstFailing) / 2;
            if (hasRoute(rising[middle]))
            {
                passing = middle + 1;
            }
            else
            {
                firstFailing = middle;
            }
        }

        return passing;
    }

    private static List<double> EvenlyChosen(List<double> steps) =>
        [.. Enumerable.Range(0, MostSteps).Select(i => steps[(int)((long)i * (steps.Count - 1) / (MostSteps - 1))])];
}
