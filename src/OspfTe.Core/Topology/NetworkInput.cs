using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>
/// Gathers the input of one analysis: copies from readers, and the LSAs, links and nodes that the user gave.
/// </summary>
internal sealed class NetworkInput(ILsaStore store) : INetworkReceiver
{
    private readonly List<TeLsa> _given = [];
    private readonly HashSet<TeLink> _links = [];
    private readonly HashSet<TeNode> _nodes = [];
    private int _stored;

    /// <summary>The LSAs that came as objects, as they came; then the current ones of all that was read.</summary>
    public IReadOnlyList<TeLsa> AsGiven
    {
        get
        {
            var read = store.Snapshot();
            return [.. _given, .. read.Te.Select(read.ForOutput)];
        }
    }

    /// <summary>
    /// Like <see cref="AsGiven"/>, with only the newest instance of each LSA, which may be withdrawn.
    /// </summary>
    public IReadOnlyList<TeLsa> NewestOfEach
    {
        get
        {
            var lsas = AsGiven;
            if (_given.Count == 0)
            {
                return lsas;
            }

            var current = Store.Snapshot();
            var newest = current.Te.Concat(current.Withdrawn).ToDictionary(LsaKey.Of);
            var keys = lsas.Select(LsaKey.Of).Distinct().Where(newest.ContainsKey);
            return [.. keys.Select(key => newest[key])];
        }
    }

    /// <summary>The store, with everything in it.</summary>
    public ILsaStore Store
    {
        get
        {
            for (; _stored < _given.Count; _stored++)
            {
                store.Add(new LsaCopy(_given[_stored]));
            }

            return store;
        }
    }

    public void Read(in LsaCopy copy) => store.Add(copy);

    public void Give(TeLsa lsa) => _given.Add(lsa);

    public void Pick(TeLink link)
    {
        _links.Add(link);
        store.AddCompanions(link.From.Context.Current);
    }

    public void Pick(TeNode node)
    {
        _nodes.Add(node);
        store.AddCompanions(node.Context.Current);
    }

    /// <summary>The network of some OSPF processes, or of all if none is named. Ask once, at the end.</summary>
    public TeNetwork Network(IEnumerable<string> processes)
    {
        var choice = new LinkChoice
        {
            LeftOut = AddLsasOfRouters(),
            PickedIgpLinks = PickedIgpLinks(),
            Scenario = PickedScenario(),
        };
        var current = new ProcessChoice(processes).Narrow(Store.FinalSnapshot());
        var isWhole = choice.LeftOut.Count == 0 && choice.PickedIgpLinks is null && choice.Scenario is null;
        return isWhole ? TeNetwork.Of(current) : TeNetwork.Of(current, choice);
    }

    private static bool DescribesNode(TeLsa lsa)
    {
        var top = new TlvCursor(lsa.Body);
        if (lsa.Format != TeFormat.Draft && top.MoveNext() && top.Type == TopLevelTlvs.Link && top.IsAtEnd)
        {
            return false;
        }

        return lsa.Kind != TeKind.Link || lsa.Fragment == 0 || lsa.Content.Node.Count > 0;
    }

    /// <summary>
    /// A picked link brings the addresses and matrices of its router along. The LSAs that hold those may also hold
    /// links that were not picked, and these are returned.
    /// </summary>
    private List<LinkPiece> AddLsasOfRouters()
    {
        var leftOut = new List<LinkPiece>();
        foreach (var node in _links.Select(link => link.From).Distinct().Except(_nodes))
        {
            var brought = new HashSet<TeLsa>(node.Lsa.Where(DescribesNode));
            foreach (var lsa in brought)
            {
                store.Add(new LsaCopy(lsa));
            }

            brought.UnionWith(node.Links.Where(_links.Contains).SelectMany(link => link.Lsa));
            var unpicked = node.Links.Where(link => !_links.Contains(link) && link.Lsa.Any(brought.Contains));
            leftOut.AddRange(unpicked.SelectMany(link => link.Pieces));
        }

        return leftOut;
    }

    private HashSet<IgpLinkId>? PickedIgpLinks()
    {
        var routers = _links.Select(link => link.From).Concat(_nodes);
        if (!routers.Any(node => node.Context.Network?.Choice.HasAnyIgp == true))
        {
            return null;
        }

        var links = _links.Concat(_nodes.SelectMany(node => node.Links));
        return [.. links.Where(link => !link.IsTe).Select(IgpLinkId.Of)];
    }

    /// <summary>Links and nodes that were got under a scenario bring it along, as their LSAs know nothing of it.</summary>
    private ScenarioEdits? PickedScenario()
    {
        var routers = _links.Select(link => link.From).Concat(_nodes);
        var scenarios = routers.Select(node => node.Context.Scenario).Distinct().Take(2).ToList();
        if (scenarios.Count > 1)
        {
            throw new TeValueException(
                "The links on the pipeline are not all from one scenario. Give -Scenario to the last cmdlet instead."
            );
        }

        return scenarios.SingleOrDefault();
    }
}
