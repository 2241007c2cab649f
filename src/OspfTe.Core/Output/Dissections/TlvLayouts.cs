using System.Text;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The TLVs of LSAs other than TE, by type. To dissect another, add its line to a table.</summary>
internal static class TlvLayouts
{
    /// <summary>RFC 7770 section 2, and RFC 5642 section 3.1.</summary>
    public static readonly Dictionary<int, TlvLayout> RouterInformation = new()
    {
        [1] = new("Informational Capabilities", InformationalCapabilities),
        [7] = new("Dynamic Hostname", HostName),
    };

    /// <summary>RFC 7684 section 3.</summary>
    public static readonly Dictionary<int, TlvLayout> ExtendedLink = new() { [1] = new("Extended Link", Link) };

    private static readonly Dictionary<int, TlvLayout> ExtendedLinkSubTlvs = [];

    private static void InformationalCapabilities(FieldWalk walk)
    {
        walk.Flags(
            4,
            "Capabilities",
            (0x8000_0000, "graceful restart"),
            (0x4000_0000, "graceful restart helper"),
            (0x2000_0000, "stub router"),
            (0x1000_0000, "TE"),
            (0x0800_0000, "point-to-point over LAN"),
            (0x0400_0000, "experimental TE"),
            (0x0200_0000, "two-part metric"),
            (0x0100_0000, "host router")
        );
        walk.RawBytes();
    }

    private static void HostName(FieldWalk walk) =>
        walk.Octets(walk.Rest.Length, "Host name", octets =>
            SafeText.Escape(Encoding.UTF8.GetString(octets).TrimEnd('\0'))
        );

    private static void Link(FieldWalk walk)
    {
        walk.LinkType();
        walk.Reserved(3);
        walk.Dotted("Link ID");
        walk.Dotted("Link data");
        walk.Tlvs(ExtendedLinkSubTlvs);
    }
}
