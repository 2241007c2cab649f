namespace OspfTe.Input;

/// <summary>
/// An MPLS label stack does not name its payload. It may be IP, a pseudowire with a control word (RFC 4385), or a
/// pseudowire without one, whose MAC address can begin like either of the others. So each reading is tried, and the one
/// that leads to a sound IP header wins. The first four bits decide only if none does.
/// </summary>
internal static class LabelStack
{
    private const int EntryLength = 4;
    private const int ControlWordLength = 4;

    public static NextLayer Read(ReadOnlySpan<byte> stack)
    {
        var length = EntryLength;
        while (length < stack.Length && !IsBottom(stack.Slice(length - EntryLength)))
        {
            length += EntryLength;
        }

        return length < stack.Length ? Identify(stack.Slice(length)).After(length) : NextLayer.Nothing;
    }

    private static bool IsBottom(ReadOnlySpan<byte> entry) => (entry[2] & 1) != 0;

    private static NextLayer Identify(ReadOnlySpan<byte> payload)
    {
        var ip = new NextLayer(0, EtherType.AnyIp);
        var ethernet = new NextLayer(0, EtherType.Ethernet);
        if (IpHeader.IsV4(payload) && IpHeader.HasGoodV4Checksum(payload))
        {
            return ip;
        }

        if (IsEthernetWithIp(payload))
        {
            return ethernet;
        }

        var firstBits = payload[0] >> 4;
        if (firstBits == 0 && payload.Length > ControlWordLength && IsEthernetWithIp(payload.Slice(ControlWordLength)))
        {
            return ethernet.After(ControlWordLength);
        }

        var isWholeIPv6 = IpHeader.IsV6(payload) && IpHeader.StatedLength(payload) == payload.Length;
        if (!isWholeIPv6 && AfterTags(payload).Type is EtherType.Mpls or EtherType.PppoeSession)
        {
            return ethernet;
        }

        return firstBits switch
        {
            0 => ethernet.After(ControlWordLength),
            4 or 6 => ip,
            _ => ethernet,
        };
    }

    private static bool IsEthernetWithIp(ReadOnlySpan<byte> frame)
    {
        var next = AfterTags(frame);
        var packet = frame.Slice(Math.Min(next.Offset, frame.Length));
        return next.Type switch
        {
            EtherType.IPv4 when IpHeader.IsV4(packet) => IsOspf(packet) || IpHeader.HasGoodV4Checksum(packet),
            EtherType.IPv6 when IpHeader.IsV6(packet) => IsOspf(packet) || HasNearlyStatedLength(packet),
            _ => false,
        };
    }

    private static bool IsOspf(ReadOnlySpan<byte> packet) => IpHeader.ProtocolOf(packet) == OspfPacket.Protocol;

    // Padding and a frame check sequence may follow the packet.
    private static bool HasNearlyStatedLength(ReadOnlySpan<byte> packet) =>
        packet.Length - IpHeader.StatedLength(packet) is >= 0 and <= 10;

    private static NextLayer AfterTags(ReadOnlySpan<byte> frame)
    {
        var next = LinkLayer.ReadEthernet(frame);
        for (var tags = 0; tags < FrameDecoder.NestingLimit && EtherType.IsVlanTag(next.Type); tags++)
        {
            next = LinkLayer.ReadVlanTag(frame.Slice(next.Offset)).After(next.Offset);
        }

        return next;
    }
}
