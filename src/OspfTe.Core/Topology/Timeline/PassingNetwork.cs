using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Builds some links of one router as they are at the present step of a timeline.</summary>
/// <param name="final">The LSAs at the end, which give the names.</param>
/// <param name="igp">The Router-LSAs and Network-LSAs so far.</param>
/// <param name="choice">Whether links that are only in OSPF count.</param>
internal sealed class PassingNetwork(CurrentLsas final, IgpDatabases igp, LinkChoice choice)
{
    private static readonly HashSet<LsaLink> NoneLeftOut = [];

    private readonly NodeContext _context = new(current: null, igp) { Names = final.Names };
    private readonly FilteredOutLinks _filteredOut = new(final.FilteredOut);
    private readonly BuiltLinks _built = new(final);

    /// <summary>What was left out at any step, because routers ignore it.</summary>
    public IgnoredLsas Ignored { get; } = new();

    private IgpOnlyLinks IgpOnly => field ??= new IgpOnlyLinks(_filteredOut);

    /// <summary>The far ends of the router's links that are not in TE, if such links count.</summary>
    public IEnumerable<LinkBundle> IgpBundles(RouterKey router)
    {
        if (!choice.HasAllIgp)
        {
            return [];
        }

        return DatabasesOf(router.Database)
            .SelectMany(database => database.Router(router.Id)?.Links ?? [])
            .Select(LinkBundle.Of);
    }

    /// <summary>
    /// The router's nodes. Their links are complete only in the bundles for which all LSAs were given.
    /// </summary>
    public TeNode[] Build(RouterKey router, IEnumerable<TeLsa> lsas, ISet<LinkBundle> bundles)
    {
        var table = new NodeTable(_context);
        var sorted = LsaOrder.Sort([.. lsas.Where(Ignored.Admit)]);
        var assembler = new LinkAssembler(table, NoneLeftOut, Ignored);
        foreach (var own in RouterLsas.Of(DraftFragments.Usable(sorted, DraftFragments.Waiting(sorted))))
        {
            assembler.AddRouter(own);
        }

        if (choice.HasAllIgp)
        {
            table.GetOrAdd(router.Database, router.Id, router.Id).SpeaksForItself = true;
        }

        var nodes = table.InOrder();
        var farEnds = new FarEnds(table, nodes);
        foreach (var node in nodes)
        {
            MatchAdjacencies(node, bundles);
            foreach (var link in node.Links)
            {
                farEnds.Connect(link);
            }
        }

        return nodes;
    }

    private IEnumerable<IgpDatabase> DatabasesOf(DatabaseId id) =>
        OspfVersion.Each.Select(version => igp.Find(id, version)).OfType<IgpDatabase>();

    private void MatchAdjacencies(TeNode node, ISet<LinkBundle> bundles)
    {
        node.SortLinks();
        foreach (var link in node.Links)
        {
            link.IsBuilt = _built.IsBuilt(link);
        }

        foreach (var database in DatabasesOf(node.Database).Where(_ => node.SpeaksForItself))
        {
            var unmatched = Adjacencies.Match(node, database, _filteredOut);
            if (choice.HasAllIgp)
            {
                var wanted = unmatched.Where(link => bundles.Contains(LinkBundle.Of(link)));
                var listed = IgpOnly.Among(wanted, node.Id, database);
                node.AddLinks(listed.ConvertAll(link => IgpOnlyLinks.Make(node, database, link)));
            }
        }
    }
}
