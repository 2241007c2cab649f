using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// An import that also takes links and nodes. A link without TE has no LSA of its own, so it comes in with the
/// Router-LSAs that were read beside it, and those bring all such links.
/// </summary>
internal sealed class NetworkImport(LsaImport import) : INetworkReceiver
{
    private readonly HashSet<TeNetwork> _sourcesWithIgp = [];
    private readonly HashSet<IgpLinkId> _picked = [];

    /// <summary>Null unless links were got under a scenario, which their LSAs know nothing of.</summary>
    public string? ScenarioWarning { get; private set; }

    /// <summary>Null unless links without TE were left out of the pipeline, and are imported all the same.</summary>
    public string? Warning
    {
        get
        {
            var unpicked = _sourcesWithIgp
                .SelectMany(network => network.IncludingIgp.Links)
                .Where(link => !link.IsTe && !_picked.Contains(IgpLinkId.Of(link)))
                .ToList();
            if (unpicked.Count == 0)
            {
                return null;
            }

            return "The working database keeps whole Router-LSAs, so -IncludeIgp will also show "
                + $"{Units.Count(unpicked.Count, "link")} without TE that you did not pipe in, such as {unpicked[0]}. "
                + "To use only some of them, pipe the links straight to the cmdlet that needs them.";
        }
    }

    public void Read(in LsaCopy copy) => import.Read(copy);

    public void Give(TeLsa lsa) => import.Give(lsa);

    public void Pick(TeLink link)
    {
        TakeSourceOf(link.From);
        if (!link.IsTe)
        {
            _picked.Add(IgpLinkId.Of(link));
        }
    }

    public void Pick(TeNode node)
    {
        TakeSourceOf(node);
        foreach (var link in node.Links)
        {
            Pick(link);
        }
    }

    private void TakeSourceOf(TeNode node)
    {
        import.AddCompanions(node.Context.Current);
        if (node.Context.Scenario is not null)
        {
            ScenarioWarning =
                "The working database keeps the LSAs as they were read, and not the scenario. Give -Scenario to each cmdlet that needs it.";
        }
        if (node.Context.Network is { Choice.HasAnyIgp: true } network)
        {
            _sourcesWithIgp.Add(network);
        }
    }
}
