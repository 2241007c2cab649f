namespace OspfTe.Topology;

/// <summary>
/// One link's life in a timeline. It is added when it comes up, and removed once, when it goes down or is withdrawn.
/// <para>
/// The LSAs of an adjacency that is forming, or of a LAN that elects a new designated router, arrive one by one and
/// contradict each other for some seconds. A removal in such a time is taken back when the link comes up soon after.
/// Likewise, a TE LSA that comes just after its adjacency, or goes just before it, is no change of IsTe.
/// </para>
/// </summary>
internal sealed class LinkTrack
{
    private readonly ChangeLog _log;

    // The link as it was last reported, while it counts as present or its removal can be taken back.
    private TeLink? _reported;
    private TeChange? _addition;
    private TeChange? _lossOfTe;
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

        if (IsPresent)
        {
            ReportChanges();
        }
        else
        {
            _addition = LinkComparison.Added(link);
            _log.Add(_addition);
        }

        _reported = link;
        _removal = null;
        _hasBeenUp |= link.Adjacency == TeAdjacency.Up;
    }

    public void End()
    {
        if (!IsPresent)
        {
            return;
        }

        if (_lossOfTe is not null && ChangeLog.IsSoonAfter(_lossOfTe, _log.Now))
        {
            _log.TakeBack(_lossOfTe);
        }

        _removal = LinkComparison.Removed(Link);
        _log.Add(_removal);
    }

    private static bool IsOfDesignatedRouter(TeLink link) =>
        link.IgpFarEnd == (link.IsIn(OspfVersions.V2) ? link.Ends.LocalAddress : link.From.Router);

    private void ReportChanges()
    {
        if (_addition is { Link.IsTe: false } && Link.IsTe && ChangeLog.IsSoonAfter(_addition, _log.Now))
        {
            _addition.Link = Link;
            return;
        }

        var changes = new List<TeChange>();
        LinkComparison.AddChanges(_reported!, Link, changes);
        changes.ForEach(_log.Add);
        if (_reported!.IsTe != Link.IsTe)
        {
            _lossOfTe = Link.IsTe ? null : changes.Find(change => change.Property == nameof(TeLink.IsTe));
        }
    }

    private bool WasSettling(TeChange removal)
    {
        if (!ChangeLog.IsSoonAfter(removal, _log.Now))
        {
            return false;
        }

        var wasForming = !_hasBeenUp && _addition is not null && ChangeLog.IsSoonAfter(_addition, removal.Time);
        return wasForming || OnlyWaitedForElection();
    }

    // A designated router keeps its role while it is on the LAN, RFC 2328 section 9.4. So the old one was really gone.
    private bool OnlyWaitedForElection() =>
        Link.Ends.IsMultiAccess && Link.IgpFarEnd != _reported!.IgpFarEnd && !IsOfDesignatedRouter(_reported);
}
