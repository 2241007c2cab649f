using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Wraps a <see cref="NeighborPacket"/> as an LSA, so that stores, time limits and pipelines treat it as they do a
/// Router-LSA: the newest of each interface is current. The layout is our own. It is neither read from an input nor
/// written to a file.
/// </summary>
internal static class NeighborPacketLsa
{
    /// <summary>An OSPFv3 LS type with area scope and the function code that IANA reserves.</summary>
    public const ushort Type = 0x3FFF;

    private const int HelloFlag = 1;
    private const int V3Flag = 2;
    private const int LastFlag = 4;
    private const int V6Flag = 8;
    private const int SinceOffset = 4;
    private const int SourceOffset = 12;
    private const int DestinationOffset = 28;
    private const int ListedOffset = 44;
    private const int AddressSize = 16;

    public static IgpLsa Write(NeighborPacket packet, int sequence)
    {
        var flags =
            (packet.IsHello ? HelloFlag : 0)
            | (packet.IsV3 ? V3Flag : 0)
            | (packet.IsLast ? LastFlag : 0)
            | (packet.Source.IsV6 ? V6Flag : 0);
        var body = new WireWriter().Byte(flags).Byte(packet.AuthenticationType);
        body.Length16(packet.EverListed.Length, "The list of neighbors");
        body.UInt32((uint)(packet.Since >> 32)).UInt32((uint)packet.Since);
        body.Bytes(packet.Source.Octets()).Bytes(packet.Destination.Octets());
        foreach (var router in packet.EverListed)
        {
            body.UInt32(router);
        }

        var header = new LsaHeader(AgeField: 0, Type, IdOf(packet), packet.Router, sequence);
        return new IgpLsa(header.Write(body.Bytes(packet.Body).ToArray()), TeFormat.OspfV3, packet.Origin);
    }

    public static NeighborPacket Read(IgpLsa lsa)
    {
        var body = lsa.Body;
        var flags = body[0];
        var listed = new uint[body.UInt16At(2)];
        for (var i = 0; i < listed.Length; i++)
        {
            listed[i] = body.UInt32At(ListedOffset + (4 * i));
        }

        return new NeighborPacket
        {
            IsHello = (flags & HelloFlag) != 0,
            IsV3 = (flags & V3Flag) != 0,
            IsLast = (flags & LastFlag) != 0,
            AuthenticationType = body[1],
            Router = lsa.Header.Router,
            Origin = lsa.Origin,
            Since = ((long)body.UInt32At(SinceOffset) << 32) | body.UInt32At(SinceOffset + 4),
            Source = AddressAt(body, SourceOffset),
            Destination = AddressAt(body, DestinationOffset),
            EverListed = listed,
            Body = body.Slice(ListedOffset + (4 * listed.Length)).ToArray(),
        };
    }

    private static IpPrefix AddressAt(ReadOnlySpan<byte> body, int offset) =>
        (body[0] & V6Flag) != 0 ? IpPrefix.V6(body.Slice(offset, AddressSize)) : IpPrefix.V4(body.UInt32At(offset));

    // The Link State ID need only tell apart the interfaces of one router, and be the same in every file.
    private static uint IdOf(NeighborPacket packet)
    {
        const uint Prime = 0x0100_0193;
        var id = packet.IsHello ? packet.InterfaceId : uint.MaxValue;
        foreach (var octet in packet.Source.Octets().Concat(packet.Destination.Octets()))
        {
            id = unchecked((id * Prime) ^ octet);
        }

        return id;
    }
}
