using OspfTe.Routing;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that works on OSPF's own routes. It always reads all of OSPF, with or without TE.</summary>
public abstract class RouteCmdlet : NetworkCmdlet
{
    private protected RouteCmdlet() { }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    internal override bool ReadsWholeOspf => true;

    /// <summary>The network before any scenario. Null if reading failed and left nothing.</summary>
    private protected TeNetwork? ReadWholeOspf()
    {
        var network = ReadNetworkAsGiven(Process);
        return HasFailed && network.IncludingIgp.Nodes.Count == 0 ? null : network;
    }

    private protected OspfRoutes RoutesOf(TeNetwork network, TeScenario? scenario)
    {
        var changed = scenario is null ? network : network.Under(scenario);
        Warn(changed.Warnings);
        return changed.RoutesFor(text => Warn(text));
    }
}
