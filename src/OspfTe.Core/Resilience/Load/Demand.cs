using OspfTe.Routing;

namespace OspfTe.Resilience;

/// <summary>Traffic that follows OSPF's routes from a router to a target.</summary>
internal sealed class Demand(string name, OspfRouter source, Target target, double bandwidth)
{
    public string Name => name;

    public OspfRouter Source => source;

    public Target Target => target;

    public double Bandwidth => bandwidth;

    /// <summary>Where it goes while nothing fails.</summary>
    public Flow Flow { get; set; } = null!;

    /// <summary>The number of the last failure that it was sent again for.</summary>
    public int LastTrial { get; set; } = -1;

    public bool EndsAt(uint router) => source.Id == router || target.Owner?.Id == router;
}
