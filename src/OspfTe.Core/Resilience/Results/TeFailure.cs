using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

public enum TeFailureKind
{
    /// <summary>Both directions of a link, or a whole LAN.</summary>
    Link,
    Router,

    /// <summary>Every link of a shared risk link group.</summary>
    Srlg,

    /// <summary>A link drops to the bandwidth of one of its availability levels.</summary>
    Fade,

    /// <summary>Elements of different kinds fail together.</summary>
    Several,
}

/// <summary>A failure and the harm that it does.</summary>
public sealed class TeFailure
{
    internal TeFailure() { }

    public TeFailureKind Kind { get; internal init; }

    /// <summary>A router ID, an SRLG number, or a link's lowest address (else its routers and identifiers).</summary>
    public string Element { get; internal init; } = "";

    /// <summary>The element with the names of its routers, such as <c>hub - ridge</c>.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The availability level that a link fades to.</summary>
    public double? Level { get; internal init; }

    /// <summary>The bits per second that a faded link still carries, in its worse direction.</summary>
    public double? Bandwidth { get; internal init; }

    /// <summary>The IDs of the routers that fail.</summary>
    public TeList<string> Router { get; internal init; } = TeList<string>.Empty;

    /// <summary>The links that fail or fade, in both directions, and those of the routers that fail.</summary>
    public TeList<TeLink> Link { get; internal init; } = TeList<TeLink>.Empty;

    /// <summary>The IDs of the routers that end up outside the largest part of what they were connected to.</summary>
    public TeList<string> CutOff => field ??= CutOffNodes.Select(node => node.RouterId).ToTeList();

    /// <summary>The same routers, each by its name if it has one.</summary>
    public TeList<string> CutOffName => field ??= CutOffNodes.Select(node => node.Label).ToTeList();

    /// <summary>The names of the services that had a path and now have none.</summary>
    public TeList<string> Lost { get; internal init; } = TeList<string>.Empty;

    /// <summary>The bits per second of the lost services.</summary>
    public double LostBandwidth { get; internal init; }

    /// <summary>The names of the services that move to another path.</summary>
    public TeList<string> Rerouted { get; internal init; } = TeList<string>.Empty;

    /// <summary>The lost and rerouted services, as they are after the failure.</summary>
    public TeList<TePlacement> Service => field ??= DescribeServices?.Invoke().ToTeList() ?? TeList<TePlacement>.Empty;

    /// <summary>The links that had no room for a lost service, or that a rerouted one has filled.</summary>
    public TeList<TeLink> FullLink => Service.SelectMany(service => service.FullLink).Distinct().ToTeList();

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption { get; internal init; } = TeList<string>.Empty;

    internal IReadOnlyList<TeNode> CutOffNodes { get; init; } = [];

    /// <summary>Paths and reasons cost far more than the verdict, so they are worked out only when asked for.</summary>
    internal Func<IEnumerable<TePlacement>>? DescribeServices { get; init; }

    public override string ToString() => Name;
}
