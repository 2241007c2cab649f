using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>
/// Tells the links that the user made up from those that a router advertised. An edited, split or converted copy of a
/// real link is still that link, and is down if its adjacency is.
/// </summary>
internal sealed class BuiltLinks(CurrentLsas current)
{
    private ILookup<uint, AdvertisedLink>? _advertised;

    public bool IsBuilt(TeLink link)
    {
        var origin = link.FirstLsa!.Origin;
        if (origin.IsFromRouter)
        {
            return false;
        }

        if (origin.StandIn?.Source == Lsa.StandInSource.Plan)
        {
            return true;
        }

        _advertised ??= current.UpstreamLinks.ToLookup(advertised => advertised.Lsa.Router);
        var ends = link.Ends;
        return !_advertised[link.From.Router]
            .Any(advertised => advertised.Lsa.Database == link.From.Database && IsCopy(ends, advertised.Ends));
    }

    /// <summary>A link that was converted to the draft format has lost its identifier, and still counts.</summary>
    public static bool IsCopy(LinkEnds copy, LinkEnds original) =>
        copy.IsSameInterface(copy.LocalId == 0 ? original with { LocalId = 0 } : original);
}
