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
    /// <summary>The MTU less the IP header, the OSPF header, the LSA count and authentication.</summary>
    public int Room(TeFormat format)
    {
        var digest = Authentication switch
        {
            TeAuthentication.Md5 => 16,
            TeAuthentication.HmacSha1 => 20,
            TeAuthentication.HmacSha256 => 32,
            TeAuthentication.HmacSha384 => 48,
            TeAuthentication.HmacSha512 => 64,
            _ => 0,
        };

        // The OSPFv3 trailer has 16 octets before its digest, RFC 7166 section 4.1.
        return Mtu - Overhead - digest - (format == TeFormat.OspfV3 ? 60 + (digest > 0 ? 16 : 0) : 48);
    }
}
