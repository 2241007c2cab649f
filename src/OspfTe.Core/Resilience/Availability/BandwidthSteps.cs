using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The bandwidths at which the availability between two routers can change, which are the rows of its table.
/// </summary>
internal sealed class BandwidthSteps
{
    public const int MostSteps = 32;

    // The step of a row that asks for a path of any bandwidth.
    private const double AnyBandwidth = 0;

    private readonly HashSet<double> _offeredByLevels;

    private BandwidthSteps(List<double> withRoute, HashSet<double> offeredByLevels)
    {
        _offeredByLevels = offeredByLevels;
        AreSomeLeftOut = withRoute.Count > MostSteps;
        Ascending = AreSomeLeftOut ? EvenlyChosen(withRoute) : withRoute;
    }

    /// <summary>The steps that some route can carry. If there is none, the only step is 0.</summary>
    public List<double> Ascending { get; }

    /// <summary>Whether there were more than <see cref="MostSteps"/>.</summary>
    public bool AreSomeLeftOut { get; }

    /// <param name="planes">The links whose offers are the steps.</param>
    /// <param name="hasRoute">Tells whether some route ever has a bandwidth.</param>
    public static BandwidthSteps Of(List<RouteWires> planes, Func<double, bool> hasRoute)
    {
        var offered = planes.SelectMany(AllOffersIn).Distinct().OrderBy(step => step).ToList();
        var withRoute = offered.Take(CountWithRoute(offered, hasRoute)).DefaultIfEmpty(AnyBandwidth);
        return new BandwidthSteps([.. withRoute], [.. planes.SelectMany(OffersOfLevelsIn)]);
    }

    /// <summary>Whether a link that fades offers exactly this bandwidth at one of its levels.</summary>
    public bool IsOfferedByLevel(double step) => _offeredByLevels.Contains(step);

    private static IEnumerable<double> AllOffersIn(RouteWires plane) =>
        plane.Links.SelectMany(link => OffersOf(link, plane.Offer));

    private static IEnumerable<double> OffersOfLevelsIn(RouteWires plane)
    {
        var fading = plane.Links.Where(link => !plane.Offer.CapacityOf(link).IsFixed);
        return fading.SelectMany(plane.Offer.Steps).Where(step => step > 0);
    }

    private static List<double> OffersOf(TeLink link, LinkOffer offer)
    {
        var stated = offer.Steps(link).ToList();
        if (stated.Count == 0)
        {
            // A link that states no bandwidth counts only where any path will do.
            return [AnyBandwidth];
        }

        return stated.FindAll(step => step > 0);
    }

    // A route that carries a bandwidth also carries any less, so a binary search finds the first step without one.
    private static int CountWithRoute(List<double> ascending, Func<double, bool> hasRoute)
    {
        var withRoute = 0;
        var firstWithout = ascending.Count;
        while (withRoute < firstWithout)
        {
            var middle = (withRoute + firstWithout) / 2;
            if (hasRoute(ascending[middle]))
            {
                withRoute = middle + 1;
            }
            else
            {
                firstWithout = middle;
            }
        }

        return withRoute;
    }

    /// <summary>The first step, the last, and others at equal distances in the list.</summary>
    private static List<double> EvenlyChosen(List<double> steps) =>
        [.. Enumerable.Range(0, MostSteps).Select(i => steps[(int)((long)i * (steps.Count - 1) / (MostSteps - 1))])];
}
