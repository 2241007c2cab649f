using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Output;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Format, "TeLsa")]
[OutputType(typeof(TeDissectedField))]
public sealed class FormatTeLsaCommand : EachLsaCmdlet
{
    private readonly HashSet<CompanionLsas> _companions = [];

    [Parameter]
    public SwitchParameter IncludeIgp { get; set; }

    private protected override void OnGiven(TeLsa lsa)
    {
        WriteObject(Dissection.Of(lsa), enumerateCollection: true);
        if (IncludeIgp && CompanionLsas.Of(lsa) is { } companions)
        {
            _companions.Add(companions);
        }
    }

    private protected override void Finish()
    {
        base.Finish();
        if (!IncludeIgp)
        {
            return;
        }

        _companions.Add(Input.Store.Snapshot());
        Warn(_companions.SelectMany(companions => companions.Loss.Warnings()).Distinct());
        WriteObject(IgpDissection.Of(CompanionLsas.CopiesIn(_companions)), enumerateCollection: true);
    }
}
