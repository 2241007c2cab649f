using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The prefixes that come and go in a timeline.</summary>
internal sealed class PrefixTrack
{
    private readonly Dictionary<LsaKey, IgpLsa> _current = [];

    // What each instance took away or brought. It is sorted out at the end, when the prefixes of LANs are known.
    private readonly List<PrefixChange> _steps = [];

    public void Put(IgpLsa lsa, DateTime? time)
    {
        // An LSA that is shown only in part says nothing of the prefixes that it lacks.
        if (!lsa.Header.IsWithdrawn && !lsa.IsComplete)
        {
            return;
        }

        var key = LsaKey.Of(lsa);
        var before = _current.TryGetValue(key, out var earlier) ? AdvertisedRoute.In(earlier) : Presumed(lsa);
        var after = AdvertisedRoute.In(lsa);
        _current[key] = lsa;
        _steps.AddRange(after.Except(before).Select(route => new PrefixChange(TeChangeKind.Added, route, time)));
        _steps.AddRange(before.Except(after).Select(route => new PrefixChange(TeChangeKind.Removed, route, time)));
    }

    public IEnumerable<PrefixChange> Changes()
    {
        var matching = new PrefixMatching(_steps.Select(step => step.Route));
        var changes = _steps
            .GroupBy(step => matching.KeyOf(step.Route))
            .SelectMany(steps => ChangesOfOne(steps, matching.IsOfLan(steps.First().Route)));
        return PrefixChange.WithoutEchoes([.. changes]);
    }

    // A capture may begin after an LSA was last sent. Its flush still shows which prefixes there were.
    private static List<AdvertisedRoute> Presumed(IgpLsa first) =>
        first.Header.IsWithdrawn
            ? AdvertisedRoute.In(
                new IgpLsa((first.Header with { AgeField = 0 }).Write(first.Body), first.Format, first.Origin)
            )
            : [];

    /// <summary>A prefix is added with its first advertisement, and removed with its last.</summary>
    private static List<PrefixChange> ChangesOfOne(IEnumerable<PrefixChange> steps, bool isOfLan)
    {
        var changes = new List<PrefixChange>();
        var advertisements = 0;
        foreach (var step in steps)
        {
            var wasPresent = advertisements > 0;
            advertisements = Math.Max(advertisements + (step.Kind == TeChangeKind.Added ? 1 : -1), 0);
            var isFirstSight = changes.Count == 0;
            if (wasPresent == advertisements > 0 && !isFirstSight)
            {
                continue;
            }

            if (!isFirstSight && WasPassing(changes[changes.Count - 1], step, isOfLan))
            {
                changes.RemoveAt(changes.Count - 1);
            }
            else
            {
                changes.Add(step with { IsFirstSight = isFirstSight && step.Kind == TeChangeKind.Added });
            }
        }

        return changes;
    }

    // A prefix may move to another LSA within one packet, and a LAN's prefix may wait for an election.
    private static bool WasPassing(PrefixChange last, PrefixChange next, bool isOfLan)
    {
        if (last.Kind != TeChangeKind.Removed)
        {
            return false;
        }

        var isHandedOver = isOfLan && last.Route != next.Route;
        return isHandedOver
            ? ChangeLog.AreClose(last.Time, next.Time)
            : last.Time is not null && last.Time == next.Time;
    }
}
