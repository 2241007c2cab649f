using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Takes current LSAs through the stages of a network: links, adjacencies, the far ends that wires join, and
/// a scenario.
/// </summary>
internal sealed class NetworkBuilder
{
    private readonly CurrentLsas _current;
    private readonly LinkChoice _choice;
    private readonly NodeContext _context;
    private readonly NodeTable _nodes;
    private readonly FilteredOutLinks _filteredOut;
    private readonly IgnoredLsas _ignored = new();

    private NetworkBuilder(CurrentLsas current, IgpDatabases igp, LinkChoice choice)
    {
        _current = current;
        _choice = choice;
        _context = new NodeContext(current, igp);
        _nodes = new NodeTable(_context);
        var filteredOut = current.FilteredOut.Concat(choice.LeftOut.Select(AsAdvertised));
        _filteredOut = new FilteredOutLinks(choice.HasFilteredOutAdjacencies ? [] : filteredOut);
    }

    public static TeNetwork Build(CurrentLsas current, IgpDatabases igp, LinkChoice choice) =>
        new NetworkBuilder(current, igp, choice).Build();

    private TeNetwork Build()
    {
        var sound = SoundLsas();
        var waiting = DraftFragments.Waiting(sound);
        waiting.ForEach(lsa => _ignored.Note(IgnoreReason.DraftFragmentZeroMissing, lsa));
        AssembleLinks(DraftFragments.Usable(sound, waiting));
        var hasIgpOnlyParts = MatchAdjacencies();
        var advertisers = _nodes.InOrder();
        var links = NumberLinks(advertisers);
        var segments = ConnectFarEnds(advertisers, links);
        var allNodes = NumberNodes();
        ReversePairing.Pair(links);
        SrAttributes.ApplyTo(links, _choice);
        _choice.Scenario?.ApplyTo(links);

        _context.Network = new TeNetwork(_context, _choice)
        {
            Nodes = advertisers,
            Links = links,
            AllNodes = allNodes,
            Segments = segments,
            Waiting = waiting,
            Ignored = _ignored,
            LacksIgpOnlyParts = hasIgpOnlyParts && !_choice.HasAnyIgp,
        };
        return _context.Network;
    }

    private static List<TeLink> NumberLinks(TeNode[] nodes)
    {
        var links = new List<TeLink>(nodes.Sum(node => node.Links.Count));
        foreach (var node in nodes)
        {
            links.AddRange(node.Links);
        }

        for (var i = 0; i < links.Count; i++)
        {
            links[i].Index = i;
        }

        return links;
    }

    /// <summary>The LSAs whose header gives routers no reason to ignore them.</summary>
    private List<TeLsa> SoundLsas()
    {
        var sound = new List<TeLsa>(_current.Te.Count);
        foreach (var lsa in _current.Te)
        {
            if (_current.HasBadChecksum(lsa))
            {
                _ignored.Note(IgnoreReason.BadChecksum, lsa);
            }
            else if (_ignored.Admit(lsa))
            {
                sound.Add(lsa);
            }
        }

        return sound;
    }

    private void AssembleLinks(IEnumerable<TeLsa> lsas)
    {
        var assembler = new LinkAssembler(_nodes, _choice.LeftOutLinks, _ignored);
        foreach (var router in RouterLsas.Of(lsas))
        {
            assembler.AddRouter(router);
        }

        var built = new BuiltLinks(_current);
        foreach (var node in _nodes.InOrder())
        {
            node.SortLinks();
            foreach (var link in node.Links)
            {
                link.IsBuilt = built.IsBuilt(link);
            }
        }
    }

    /// <summary>Returns whether any router or link is in OSPF but not in TE.</summary>
    private bool MatchAdjacencies()
    {
        var igpOnly = new IgpOnlyLinks(_filteredOut);
        var teNodes = _nodes.InOrder().ToLookup(node => node.Database);
        var hasIgpOnlyParts = false;
        foreach (var database in _context.Igp.All)
        {
            foreach (var node in teNodes[database.Id].Where(node => node.SpeaksForItself))
            {
                var unmatched = Adjacencies.Match(node, database, _filteredOut);
                hasIgpOnlyParts |= AddIgpOnlyLinks(node.Id, database, igpOnly.Among(unmatched, node.Id, database));
            }

            foreach (
                var router in database.Routers.Where(router => !router.IsWithdrawn && !HasTeLsas(router, database))
            )
            {
                hasIgpOnlyParts = true;
                AddIgpOnlyRouter(router, database, igpOnly);
            }
        }

        return hasIgpOnlyParts;
    }

    private bool HasTeLsas(IgpRouter router, IgpDatabase database) =>
        _nodes.Find(database.Id, router.Id) is { SpeaksForItself: true, HasTeLsa: true };

    private static AdvertisedLink AsAdvertised(LinkPiece piece) =>
        new(LsaKey.Of(piece.Lsa), 0, LinkEnds.Of(piece.Link));

    private void AddIgpOnlyRouter(IgpRouter router, IgpDatabase database, IgpOnlyLinks igpOnly)
    {
        if (_choice.HasAllIgp && !_filteredOut.HasAnyOf(router.Id))
        {
            _nodes.GetOrAdd(database.Id, router.Id, router.Id).SpeaksForItself = true;
        }

        if (_choice.HasAnyIgp)
        {
            var listed = new LinkMatcher(database, router, _filteredOut).Unmatched;
            AddIgpOnlyLinks(router.Id, database, igpOnly.Among(listed, router.Id, database));
        }
    }

    /// <summary>Adds those of the links that were chosen, and returns whether there were any to choose from.</summary>
    private bool AddIgpOnlyLinks(uint router, IgpDatabase database, List<RouterLink> links)
    {
        foreach (var link in links)
        {
            if (_choice.Includes(new IgpLinkId(database.Id, database.Version, router, link)))
            {
                var node = _nodes.GetOrAdd(database.Id, router, router);
                node.SpeaksForItself = true;
                node.AddLinks([IgpOnlyLinks.Make(node, database, link)]);
            }
        }

        return links.Count > 0;
    }

    private IReadOnlyList<Segment> ConnectFarEnds(TeNode[] advertisers, List<TeLink> links)
    {
        var farEnds = new FarEnds(_nodes, advertisers);
        links.ForEach(farEnds.Connect);
        return farEnds.Segments;
    }

    private TeNode[] NumberNodes()
    {
        var nodes = _nodes.InOrder();
        for (var i = 0; i < nodes.Length; i++)
        {
            nodes[i].Index = i;
        }

        return nodes;
    }
}
