namespace OspfTe.Database;

/// <summary>The companions that came to a store with piped TE LSAs.</summary>
internal sealed class PipedCompanions
{
    private readonly List<CompanionLsas> _pending = [];
    private readonly HashSet<CompanionLsas> _isPending = [];

    public AdvertisedLinks AdvertisedLinks { get; } = new();

    /// <summary>By router ID or TE router address.</summary>
    public Dictionary<string, string> GivenNames { get; } = [];

    public CompanionLoss Loss { get; private set; }

    /// <summary>Notes companions for <see cref="Settle"/>. A stream may still be adding to them.</summary>
    public void Expect(CompanionLsas? companions)
    {
        if (companions is not null && _isPending.Add(companions))
        {
            _pending.Add(companions);
        }
    }

    /// <summary>Takes over the companions that were expected, and hands their IGP LSAs to the store.</summary>
    public void Settle(LsaSink store)
    {
        var sources = _pending.ToArray();
        _pending.Clear();
        _isPending.Clear();
        foreach (var companions in sources)
        {
            foreach (var lsa in companions.IgpCopies)
            {
                store(new LsaCopy(lsa));
            }

            foreach (var name in companions.GivenNames)
            {
                GivenNames[name.Key] = name.Value;
            }

            AdvertisedLinks.Note(companions.AdvertisedLinks);
            Loss |= companions.Loss;
        }
    }
}
