namespace OspfTe.Commands;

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

    private protected override void ProcessItem()
    {
        if (!_hasReadPaths)
        {
            _hasReadPaths = true;
            ReadPaths();
        }

        base.ProcessItem();
    }

    private protected virtual void ReadPaths()
    {
        foreach (var (path, isLiteral) in GivenPaths)
        {
            Source.AddPath(path, isLiteral);
        }
    }
}
