using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The OSPF version of an LSA outside a packet, which does not state it. The LS type of OSPFv3 lies where OSPFv2 has
/// its options and type, so 0x2003 is also an OSPFv2 summary with only the DC option, as in a stub area. There the
/// body must tell.
/// </summary>
internal static class LsaVersion
{
    private const int Word = 4;
    private const int V2ExternalEntrySize = 12;
    private const int V3AsbrSummarySize = 12;
    private const int TopBit = 0x80;

    /// <param name="bytes">They begin with a whole header, and may end before or after the LSA does.</param>
    public static bool IsV3(ReadOnlySpan<byte> bytes)
    {
        var header = LsaHeader.Read(bytes);
        var end = Math.Max(LsaHeader.Size, Math.Min(bytes.Length, LsaHeader.LengthOf(bytes)));
        var body = bytes.Slice(LsaHeader.Size, end - LsaHeader.Size);
        var hasTwoWords = body.Length >= 2 * Word;
        return header.TypeField switch
        {
            IgpLsa.V3Router => header.LinkStateId != header.Router,
            IgpLsa.V3Network when !body.IsEmpty => body[0] == 0,
            IgpLsa.V3Summary when hasTwoWords => !IsV2Summary(header, body),
            IgpLsa.V3AsbrSummary when hasTwoWords => body.Length == V3AsbrSummarySize && body[0] == 0,
            IgpLsa.V3External or IgpLsa.V3Nssa when hasTwoWords => !IsV2External(body),
            IgpLsa.V3IntraAreaPrefix when RefersToV3Lsa(body) => true,
            IgpLsa.V3Link => true,
            IgpLsa.V3Network or IgpLsa.V3Summary or IgpLsa.V3AsbrSummary or IgpLsa.V3External or IgpLsa.V3Nssa =>
                HasSmallId(header),
            _ => bytes[3] > IgpLsa.V2Nssa && IsOtherV3Type(header),
        };
    }

    // OSPFv2 begins with a mask, and OSPFv3 with a zero octet and the metric. A default route has the mask 0 and ID 0.
    private static bool IsV2Summary(LsaHeader header, ReadOnlySpan<byte> body) =>
        body[0] >= TopBit || (body.UInt32At(0) == 0 && body[Word] == 0 && header.LinkStateId == 0);

    // After the mask 0, OSPFv2 has the E bit alone where OSPFv3 has the length of its prefix.
    private static bool IsV2External(ReadOnlySpan<byte> body) =>
        body[0] >= TopBit
        || (body.UInt32At(0) == 0 && body[Word] is 0 or TopBit && body.Length % V2ExternalEntrySize == Word);

    // A link-local opaque LSA of OSPFv2 has the length of a TLV here.
    private static bool RefersToV3Lsa(ReadOnlySpan<byte> body) =>
        body.Length >= Word && body.UInt16At(2) is IgpLsa.V3Router or IgpLsa.V3Network;

    // OSPFv2 does not use its top option (DN) on opaque LSAs.
    private static bool IsOtherV3Type(LsaHeader header) =>
        (header.TypeField & 0x1F00) == 0 && (header.TypeField >= 0x8000 || HasSmallId(header));

    // OSPFv3 mostly counts its IDs up from 0. In OSPFv2 no network begins with 0, and opaque type 0 is reserved.
    private static bool HasSmallId(LsaHeader header) => header.LinkStateId >> 24 == 0;
}
