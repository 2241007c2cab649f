using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>What a check found.</summary>
/// <param name="Found">One or more whole sentences.</param>
/// <param name="Offset">Where it is in the LSA that was tested, in octets.</param>
internal readonly record struct Hit(string Found, int? Offset = null)
{
    private const ushort AreaOpaqueLsa = 10;
    private const int OpaqueTypeShift = 24;

    /// <summary>For a rule across LSAs, the LSA to point at.</summary>
    public TeLsa? Lsa { get; private init; }

    /// <summary>The fault is the router's as a whole, and not in <see cref="Lsa"/>.</summary>
    public bool IsAboutRouter { get; private init; }

    public static Hit On(TeLsa lsa, string found) => new(found) { Lsa = lsa };

    public static Hit On(TeLink link, string found) => link.FirstLsa is { } lsa ? On(lsa, found) : On(link.From, found);

    public static Hit On(TeNode node, string found) =>
        new(found) { Lsa = node.Lsa.FirstOrDefault() ?? EmptyLsaOf(node), IsAboutRouter = true };

    // Every finding has an LSA. For a router with no TE LSA it is a stand-in that only names the router and the input.
    private static TeLsa EmptyLsaOf(TeNode node)
    {
        var id = (uint)LsaHeader.OpaqueTe << OpaqueTypeShift;
        var header = new LsaHeader(AgeField: 0, AreaOpaqueLsa, id, node.Router, LsaHeader.FirstSequence);
        var origin = node.IgpRouters.First().Origin with { StandIn = new StandIn(StandInSource.TeDatabase, []) };
        return new TeLsa(header.Write([]), TeFormat.OspfV2, origin);
    }
}
