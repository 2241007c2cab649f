using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The fixed part of an Extended Link TLV or a Router-Link TLV. OSPFv2 sends no metric here.</summary>
internal sealed record LinkTlvHead(RouterLink Link);

/// <summary>The TLVs of OSPFv2's Extended Link LSA, RFC 7684 section 3.</summary>
internal static class ExtendedLinkTlvs
{
    private static readonly TlvTable SubTlvs = new(
        Framing.Padded,
        [
            .. AdjacencySidTlv.V2,
            MsdTlv.Codec(6, "Link MSD"),
            GracefulShutdown(7),
            new AddressCodec(8, "Remote IPv4 Address", "RFC 8379 section 4.2", TeField.RemoteAddress, 4),
            new WordCodec(9, "Local/Remote Interface ID", "RFC 8379 section 4.3", TeField.LocalId, TeField.RemoteId),
            .. ApplicationAttributes.CodecsFor(TeFormat.OspfV2),
            new AddressCodec(32768, "Remote IPv4 Address", "FRR", TeField.RemoteAddress, 4),
        ]
    );

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new RecordCodec(1, "Extended Link", "RFC 7684 section 3.1", LengthRule.AtLeast(12), ReadLink, SubTlvs)
    );

    public static TlvCodec GracefulShutdown(int type) =>
        new RecordCodec(
            type,
            "Graceful Link Shutdown",
            "RFC 8379 section 4.1",
            LengthRule.Exactly(0),
            _ => new GracefulShutdownTlv()
        );

    public static RouterLinkType ReadLinkType(WireReader value)
    {
        var type = (RouterLinkType)value.ReadByte();
        value.Trace?.Field("Link type", $"{(int)type}, {RouterLsaBody.NameOf(type) ?? "unknown"}");
        return type;
    }

    private static LinkTlvHead ReadLink(WireReader value)
    {
        var type = ReadLinkType(value);
        value.ReadReserved(3);
        return new LinkTlvHead(new RouterLink(type, value.Dotted("Link ID"), value.Dotted("Link data"), Metric: 0));
    }
}

/// <summary>The router is taking the link out of service, RFC 8379.</summary>
internal sealed record GracefulShutdownTlv;
