using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What an OSPFv3 router tells its neighbors on one link, RFC 5340 A.4.9. The Link State ID is its interface.</summary>
/// <param name="Address">Its link-local address, which the neighbors use as their next hop.</param>
/// <param name="Prefixes">Those that are whole.</param>
/// <param name="IsWhole">Whether they are as many as announced, and fill the body.</param>
internal sealed record LinkLsaBody(IpPrefix Address, List<AdvertisedPrefix> Prefixes, bool IsWhole)
{
    private const int AddressOffset = 4;
    private const int CountOffset = 20;
    private const int FixedPart = 24;

    /// <summary>Null if even the fixed part is missing.</summary>
    public static LinkLsaBody? Read(ReadOnlySpan<byte> body)
    {
        if (body.Length < FixedPart)
        {
            return null;
        }

        var count = body.UInt32At(CountOffset);
        var rest = body.Slice(FixedPart);
        var prefixes = AdvertisedPrefix.ReadV3(ref rest, count);
        var address = IpPrefix.V6(body.Slice(AddressOffset, CountOffset - AddressOffset));
        return new LinkLsaBody(address, prefixes, IsWhole: prefixes.Count == count && rest.IsEmpty);
    }
}
