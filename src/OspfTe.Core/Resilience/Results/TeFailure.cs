using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// A failure and the harm that it does. Names, paths and reasons cost far more than the verdict, so each is worked out
/// when it is first read.
/// </summary>
public sealed class TeFailure
{
    internal const string PlacedAsTunnels =
        "Services are placed as TE tunnels would be, on paths that have room. Plain OSPF ignores bandwidth, so it may "
        + "send the traffic elsewhere and overload a link. Measure-TeLoad shows that.";

    private readonly FailureCase _failure;
    private readonly Cut _cut;

    // Null where no service is placed.
    private readonly Rerouting? _rerouting;

    internal TeFailure(FailureCase failure, Cut cut, ServiceHarm harm, Rerouting? rerouting)
    {
        _failure = failure;
        _rerouting = rerouting;
        _cut = cut;
        Harm = harm;
    }

    public TeFailureKind Kind => _failure.Kind;

    /// <summary>A router ID, an SRLG number, or a link's lowest address (else its routers and identifiers).</summary>
    public string Element => _failure.Element;

    /// <summary>The element with the names of its routers, such as <c>hub - ridge</c>.</summary>
    public string Name => field ??= _failure.Name;

    /// <summary>The availability level that a link fades to.</summary>
    public double? Level => (_failure as WireFade)?.Level;

    /// <summary>The bits per second that a faded link still carries, in its worse direction.</summary>
    public double? Bandwidth => (_failure as WireFade)?.Bandwidth;

    /// <summary>The IDs of the routers that fail.</summary>
    public TeList<string> Router => _failure.Routers.Select(router => router.RouterId).Distinct().ToTeList();

    /// <summary>The links that fail or fade, and those of the routers that fail, in both directions.</summary>
    public TeList<TeLink> Link => field ??= _failure.Links.Union(LinksBack).ToTeList();

    /// <summary>The IDs of the routers that end up outside the largest part of what they were connected to.</summary>
    public TeList<string> CutOff => field ??= CutOffInOrder.Select(node => node.RouterId).ToTeList();

    /// <summary>The same routers, each by its name if it has one.</summary>
    public TeList<string> CutOffName => field ??= CutOffInOrder.Select(node => node.Label).ToTeList();

    /// <summary>The names of the services that had a path and now have none.</summary>
    public TeList<string> Lost => field ??= Harm.Lost.Select(service => service.Name).ToTeList();

    /// <summary>The bits per second of the lost services.</summary>
    public double LostBandwidth => Harm.Lost.Sum(service => service.Bandwidth);

    /// <summary>The names of the services that move to another path.</summary>
    public TeList<string> Rerouted => field ??= Harm.Rerouted.Select(service => service.Name).ToTeList();

    /// <summary>The lost and rerouted services, as they are after the failure.</summary>
    public TeList<TePlacement> Service =>
        field ??= _rerouting?.Describe(_failure).ToTeList() ?? TeList<TePlacement>.Empty;

    /// <summary>The links that had no room for a lost service, or that a rerouted one has filled.</summary>
    public TeList<TeLink> FullLink => Service.SelectMany(service => service.FullLink).Distinct().ToTeList();

    /// <summary>The harm in words.</summary>
    public string Summary
    {
        get
        {
            if (DoesHarm)
            {
                return $"Routers cut off: {CutOffNodes.Count}. Services lost: {Harm.Lost.Count}. "
                    + $"Services rerouted: {Harm.Rerouted.Count}.";
            }

            var services = _rerouting is null ? "" : ", and no service is lost or rerouted";
            return string.Join(" ", AboutServices.Prepend($"Nothing is harmed: no router is cut off{services}."));
        }
    }

    /// <summary>Each guess that the result rests on.</summary>
    public TeList<string> Assumption =>
        _failure.Assumptions().Concat(_cut.Assumptions).Concat(AboutServices).Concat(Doubts).ToTeList();

    /// <inheritdoc cref="FailureStudy.Warnings"/>
    internal IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Whether some service carries packets, which could also travel with no tunnel.</summary>
    internal bool HasPacketServices { get; init; }

    /// <summary>In no order.</summary>
    internal IReadOnlyList<TeNode> CutOffNodes => _cut.Routers;

    internal TeNetwork? Network =>
        _failure.Routers.Concat(_failure.Links.Select(link => link.From)).FirstOrDefault()?.Context.Network;

    /// <summary>The names of the services that have no path even before it, and so are never counted as lost.</summary>
    internal IReadOnlyList<string> Unplaced { get; init; } = [];

    internal ServiceHarm Harm { get; }

    internal bool DoesHarm => CutOffNodes.Count + Harm.Lost.Count + Harm.Rerouted.Count > 0;

    private IEnumerable<string> AboutServices => HasPacketServices ? [PlacedAsTunnels] : [];

    private IEnumerable<TeNode> CutOffInOrder => CutOffNodes.OrderBy(node => node.Id);

    private IEnumerable<TeLink> LinksBack => _failure.Links.Select(link => link.Reverse).OfType<TeLink>();

    public override string ToString() => Name;
}
