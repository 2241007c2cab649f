namespace OspfTe.Lsa;

/// <summary>The IANA registries for sub-TLVs of the Node Attribute and Optical Node Property TLVs.</summary>
internal static class NodeSubTlvs
{
    public const int IPv4Address = 1,
        IPv6Address = 2,
        LocalTeRouterId = 5,
        Matrix = 14;

    public static readonly TlvTable Table = new(
        Framing.Padded,
        new NodeAddressCodec(IPv4Address, "Node IPv4 Local Address", 4),
        new NodeAddressCodec(IPv6Address, "Node IPv6 Local Address", 16),
        new WordCodec(LocalTeRouterId, "Local TE Router ID", "RFC 6827 section 6.2", TeField.LocalTeRouterId),
        LinkSubTlvs.ExportUpward,
        LinkSubTlvs.ExportDownward,
        new StructureCodec<ConnectivityMatrix>(
            Matrix,
            "Connectivity Matrix",
            "RFC 7579 section 2.1",
            4,
            TeField.ConnectivityMatrix,
            value => new(value)
        )
    );

    public static readonly TlvTable OpticalTable = new(
        Framing.Padded,
        new OpaqueCodec(1, "Resource Block Information", "RFC 7688 section 2"),
        new OpaqueCodec(2, "Resource Accessibility", "RFC 7688 section 2"),
        new OpaqueCodec(3, "Resource Wavelength Constraints", "RFC 7688 section 2"),
        new OpaqueCodec(4, "Resource Block Pool State", "RFC 7688 section 2"),
        new OpaqueCodec(5, "Resource Block Shared Access Wavelength Availability", "RFC 7688 section 2")
    );
}
