using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Plays a capture back into a database, and compares each router with itself whenever its LSAs change.</summary>
internal static class Timeline
{
    public static IEnumerable<TeChange> Of(LsaHistory history)
    {
        var routers = new Dictionary<(uint Area, uint Router), Router>();
        var (touched, moment) = (new List<Router>(), (TeLsa?)null);
        foreach (var (key, lsa, copy) in Instances(history.CopiesByTime).Append(default))
        {
            // The LSAs of one packet count as one step, so that the pieces of a link arrive together.
            if (copy?.Time is null || copy.Time != moment?.Time)
            {
                foreach (var change in touched.Distinct().SelectMany(router => router.Advance()))
                {
                    change.Time = moment?.Time;
                    yield return change;
                }

                touched.Clear();
            }

            if ((moment = copy) is not null)
            {
                var id = (lsa.Origin.Area ?? 0, lsa.Header.Router);
                var router = routers.TryGetValue(id, out var known) ? known : routers[id] = new Router();
                touched.AddRange(router.Update(key, lsa) ? [router] : []);
            }
        }
    }

    /// <summary>Each time that a copy puts another instance in the database: that instance, and the copy.</summary>
    public static IEnumerable<(LsaKey Key, TeLsa Lsa, TeLsa Copy)> Instances(IEnumerable<TeLsa> copiesByTime)
    {
        var database = new LsaDatabase();
        foreach (var copy in copiesByTime.Where(copy => copy.ChecksumValid != false))
        {
            if (database.Advance(new LsaCopy(copy)) is { } current)
            {
                yield return (LsaKey.Of(copy), current, copy);
            }
        }
    }

    private sealed class Router
    {
        private readonly Dictionary<LsaKey, TeLsa> _lsas = [];

        // What each LSA was before this step, for those that it changes.
        private readonly Dictionary<LsaKey, TeLsa?> _before = [];

        /// <summary>False for a mere refresh.</summary>
        public bool Update(LsaKey key, TeLsa lsa)
        {
            var old = _lsas.TryGetValue(key, out var known) ? known : null;
            var isChange = lsa.IsWithdrawn ? _lsas.Remove(key) : old?.Body.SequenceEqual(lsa.Body) != true;
            if (!lsa.IsWithdrawn)
            {
                _lsas[key] = lsa;
            }

            if (isChange && !_before.ContainsKey(key))
            {
                _before[key] = old;
            }

            return isChange;
        }

        // Links to other neighbours cannot have changed, so a router with thousands need not be built again in full.
        public List<TeChange> Advance()
        {
            var (old, now) = (
                _before.Values.OfType<TeLsa>().ToList(),
                _before.Keys.Where(_lsas.ContainsKey).Select(key => _lsas[key]).ToList()
            );
            var (neighbors, addresses) = (
                new HashSet<string?>(old.Concat(now).SelectMany(lsa => lsa.Link).Select(link => link.Neighbor)),
                new HashSet<string?>()
            );
            var context = _lsas
                .Values.Except(now)
                .Where(lsa =>
                    addresses.Add(lsa.RouterAddress)
                    || lsa.Link.Count != 1
                    || lsa.Format == TeFormat.Draft
                    || neighbors.Contains(lsa.Neighbor)
                )
                .ToList();
            _before.Clear();
            return [.. NetworkComparison.Compare(Network(old), Network(now))];

            TeNetwork Network(List<TeLsa> own) =>
                TeNetwork.OfCurrent([.. own.Concat(context).OrderBy(lsa => lsa.Header.LinkStateId)]);
        }
    }
}
