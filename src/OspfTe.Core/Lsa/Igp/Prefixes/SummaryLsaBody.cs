using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// What a border router tells one area of another: a summary-LSA of RFC 2328 A.4.4, or an Inter-Area-Prefix-LSA or
/// Inter-Area-Router-LSA of RFC 5340 A.4.5 and A.4.6.
/// </summary>
internal static class SummaryLsaBody
{
    private const int Word = 4;

    /// <summary>Null if the body is malformed.</summary>
    public static AdvertisedPrefix? ReadPrefix(ReadOnlySpan<byte> lsa, TeFormat format)
    {
        var body = lsa.Slice(LsaHeader.Size);
        if (body.Length < 2 * Word)
        {
            return null;
        }

        if (format != TeFormat.OspfV3)
        {
            var network = IpPrefix.V4Masked(LsaHeader.Read(lsa).LinkStateId, mask: body.UInt32At(0));
            return new AdvertisedPrefix(network, MetricAt(body, Word));
        }

        var rest = body.Slice(Word);
        return AdvertisedPrefix.ReadV3(ref rest) is { } prefix ? prefix with { Metric = MetricAt(body, 0) } : null;
    }

    /// <summary>The AS boundary router that it names, and the cost to it. Null if the body is malformed.</summary>
    public static (uint Router, uint Metric)? ReadAsbr(ReadOnlySpan<byte> lsa, TeFormat format)
    {
        var body = lsa.Slice(LsaHeader.Size);
        var isV3 = format == TeFormat.OspfV3;
        if (body.Length < (isV3 ? 3 : 2) * Word)
        {
            return null;
        }

        return (isV3 ? body.UInt32At(2 * Word) : LsaHeader.Read(lsa).LinkStateId, MetricAt(body, Word));
    }

    private static uint MetricAt(ReadOnlySpan<byte> body, int offset) =>
        body.UInt32At(offset) & AdvertisedPrefix.LsInfinity;
}
