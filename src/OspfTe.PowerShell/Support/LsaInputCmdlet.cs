using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Commands;

/// <summary>A cmdlet that takes LSAs from the pipeline, or else from the working database.</summary>
public abstract class LsaInputCmdlet : TeCmdlet
{
    private readonly List<TeLsa> _given = [];
    private LsaHistory? _history;

    private protected LsaInputCmdlet() { }

    [Parameter(ValueFromPipeline = true)]
    [AllowNull]
    public virtual PSObject? InputObject { get; set; }

    /// <summary>An empty pipeline means no LSAs, never the working database.</summary>
    private protected virtual bool UsesWorkingDatabase => !MyInvocation.ExpectingInput && !IsBound(nameof(InputObject));

    /// <summary>Whether every copy is needed, not only the newest.</summary>
    private protected virtual bool KeepsHistory => false;

    private protected LsaSource Source => field ??= new LsaSource(this, OnRead, OnGiven);

    /// <summary>The LSAs that came as objects, as they came; then the current ones of all else.</summary>
    private protected IEnumerable<TeLsa> Lsas =>
        UsesWorkingDatabase ? Session.Current.FilledHistory.Current : _given.Concat(Read.Current());

    /// <summary>Like <see cref="Lsas"/>, without the instances that others among them replace.</summary>
    private protected IEnumerable<TeLsa> NewestOfEach
    {
        get
        {
            var (lsas, database) = (Lsas.Distinct().ToList(), new LsaDatabase());
            lsas.ForEach(database.Add);
            WarnOfClash(database);
            var newest = database.Current(includeWithdrawn: true).ToDictionary(LsaKey.Of);
            return lsas.Select(LsaKey.Of).Distinct().Select(key => newest[key]);
        }
    }

    private protected LsaHistory History
    {
        get
        {
            FoldInGiven();
            return UsesWorkingDatabase ? Session.Current.FilledHistory : _history ??= new LsaHistory();
        }
    }

    private protected LsaDatabase Database
    {
        get
        {
            FoldInGiven();
            return UsesWorkingDatabase ? History.Database : Read;
        }
    }

    private protected TeNetwork Topology =>
        UsesWorkingDatabase || KeepsHistory
            ? TeNetwork.OfCurrent(History.Current)
            : TeNetwork.WithLinks(Database, Source.Links);

    private LsaDatabase Read => KeepsHistory ? (_history ??= new LsaHistory()).Database : field ??= new LsaDatabase();

    private protected virtual void OnRead(in LsaCopy copy) => Keep(copy);

    private protected virtual void OnGiven(TeLsa lsa) => _given.Add(lsa);

    private protected override void Process() => Source.Add(InputObject);

    private protected sealed override void End()
    {
        Source.Close();
        Finish();
    }

    /// <summary>Called when all input is in.</summary>
    private protected abstract void Finish();

    private protected void WarnOfClash(LsaDatabase database) =>
        Warn(
            database.Clash is not { } lsa
                ? null
                : $"Several different LSAs are {lsa} with the same sequence number, and only one counts. Give each its own Instance, or change one with Set-TeLsa."
        );

    private void Keep(in LsaCopy copy)
    {
        if (KeepsHistory)
        {
            (_history ??= new LsaHistory()).Add(copy);
        }
        else
        {
            Read.Add(copy);
        }
    }

    private void FoldInGiven()
    {
        _given.ForEach(lsa => Keep(new LsaCopy(lsa)));
        _given.Clear();
        WarnOfClash(Read);
    }
}

/// <summary>A cmdlet that can also read its LSAs from files.</summary>
public abstract class LsaPathCmdlet : LsaInputCmdlet
{
    private bool _hasReadPaths;

    private protected LsaPathCmdlet() { }

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public virtual string[] Path { get; set; } = [];

    [Parameter]
    [Alias("PSPath", "LP")]
    [ValidateNotNullOrEmpty]
    public string[] LiteralPath { get; set; } = [];

    private protected override bool UsesWorkingDatabase =>
        base.UsesWorkingDatabase && Path.Length + LiteralPath.Length == 0;

    private protected IEnumerable<(string Path, bool IsLiteral)> GivenPaths =>
        Path.Select(path => (path, false)).Concat(LiteralPath.Select(path => (path, true)));

    private protected override void Process()
    {
        if (!_hasReadPaths)
        {
            _hasReadPaths = true;
            ReadPaths();
        }

        base.Process();
    }

    private protected virtual void ReadPaths()
    {
        foreach (var (path, isLiteral) in GivenPaths)
        {
            Source.AddPath(path, isLiteral);
        }
    }
}
