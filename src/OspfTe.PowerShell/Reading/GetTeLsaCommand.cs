using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class GetTeLsaCommand : FilterCmdlet
{
    private LsaSelection _selection = null!;
    private TableWriter? _table;

    [Parameter]
    [ArgumentCompleter(typeof(RouterCompleter))]
    [ValidateNotNullOrEmpty]
    public string[] Neighbor { get; set; } = [];

    [Parameter]
    public TeKind[] Kind { get; set; } = [];

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public DateTime? AsOf { get; set; }

    [Parameter]
    public SwitchParameter Wait { get; set; }

    private protected override ILsaReceiver Receiver => _selection;

    private protected override void Begin()
    {
        var neighbors = Arguments.ReadAll(Neighbor, nameof(Neighbor), ValueReader.Text);
        _selection = NewSelection(Criteria with { Neighbor = neighbors, Kind = Kind, AsOf = AsOf });
    }

    private protected override void ReadPaths()
    {
        if (Wait)
        {
            Source.Follow(OnlyFile());
            return;
        }

        var files = GivenPaths.SelectMany(given => Paths.ExistingOrNone(this, given.Path, given.IsLiteral));
        var sawAllFiles = LsaQuery.LookAhead(_selection, files, Cancel);
        if (sawAllFiles && !MyInvocation.ExpectingInput && InputObject is null)
        {
            _selection.TrustDirectory();
        }

        base.ReadPaths();
    }

    private protected override void Finish()
    {
        if (UsesWorkingDatabase && !Wait)
        {
            _selection.Replay(Session.Current.FilledHistory);
        }

        _selection.Finish();
        _table?.Finish();
    }

    private LsaSelection NewSelection(LsaCriteria criteria)
    {
        if (All)
        {
            return new EveryCopySelection(criteria, WriteObject, WriteWarning);
        }

        if (Wait)
        {
            return new NewInstanceSelection(criteria, WriteObject, WriteWarning);
        }

        _table = new TableWriter(LsaViews.Tables, WriteObject);
        return new CurrentSelection(criteria, _table.Write, WriteWarning);
    }

    private string OnlyFile()
    {
        var files = GivenPaths.SelectMany(given => Paths.Existing(this, given.Path, given.IsLiteral)).ToList();
        if (files.Count != 1)
        {
            throw new TeValueException("follows exactly one file or named pipe. Give it with -Path.", nameof(Wait));
        }

        return files[0];
    }
}
