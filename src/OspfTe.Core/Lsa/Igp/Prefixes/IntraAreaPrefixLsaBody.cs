using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The prefixes of an OSPFv3 router or LAN, RFC 5340 A.4.10.</summary>
/// <param name="IsOfLan">Whether they belong to a Network-LSA, and not to the advertising router itself.</param>
/// <param name="ReferencedId">The Link State ID of that Network-LSA.</param>
/// <param name="Prefixes">Those that are whole.</param>
/// <param name="IsWhole">Whether they are as many as announced, and fill the body.</param>
internal sealed record IntraAreaPrefixLsaBody(
    bool IsOfLan,
    uint ReferencedId,
    List<AdvertisedPrefix> Prefixes,
    bool IsWhole
)
{
    private const int FixedPart = 12;

    /// <summary>Null if even the fixed part is missing.</summary>
    public static IntraAreaPrefixLsaBody? Read(ReadOnlySpan<byte> body)
    {
        if (body.Length < FixedPart)
        {
            return null;
        }

        var count = body.UInt16At(0);
        var rest = body.Slice(FixedPart);
        var prefixes = AdvertisedPrefix.ReadV3(ref rest, count);
        var isWhole = prefixes.Count == count && rest.IsEmpty;
        return new IntraAreaPrefixLsaBody(body.UInt16At(2) == IgpLsa.V3Network, body.UInt32At(4), prefixes, isWhole);
    }
}
