using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>What makes two copies the same LSA, RFC 2328 section 12.1.</summary>
/// <param name="Database">Its area is 0 for an LSA that is flooded through the whole AS.</param>
/// <param name="Router">The advertising router.</param>
/// <param name="LinkStateId">The Link State ID.</param>
/// <param name="Type">The LS type. Higher bits keep OSPFv3 LSAs and stand-ins apart.</param>
/// <param name="Link">The identifier in a link-local TE LSA. A capture does not say which link it was seen on.</param>
internal readonly record struct LsaKey(DatabaseId Database, uint Router, uint LinkStateId, int Type, uint Link)
{
    private const int V3Bit = 1 << 16;
    private const int StandInShift = 17;
    private const int V2LinkScope = 9;
    private const int V2AsScope = 11;
    private const int LinkLocalIdOffset = 28;

    public bool IsV3 => (Type & V3Bit) != 0;

    public static LsaKey Of(in LsaCopy copy) => Of(copy.Bytes, copy.Format, copy.Origin);

    public static LsaKey Of(TeLsa lsa) => Of(lsa.Bytes, lsa.Format, lsa.Origin);

    public static LsaKey Of(IgpLsa lsa) => Of(lsa.Bytes, lsa.Format, lsa.Origin);

    public static bool IsOfWholeAs(IgpLsa lsa) => ScopeOf(lsa) == TeScope.AS;

    public static TeScope ScopeOf(IgpLsa lsa) => ScopeOf(lsa.Bytes, lsa.Format == TeFormat.OspfV3);

    [MethodImpl(Jit.Hot)]
    public static LsaKey Of(ReadOnlySpan<byte> lsa, TeFormat format, in LsaOrigin origin)
    {
        var isV3 = format == TeFormat.OspfV3;
        var scope = ScopeOf(lsa, isV3);
        var type = isV3 ? V3Bit | lsa.UInt16At(2) : lsa[3];
        if (origin.StandIn is { } standIn)
        {
            type |= (1 + (int)standIn.Source) << StandInShift;
        }

        var database = DatabaseId.Of(origin);
        if (scope == TeScope.AS)
        {
            database = database with { Area = 0 };
        }

        var isLinkLsa = type == (V3Bit | IgpLsa.V3Link);
        var hasLinkId = scope == TeScope.Link && !isLinkLsa && lsa.Length >= LinkLocalIdOffset + sizeof(uint);
        var link = hasLinkId ? lsa.UInt32At(LinkLocalIdOffset) : 0;
        return new LsaKey(database, Router: lsa.UInt32At(8), LinkStateId: lsa.UInt32At(4), type, link);
    }

    public bool Equals(LsaKey other) =>
        Router == other.Router
        && LinkStateId == other.LinkStateId
        && Type == other.Type
        && Link == other.Link
        && Database.Equals(other.Database);

    // A router's LSAs have consecutive IDs and arrive together, so they get neighboring hash codes.
    [MethodImpl(Jit.Hot)]
    public override int GetHashCode()
    {
        unchecked
        {
            var block = LinkStateId >> HashIndex.NeighborBits;
            var hash = (Router * 0x9E37_79B1) + (block * 0x85EB_CA6B) + (Link * 0xC2B2_AE35);
            var withDatabase = (int)hash + (31 * Database.GetHashCode()) + Type;
            return (withDatabase << HashIndex.NeighborBits) | (int)(LinkStateId & HashIndex.NeighborMask);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TeScope ScopeOf(ReadOnlySpan<byte> lsa, bool isV3) =>
        isV3 ? (TeScope)((lsa[2] >> 5) & 3) : V2ScopeOf(lsa[3]);

    private static TeScope V2ScopeOf(int type) =>
        type switch
        {
            V2LinkScope => TeScope.Link,
            V2AsScope or IgpLsa.V2External => TeScope.AS,
            _ => TeScope.Area,
        };
}
