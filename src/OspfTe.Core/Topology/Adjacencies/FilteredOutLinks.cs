using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>
/// The TE links that the user filtered out. They are absent from the network, but the Router-LSAs still list them.
/// </summary>
internal sealed class FilteredOutLinks(IEnumerable<AdvertisedLink> links)
{
    private readonly ILookup<uint, AdvertisedLink> _byRouter = links.ToLookup(link => link.Lsa.Router);

    public bool HasAnyOf(uint router) => _byRouter.Contains(router);

    /// <summary>Those that a router's Router-LSA in one database may list.</summary>
    public IEnumerable<LinkEnds> Of(uint router, IgpDatabase database)
    {
        var isV3 = database.Version == OspfVersions.V3;
        return _byRouter[router]
            .Where(link => link.Lsa.Database == database.Id && link.Lsa.IsV3 == isV3 && !link.Ends.IsNonPacket)
            .Select(link => link.Ends);
    }
}
