using OspfTe.Topology;

namespace OspfTe.Routing;

/// <summary>A route that differs between two states of a network.</summary>
public sealed class TeRouteChange
{
    internal TeRouteChange(TeRoute? before, TeRoute? after, TeNetwork later)
    {
        Later = later;
        Before = before;
        After = after;
    }

    public TeChangeKind Change =>
        (Before, After) switch
        {
            (null, _) => TeChangeKind.Added,
            (_, null) => TeChangeKind.Removed,
            _ => TeChangeKind.Changed,
        };

    /// <inheritdoc cref="TeRoute.Router"/>
    public string Router => Either.Router;

    /// <inheritdoc cref="TeRoute.RouterName"/>
    public string RouterName => Either.RouterName;

    public string Prefix => Either.Prefix;

    /// <summary>Null for a route that is added.</summary>
    public TeRoute? Before { get; }

    /// <summary>Null for a route that is removed.</summary>
    public TeRoute? After { get; }

    /// <summary>False if the router sends to the same next hops as before, and only the cost or the type differs.</summary>
    public bool IsNextHopChanged =>
        Before is null || After is null || !NextHopOrder.AreSame(Before.Entry.Hops, After.Entry.Hops);

    /// <summary>The network in the second state.</summary>
    internal TeNetwork Later { get; }

    private TeRoute Either => (After ?? Before)!;

    public override string ToString() => $"{RouterName}: {Prefix} {Change}";
}
