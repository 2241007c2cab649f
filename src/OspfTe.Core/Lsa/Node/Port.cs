using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Format field of a link set, RFC 7579 section 2.3.</summary>
internal enum PortFormat
{
    Id,
    IPv4,
    IPv6,
}

/// <summary>One way of naming a port of the advertising node: its link-local identifier or one of its addresses.</summary>
internal readonly record struct Port(uint Id, string? Address = null)
{
    public PortFormat Format =>
        Address is null ? PortFormat.Id
        : IpText.IsV6(Address) ? PortFormat.IPv6
        : PortFormat.IPv4;

    public static Port Parse(object value) =>
        ValueReader.Text(value) is var text && text.IndexOfAny(['.', ':']) >= 0
            ? new(0, IpText.Normalize(text))
            : new(ValueReader.UInt32(text));

    /// <summary>Every name by which a matrix may refer to the local end of a link.</summary>
    public static Port[] NamesOf(LinkProperties link) =>
        [
            .. link.LocalId is { } id ? [new Port(id)] : (Port[])[],
            .. link.LocalAddress.Select(address => new Port(0, address)),
        ];

    public override string ToString() => Address ?? $"{Id}";
}
