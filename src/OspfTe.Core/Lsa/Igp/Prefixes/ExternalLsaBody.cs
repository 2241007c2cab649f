using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>An AS-external-LSA or NSSA-LSA: RFC 2328 A.4.5, RFC 3101 appendix C, RFC 5340 A.4.7 and A.4.8.</summary>
/// <param name="Route">The prefix and its external metric.</param>
/// <param name="IsType2">Whether that metric outweighs any cost within OSPF.</param>
/// <param name="ForwardingAddress">Where traffic goes in place of the advertising router, or null.</param>
/// <param name="Propagates">The P bit, which asks a border router to pass an NSSA-LSA on to the other areas.</param>
internal sealed record ExternalLsaBody(
    AdvertisedPrefix Route,
    bool IsType2,
    IpPrefix? ForwardingAddress,
    bool Propagates
)
{
    private const int Word = 4;
    private const int V2Size = 16;
    private const int V6AddressSize = 16;
    private const int V2Type2Flag = 0x80;
    private const int V3Type2Flag = 0x04;
    private const int V3ForwardingFlag = 0x02;
    private const int PropagateOption = 0x08;

    /// <summary>Null if the body is malformed.</summary>
    public static ExternalLsaBody? Read(ReadOnlySpan<byte> lsa, TeFormat format) =>
        format == TeFormat.OspfV3 ? ReadV3(lsa.Slice(LsaHeader.Size)) : ReadV2(lsa);

    private static ExternalLsaBody? ReadV2(ReadOnlySpan<byte> lsa)
    {
        var body = lsa.Slice(LsaHeader.Size);
        if (body.Length < V2Size)
        {
            return null;
        }

        var prefix = IpPrefix.V4Masked(LsaHeader.Read(lsa).LinkStateId, mask: body.UInt32At(0));
        return new ExternalLsaBody(
            new AdvertisedPrefix(prefix, body.UInt32At(Word) & AdvertisedPrefix.LsInfinity),
            IsType2: (body[Word] & V2Type2Flag) != 0,
            UnlessZero(IpPrefix.V4(body.UInt32At(2 * Word))),
            Propagates: (lsa[2] & PropagateOption) != 0
        );
    }

    private static ExternalLsaBody? ReadV3(ReadOnlySpan<byte> body)
    {
        var rest = body.Slice(Math.Min(Word, body.Length));
        if (AdvertisedPrefix.ReadV3(ref rest) is not { } prefix)
        {
            return null;
        }

        var addressSize = (body[0] & V3ForwardingFlag) != 0 ? V6AddressSize : 0;
        if (rest.Length < addressSize)
        {
            return null;
        }

        return new ExternalLsaBody(
            prefix with
            {
                Metric = body.UInt32At(0) & AdvertisedPrefix.LsInfinity,
            },
            IsType2: (body[0] & V3Type2Flag) != 0,
            UnlessZero(IpPrefix.V6(rest.Slice(0, addressSize))),
            Propagates: (prefix.Options & PropagateOption) != 0
        );
    }

    private static IpPrefix? UnlessZero(IpPrefix address) => address.IsZero ? null : address;
}
