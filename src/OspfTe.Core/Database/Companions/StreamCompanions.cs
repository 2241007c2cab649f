using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// The companions of TE LSAs that are handed on as they are read. A stream may be endless, so past a limit it lets go
/// of them, and whatever builds a network from its LSAs warns of that.
/// </summary>
/// <param name="asOf">Copies from further up the pipeline that were captured after this are left out.</param>
internal sealed class StreamCompanions(DateTime? asOf = null) : CompanionLsas
{
    public const int DefaultLimit = 1_000_000;

    private readonly long _lastTick = asOf?.ToUniversalTime().Ticks ?? long.MaxValue;
    private readonly HashSet<CompanionLsas> _earlier = [];
    private CopyLog _igp = new();
    private AdvertisedLinks _links = new();
    private bool _isFull;

    /// <summary>The most TE links, and the most copies of other LSAs, that it keeps.</summary>
    public int Limit { get; init; } = DefaultLimit;

    public override CompanionLoss Loss =>
        _earlier.Aggregate(_isFull ? CompanionLoss.Overflow : CompanionLoss.None, (loss, earlier) =>
            loss | earlier.Loss
        );

    public override IEnumerable<IgpLsa> IgpCopies
    {
        get
        {
            var earlier = _earlier
                .SelectMany(companions => companions.IgpCopies)
                .Where(lsa => lsa.Origin.Ticks <= _lastTick);
            return earlier.Concat(_igp.All.Select(copy => copy.ToIgpLsa()));
        }
    }

    public override IEnumerable<AdvertisedLink> AdvertisedLinks =>
        _earlier.SelectMany(companions => companions.AdvertisedLinks).Concat(_links.All);

    public override IEnumerable<KeyValuePair<string, string>> GivenNames =>
        _earlier.SelectMany(companions => companions.GivenNames);

    /// <summary>Also carries on the companions from further up the pipeline.</summary>
    public void Follow(CompanionLsas? earlier)
    {
        if (earlier is not null)
        {
            _earlier.Add(earlier);
        }
    }

    [MethodImpl(Jit.Hot)]
    public void Note(in LsaCopy copy)
    {
        if (_isFull)
        {
            return;
        }

        if (!copy.IsTe)
        {
            _igp.Add(copy);
        }
        else if (copy.Origin.IsFromRouter)
        {
            _links.Note(copy);
        }

        if (_links.Count > Limit || _igp.Count > Limit)
        {
            _isFull = true;
            _igp = new CopyLog();
            _links = new AdvertisedLinks();
        }
    }
}
