using OspfTe.Lsa;

namespace OspfTe.Database;

/// <summary>The LSAs that a database holds at one moment: the first stage of a network. It never changes.</summary>
internal sealed class CurrentLsas : CompanionLsas
{
    private readonly List<TeLsa> _withdrawn = [];
    private readonly List<IgpLsa> _igp = [];
    private readonly List<IgpLsa> _packets = [];
    private readonly HashSet<TeLsa> _withBadChecksum = [];
    private readonly List<string> _warnings = [];
    private readonly Dictionary<string, string> _givenNames;
    private readonly bool _hasAdjacencies;

    /// <param name="instances">The current copy of each LSA, and the object that it came as, if any.</param>
    /// <param name="piped">The companions that came with piped LSAs.</param>
    /// <param name="isHeld">Whether the database has any copy of an LSA.</param>
    /// <param name="clash">A warning that one LSA hides another.</param>
    public CurrentLsas(
        IEnumerable<(StoredCopy Copy, TeLsa? Given)> instances,
        PipedCompanions piped,
        Func<LsaKey, bool> isHeld,
        string? clash
    )
    {
        var live = SortOut(instances);
        _hasAdjacencies = _igp.Exists(lsa => lsa.Kind is IgpKind.Router or IgpKind.Network);
        _givenNames = new Dictionary<string, string>(piped.GivenNames);
        live = MatchSites(new SiteMatches(_igp, () => RoutersIn(live)), live);
        Te = StandInTwins.Remove(LsaOrder.Sort([.. live]), _warnings);
        UpstreamLinks = [.. piped.AdvertisedLinks.All];
        FilteredOut = [.. UpstreamLinks.Where(link => !isHeld(link.Lsa))];
        Loss = piped.Loss;
        if (clash is not null)
        {
            _warnings.Add(clash);
        }

        if (UnreadAvailability.Warning(Te) is { } unread)
        {
            _warnings.Add(unread);
        }

        _warnings.AddRange(Loss.Warnings());
    }

    private CurrentLsas(CurrentLsas whole, Func<DatabaseId, bool> isWanted)
    {
        Te = [.. whole.Te.Where(lsa => isWanted(DatabaseId.Of(lsa.Origin)))];
        _withdrawn.AddRange(whole._withdrawn.Where(lsa => isWanted(DatabaseId.Of(lsa.Origin))));
        _igp.AddRange(whole._igp.Where(lsa => isWanted(DatabaseId.Of(lsa.Origin))));
        _packets.AddRange(whole._packets.Where(lsa => isWanted(DatabaseId.Of(lsa.Origin))));
        _warnings = [.. whole._warnings];
        _withBadChecksum = whole._withBadChecksum;
        UpstreamLinks = whole.UpstreamLinks;
        FilteredOut = whole.FilteredOut;
        _givenNames = whole._givenNames;
        Loss = whole.Loss;
        _hasAdjacencies = whole._hasAdjacencies;
    }

    private CurrentLsas(CurrentLsas planned, SiteMatches matches)
        : this(planned, _ => true) => Te = LsaOrder.Sort([.. MatchSites(matches, [.. planned.Te])]);

    /// <summary>The TE LSAs that are not withdrawn, in the order of <see cref="LsaOrder"/>.</summary>
    public IReadOnlyList<TeLsa> Te { get; }

    public IReadOnlyList<TeLsa> Withdrawn => _withdrawn;

    /// <summary>The LSAs of each <see cref="IgpKind"/>, withdrawn ones too, in no order.</summary>
    public IReadOnlyList<IgpLsa> Igp => _igp;

    /// <summary>The last Hello and Database Description packets of each interface.</summary>
    public IEnumerable<NeighborPacket> NeighborPackets => _packets.Select(NeighborPacketLsa.Read);

    /// <summary>The TE links of the inputs that piped LSAs came from.</summary>
    public IReadOnlyList<AdvertisedLink> UpstreamLinks { get; }

    /// <summary>Those of them whose LSAs did not come along.</summary>
    public IReadOnlyList<AdvertisedLink> FilteredOut { get; }

