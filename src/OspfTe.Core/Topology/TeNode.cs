using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>One router in one area of one OSPF process, joined from all its LSAs.</summary>
public sealed partial class TeNode
{
    private readonly List<TeLsa> _lsas = [];
    private readonly List<TeLink> _links = [];
    private TeList<TeLsa>? _lsaList;
    private TeList<TeLink>? _linkList;
    private TeList<string>? _addresses;

    internal TeNode(NodeContext context, DatabaseId database, uint id, uint advertisingRouter)
    {
        Context = context;
        Database = database;
        Id = id;
        Router = advertisingRouter;
    }

    /// <summary>Null where no LSA says.</summary>
    public string? Area => IsAreaKnown ? IpText.Format(AreaId) : null;

    /// <inheritdoc cref="TeLsa.Process"/>
    public string? Process => Origins.Select(origin => origin.Process?.Name).FirstOrDefault(name => name is not null);

    public string AdvertisingRouter => IpText.Format(Router);

    /// <summary>The advertising router, or the Local TE Router ID of a node that another router speaks for.</summary>
    /// <remarks>A site that a plan knows only by name has that name here.</remarks>
    public string RouterId => MadeUpIds.NameOf(Id) ?? IpText.Format(Id);

    /// <summary>The name that the user gave it, else its host name, else its site in a plan; or null.</summary>
    public string? Name => Context.Names is { IsEmpty: false } names ? names.Of(Id, RouterAddress) : null;

    /// <summary>Its TE router addresses: one for each of IPv4 and IPv6, unless its LSAs disagree.</summary>
    public TeList<string> RouterAddress => _addresses ??= ReadAddresses();

    public TeList<string> NodeAddress => Values.List<string>(TeField.NodeAddress);

    public TeList<ConnectivityMatrix> ConnectivityMatrix => Values.List<ConnectivityMatrix>(TeField.ConnectivityMatrix);

    public TeList<string> Neighbor =>
        _links.Select(link => link.Neighbor ?? link.RemoteAsbr).OfType<string>().Distinct().ToTeList();

    public TeList<TeLink> Link => _linkList ??= _links.ToTeList();

    /// <summary>Its TE LSAs.</summary>
    public TeList<TeLsa> Lsa => _lsaList ??= _lsas.ToTeList();

    internal NodeContext Context { get; }
    internal DatabaseId Database { get; }
    internal uint AreaId => Database.Area;
    internal uint Id { get; }
    internal uint Router { get; }

    /// <summary>Its position in <see cref="TeNetwork.AllNodes"/>.</summary>
    internal int Index { get; set; }

    /// <summary>The same as <see cref="Link"/>, without making a list for the user.</summary>
    internal IReadOnlyList<TeLink> Links => _links;

    internal FieldValues Values { get; set; } = FieldValues.None;

    /// <summary>
    /// Whether it is a router with LSAs of its own in the network, not just a node that is named in those of another.
    /// </summary>
    internal bool SpeaksForItself { get; set; }

    /// <summary>It is known only as someone's neighbor.</summary>
    internal bool IsSilent => _lsas.Count == 0 && !SpeaksForItself;

    /// <summary>What to call it in a table or picture: its name, else its router ID.</summary>
    internal string Label => Name ?? RouterId;

    /// <summary>What to call it in a message, such as <c>hub (192.0.2.1)</c>.</summary>
    internal string Description => Name is { } name && !HasMadeUpId ? $"{name} ({RouterId})" : Label;

    /// <inheritdoc cref="MadeUpIds"/>
    internal bool HasMadeUpId => MadeUpIds.NameOf(Id) is not null;

    internal bool HasTeLsa => _lsas.Count > 0;

    internal bool HasRouterLsa => IgpRouters.Any(router => !router.IsWithdrawn);

    /// <summary>Its Router-LSAs in each version that the input has them for.</summary>
    internal IEnumerable<IgpRouter> IgpRouters => OspfVersion.Each.Select(IgpRouterIn).OfType<IgpRouter>();

    internal bool IsDownInScenario => Context.Scenario?.DownRouters.Contains(Id) == true;

    private bool IsDrainedInScenario => Context.Scenario?.DrainedRouters.Contains(Id) == true;

    private bool IsAreaKnown => IsSilent || Origins.Any(origin => origin.Area is not null);

    private IEnumerable<LsaOrigin> Origins =>
        _lsas.Count > 0 ? _lsas.Select(lsa => lsa.Origin) : IgpRouters.Select(router => router.Origin);

    public override string ToString() => RouterId;

    internal IgpRouter? IgpRouterIn(OspfVersions version) => Context.Igp.Find(Database, version)?.Router(Id);

    /// <inheritdoc cref="IgpRouter.IsDrained"/>
    internal bool IsDrained(OspfVersions version) => IsDrainedInScenario || IgpRouterIn(version)?.IsDrained == true;

    /// <summary>Whether the restriction names a matrix that the node does not advertise.</summary>
    internal bool LacksMatrixOf(PortLabelRestriction restriction) =>
        restriction.MatrixId != PortLabelRestriction.WholePort
        && ConnectivityMatrix.All(matrix => matrix.MatrixId != restriction.MatrixId);

    internal void AddLsas(List<TeLsa> lsas)
    {
        _lsas.AddRange(lsas);
        _lsaList = null;
        _addresses = null;
    }

    internal void AddLinks(List<TeLink> links)
    {
        _links.AddRange(links);
        _linkList = null;
    }

    /// <summary>Puts the links in order of their Link State IDs. Those with equal IDs keep their order.</summary>
    internal void SortLinks()
    {
        for (var i = 1; i < _links.Count; i++)
        {
            if (_links[i].FirstLinkStateId < _links[i - 1].FirstLinkStateId)
            {
                var sorted = _links.OrderBy(link => link.FirstLinkStateId).ToList();
                _links.Clear();
                AddLinks(sorted);
                return;
            }
        }
    }

    private TeList<string> ReadAddresses()
    {
        var own = _lsas.Where(lsa => SpeaksForItself && lsa.Header.Router == Id);
        return own.Select(lsa => lsa.RouterAddress).OfType<string>().Distinct().OrderBy(IpText.IsV6).ToTeList();
    }
}
