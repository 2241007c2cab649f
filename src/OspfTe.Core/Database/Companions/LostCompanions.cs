using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>Stands in for the companions that a TE LSA had before it was serialized.</summary>
internal sealed class LostCompanions : CompanionLsas
{
    private LostCompanions() { }

    public static LostCompanions InSerialization { get; } = new();

    public override IEnumerable<IgpLsa> IgpCopies => [];

    public override IEnumerable<AdvertisedLink> AdvertisedLinks => [];

    public override IEnumerable<KeyValuePair<string, string>> GivenNames => [];

    public override CompanionLoss Loss => CompanionLoss.Serialization;
}
