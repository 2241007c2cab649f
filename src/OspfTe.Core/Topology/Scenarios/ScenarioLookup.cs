using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>Finds the routers and links that a scenario names.</summary>
/// <param name="network">It must have the links that are only in OSPF.</param>
internal sealed class ScenarioLookup(TeNetwork network)
{
    private readonly ScenarioEdits _edits = new(network.Choice.Scenario);

    /// <exception cref="TeException">A router or link is unknown, or a link is given two values.</exception>
    public ScenarioEdits EditsOf(TeScenario scenario)
    {
        _edits.Sources.Add(scenario);
        TakeDown(scenario.Down);
        foreach (var router in scenario.Drain)
        {
            Drain(network.Routers.Find(router, nameof(scenario.Drain)));
        }

        foreach (var (link, cost) in LinksOf(scenario.IgpMetric, nameof(scenario.IgpMetric)))
        {
            _edits.Edit(link, edit => edit with { IgpMetric = (uint)cost });
        }

        SetTeMetrics(LinksOf(scenario.TeMetric, nameof(scenario.TeMetric)));
        SetBandwidths(LinksOf(scenario.Bandwidth, nameof(scenario.Bandwidth)));
        return _edits;
    }

    private void TakeDown(TeList<object> elements)
    {
        if (elements.Count == 0)
        {
            return;
        }

        var named = new NamedFailures(network);
        var failure = named.Together(elements);
        _edits.Warnings.AddRange(named.Warnings);
        foreach (var twin in failure.Wires.Except(failure.KnownWires))
        {
            _edits.Warnings.Add(
                $"Link {twin.Links[0]} may be the same wire as one that the scenario takes down, so it is down too."
            );
        }

        _edits.DownRouters.UnionWith(failure.Routers.Select(router => router.Id));
        var towardsRouters = network.Links.Where(link => link.To is { } far && _edits.DownRouters.Contains(far.Id));
        foreach (var link in failure.Links.Concat(towardsRouters))
        {
            _edits.Edit(link, edit => edit with { IsDown = true });
        }
    }

    private void Drain(List<TeNode> nodes)
    {
        _edits.DrainedRouters.Add(nodes[0].Id);
        foreach (var link in nodes.SelectMany(node => node.Links))
        {
            _edits.Edit(link, edit => edit with { IsDrained = true });
        }
    }

    private void SetTeMetrics(List<(TeLink Link, double Value)> metrics)
    {
        foreach (var (link, metric) in metrics)
        {
            _edits.Edit(link, edit => edit with { TeMetric = (uint)metric });
        }
    }

    private void SetBandwidths(List<(TeLink Link, double Value)> bandwidths)
    {
        foreach (var (link, bandwidth) in bandwidths)
        {
            _edits.Edit(link, edit => edit with { Bandwidth = bandwidth });
        }

        var raised = bandwidths.Where(each => each.Value > each.Link.MaxBandwidth).Select(each => each.Link);
        if (raised.FirstOrDefault(link => link.SwitchingCapability.Count > 0) is { } limited)
        {
            _edits.Warnings.Add(
                $"Link {limited} keeps its availability levels and its largest LSP in the scenario, so it may not "
                    + "carry its new bandwidth. To change those, use Set-TeLsa or edit the plan."
            );
        }
    }

    // A hashtable has no order, so neither of two values for one link can win.
    private List<(TeLink Link, double Value)> LinksOf(TeList<TeLinkSetting> settings, string parameter)
    {
        var values = new Dictionary<TeLink, double>();
        foreach (var setting in settings)
        {
            foreach (var link in LinkLookup.Directions(network, setting.Link, parameter))
            {
                if (values.TryGetValue(link, out var other) && other != setting.Value)
                {
                    throw new TeValueException(
                        $"link {link} is given two values. Name each direction once, as in 'a->b'.",
                        parameter
                    );
                }

                values[link] = setting.Value;
            }
        }

        return [.. values.Select(each => (each.Key, each.Value))];
    }
}
