namespace OspfTe.Topology;

/// <summary>The changes of a timeline so far. One that proves to be a passing state can be taken back.</summary>
internal sealed class ChangeLog
{
    // The default wait of 40 s for a designated router, and a few times the 5 s between instances of an LSA.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(60);

    private readonly List<TeChange> _changes = [];
    private readonly HashSet<TeChange> _takenBack = [];

    /// <summary>The time of the present step, or null for an input without times.</summary>
    public DateTime? Now { get; set; }

    public IEnumerable<TeChange> Changes => _changes.Where(change => !_takenBack.Contains(change));

    /// <summary>The number of changes so far, also those that were taken back.</summary>
    public int Count => _changes.Count;

    /// <summary>In an input without times, everything is soon after.</summary>
    public static bool IsSoonAfter(TeChange change, DateTime? time) =>
        (time - change.Time ?? TimeSpan.Zero) <= SettlingTime;

    /// <summary>Like <see cref="IsSoonAfter"/>, in either order.</summary>
    public static bool AreClose(DateTime? a, DateTime? b) => (a - b ?? TimeSpan.Zero).Duration() <= SettlingTime;

    public List<TeChange> Since(int count) => _changes.GetRange(count, _changes.Count - count);

    public void Add(TeChange change)
    {
        change.Time = Now;
        _changes.Add(change);
    }

    public void TakeBack(TeChange change) => _takenBack.Add(change);
}
