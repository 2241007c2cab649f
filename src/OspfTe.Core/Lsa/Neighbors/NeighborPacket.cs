using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// A Hello or Database Description packet that an interface sent one or more times, RFC 2328 A.3.2 and A.3.3 and
/// RFC 5340 A.3.2 and A.3.3. Of its authentication only the type is kept.
/// </summary>
internal sealed record NeighborPacket
{
    public const int ExternalOption = 0x02;
    public const int NssaOption = 0x08;

    /// <summary>OSPFv3 only, RFC 7166 section 2.1.</summary>
    public const int TrailerOption = 0x400;

    public bool IsHello { get; init; }
    public bool IsV3 { get; init; }
    public uint Router { get; init; }

    /// <summary>The area and process, and where and when the packet was last seen.</summary>
    public LsaOrigin Origin { get; init; }

    /// <summary>When the interface sent its first packet of this type, in ticks.</summary>
    public long Since { get; init; }

    /// <summary>Whether the input is known to have no later one. If not, the interface may still be repeating it.</summary>
    public bool IsLast { get; init; }

    public IpPrefix Source { get; init; }
    public IpPrefix Destination { get; init; }

    /// <summary>OSPFv2 only.</summary>
    public byte AuthenticationType { get; init; }

    /// <summary>The packet after its header. Of a Database Description, only the part before the sequence number.</summary>
    public byte[] Body { get; init; } = [];

    /// <summary>The routers that this Hello or an earlier one of the interface has listed.</summary>
    public uint[] EverListed { get; init; } = [];

    public uint Area => Origin.Area ?? 0;
    public bool IsMulticast =>
        Destination.IsV6 ? Destination.V4Address >> 24 == 0xFF : Destination.V4Address >> 28 == 0xE;

    public uint Mask => IsV3 ? 0 : Fields.UInt32At(0);
    public uint InterfaceId => IsV3 ? Fields.UInt32At(0) : 0;
    public int HelloInterval => Fields.UInt16At(IsV3 ? 8 : 4);
    public uint DeadInterval => IsV3 ? Fields.UInt16At(10) : Fields.UInt32At(8);
    public int Options => IsV3 ? (int)(Fields.UInt32At(4) & 0xFF_FFFF) : Fields[6];
    public bool HasDesignatedRouter => Fields.UInt32At(12) != 0;

    /// <summary>The neighbors whose Hellos the sender of this Hello accepts.</summary>
    public IEnumerable<uint> Listed =>
        Enumerable.Range(0, (Body.Length - FixedLength(isHello: true, IsV3)) / 4).Select(NeighborAt);

    /// <summary>Of a Database Description. It is 0 on a virtual link.</summary>
    public int Mtu => Fields.UInt16At(IsV3 ? 4 : 0);

    /// <summary>The I bit of a Database Description: its sender is in state ExStart.</summary>
    public bool IsInitial => (Fields[IsV3 ? 7 : 3] & 0x04) != 0;

    private ReadOnlySpan<byte> Fields => Body;

    /// <summary>The shortest <see cref="Body"/>.</summary>
    public static int FixedLength(bool isHello, bool isV3)
    {
        if (isHello)
        {
            return 20;
        }

        return isV3 ? 8 : 4;
    }

    private uint NeighborAt(int index) => Fields.UInt32At(FixedLength(isHello: true, IsV3) + (4 * index));
}
