using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that works on the network that its LSAs describe.</summary>
public abstract class NetworkCmdlet : LsaPathCmdlet
{
    private protected NetworkCmdlet() { }

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ProcessCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Process { get; set; } = [];

    [Parameter, ValidateNotNull]
    public TeScenario? Scenario { get; set; }

    private protected TeNetwork ReadNetwork() => ReadNetwork(IncludeIgp, Process, Scenario);
}
