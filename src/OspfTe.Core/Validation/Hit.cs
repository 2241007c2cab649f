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

    public DateTime? Time { get; private init; }

    public static Hit On(TeLsa lsa, string found) => new(found) { Lsa = lsa };

    public static Hit On(TeLink link, string found) => link.FirstLsa is { } lsa ? On(lsa, found) : On(link.From, found);

    public static Hit On(TeNode node, string found) =>
        node.HasTeLsa
            ? On(node.Lsa[0], found) with
            {
                IsAboutRouter = true,
            }
            : OnRouter(node.Router, node.IgpRouters.First().Origin, found);

    public static Hit On(IgpLsa lsa, string found) => OnRouter(lsa.Header.Router, lsa.Origin, found);

    /// <summary>Every finding has an LSA. This one gets a stand-in that only names the router and the input.</summary>
    public static Hit OnRouter(uint router, LsaOrigin origin, string found)
    {
        var id = (uint)LsaHeader.OpaqueTe << OpaqueTypeShift;
        var header = new LsaHeader(AgeField: 0, AreaOpaqueLsa, id, router, LsaHeader.FirstSequence);
        var standIn = origin with { StandIn = new StandIn(StandInSource.TeDatabase, []) };
        return new Hit(found) { Lsa = new TeLsa(header.Write([]), TeFormat.OspfV2, standIn), IsAboutRouter = true };
    }

    /// <summary>The same hit, with the time at which something was captured.</summary>
    public Hit At(in LsaOrigin origin) =>
        this with
        {
            Time = origin.Ticks == 0 ? null : new DateTime(origin.Ticks, DateTimeKind.Utc),
        };
}
