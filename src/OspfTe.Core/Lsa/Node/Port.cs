using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>The Format field of a link set, RFC 7579 section 2.3.</summary>
internal enum PortFormat
{
    Id,
    IPv4,
    IPv6,
}

/// <summary>One name of a port of the advertising node: its link-local identifier or one of its addresses.</summary>
internal readonly record struct Port(uint Id, string? Address = null)
{
    public PortFormat Format =>
        Address switch
        {
            null => PortFormat.Id,
            _ when IpText.IsV6(Address) => PortFormat.IPv6,
            _ => PortFormat.IPv4,
        };

    public static bool IsAddress(string text) => text.IndexOfAny(['.', ':']) >= 0;

    public static Port Parse(object value)
    {
        var text = ValueReader.Text(value);
        return IsAddress(text) ? new Port(0, IpText.Normalize(text)) : new Port(ValueReader.UInt32(value));
    }

    /// <summary>Every name by which a matrix may refer to the local end of a link.</summary>
    public static Port[] NamesOf(LinkProperties link)
    {
        var names = link.LocalAddress.Select(address => new Port(0, address)).ToList();
        if (link.LocalId is { } id)
        {
            names.Insert(0, new Port(id));
        }

        return [.. names];
    }

    public override string ToString() => Address ?? $"{Id}";
}
