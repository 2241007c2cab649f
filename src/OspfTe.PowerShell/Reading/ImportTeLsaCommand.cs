using System.Collections;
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
    private Dictionary<string, string> _names = [];
    private LsaImport _import = null!;
    private NetworkImport _receiver = null!;

    [Parameter]
    [ValidateNotNullOrEmpty]
    public object? RouterName { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override ILsaReceiver Receiver => _receiver;

    private protected override void Begin()
    {
        if (UsesWorkingDatabase && RouterName is null)
        {
            throw new TeValueException("is missing. Give a file, or pipe LSAs in.", nameof(Path));
        }

        _names = ReadNames();
        _import = new LsaImport(_working) { Echo = PassThru ? _imported : null };
        _receiver = new NetworkImport(_import);
        Source.OnFileRead = _import.NoteFile;
        if (_working.HasTe)
        {
            Source.ExpectNoMoreTe();
        }
    }

    private protected override void GiveUp() => _import.Undo();

    private protected override void Finish()
    {
        _import.Commit();
        _working.Database.NameRouters(_names);
        Warn(_working.Database.Clash);
        Warn(_receiver.Warning);
        Warn(_receiver.ScenarioWarning);

        _imported.NameRouters(_working.Database.PipedCompanions.GivenNames);
        var imported = _imported.Snapshot();
        WriteObject(imported.Te.Select(imported.ForOutput), enumerateCollection: true);
    }

    private Dictionary<string, string> ReadNames() =>
        Arguments.Plain(RouterName) switch
        {
            null => [],
            IDictionary table => RouterNameList.OfTable(table),
            string path => ReadHostsFile(path),
            FileInfo file => ReadHostsFile(file.FullName),
            _ => throw new TeValueException(
                "takes a hashtable, such as @{ '192.0.2.1' = 'hub' }, or the path of a hosts file.",
                nameof(RouterName)
            ),
        };

    private Dictionary<string, string> ReadHostsFile(string path)
    {
        var file = Paths.Existing(this, path, isLiteral: true)[0];
        try
        {
            return RouterNameList.OfHostsFile(file);
        }
        catch (Exception e) when (Errors.IsFileFault(e))
        {
            throw Errors.ReadFailed(file, e);
        }
    }
}
