using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>The headers of tunnels and mirroring protocols that are carried in IP or in UDP.</summary>
internal static class Tunnels
{
    public const int UdpHeaderLength = 8;

    private const int GreInUdp = 4754;
    private const int Vxlan = 4789;
    private const int VxlanGpe = 4790;
    private const int Geneve = 6081;
    private const int MplsInUdp = 6635;
    private const int LinuxVxlan = 8472;
    private const int Tzsp = 37008;

    public static bool IsIpProtocol(int protocol) =>
        protocol
            is IpProtocol.Gre
                or IpProtocol.IPv4
                or IpProtocol.IPv6
                or IpProtocol.Mpls
                or IpProtocol.EtherIp
                or IpProtocol.Ethernet;

    public static bool IsUdpPort(int port) =>
        port is GreInUdp or Vxlan or VxlanGpe or Geneve or MplsInUdp or LinuxVxlan or Tzsp;

    /// <summary>Only the destination port names a tunnel. The source port is a hash of what is inside.</summary>
    public static int PortOf(ReadOnlySpan<byte> datagram) => datagram.UInt16At(2);

    public static NextLayer ReadIpPayload(int protocol, ReadOnlySpan<byte> payload) =>
        protocol switch
        {
            IpProtocol.Gre => ReadGre(payload),
            IpProtocol.Mpls => new NextLayer(0, EtherType.Mpls),
            IpProtocol.EtherIp => new NextLayer(2, EtherType.Ethernet),
            IpProtocol.Ethernet => new NextLayer(0, EtherType.Ethernet),
            _ => new NextLayer(0, EtherType.AnyIp),
        };

    public static NextLayer ReadUdpPayload(int port, ReadOnlySpan<byte> payload) =>
        port switch
        {
            GreInUdp => ReadGre(payload),
            MplsInUdp => new NextLayer(0, EtherType.Mpls),
            Tzsp => ReadTzsp(payload),
            _ when payload.Length < 8 => NextLayer.Nothing,
            Geneve => NextLayer.NamedAt(payload, 2, 8 + (4 * (payload[0] & 0x3F))),
            VxlanGpe => ReadVxlanGpe(payload),
            _ => new NextLayer(8, EtherType.Ethernet),
        };

    /// <summary>RFC 2784 and 2890, and ERSPAN types I to III, whose headers follow GRE's.</summary>
    public static NextLayer ReadGre(ReadOnlySpan<byte> packet)
    {
        const int HasChecksumOrRouting = 0xC0;
        const int HasKey = 0x20;
        const int HasSequence = 0x10;
        const int ErspanOneOrTwo = 0x88BE;
        const int ErspanThree = 0x22EB;
        if (packet.Length < 4)
        {
            return NextLayer.Nothing;
        }

        var version = packet[1] & 7;
        if (version != 0)
        {
            return NextLayer.Unreadable;
        }

        var flags = packet[0];
        var length = 4 + LengthIf(HasChecksumOrRouting) + LengthIf(HasKey) + LengthIf(HasSequence);
        return packet.UInt16At(2) switch
        {
            // Type I has no sequence number and no header of its own.
            ErspanOneOrTwo when (flags & HasSequence) == 0 => new NextLayer(length, EtherType.Ethernet),
            ErspanOneOrTwo => new NextLayer(length + 8, EtherType.Ethernet),
            ErspanThree => ReadErspanThree(packet.Slice(Math.Min(length, packet.Length))).After(length),
            _ => NextLayer.NamedAt(packet, 2, length),
        };

        int LengthIf(int flag) => (flags & flag) == 0 ? 0 : 4;
    }

    private static NextLayer ReadErspanThree(ReadOnlySpan<byte> header)
    {
        const int IpFrameType = 2;
        if (header.Length < 12)
        {
            return new NextLayer(12, EtherType.Ethernet);
        }

        var hasPlatformHeader = (header[11] & 1) != 0;
        var frameType = (header[10] >> 2) & 0x1F;
        return new NextLayer(
            hasPlatformHeader ? 20 : 12,
            frameType == IpFrameType ? EtherType.AnyIp : EtherType.Ethernet
        );
    }

    private static NextLayer ReadVxlanGpe(ReadOnlySpan<byte> header)
    {
        var namesProtocol = (header[0] & 0x04) != 0;
        return header[3] switch
        {
            _ when !namesProtocol => new NextLayer(8, EtherType.Ethernet),
            1 or 2 => new NextLayer(8, EtherType.AnyIp),
            3 => new NextLayer(8, EtherType.Ethernet),
            5 => new NextLayer(8, EtherType.Mpls),
            _ => NextLayer.Unreadable,
        };
    }

    // MikroTik's sniffer streams this: version, type, the kind of frame, and tags up to an end tag.
    private static NextLayer ReadTzsp(ReadOnlySpan<byte> packet)
    {
        const int Padding = 0;
        const int End = 1;
        var carriesFrame = packet is [1, 0 or 1, _, _, ..];
        if (!carriesFrame)
        {
            return NextLayer.Nothing;
        }

        var isEthernet = packet.UInt16At(2) == 1;
        if (!isEthernet)
        {
            return NextLayer.Unreadable;
        }

        var at = 4;
        while (at + 1 < packet.Length && packet[at] != End)
        {
            at += packet[at] == Padding ? 1 : 2 + packet[at + 1];
        }

        return new NextLayer(at + 1, EtherType.Ethernet);
    }
}
