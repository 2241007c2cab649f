using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsData.Import, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class ImportTeLsaCommand : LsaPathCmdlet
{
    private readonly LsaHistory _working = Session.Current.History;
    private readonly LsaDatabase _imported = new();

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override void Begin()
    {
        if (UsesWorkingDatabase)
        {
            throw new TeValueException("is missing. Give a file, or pipe LSAs in.", nameof(Path));
        }
    }

    private protected override void OnGiven(TeLsa lsa) => OnRead(new LsaCopy(lsa));

    private protected override void OnRead(in LsaCopy copy)
    {
        _working.Add(copy);
        if (PassThru)
        {
            _imported.Add(copy);
        }
    }

    private protected override void Finish()
    {
        WarnOfClash(_working.Database);
        WriteObject(_imported.Current(), enumerateCollection: true);
    }
}
