using System.Net;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// What fails as one: both directions of a link, the same link in another version or area, or a whole LAN.
/// </summary>
internal sealed class Wire(int index, TeLink[] links)
{
    private List<Wire>? _mayAlsoBe;

    /// <summary>Its position in <see cref="TeNetwork.Wires"/>.</summary>
    public int Index => index;

    /// <summary>In the order of <see cref="TeNetwork.Links"/>.</summary>
    public IReadOnlyList<TeLink> Links => links;

    public bool IsLan => Array.Exists(links, link => link.Ends.IsMultiAccess);

    /// <summary>
    /// Wires in other databases that the LSAs cannot tell from this one. It is not disjoint from them.
    /// </summary>
    public IReadOnlyList<Wire> MayAlsoBe => _mayAlsoBe ?? (IReadOnlyList<Wire>)[];

    /// <summary>Every shared risk link group that any of its links names, in rising order.</summary>
    public IReadOnlyList<uint> Srlg =>
        field ??= [.. links.SelectMany(link => link.Srlg).Distinct().OrderBy(group => group)];

    /// <summary>Its name: its lowest address, or where it has none of its own, its routers and identifiers.</summary>
    public string Element => field ??= LowestAddress() ?? RoutersAndIdentifiers();

    public override string ToString() => Element;

    /// <summary>Its links that leave by the port of a link. Two ports of a router on one LAN each have their own bandwidth.</summary>
    public IEnumerable<TeLink> SamePortAs(TeLink link) =>
        links.Where(other =>
            other.From.Id == link.From.Id && (other == link || other.Segment is null || other.Segment != link.Segment)
        );

    public void MayBeSameAs(Wire other)
    {
        _mayAlsoBe ??= [];
        if (!_mayAlsoBe.Contains(other))
        {
            _mayAlsoBe.Add(other);
        }
    }

    private static IEnumerable<string> OwnAddresses(TeLink link)
    {
        var isUnnumbered = link.BorrowsAddress && !link.Ends.IsMultiAccess;
        var addresses = link.Reverse is null ? link.LocalAddress.Concat(link.RemoteAddress) : link.LocalAddress;
        return addresses.Where(address =>
            address is not ("0.0.0.0" or "::") && (!isUnnumbered || IpText.IsV6(address))
        );
    }

    // IPv4 comes before IPv6, and the octets decide within each.
    private static string SortKey(string address)
    {
        var octets = IPAddress.Parse(address).GetAddressBytes();
        return $"{octets.Length:00}{HexText.Encode(octets)}";
    }

    private static string? IdentifierOf(TeLink link)
    {
        if (link.LocalId is { } id)
        {
            return $"id {id}";
        }

        return link.HasParallel && link.FirstLsa is { } lsa ? $"LSA {lsa.LinkStateId}" : null;
    }

    private string? LowestAddress() =>
        links.SelectMany(OwnAddresses).OrderBy(SortKey, StringComparer.Ordinal).FirstOrDefault();

    private string RoutersAndIdentifiers()
    {
        var first = links[0];
        if (first.Segment is { } lan)
        {
            return $"LAN {lan}";
        }

        var routers = $"{first.From.RouterId}-{first.FarEnd}";
        return IdentifierOf(first) is { } identifier ? $"{routers} ({identifier})" : routers;
    }
}
