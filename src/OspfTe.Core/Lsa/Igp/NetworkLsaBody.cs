using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// The body of a Network-LSA, RFC 2328 A.4.3 and RFC 5340 A.4.4. It has one word, the mask in OSPFv2 and the options in
/// OSPFv3, and then the routers that are fully adjacent to the designated router.
/// </summary>
internal static class NetworkLsaBody
{
    private const int Word = 4;

    public static bool IsWellFormed(ReadOnlySpan<byte> body) => body.Length >= 2 * Word && body.Length % Word == 0;

    public static List<uint> ReadRouters(ReadOnlySpan<byte> body)
    {
        var routers = new List<uint>();
        for (var offset = Word; offset + Word <= body.Length; offset += Word)
        {
            routers.Add(body.UInt32At(offset));
        }

        return routers;
    }

    public static byte[] Write(uint maskOrOptions, IEnumerable<uint> routers)
    {
        var body = new WireWriter().UInt32(maskOrOptions);
        foreach (var router in routers)
        {
            body.UInt32(router);
        }

        return body.ToArray();
    }
}
