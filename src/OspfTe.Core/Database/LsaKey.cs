using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>What makes two copies the same LSA, RFC 2328 section 12.1. An LSA of unknown area counts as in the backbone.</summary>
/// <param name="Area">0 for an LSA that is flooded through the whole AS.</param>
/// <param name="Router">The advertising router.</param>
/// <param name="LinkStateId">The Link State ID.</param>
/// <param name="Type">The LS type, with a high bit for OSPFv3.</param>
/// <param name="Link">For a link-local LSA its identifier, since a capture does not say on which link it was seen.</param>
internal readonly record struct LsaKey(uint Area, uint Router, uint LinkStateId, int Type, uint Link)
{
    public static LsaKey Of(in LsaCopy copy) => Of(copy.Bytes, copy.Format, copy.Origin.Area);

    public static LsaKey Of(TeLsa lsa) => Of(lsa.Bytes, lsa.Format, lsa.Origin.Area);

    public bool Equals(LsaKey other) =>
        Router == other.Router
        && LinkStateId == other.LinkStateId
        && Area == other.Area
        && Type == other.Type
        && Link == other.Link;

    public override int GetHashCode() =>
        unchecked((int)((Router * 0x9E37_79B1) + (LinkStateId * 0x85EB_CA6B) + (Area * 31) + Link)) ^ Type;

    private static LsaKey Of(ReadOnlySpan<byte> lsa, TeFormat format, uint? area)
    {
        var (type, scope) =
            format == TeFormat.OspfV3
                ? (0x1_0000 | lsa.UInt16At(2), (TeScope)((lsa[2] >> 5) & 3))
                : (lsa[3], (TeScope)(lsa[3] - 9));
        return new(
            scope == TeScope.AS ? 0 : area ?? 0,
            lsa.UInt32At(8),
            lsa.UInt32At(4),
            type,
            scope == TeScope.Link && lsa.Length >= 32 ? lsa.UInt32At(28) : 0
        );
    }
}
