using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>How OSPF packets are authenticated, which settles how many octets follow each.</summary>
public enum TeAuthentication
{
    None,
    Simple,
    Md5,
    HmacSha1,
    HmacSha256,
    HmacSha384,
    HmacSha512,
}

/// <summary>The room for LSAs in one LS Update.</summary>
/// <param name="Mtu">The largest IP packet, in octets.</param>
/// <param name="Authentication">What follows the packet.</param>
/// <param name="Overhead">Further octets to leave free, as for IPsec or a tunnel.</param>
public readonly record struct PacketBudget(
    int Mtu,
    TeAuthentication Authentication = TeAuthentication.None,
    int Overhead = 0
)
{
    // The IP header, the OSPF header and the count of LSAs.
    private const int HeadersInOspfV2 = 20 + 24 + 4;
    private const int HeadersInOspfV3 = 40 + 16 + 4;

    // What comes before the digest in OSPFv3, RFC 7166 section 4.1.
    private const int TrailerHeader = 16;

    private int DigestLength =>
        Authentication switch
        {
            TeAuthentication.Md5 => 16,
            TeAuthentication.HmacSha1 => 20,
            TeAuthentication.HmacSha256 => 32,
            TeAuthentication.HmacSha384 => 48,
            TeAuthentication.HmacSha512 => 64,
            _ => 0,
        };

    /// <summary>The MTU less the IP header, the OSPF header, the LSA count and authentication.</summary>
    public int Room(TeFormat format)
    {
        var room = Mtu - Overhead - DigestLength;
        if (format != TeFormat.OspfV3)
        {
            return room - HeadersInOspfV2;
        }

        var trailerHeader = DigestLength > 0 ? TrailerHeader : 0;
        return room - HeadersInOspfV3 - trailerHeader;
    }

    /// <summary>The longest that this LSA may be. Its length field has 16 bits.</summary>
    internal int RoomFor(TeLsa lsa) => Math.Min(ushort.MaxValue, Room(lsa.Format));

    internal bool Fits(TeLsa lsa) => lsa.Bytes.Length <= RoomFor(lsa);
}
