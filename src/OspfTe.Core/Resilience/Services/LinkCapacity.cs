using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>What one direction of a link offers to new services at one priority.</summary>
/// <param name="Total">For all of them together.</param>
/// <param name="Largest">For any one of them.</param>
internal readonly record struct LinkCapacity(double Total, double Largest);

/// <summary>Reads the capacity of links, on top of what is reserved already or from the reservable bandwidth.</summary>
internal sealed class CapacityReader
{
    private readonly LinkOffer[] _offers = new LinkOffer[Priorities.Count];

    // With no limit on the total, what a link offers is the largest LSP that its descriptors allow.
    private readonly LinkOffer[] _descriptorOffers = new LinkOffer[Priorities.Count];

    public CapacityReader(LinkConstraints constraints, bool ignoresReserved)
    {
        IgnoresReserved = ignoresReserved;
        for (var priority = 0; priority < Priorities.Count; priority++)
        {
            var atPriority = constraints with { Priority = priority, RoomLeft = null };
            _offers[priority] = new LinkOffer(atPriority, layer: null);
            _descriptorOffers[priority] = new LinkOffer(atPriority with { RoomLeft = _ => null }, layer: null);
        }
    }

    public bool IgnoresReserved { get; }

    /// <summary>The bandwidth of a link on which nothing is reserved; null if the link does not say.</summary>
    public static double? Reservable(TeLink link) =>
        link.MaxReservableBandwidth ?? link.MaxBandwidth ?? link.UnreservedBandwidth.Max(each => (double?)each);

    /// <summary>What is not reserved at a priority; null if the link does not say.</summary>
    public double? Unreserved(TeLink link, int priority) => _offers[priority].Unreserved(link);

    public LinkCapacity Of(TeLink link, int priority)
    {
        // OSPF alone says nothing of bandwidth, and admits any traffic.
        if (!link.IsTe)
        {
            return new LinkCapacity(double.PositiveInfinity, double.PositiveInfinity);
        }

        var unreserved = Unreserved(link, priority);
        var largest = _descriptorOffers[priority].Bandwidth(link, level: null);
        if (IgnoresReserved && Reservable(link) is { } reservable)
        {
            // A largest LSP that merely follows the unreserved bandwidth goes with the reservations.
            var ownLimit = largest < unreserved ? largest : null;
            return new LinkCapacity(Usable(reservable), ownLimit ?? double.PositiveInfinity);
        }

        return new LinkCapacity(Usable(unreserved ?? largest ?? 0), largest ?? double.PositiveInfinity);
    }

    private static double Usable(double bandwidth) => bandwidth is >= 0 and < double.PositiveInfinity ? bandwidth : 0;
}
