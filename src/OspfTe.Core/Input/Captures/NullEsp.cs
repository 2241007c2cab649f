namespace OspfTe.Input;

/// <summary>
/// Looks into ESP (RFC 4303) that has null encryption, as OSPFv3 authentication may use (RFC 4552). Nothing in a packet
/// says whether it is encrypted or how long its check value is, so the content must prove that it is in the clear.
/// </summary>
internal static class NullEsp
{
    public const int NatTraversalPort = 4500;

    private const int HeaderLength = 8;

    // AES-GMAC (RFC 4543) sends an initialization vector although it encrypts nothing.
    private static ReadOnlySpan<byte> VectorLengths => [0, 8];

    private static ReadOnlySpan<byte> CheckValueLengths => [12, 16, 24, 32];

    /// <summary>The content and its IP protocol. Empty if the packet cannot be shown to be in the clear.</summary>
    public static ReadOnlySpan<byte> Open(ReadOnlySpan<byte> packet, ReadOnlySpan<byte> addresses, out int protocol)
    {
        foreach (var vectorLength in VectorLengths)
        {
            var rest = packet.Slice(Math.Min(packet.Length, HeaderLength + vectorLength));
            if (StartsWithProvenOspf(rest, addresses))
            {
                protocol = OspfPacket.Protocol;
                return rest.Slice(0, OspfPacket.LengthOf(rest));
            }

            foreach (var checkValueLength in CheckValueLengths)
            {
                var content = WithoutTrailer(rest, checkValueLength, out protocol);
                if (IsWholeTunnelPacket(content, protocol))
                {
                    return content;
                }
            }
        }

        protocol = 0;
        return default;
    }

    // Random bytes have a possible OSPF header and the right checksum about once in 10^11 packets.
    private static bool StartsWithProvenOspf(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> addresses)
    {
        if (!OspfPacket.Starts(bytes) || OspfPacket.LengthOf(bytes) > bytes.Length)
        {
            return false;
        }

        var packet = bytes.Slice(0, OspfPacket.LengthOf(bytes));
        return OspfPacket.HasChecksum(packet, addresses) && OspfPacket.Checksum(packet, addresses) == 0;
    }

    // The trailer is the padding, its length, the protocol of the content, and the check value.
    private static ReadOnlySpan<byte> WithoutTrailer(ReadOnlySpan<byte> bytes, int checkValueLength, out int protocol)
    {
        var paddingEnd = bytes.Length - checkValueLength - 2;
        if (paddingEnd < 0 || bytes[paddingEnd] > paddingEnd)
        {
            protocol = 0;
            return default;
        }

        protocol = bytes[paddingEnd + 1];
        return bytes.Slice(0, paddingEnd - bytes[paddingEnd]);
    }

    // The trailer must name a tunnel, and the IP packet in that must have exactly the length that is left for it.
    private static bool IsWholeTunnelPacket(ReadOnlySpan<byte> content, int protocol)
    {
        if (protocol is not (IpProtocol.IPv4 or IpProtocol.IPv6 or IpProtocol.Gre))
        {
            return false;
        }

        var next = Tunnels.ReadIpPayload(protocol, content);
        var packet = content.Slice(Math.Min(next.Offset, content.Length));
        var isIp = next.Type is EtherType.AnyIp or EtherType.IPv4 or EtherType.IPv6;
        return isIp
            && (IpHeader.IsV4(packet) || IpHeader.IsV6(packet))
            && IpHeader.StatedLength(packet) == packet.Length;
    }
}
