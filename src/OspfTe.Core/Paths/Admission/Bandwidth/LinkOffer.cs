using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>What links offer to one request in one layer, before any service has been placed.</summary>
internal sealed class LinkOffer(LinkConstraints constraints, TeSwitchingType layer, PathGraph graph)
{
    private readonly CapacityTerms _terms = CapacityTerms.Of(constraints, layer);
    private LinkCapacity?[]? _capacities;

    /// <summary>The availability of bandwidth that does not fade.</summary>
    public double FixedLevel => constraints.FixedAvailability ?? 1;

    [MethodImpl(Jit.Hot)]
    public LinkCapacity CapacityOf(TeLink link)
    {
        _capacities ??= graph.CapacitiesUnder(_terms);
        return _capacities[link.Index] ??= new LinkCapacity(link, _terms);
    }

    /// <summary>The highest level at which a link that fades has any bandwidth, or 0 if there is none.</summary>
    public double HighestLevel(TeLink link) => CapacityOf(link).HighestLevel ?? 0;

    /// <summary>
    /// The most that one new LSP can have. Null if the link says nothing about bandwidth, and infinite if it counts
    /// only labels.
    /// </summary>
    /// <param name="link">The link.</param>
    /// <param name="leastLevel">Only this availability level and higher ones count. Null allows every level.</param>
    public double? Bandwidth(TeLink link, double? leastLevel)
    {
        var capacity = CapacityOf(link);
        return capacity.IsStated ? capacity.OfferAt(capacity.RungFor(leastLevel)) : null;
    }

    /// <summary>Whether the link offers a bandwidth at a level or above. For 0, only the level is checked.</summary>
    public bool Carries(TeLink link, double bandwidth, double? leastLevel) =>
        Reaches(link, leastLevel) && (bandwidth == 0 || Bandwidth(link, leastLevel) >= bandwidth);

    /// <summary>Whether the link has a level or a higher one, however little it offers there.</summary>
    public bool Reaches(TeLink link, double? level)
    {
        if (level is not { } least)
        {
            return true;
        }

        if (CapacityOf(link).IsFixed)
        {
            return FixedLevel >= least;
        }

        var highest = HighestLevel(link);
        return highest > 0 && LinkCapacity.IsAtLeast(highest, least);
    }

    /// <summary>Whether the link offers a bandwidth without relying on any level.</summary>
    public bool CarriesAsFixed(TeLink link, double bandwidth) =>
        CapacityOf(link).IsFixed && (bandwidth == 0 || Bandwidth(link, LinkCapacity.AboveEveryLevel) >= bandwidth);

    /// <summary>The highest level at which the link offers a bandwidth; null if there is none.</summary>
    public double? AvailabilityFor(TeLink link, double bandwidth)
    {
        if (CarriesAsFixed(link, bandwidth))
        {
            return FixedLevel;
        }

        if (bandwidth == 0)
        {
            var highest = HighestLevel(link);
            return highest > 0 ? highest : null;
        }

        var capacity = CapacityOf(link);
        for (var rung = capacity.Rungs.Length - 2; rung > 0; rung--)
        {
            if (capacity.OfferAt(rung) >= bandwidth)
            {
                return capacity.Rungs[rung].Level;
            }
        }

        return null;
    }

    /// <summary>Each bandwidth at which the link's availability changes.</summary>
    public IEnumerable<double> Steps(TeLink link)
    {
        var capacity = CapacityOf(link);
        var rungs = capacity.Rungs.Length - (capacity.IsFixed ? 0 : 1);
        var offers = Enumerable.Range(0, capacity.IsStated ? rungs : 0).Select(capacity.OfferAt);
        return offers.Where(offer => !double.IsInfinity(offer));
    }
}
