using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that takes LSAs from the pipeline, or else from the working database.</summary>
public abstract class LsaInputCmdlet : TeCmdlet
{
    private LsaSource? _source;

    private protected LsaInputCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public virtual PSObject? InputObject { get; set; }

    /// <summary>An empty pipeline means no LSAs, never the working database.</summary>
    private protected virtual bool UsesWorkingDatabase => !MyInvocation.ExpectingInput && !IsBound(nameof(InputObject));

    private protected LsaSource Source => _source ??= new LsaSource(this, Receiver);

    /// <summary>Gets the input as it comes. By default it is gathered in <see cref="Input"/>.</summary>
    private protected virtual ILsaReceiver Receiver => Input;

    private protected NetworkInput Input =>
        field ??= new NetworkInput(UsesWorkingDatabase ? Session.Current.FilledHistory : NewStore());

    /// <inheritdoc cref="NetworkInput.AsGiven"/>
    private protected IReadOnlyList<TeLsa> Lsas => Input.AsGiven;

    /// <summary>A cmdlet that needs every copy, not only the newest, returns a history.</summary>
    private protected virtual ILsaStore NewStore() => new LsaDatabase();

    /// <inheritdoc cref="NetworkInput.NewestOfEach"/>
    private protected IReadOnlyList<TeLsa> ReadNewestOfEach()
    {
        var lsas = Input.NewestOfEach;
        ReadCurrent();
        return lsas;
    }

    /// <summary>The current LSAs of all input, after warning of any that hide others.</summary>
    private protected CurrentLsas ReadCurrent()
    {
        var current = Input.Store.Snapshot();
        Warn(current.Warnings);
        return current;
    }

    /// <summary>Every copy. <see cref="NewStore"/> must return a history.</summary>
    private protected LsaHistory ReadHistory()
    {
        ReadCurrent();
        return (LsaHistory)Input.Store;
    }

    private protected TeNetwork ReadNetworkAsGiven(string[] processes)
    {
        var network = Input.Network(processes);
        Warn(network.Warnings);
        Warn(new ProcessChoice(processes).WarningFor(Input.Store.Snapshot()));
        return network;
    }

    private protected TeNetwork ReadNetwork(bool includeIgp, string[] processes, TeScenario? scenario)
    {
        var network = ReadNetworkAsGiven(processes);
        if (scenario is not null)
        {
            network = network.Under(scenario);
            Warn(network.Warnings);
        }

        if (includeIgp)
        {
            network = network.IncludingIgp;
            Warn(network.Igp.VirtualLinkWarning);
        }

        Warn(MissingLinks.Explain(network));
        return network;
    }

    private protected override void ProcessItem()
    {
        if (InputObject is not null)
        {
            Source.Add(InputObject);
        }
    }

    private protected sealed override void End()
    {
        _source?.Close();
        Finish();
    }

    /// <summary>Called when all input is in.</summary>
    private protected abstract void Finish();
}
