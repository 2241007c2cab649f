using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The SIDs, label blocks and MSDs in which two states differ.</summary>
internal sealed class SegmentComparison
{
    private readonly Side _earlier;
    private readonly Side _later;

    public SegmentComparison(TeNetwork reference, TeNetwork difference)
    {
        var poolsAreas = NamesNoArea(reference) || NamesNoArea(difference);
        _earlier = new Side(reference, poolsAreas);
        _later = new Side(difference, poolsAreas);
    }

    public IEnumerable<TeChange> Changes =>
        _earlier
            .Values.ChangesTo(_later.Values)
            .Where(IsCertain)
            .Select(change => change.ToChange(change.After is null ? _earlier.Context : _later.Context));

    /// <summary>Nobody expects SIDs in a plan or a TE database. Beside Router-LSAs, their absence may be real.</summary>
    public string? Warning
    {
        get
        {
            var (without, name) = _earlier.Values.IsEmpty ? (_earlier, "earlier") : (_later, "later");
            return _earlier.Values.IsEmpty != _later.Values.IsEmpty && !without.ShowsSegments && without.HasRouterLsas
                ? $"The {name} state has no LSAs of segment routing, so SIDs are not compared."
                : null;
        }
    }

    private static bool NamesNoArea(TeNetwork network) => network.Current.Igp.All(lsa => lsa.Origin.Area is null);

    private bool IsCertain(SegmentChange change) =>
        change.Kind switch
        {
            TeChangeKind.Added => _earlier.WouldShow(change.Key),
            TeChangeKind.Removed => _later.WouldShow(change.Key),
            _ => true,
        };

    private sealed class Side
    {
        private readonly TeNetwork _network;
        private readonly HashSet<(OspfVersions, IgpKind)> _shown = [];
        private readonly HashSet<(SrRouterKey, IgpKind)> _partial = [];

        public Side(TeNetwork network, bool poolsAreas)
        {
            _network = network;
            Values = new SegmentValues(network.SegmentRouting, poolsAreas);
            Context = new NodeContext(network.Current, network.Igp);
            foreach (var lsa in network.Current.Igp)
            {
                Note(lsa);
            }

            // Router Information LSAs are also sent for host names alone.
            ShowsSegments = !Values.IsEmpty || _shown.Any(shown => shown.Item2 != IgpKind.RouterInformation);
        }

        public SegmentValues Values { get; }

        public NodeContext Context { get; }

        public bool ShowsSegments { get; }

        public bool HasRouterLsas =>
            _network.Current.Igp.Any(lsa => lsa is { Kind: IgpKind.Router, Origin.StandIn: null });

        private ILookup<DatabaseId, IgpDatabase> Databases =>
            field ??= _network.Igp.All.ToLookup(database => database.Id with { Area = 0 });

        /// <summary>Whether the lack of a value means something: this input has such LSAs, and has the value's link.</summary>
        public bool WouldShow(SegmentKey key) =>
            ShowsSegments
            && _shown.Contains((key.Router.Version, key.Carrier))
            && !_partial.Contains((key.Router, key.Carrier))
            && (key.Adjacency is not { } adjacency || Has(key, adjacency));

        private void Note(IgpLsa lsa)
        {
            if (SegmentKey.CarrierOf(lsa) is not { } carrier)
            {
                return;
            }

            _shown.Add((OspfVersion.Of(lsa.Format), carrier));
            if (lsa.HasBadChecksum || lsa.Printed is { Omissions.Count: > 0 })
            {
                _partial.Add((SrRouterKey.Of(lsa), carrier));
            }
        }

        // Without the Router-LSA, only a TE link shows that the link is there.
        private bool Has(SegmentKey key, SrAdjacency adjacency)
        {
            var router = key.Router;
            var listed = Databases[key.Database with { Area = 0 }]
                .Where(database =>
                    database.Version == router.Version && (key.Area ?? database.Id.Area) == database.Id.Area
                )
                .Max(database => adjacency.IsListedIn(database, router.Id));
            return listed
                ?? _network
                    .Routers.WithId(router.Id)
                    .SelectMany(node => node.Links)
                    .Any(link =>
                        link.Ends.Neighbor == adjacency.Link.Id
                        && LinkMatcher.IsSameInterface(link.Ends, adjacency.Link, router.Version)
                    );
        }
    }
}
