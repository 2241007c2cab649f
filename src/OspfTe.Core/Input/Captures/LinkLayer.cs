namespace OspfTe.Input;

/// <summary>The headers with which a frame begins. Link types are those of tcpdump.org's LINKTYPE registry.</summary>
internal static class LinkLayer
{
    public const int Ethernet = 1;
    public const int RawIp = 101;
    public const int EthernetHeaderLength = 14;

    private const int BsdLoopback = 0;
    private const int Ppp = 9;
    private const int OldRawIp = 12;
    private const int OpenBsdRawIp = 14;
    private const int PppInHdlc = 50;
    private const int CiscoHdlc = 104;
    private const int FrameRelay = 107;
    private const int OpenBsdLoopback = 108;
    private const int NetBsdHdlc = 112;
    private const int LinuxCooked = 113;
    private const int JuniperEthernet = 178;
    private const int JuniperPpp = 179;
    private const int JuniperFrameRelay = 180;
    private const int JuniperCiscoHdlc = 181;
    private const int RawIPv4 = 228;
    private const int RawIPv6 = 229;
    private const int LinuxCooked2 = 276;

    public static NextLayer Read(int linkType, ReadOnlySpan<byte> frame) =>
        linkType switch
        {
            Ethernet => new NextLayer(0, EtherType.Ethernet),
            BsdLoopback or OpenBsdLoopback => new NextLayer(4, EtherType.AnyIp),
            RawIp or OldRawIp or OpenBsdRawIp or RawIPv4 or RawIPv6 => new NextLayer(0, EtherType.AnyIp),
            Ppp or PppInHdlc when frame is [0x0F or 0x8F, 0, ..] => Read(CiscoHdlc, frame),
            Ppp or PppInHdlc => new NextLayer(0, EtherType.Ppp),
            CiscoHdlc or NetBsdHdlc => NextLayer.NamedAt(frame, 2, 4),
            FrameRelay => ReadFrameRelay(frame),
            LinuxCooked => NextLayer.NamedAt(frame, 14, 16),
            LinuxCooked2 => NextLayer.NamedAt(frame, 0, 20),
            JuniperEthernet => JuniperHeader.Read(frame, Ethernet),
            JuniperPpp => JuniperHeader.Read(frame, Ppp),
            JuniperFrameRelay => JuniperHeader.Read(frame, FrameRelay),
            JuniperCiscoHdlc => JuniperHeader.Read(frame, CiscoHdlc),
            _ => NextLayer.Unreadable,
        };

    /// <summary>What frames of a link type are, if <see cref="Read"/> cannot look into them.</summary>
    public static string DescribeUnreadable(int linkType)
    {
        if (linkType is >= JuniperEthernet and <= JuniperCiscoHdlc)
        {
            return $"frame(s) of link type {linkType} without Juniper's header, which cannot be read";
        }

        var name = linkType switch
        {
            105 or 119 or 127 or 163 => " (Wi-Fi)",
            100 or 106 or 123 => " (ATM)",
            (>= 130 and <= 137) or 164 or 167 or 168 or 194 or 200 => " (Juniper)",
            192 => " (PPI)",
            197 => " (Endace ERF)",
            239 => " (NFLOG)",
            252 => " (Wireshark's exported PDUs)",
            258 => " (Apple PKTAP)",
            _ => "",
        };
        return $"frame(s) of link type {linkType}{name}, which is not supported";
    }

    public static NextLayer ReadEthernet(ReadOnlySpan<byte> frame) =>
        NextLayer.NamedAt(frame, 12, EthernetHeaderLength);

    public static NextLayer ReadVlanTag(ReadOnlySpan<byte> tag) => NextLayer.NamedAt(tag, 2, 4);

    /// <summary>
    /// RFC 1661 and 1662: the address and control octets may be left out, and the protocol may be one octet.
    /// </summary>
    public static NextLayer ReadPpp(ReadOnlySpan<byte> frame)
    {
        var start = frame is [0xFF, 0x03, ..] ? 2 : 0;
        return frame.Slice(start) switch
        {
            [0x21 or 0x57, ..] => new NextLayer(start + 1, EtherType.AnyIp),
            [0, 0x21 or 0x57, ..] => new NextLayer(start + 2, EtherType.AnyIp),
            [2, 0x81 or 0x83, ..] => new NextLayer(start + 2, EtherType.Mpls),

            // Multilink fragments and compressed packets.
            [0x3D or 0xFD, ..] or [0, 0x3D or 0xFD, ..] => NextLayer.Unreadable,
            _ => NextLayer.Nothing,
        };
    }

    // RFC 2427, or Cisco's form with a plain EtherType.
    private static NextLayer ReadFrameRelay(ReadOnlySpan<byte> frame)
    {
        // The last octet of the address has its low bit set.
        var start = 2;
        while (start < Math.Min(4, frame.Length) && frame[start - 1] % 2 == 0)
        {
            start++;
        }

        return frame.Slice(Math.Min(start, frame.Length)) switch
        {
            [3, 0xCC or 0x8E, ..] => new NextLayer(start + 2, EtherType.AnyIp),
            [3, 0, 0xCC or 0x8E, ..] => new NextLayer(start + 3, EtherType.AnyIp),
            [3, 0, 0x80, 0, 0, 0, ..] => NextLayer.NamedAt(frame, start + 6, start + 8),
            _ => NextLayer.NamedAt(frame, start, start + 2),
        };
    }
}
