using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// What a working database knows beside its copies: the names that the user gave, and the links that were filtered out
/// or edited before they were imported. A replay of the copies carries these along.
/// </summary>
internal sealed class ReplayCompanions(CurrentLsas current) : CompanionLsas
{
    public override IEnumerable<IgpLsa> IgpCopies => [];

    public override IEnumerable<AdvertisedLink> AdvertisedLinks
    {
        get
        {
            var edited = new HashSet<LsaKey>(current.Te.Where(lsa => !lsa.Origin.IsFromRouter).Select(LsaKey.Of));
            return current.FilteredOut.Concat(current.UpstreamLinks.Where(link => edited.Contains(link.Lsa)));
        }
    }

    public override IEnumerable<KeyValuePair<string, string>> GivenNames => current.GivenNames;

    public override CompanionLoss Loss => current.Loss;
}
