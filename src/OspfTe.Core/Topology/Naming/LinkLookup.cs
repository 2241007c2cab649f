using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds a network's own links from what a user gives, which may come from another reading.</summary>
internal static class LinkLookup
{
    /// <summary>Both directions of a link, as this network has them.</summary>
    public static List<TeLink> Find(TeNetwork network, TeLink link)
    {
        var forward = Own(network, link);
        return [.. forward, .. forward.Select(own => own.Reverse).OfType<TeLink>()];
    }

    /// <summary>The link in this network. If it is not there, the links that nothing tells apart from it.</summary>
    public static List<TeLink> MayBe(TeNetwork network, TeLink link)
    {
        var own = Own(network, link);
        if (own.Count > 0)
        {
            return own;
        }

        var parallel = network.Routers.Advertised(link.From.Router).Where(other => other.Neighbor == link.Neighbor);
        return [.. parallel.Where(other => !AreToldApart(other.Ends, link.Ends))];
    }

    /// <summary>Like <see cref="Forward"/>, but there must be one.</summary>
    /// <exception cref="TeException">No link matches.</exception>
    public static List<TeLink> Require(TeNetwork network, object given, string parameter)
    {
        var links = Forward(network, given, parameter);
        return links.Count > 0 ? links : throw NotFound(given, parameter);
    }

    /// <summary>Like <see cref="Require"/>, but an interface address or <c>a->b</c> means only that direction.</summary>
    /// <exception cref="TeException">No link matches.</exception>
    public static List<TeLink> Directions(TeNetwork network, object given, string parameter)
    {
        var links = Require(network, given, parameter);
        if (given is TeLink or TeLsa)
        {
            return links;
        }

        var text = ValueReader.Text(given);
        if (text.Contains("->") && !text.Contains("<->"))
        {
            var pair = RouterPair.Read(network, text, parameter)!;
            links = [.. Between(pair.First, pair.Second)];
        }
        else if (RouterChoice.LooksLikeAddress(text))
        {
            links = links.FindAll(link => link.LocalAddress.Contains(IpText.Normalize(text)));
        }

        return links.Count > 0 ? links : throw NotFound(given, parameter);
    }

    /// <summary>
    /// The links that a user means by a link, an LSA, an interface address, two routers or a wire's name.
    /// </summary>
    public static List<TeLink> Forward(TeNetwork network, object given, string parameter) =>
        given switch
        {
            TeLink link => Own(network, link),
            TeLsa lsa => [.. lsa.Link.SelectMany(link => Own(network, lsa, link))],
            _ => Named(network, TeValueException.In(parameter, () => ValueReader.Text(given)), parameter),
        };

    private static TeException NotFound(object given, string parameter) =>
        new(
            "LinkNotFound",
            $"{parameter}: no link matches {SafeText.Quote(Units.Plain(given))}. Give a link from Get-TeLink, "
                + "an interface address, or two routers as in 192.0.2.1-192.0.2.2."
        );

    private static List<TeLink> Own(TeNetwork network, TeLink link)
    {
        if (link.From.Context.Network == network)
        {
            return [link];
        }

        return Matching(network, link.From.Database, link.From.Router, link, link.FirstLsa);
    }

    private static List<TeLink> Own(TeNetwork network, TeLsa lsa, LsaLink link) =>
        Matching(network, DatabaseId.Of(lsa.Origin), lsa.Header.Router, link, lsa);

    private static List<TeLink> Matching(
        TeNetwork network,
        DatabaseId database,
        uint router,
        LinkProperties given,
        TeLsa? lsa
    )
    {
        var inArea = network.Routers.Advertised(router).Where(link => link.From.AreaId == database.Area);
        var matches = inArea.Where(link => HasSameFarEnd(link, given) && HasSameInterface(link, given, lsa)).ToList();

        // Process numbers and Link State IDs may change between readings, so they only decide among several matches.
        matches = Prefer(matches, link => link.From.Database == database);
        return Prefer(matches, link => HasLsaId(link, lsa));
    }

    private static List<TeLink> Prefer(List<TeLink> links, Predicate<TeLink> isPreferred) =>
        links.Exists(isPreferred) ? links.FindAll(isPreferred) : links;

    private static bool HasLsaId(TeLink link, TeLsa? lsa) =>
        link.Lsa.Any(own => own.Header.LinkStateId == lsa?.Header.LinkStateId);

    // A LAN may have elected another designated router since.
    private static bool HasSameFarEnd(TeLink link, LinkProperties given)
    {
        var areOnLan = link.Ends.IsMultiAccess && given.LinkType == TeLinkType.MultiAccess && link.Ends.IsNamed;
        return link.LocalTeRouterId == given.LocalTeRouterId && (areOnLan || link.Neighbor == given.Neighbor);
    }

    private static bool HasSameInterface(TeLink link, LinkProperties given, TeLsa? lsa)
    {
        if (given.LocalId is not null && link.LocalId is not null)
        {
            return link.LocalId == given.LocalId;
        }

        if (given.LocalAddress.Count > 0)
        {
            return link.LocalAddress.Contains(given.LocalAddress[0]);
        }

        return HasLsaId(link, lsa);
    }

    private static bool AreToldApart(LinkEnds a, LinkEnds b) =>
        Differ(a.LocalId, b.LocalId) || Differ(a.LocalAddress, b.LocalAddress);

    private static bool Differ(uint a, uint b) => a != 0 && b != 0 && a != b;

    private static List<TeLink> Named(TeNetwork network, string text, string parameter)
    {
        // A wire without an address is called "LAN 192.0.2.1#5" or "192.0.2.1-192.0.2.2 (id 7)".
        if (text.Contains(' ') && network.Wires.FirstOrDefault(wire => wire.Element == text) is { } named)
        {
            return [.. named.Links];
        }

        if (RouterPair.Read(network, text, parameter) is { } pair)
        {
            return [.. Between(pair.First, pair.Second), .. Between(pair.Second, pair.First)];
        }

        if (!RouterChoice.LooksLikeAddress(text))
        {
            return [];
        }

        var address = TeValueException.In(parameter, () => IpText.Normalize(text));
        var number = IpText.IsV6(address) ? 0 : IpText.ParseV4(address);
        return [.. network.Links.Where(link => MayHave(link.Ends, number) && HasAddress(link, address))];
    }

    // This spares decoding the links whose only two addresses are others.
    private static bool MayHave(in LinkEnds ends, uint address) =>
        ends.HasMoreAddresses || (address != 0 && (ends.LocalAddress == address || ends.RemoteAddress == address));

    // On a LAN the remote address is another router's, which has a link of its own.
    private static bool HasAddress(TeLink link, string address) =>
        link.LocalAddress.Contains(address) || (!link.Ends.IsMultiAccess && link.RemoteAddress.Contains(address));

    private static IEnumerable<TeLink> Between(List<TeNode> near, List<TeNode> far) =>
        near.SelectMany(node => node.Links).Where(link => LeadsTo(link, far));

    private static bool LeadsTo(TeLink link, List<TeNode> nodes)
    {
        if (link.Segment is { } lan)
        {
            return lan.Members.Exists(member => member != link && nodes.Contains(member.From));
        }

        return link.To is not null && nodes.Contains(link.To);
    }
}