    /// <summary>What the user should know about LSAs that hide others, or that were lost.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public override IEnumerable<KeyValuePair<string, string>> GivenNames => _givenNames;

    public override CompanionLoss Loss { get; }

    public override bool? HasRouterLsas => Loss == CompanionLoss.None ? _hasAdjacencies : null;

    public override IEnumerable<IgpLsa> IgpCopies => _igp.Concat(_packets);

    public override IEnumerable<AdvertisedLink> AdvertisedLinks
    {
        get
        {
            var withdrawn = new HashSet<LsaKey>(_withdrawn.Select(LsaKey.Of));
            var own = Te.Where(lsa => lsa.Origin.IsFromRouter).SelectMany(AdvertisedLink.In);
            return UpstreamLinks.Where(link => !withdrawn.Contains(link.Lsa)).Concat(own);
        }
    }

    public RouterNames Names => field ??= new RouterNames(_igp, _givenNames);

    /// <summary>Answers for one of these LSAs without computing its checksum again.</summary>
    public bool HasBadChecksum(TeLsa lsa) => _withBadChecksum.Contains(lsa);

    /// <summary>Only the LSAs of some databases.</summary>
    public CurrentLsas Where(Func<DatabaseId, bool> isWanted) => new(this, isWanted);

    /// <summary>These LSAs, with the IDs that the routers of another input have for the names of their sites.</summary>
    public CurrentLsas MatchedTo(CurrentLsas other)
    {
        var matches = new SiteMatches(_igp, () => other.RoutersIn(other.Te));
        return matches is { IsEmpty: true, Warning: null } ? this : new CurrentLsas(this, matches);
    }

    /// <summary>One of these LSAs, ready to carry all their companions down a pipeline.</summary>
    public TeLsa ForOutput(TeLsa lsa) => lsa.Companions == this ? lsa : lsa.With(this);

    private IEnumerable<(uint Router, string? Name)> RoutersIn(IEnumerable<TeLsa> te)
    {
        var names = new RouterNames(_igp, _givenNames);
        var own = te.ToLookup(lsa => lsa.Header.Router);
        var routers = own.Select(lsas => lsas.Key).Union(_igp.Select(lsa => lsa.Header.Router));
        foreach (var router in routers)
        {
            // A router ID that a plan gives without a name is plainly not one of its named sites.
            var name = names.Of(router, own[router].Select(lsa => lsa.RouterAddress).OfType<string>());
            if (name is not null || own[router].Any(lsa => lsa.Origin.IsFromRouter))
            {
                yield return (router, name);
            }
        }
    }

    private List<TeLsa> MatchSites(SiteMatches matches, List<TeLsa> te)
    {
        if (matches.Warning is { } warning)
        {
            _warnings.Add(warning);
        }

        if (matches.IsEmpty)
        {
            return te;
        }

        var igp = _igp.ConvertAll(matches.Apply);
        _igp.Clear();
        _igp.AddRange(igp);
        return matches.Apply(te).ConvertAll(ForOutput);
    }

    private List<TeLsa> SortOut(IEnumerable<(StoredCopy Copy, TeLsa? Given)> instances)
    {
        var live = new List<TeLsa>();
        foreach (var (copy, given) in instances)
        {
            if (!copy.IsTe)
            {
                var companion = copy.ToIgpLsa();
                var companions = companion.Kind == IgpKind.NeighborPacket ? _packets : _igp;
                companions.Add(companion);
                continue;
            }

            var lsa = given is null ? copy.ToLsa(this) : Adopt(given);
            var list = lsa.IsWithdrawn ? _withdrawn : live;
            list.Add(lsa);
            if (copy.Context.HasBadChecksum)
            {
                _withBadChecksum.Add(lsa);
            }
        }

        return live;
    }

    // An object that the user holds stays the same object. One that a reader has just made gets these companions.
    private TeLsa Adopt(TeLsa given)
    {
        var isFreshFromReader = given.Companions is null && (given.Source is not null || given.Line is not null);
        return isFreshFromReader ? given.With(this) : given;
    }
}
