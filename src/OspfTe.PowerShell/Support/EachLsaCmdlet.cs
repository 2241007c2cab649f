using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Commands;

/// <summary>A cmdlet that answers each LSA as it arrives. Its first argument may be LSAs or files.</summary>
public abstract class EachLsaCmdlet : LsaPathCmdlet
{
    private protected EachLsaCmdlet() { }

    [Parameter(Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    public override PSObject? InputObject { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[] Path { get; set; } = [];

    private protected sealed override ILsaReceiver Receiver => new LsaReceiver(Input.Read, OnGiven);

    private protected abstract void OnGiven(TeLsa lsa);

    private protected override void Finish()
    {
        foreach (var lsa in Lsas)
        {
            OnGiven(lsa);
        }
    }
}
