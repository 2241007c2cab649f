using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What the TLV of an extended LSA says in the format of RFC 5340, and of a prefix also what its SIDs need.</summary>
/// <param name="Classic">The same values as the classic LSA has them.</param>
/// <param name="Prefix">Null unless it is a prefix.</param>
internal sealed record ExtendedEntry(byte[] Classic, PrefixTlv? Prefix = null);

/// <summary>The TLVs of OSPFv3's extended LSAs, RFC 8362 section 3 and RFC 8666.</summary>
internal static class ExtendedV3Tlvs
{
    public const int RouterLink = 1,
        AttachedRouters = 2,
        InterAreaPrefix = 3,
        InterAreaRouter = 4,
        ExternalPrefix = 5,
        IntraAreaPrefix = 6,
        IPv6Address = 7,
        IPv4Address = 8;

    public static readonly (uint Bit, string Name)[] PrefixOptions =
    [
        (NodeOption, "N"),
        (0x10, "DN"),
        (0x08, "P"),
        (0x02, "LA"),
        (0x01, "NU"),
    ];

    private const uint NodeOption = 0x20;
    private const int V6AddressSize = 16;

    private static readonly TlvTable OfLink = new(
        Framing.Padded,
        [
            .. AdjacencySidTlv.V3,
            ExtendedLinkTlvs.GracefulShutdown(8),
            MsdTlv.Codec(9, "Link MSD"),
            .. ApplicationAttributes.CodecsFor(TeFormat.OspfV3),
        ]
    );

    private static readonly TlvTable OfPrefix = new(
        Framing.Padded,
        Address(1, "IPv6 Forwarding Address", "3.10", V6AddressSize),
        Address(2, "IPv4 Forwarding Address", "3.11", sizeof(uint)),
        new RecordCodec(3, "Route Tag", "RFC 8362 section 3.12", LengthRule.AtLeast(4), value =>
            value.Number(4, "Route tag")
        ),
        PrefixSidTlv.V3
    );

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new RecordCodec(RouterLink, "Router-Link", "RFC 8362 section 3.2", LengthRule.AtLeast(16), ReadLink, OfLink),
        new RecordCodec(AttachedRouters, "Attached-Routers", "RFC 8362 section 3.3", new LengthRule(4, 4), ReadRouters),
        Prefix(InterAreaPrefix, "Inter-Area-Prefix", "3.4", IgpKind.Summary),
        new RecordCodec(InterAreaRouter, "Inter-Area-Router", "RFC 8362 section 3.5", LengthRule.AtLeast(12), ReadAsbr),
        Prefix(ExternalPrefix, "External-Prefix", "3.6", IgpKind.External),
        Prefix(IntraAreaPrefix, "Intra-Area-Prefix", "3.7", IgpKind.IntraAreaPrefix),
        Address(IPv6Address, "IPv6 Link-Local Address", "3.8", V6AddressSize),
        Address(IPv4Address, "IPv4 Link-Local Address", "3.9", sizeof(uint)),
        new RecordCodec(9, "Extended Prefix Range", "RFC 8666 section 5", LengthRule.AtLeast(8), ReadRange, OfPrefix)
    );

    private static RecordCodec Prefix(int type, string name, string section, IgpKind route) =>
        new(
            type,
            name,
            $"RFC 8362 section {section}",
            LengthRule.AtLeast(8),
            value => ReadPrefix(value, route),
            OfPrefix
        );

    // The classic LSAs hold an IPv4 address in the first octets of an IPv6 one.
    private static RecordCodec Address(int type, string name, string section, int size) =>
        new(type, name, $"RFC 8362 section {section}", LengthRule.AtLeast(size), value => new ExtendedEntry(
            IpPrefix.V6(ReadAddress(value, size)).Octets()
        ));

    private static ReadOnlySpan<byte> ReadAddress(WireReader value, int size)
    {
        var address = value.ReadBytes(size);
        value.Trace?.Field("Address", IpText.Format(address));
        return address;
    }

    private static LinkTlvHead ReadLink(WireReader value)
    {
        var type = ExtendedLinkTlvs.ReadLinkType(value);
        value.ReadReserved(1);
        var metric = (ushort)value.Number(2, "Metric");
        var own = value.Number(4, "Interface ID");
        var far = value.Number(4, "Neighbor interface ID");
        return new LinkTlvHead(new RouterLink(type, value.Dotted("Neighbor router"), own, metric, far));
    }

    private static ExtendedEntry ReadRouters(WireReader value)
    {
        var entry = new ExtendedEntry(value.Rest.ToArray());
        while (value.Remaining > 0)
        {
            value.Dotted("Attached router");
        }

        return entry;
    }

    private static ExtendedEntry ReadAsbr(WireReader value)
    {
        var entry = new ExtendedEntry(value.Rest.Slice(0, 12).ToArray());
        value.ReadReserved(1);
        value.Flags(3, "Options", []);
        value.ReadReserved(1);
        value.Number(3, "Metric");
        value.Dotted("Destination router");
        return entry;
    }

    private static ExtendedEntry ReadPrefix(WireReader value, IgpKind route)
    {
        var all = value.Rest;
        value.Flags(1, "Flags", [(0x04, "E")]);
        value.Number(3, "Metric");
        var length = (int)value.Number(1, "Prefix length");
        var options = value.Flags(1, "Prefix options", PrefixOptions);
        value.ReadReserved(2);
        var prefix = new PrefixTlv(ReadBits(value, length), route) { NamesRouter = (options & NodeOption) != 0 };
        return new ExtendedEntry(all.Slice(0, all.Length - value.Remaining).ToArray(), prefix);
    }

    private static ExtendedEntry ReadRange(WireReader value)
    {
        var length = (int)value.Number(1, "Prefix length");
        value.Number(1, "Address family");
        var size = (int)value.Number(2, "Range size");
        value.ReadReserved(4);
        return new ExtendedEntry([], new PrefixTlv(ReadBits(value, length), Route: null) { RangeSize = size });
    }

    private static IpPrefix ReadBits(WireReader value, int length)
    {
        if (length > IpPrefix.V6Bits)
        {
            throw value.Malformed($"has the prefix length {length}, but an address has {IpPrefix.V6Bits} bits");
        }

        var prefix = IpPrefix.V6(value.ReadBytes(AdvertisedPrefix.V3Octets(length)), length);
        value.Trace?.Field("Prefix", $"{prefix}");
        return prefix;
    }
}
