using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>What services hold on the links of a network, on top of what the LSAs show as reserved.</summary>
internal sealed record Reservations
{
    private readonly LinkReservations?[] _byLink;
    private readonly Dictionary<TeNode, RouterChannels> _byRouter = [];

    public Reservations(TeNetwork network) => _byLink = new LinkReservations?[network.Links.Count];

    /// <summary>Services of a lower priority than this do not count, because they can be pre-empted.</summary>
    public int LowestPriority { get; init; } = Priorities.Count - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LinkReservations On(TeLink link) => _byLink[link.Index] ??= new LinkReservations();

    /// <inheritdoc cref="LinkReservations.Room"/>
    public double Room(TeLink link, LinkCapacity capacity, double? level) =>
        On(link).Room(capacity, level, LowestPriority);

    public RouterChannels ChannelsAt(TeNode router)
    {
        if (!_byRouter.TryGetValue(router, out var channels))
        {
            channels = new RouterChannels(router);
            _byRouter[router] = channels;
        }

        return channels;
    }

    /// <inheritdoc cref="RouterChannels.Free"/>
    public LabelLimit FreeLabels(PortDirection use, PlaneLabels labels) =>
        new(LabelLimitKind.InUse, use.Port, ChannelsAt(use.Port.Router).Free(use, labels, LowestPriority));
}
