using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>What a query that has no path could have instead, under its other constraints.</summary>
internal static class BestOffers
{
    /// <summary>
    /// The most bandwidth that gets through, or null if less would not help. It is one of the links' own offers, and
    /// any less gets through too. So a binary search among those offers is exact.
    /// </summary>
    public static double? Bandwidth(PathQuery query)
    {
        if (!query.Enforced.Has(Constraint.Bandwidth))
        {
            return null;
        }

        var anyBandwidth = query.Wanting(0);
        if (!anyBandwidth.HasPath())
        {
            return null;
        }

        var offers = OffersBelow(query.Admission.Wanted, anyBandwidth);
        var passes = 0;
        var fails = offers.Count;
        while (fails - passes > 1)
        {
            var middle = (passes + fails) / 2;
            if (query.Wanting(offers[middle]).HasPath())
            {
                passes = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return offers[passes];
    }

    /// <summary>The availability of the most available path, or null if asking for less would not help.</summary>
    public static double? Availability(PathQuery query)
    {
        const Constraint Asked = Constraint.Availability | Constraint.EndToEndAvailability;
        if (!query.Enforced.Has(Asked))
        {
            return null;
        }

        var relaxed = query.Without(Asked);
        if (!relaxed.HasPath() || relaxed.By(TePathMetric.Availability).BestPath() is not { } best)
        {
            return null;
        }

        var admission = query.Admission;
        var levels = best.Edges().Select(edge => admission.AvailabilityOf(edge, admission.Wanted) ?? 0);
        return (double)Uptime.InSeries(levels);
    }

    /// <summary>In rising order, from 0.</summary>
    private static List<double> OffersBelow(double wanted, PathQuery query)
    {
        var links = query.Network.Links.Where(link => query.Ends.Plane.Covers(link.From));
        var offers = links.SelectMany(query.Admission.Offer.Steps).Where(offer => offer < wanted);
        return [.. offers.Append(0).Distinct().OrderBy(offer => offer)];
    }
}
