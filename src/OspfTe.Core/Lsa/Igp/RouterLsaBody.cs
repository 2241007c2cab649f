using System.Runtime.InteropServices;
using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>RFC 2328 A.4.2. OSPFv3 has no stub links.</summary>
internal enum RouterLinkType : byte
{
    PointToPoint = 1,
    Transit = 2,
    Stub = 3,
    Virtual = 4,
}

/// <summary>One link of a Router-LSA.</summary>
/// <param name="Type">What it leads to.</param>
/// <param name="Id">OSPFv2: the Link ID. OSPFv3: the Neighbor Router ID.</param>
/// <param name="Data">
/// OSPFv2: the Link Data, an address, ifIndex or mask. OSPFv3: the router's own Interface ID.
/// </param>
/// <param name="Metric">The OSPF cost.</param>
/// <param name="NeighborInterfaceId">OSPFv3 only.</param>
[StructLayout(LayoutKind.Auto)]
internal readonly record struct RouterLink(
    RouterLinkType Type,
    uint Id,
    uint Data,
    ushort Metric,
    uint NeighborInterfaceId = 0
);

/// <summary>The body of a Router-LSA, RFC 2328 A.4.2 and RFC 5340 A.4.3.</summary>
internal static class RouterLsaBody
{
    private const int FixedPart = 4,
        V2LinkSize = 12,
        V2TosSize = 4,
        V3LinkSize = 16;

    private const int V2HostRouterFlag = 0x80,
        V3Ipv6Option = 0x01,
        V3RouterOption = 0x10,
        V3AddressFamilyOption = 0x100;

    /// <summary>Whether the links fill the body exactly and, in OSPFv2, are as many as it says.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool IsWellFormed(ReadOnlySpan<byte> body, TeFormat format)
    {
        if (body.Length < FixedPart)
        {
            return false;
        }

        var links = new LinkCursor(body, format);
        var count = 0;
        while (links.MoveNext())
        {
            count++;
        }

        return links.IsAtEnd && (format == TeFormat.OspfV3 || count == body.UInt16At(2));
    }

    /// <summary>
    /// Whether no route may lead through the router: by the H flag of RFC 8770, or in OSPFv3 by a clear R or V6
    /// option, RFC 5340 A.2.
    /// </summary>
    public static bool RefusesTransit(ReadOnlySpan<byte> body, TeFormat format)
    {
        if (body.Length < FixedPart)
        {
            return false;
        }

        if (format != TeFormat.OspfV3)
        {
            return (body[0] & V2HostRouterFlag) != 0;
        }

        // An instance for another address family clears V6 and still forwards, RFC 5838 section 2.2.
        var options = body.UInt32At(0);
        return (options & V3RouterOption) == 0 || (options & (V3Ipv6Option | V3AddressFamilyOption)) == 0;
    }

    /// <summary>Null for a type that no RFC defines.</summary>
    public static string? NameOf(RouterLinkType type) =>
        type switch
        {
            RouterLinkType.PointToPoint => "point-to-point",
            RouterLinkType.Transit => "transit network",
            RouterLinkType.Stub => "stub network",
            RouterLinkType.Virtual => "virtual link",
            _ => null,
        };

    public static byte[] WriteV2(byte flags, IReadOnlyList<RouterLink> links)
    {
        var body = new WireWriter().Byte(flags).Zeros(1).Length16(links.Count, "The list of links");
        foreach (var link in links)
        {
            body.UInt32(link.Id).UInt32(link.Data).Byte((int)link.Type).Zeros(1).UInt16(link.Metric);
        }

        return body.ToArray();
    }

    public static byte[] WriteV3(byte flags, uint options, IReadOnlyList<RouterLink> links)
    {
        var body = new WireWriter().UInt32(((uint)flags << 24) | (options & 0xFF_FFFF));
        foreach (var link in links)
        {
            body.Byte((int)link.Type).Zeros(1).UInt16(link.Metric);
            body.UInt32(link.Data).UInt32(link.NeighborInterfaceId).UInt32(link.Id);
        }

        return body.ToArray();
    }

    /// <summary>Steps through the links of a body. It stops at the first that does not fit.</summary>
    internal ref struct LinkCursor(ReadOnlySpan<byte> body, TeFormat format)
    {
        private ReadOnlySpan<byte> _rest = body.Slice(Math.Min(FixedPart, body.Length));

        public RouterLink Current { get; private set; }

        public readonly bool IsAtEnd => _rest.IsEmpty;

        public readonly LinkCursor GetEnumerator() => this;

        [MethodImpl(Jit.Hot)]
        public bool MoveNext() => format == TeFormat.OspfV3 ? MoveNextV3() : MoveNextV2();

        [MethodImpl(Jit.Hot)]
        private bool MoveNextV2()
        {
            if (_rest.Length < V2LinkSize)
            {
                return false;
            }

            var size = V2LinkSize + (V2TosSize * _rest[9]);
            if (size > _rest.Length)
            {
                return false;
            }

            Current = new RouterLink(
                (RouterLinkType)_rest[8],
                Id: _rest.UInt32At(0),
                Data: _rest.UInt32At(4),
                Metric: _rest.UInt16At(10)
            );
            _rest = _rest.Slice(size);
            return true;
        }

        private bool MoveNextV3()
        {
            if (_rest.Length < V3LinkSize)
            {
                return false;
            }

            Current = new RouterLink(
                (RouterLinkType)_rest[0],
                Id: _rest.UInt32At(12),
                Data: _rest.UInt32At(4),
                Metric: _rest.UInt16At(2),
                NeighborInterfaceId: _rest.UInt32At(8)
            );
            _rest = _rest.Slice(V3LinkSize);
            return true;
        }
    }
}
