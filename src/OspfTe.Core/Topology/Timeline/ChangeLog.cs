namespace OspfTe.Topology;

/// <summary>The changes of a timeline so far. One that proves to be a passing state can be taken back.</summary>
internal sealed class ChangeLog
{
    private readonly List<TeChange> _changes = [];
    private readonly HashSet<TeChange> _takenBack = [];

    /// <summary>The time of the present step, or null for an input without times.</summary>
    public DateTime? Now { get; set; }

    public IEnumerable<TeChange> Changes => _changes.Where(change => !_takenBack.Contains(change));

    public void Add(TeChange change)
    {
        change.Time = Now;
        _changes.Add(change);
    }

    public void TakeBack(TeChange change) => _takenBack.Add(change);
}
