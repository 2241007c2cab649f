using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>
/// An edge of the graph of RFC 2328 section 2.1: from a router to a neighbor or a LAN, or from a LAN to a router.
/// </summary>
internal sealed class Arc(AreaGraph area, int index, int from, int to)
{
    public AreaGraph Area => area;

    /// <summary>Its position in <see cref="AreaGraph.Arcs"/>.</summary>
    public int Index => index;

    public int From => from;

    public int To => to;

    /// <summary>The link of the router that it leaves, or from a LAN that it enters. Null for a virtual link.</summary>
    public TeLink? Link { get; init; }

    /// <summary>That link in the Router-LSA. Its type is 0 if there is none.</summary>
    public RouterLink Listed { get; init; }

    /// <summary>What it costs in the routers' own LSAs. Null for a link that the user added.</summary>
    public uint? AdvertisedCost { get; init; }

    /// <summary>What it costs with the user's changes. Null if they take it down.</summary>
    public uint? Cost { get; init; }

    /// <summary>The area that carries a virtual link. Null for any other link, and if the input lacks that area.</summary>
    public AreaGraph? TransitArea { get; set; }

    public bool IsVirtual => Link is null;

    /// <summary>The hop to its far end, or to each router of its LAN.</summary>
    public IEnumerable<Hop> Hops =>
        area.IsLan(to) ? area.Leaving[to].Select(onward => new Hop(this, onward)) : [new Hop(this, this)];

    public override int GetHashCode() => index;

    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <summary>Null if it leaves a LAN.</summary>
    public OspfRouter? Source => area.RouterAt(from);

    /// <summary>Null if it enters a LAN.</summary>
    public OspfRouter? Target => area.RouterAt(to);
}

/// <summary>The way from a router to a neighbor.</summary>
/// <param name="Out">The arc that leaves the router.</param>
/// <param name="In">The arc that enters the neighbor. It is another only across a LAN.</param>
internal readonly record struct Hop(Arc Out, Arc In)
{
    public OspfRouter Neighbor => In.Target!;

    /// <summary>The hops of both lists, each once. It is one of the two arrays wherever that will do.</summary>
    [MethodImpl(Jit.Hot)]
    public static Hop[] Union(Hop[] first, Hop[] second)
    {
        if (first.Length == 0 || first == second)
        {
            return second;
        }

        var union = first;
        foreach (var hop in second)
        {
            if (Array.IndexOf(union, hop) < 0)
            {
                union = [.. union, hop];
            }
        }

        return union;
    }
}
