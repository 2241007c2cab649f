using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>
/// What one command read beside its TE LSAs: the Router-LSAs, Network-LSAs and names, which are called companions. Each
/// TE LSA refers to them, and so carries them down the pipeline.
/// </summary>
internal abstract class CompanionLsas : Companions
{
    /// <summary>The copies of the other LSAs. For a stream that is still going on, those so far.</summary>
    public abstract IEnumerable<IgpLsa> IgpCopies { get; }

    /// <summary>The TE links that the routers advertised, whether or not a filter let them through.</summary>
    public abstract IEnumerable<AdvertisedLink> AdvertisedLinks { get; }

    /// <summary>The names that the user gave, by router ID or TE router address.</summary>
    public abstract IEnumerable<KeyValuePair<string, string>> GivenNames { get; }

    /// <summary>Why some companions are missing, if any are.</summary>
    public abstract CompanionLoss Loss { get; }

    /// <summary>Null for an LSA that was built, or that was serialized and had no Router-LSAs to lose.</summary>
    public static CompanionLsas? Of(TeLsa lsa) => (CompanionLsas?)lsa.Companions;

    /// <summary>The copies of the other LSAs in several sources, each once.</summary>
    public static IEnumerable<IgpLsa> CopiesIn(IEnumerable<CompanionLsas> sources) =>
        sources
            .Distinct()
            .SelectMany(companions => companions.IgpCopies)
            .Where(lsa => lsa.Kind != IgpKind.NeighborPacket)
            .GroupBy(lsa => (lsa.Header, lsa.Format, lsa.Origin))
            .Select(same => same.First());
}
