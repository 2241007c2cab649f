namespace OspfTe.Topology;

/// <summary>
/// One link's life in a timeline. It is added when it comes up, and removed once, when it goes down or is withdrawn.
/// <para>
/// The LSAs of an adjacency that is forming, or of a LAN that elects a new designated router, arrive one by one and
/// contradict each other for some seconds. A removal in such a time is taken back when the link comes up soon after.
/// </para>
/// </summary>
internal sealed class LinkTrack
{
    // The default wait of 40 s for a designated router, and a few times the 5 s between instances of an LSA.
    private static readonly TimeSpan SettlingTime = TimeSpan.FromSeconds(60);

    private readonly ChangeLog _log;

    // The link as it was last reported, while it counts as present or its removal can be taken back.
    private TeLink? _reported;
    private TeChange? _removal;
    private bool _hasBeenUp;

    private LinkTrack(TeLink link, ChangeLog log)
    {
        Link = link;
        _log = log;
    }

    public TeLink Link { get; private set; }

    private bool IsPresent => _reported is not null && _removal is null;

    public static LinkTrack Begin(TeLink link, ChangeLog log)
    {
        var track = new LinkTrack(link, log);
        track.MoveTo(link);
        return track;
    }

    /// <summary>A link that was there before the capture began.</summary>
    public static LinkTrack Presume(TeLink link, ChangeLog log) => new(link, log) { _reported = link };

    public void MoveTo(TeLink link)
    {
        Link = link;
        if (link.Adjacency == TeAdjacency.Down)
        {
            End();
            return;
        }

        if (_removal is not null && WasSettling(_removal))
        {
            _log.TakeBack(_removal);
            _removal = null;
        }

        Report();
        _reported = link;
        _removal = null;
        _hasBeenUp |= link.Adjacency == TeAdjacency.Up;
    }

    public void End()
    {
        if (IsPresent)
        {
            _removal = LinkComparison.Removed(Link);
            _log.Add(_removal);
        }
    }

    private void Report()
    {
        if (!IsPresent)
        {
            _log.Add(LinkComparison.Added(Link));
            return;
        }

        var changes = new List<TeChange>();
        LinkComparison.AddChanges(_reported!, Link, changes);
        changes.ForEach(_log.Add);
    }

    private bool WasSettling(TeChange removal)
    {
        if (_log.Now - removal.Time > SettlingTime)
        {
            return false;
        }

        var hasNewDesignatedRouter = Link.Ends.IsMultiAccess && Link.IgpFarEnd != _reported!.IgpFarEnd;
        return !_hasBeenUp || hasNewDesignatedRouter;
    }
}
