using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Commands;

[Cmdlet(VerbsCommon.Get, "TeLsa")]
[OutputType(typeof(TeLsa))]
public sealed class GetTeLsaCommand : FilterCmdlet
{
    private readonly LsaDatabase _database = new();
    private LsaFilter _filter = null!;
    private bool _learnsAsItGoes = true,
        _filtersLate;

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

    // What is piped cannot be read twice, so there the router filter waits until all addresses are known.
    private protected override void Begin() =>
        (_filter, _filtersLate) = (NewFilter(Neighbor, Kind, AsOf), MyInvocation.ExpectingInput && !All);

    private protected override void ReadPaths()
    {
        if (Wait)
        {
            Source.Follow(
                GivenPaths.SelectMany(given => Paths.Existing(this, given.Path, given.IsLiteral)).ToList() is [var only]
                    ? only
                    : throw new TeValueException(
                        "follows exactly one file or named pipe. Give it with -Path.",
                        nameof(Wait)
                    )
            );
            return;
        }

        // A TE router address may come after the LSAs that it picks, so files are first looked through for those.
        foreach (var (path, isLiteral) in _filter.NamesRouters ? GivenPaths : [])
        {
            LearnFrom(path, isLiteral);
        }

        base.ReadPaths();
    }

    private protected override void OnGiven(TeLsa lsa) => OnRead(new LsaCopy(lsa));

    private protected override void OnRead(in LsaCopy copy)
    {
        if (_learnsAsItGoes && _filter.NamesRouters)
        {
            _filter.Learn(copy);
        }

        if (!_filter.IsInTime(copy) || !(_filtersLate || _filter.Admits(copy.Origin.Area ?? 0, copy.Header.Router)))
        {
            return;
        }

        if (All)
        {
            Emit(copy.ToLsa());
        }
        else if (!Wait)
        {
            _database.Add(copy);
        }
        else if (_database.Advance(copy) is { } news)
        {
            Emit(news);
        }
    }

    private protected override void Finish()
    {
        if (UsesWorkingDatabase && !Wait)
        {
            Teach(_filter, History.Current);
            _learnsAsItGoes = false;
            foreach (var copy in All || AsOf is not null ? History.Copies : [])
            {
                OnGiven(copy);
            }
        }

        WarnOfClash(_database);
        Warn(_filter.TimeWarning);
        foreach (
            var lsa in All || Wait ? []
            : UsesWorkingDatabase && AsOf is null ? History.Current
            : _database.Current()
        )
        {
            if (
                _filter.Admits(lsa.Origin.Area ?? 0, lsa.Header.Router)
                && Emit(lsa)
                && UsesWorkingDatabase
                && lsa.ChecksumValid == false
            )
            {
                Warn(
                    $"LSA {lsa} has a bad checksum, and there is no good copy. Test-TeLsa lists all such.",
                    key: nameof(lsa.ChecksumValid)
                );
            }
        }
    }

    private bool Emit(TeLsa lsa)
    {
        var matches = _filter.Matches(lsa);
        if (matches)
        {
            WriteObject(lsa);
        }

        return matches;
    }

    private void LearnFrom(string path, bool isLiteral)
    {
        foreach (var file in Paths.ExistingOrNone(this, path, isLiteral).Where(InputFile.HasContent))
        {
            try
            {
                new LsaReader(_filter.Learn, Cancel).ReadFile(file);
            }
            catch (Exception e) when (Errors.IsFileFault(e))
            {
                // The real read reports it.
            }
        }
    }
}
