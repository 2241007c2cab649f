using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The IANA registry "Top Level Types in TE LSAs".</summary>
internal static class TopLevelTlvs
{
    public const int RouterAddress = 1,
        Link = 2,
        RouterIPv6Address = 3,
        LinkLocal = 4,
        NodeAttribute = 5,
        OpticalNodeProperty = 6;

    public static readonly TlvTable LinkLocalTable = new(
        Framing.Padded,
        new WordCodec(1, "Link Local Identifier", "RFC 4203 section 3", TeField.LocalId)
    );

    public static readonly TlvTable RouterAddressTable = new(
        Framing.Padded,
        LinkSubTlvs.ExportUpward,
        LinkSubTlvs.ExportDownward
    );

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new RouterAddressCodec(),
        new LinkCodec(),
        new AddressCodec(RouterIPv6Address, "Router IPv6 Address", "RFC 5329 section 3", TeField.RouterAddress, 16),
        new ContainerCodec(LinkLocal, "Link Local", "RFC 4203 section 3", LinkLocalTable),
        new ContainerCodec(NodeAttribute, "Node Attribute", "RFC 5786 section 4.1", NodeSubTlvs.Table)
        {
            Repeats = true,
        },
        new ContainerCodec(OpticalNodeProperty, "Optical Node Property", "RFC 7688 section 2", NodeSubTlvs.OpticalTable)
        {
            Repeats = true,
        }
    );

    /// <summary>An IPv4 address, which RFC 6827 section 10.3 lets sub-TLVs follow.</summary>
    private sealed class RouterAddressCodec()
        : TlvCodec(
            RouterAddress,
            "Router Address",
            "RFC 3630 section 2.4.1",
            new LengthRule(4, 4),
            TeField.RouterAddress
        )
    {
        public override object Read(ReadOnlySpan<byte> value, TeField field) => IpText.Format(value.UInt32At(0));

        public override void Walk(WireReader value, Tlv tlv)
        {
            var address = value.ReadUInt32();
            value.Trace?.Field(TeField.RouterAddress.Name, IpText.Format(address));
            tlv.SubTlv = RouterAddressTable.Read(value);
        }

        public override IEnumerable<byte[]> Write(FieldValues values, TeFormat format)
        {
            if (values[TeField.RouterAddress] is string address && !IpText.IsV6(address))
            {
                yield return IpText.Parse(address);
            }
        }

        public override bool IsPlainlySound(ReadOnlySpan<byte> value) =>
            RouterAddressTable.IsPlainlySound(value.Slice(4));
    }
}
