using OspfTe.Topology;

namespace OspfTe.Output;

/// <summary>Brings a network to the state in which some results were got, so that its picture agrees with them.</summary>
internal sealed class HighlightedNetwork(Highlights highlights)
{
    private readonly List<TeNetwork> _origins =
    [
        .. highlights.Results.Select(Results.NetworkOf).OfType<TeNetwork>().Distinct(),
    ];

    /// <summary>Whether the picture needs the links that are in OSPF but not in TE.</summary>
    public bool NeedsIgp => highlights.Results.Any(Results.NeedsIgp);

    /// <summary>A scenario that the network has already is kept.</summary>
    /// <exception cref="Wire.TeException">The results' scenario names what is not in the network.</exception>
    public TeNetwork Adapt(TeNetwork network, Action<string> warn)
    {
        var scenarios = _origins.GroupBy(Results.ScenarioOf).ToList();
        if (network.Choice.Scenario is null && scenarios is [var only])
        {
            foreach (var scenario in only.First().Choice.Scenario?.Sources ?? [])
            {
                network = network.Under(scenario);
            }
        }

        var drawn = Results.ScenarioOf(network);
        if (scenarios.Find(other => other.Key.Length > 0 && other.Key != drawn) is { } different)
        {
            warn(
                $"Some of what -Highlight was given holds for another scenario than the picture shows: {different.Key}. "
                    + "Draw a picture for each scenario."
            );
        }

        return network;
    }
}
