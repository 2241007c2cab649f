using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>
/// What Junos writes before each frame: "MGC", an octet of flags, and perhaps extensions with their total length. For a
/// received packet the hardware has often removed the layer 2 header, and four octets that name the protocol stand in
/// its place.
/// </summary>
internal static class JuniperHeader
{
    private const int HasExtensions = 0x80;
    private const int HasNoLayer2 = 0x02;
    private const int ProtocolLength = 4;

    /// <param name="frame">The whole frame.</param>
    /// <param name="innerLinkType">The link type of what follows, if the layer 2 header is there.</param>
    public static NextLayer Read(ReadOnlySpan<byte> frame, int innerLinkType)
    {
        if (frame is not [(byte)'M', (byte)'G', (byte)'C', var flags, _, _, ..])
        {
            return NextLayer.Unreadable;
        }

        var length = (flags & HasExtensions) == 0 ? 4 : 6 + frame.UInt16At(4);
        if (frame.Length < length + ProtocolLength)
        {
            return new NextLayer(length + ProtocolLength, EtherType.AnyIp);
        }

        var rest = frame.Slice(length);
        var next = (flags & HasNoLayer2) == 0 ? LinkLayer.Read(innerLinkType, rest) : ReadProtocol(rest);
        return next.After(length);
    }

    // The number is in the byte order of the routing engine. An IP packet says its own version.
    private static NextLayer ReadProtocol(ReadOnlySpan<byte> rest)
    {
        const int IPv4ToMpls = 4;
        const int Mpls = 5;
        const int IPv6ToMpls = 8;
        var isMpls = (rest[0] | rest[3]) is IPv4ToMpls or Mpls or IPv6ToMpls;
        return new NextLayer(ProtocolLength, isMpls ? EtherType.Mpls : EtherType.AnyIp);
    }
}
