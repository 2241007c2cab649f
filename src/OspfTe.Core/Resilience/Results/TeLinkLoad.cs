using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>The traffic that OSPF's routes put on one direction of a link. Bandwidths are in bits per second.</summary>
public sealed class TeLinkLoad
{
    private readonly PortLoad _port;
    private readonly PortState _state;

    internal TeLinkLoad(PortLoad port)
    {
        _port = port;
        _state = new PortState(port.Load, port.Capacity, Failure: null);
    }

    public TeLink Link => _port.Link;

    /// <summary>The link with the names of its routers, such as <c>hub -> ridge</c>.</summary>
    public string Name => Link.Segment is null ? Wording.NameOf(Link) : $"{Link.Router} -> {Link.Peer}";

    public string AdvertisingRouter => Link.AdvertisingRouter;

    /// <inheritdoc cref="LinkProperties.Neighbor"/>
    public string? Neighbor => Link.Neighbor;

    public TeList<string> LocalAddress => Link.LocalAddress;

    public double Load => _state.Load;

    /// <summary>The bandwidth of the whole link in clear weather. Null if the input does not give it.</summary>
    public double? Capacity => _state.Capacity;

    /// <summary>The load as a fraction of the capacity. Above 1, the link overflows.</summary>
    public double? Utilization => _state.Utilization;

    /// <summary>The names of the demands that use it while nothing fails, in the order of input.</summary>
    public TeList<string> Demand => field ??= _port.Demands.Select(demand => demand.Name).ToTeList();

    /// <summary>The load in the state in which the link is fullest. Null unless failures were tried.</summary>
    public double? WorstLoad => _port.Worst?.Load;

    /// <summary>The capacity in that state. Only a fade makes it less than <see cref="Capacity"/>.</summary>
    public double? WorstCapacity => _port.Worst?.Capacity;

    public double? WorstUtilization => _port.Worst?.Utilization;

    /// <summary>The name of the failure that leads to that state. Null if none makes the link fuller.</summary>
    public string? WorstFailure => _port.Worst?.Failure?.Name;

    public TeFailureKind? WorstFailureKind => _port.Worst?.Failure?.Kind;

    internal Delivery Delivery { get; init; } = null!;

    internal FailureCase? Failure => _port.Worst?.Failure;

    public override string ToString() => Name;
}
