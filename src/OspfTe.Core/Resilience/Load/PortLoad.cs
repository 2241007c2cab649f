using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>What a port sends in one state, and what it can send there.</summary>
/// <param name="Load">Bits per second.</param>
/// <param name="Capacity">Null if the input does not say.</param>
/// <param name="Failure">Null for the state in which nothing fails.</param>
internal sealed record PortState(double Load, double? Capacity, FailureCase? Failure)
{
    public double? Utilization => Load == 0 && Capacity is not null ? 0 : Load / Capacity;

    /// <summary>Shares are added and taken away again, so a difference this small is only rounding.</summary>
    public bool IsExceededBy(double load, double? capacity)
    {
        const double Rounding = 1 + 1e-9;
        if (load < 1e-3)
        {
            return false;
        }

        return capacity is null || Capacity is null ? load > Load * Rounding : load / capacity > Utilization * Rounding;
    }
}

/// <summary>One port of a router, which may be advertised in several areas or OSPF versions, and the traffic that it sends.</summary>
internal sealed class PortLoad(TeLink link, LinkCapacity offer)
{
    public TeLink Link => link;

    /// <summary>Reservations do not slow traffic that is in no tunnel, so this is the whole link.</summary>
    public double? Capacity { get; } = CapacityOf(link, offer);

    public double Load { get; set; }

    public List<Demand> Demands { get; } = [];

    /// <summary>Null unless failures were tried.</summary>
    public PortState? Worst { get; set; }

    /// <summary>What the failure that is being tried adds to the load.</summary>
    public double Extra { get; set; }

    public double? CapacityInFade(double level) =>
        offer.Fades ? Math.Min(Capacity ?? double.PositiveInfinity, offer.InFade(level).Total) : Capacity;

    private static double? CapacityOf(TeLink link, LinkCapacity offer)
    {
        var stated = link.MaxBandwidth ?? LinkCapacity.Reservable(link);
        var inClearWeather = offer.Fades ? offer.Rungs[0].Total : double.PositiveInfinity;
        var least = Math.Min(stated ?? double.PositiveInfinity, inClearWeather);
        return least is >= 0 and < double.PositiveInfinity ? least : null;
    }
}
