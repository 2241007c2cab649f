using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Pairs parallel links that only their values tell apart, where one side is the rows of a plan. An empty cell differs
/// from nothing, so a row may fit several links, and the first that fits need not be its own.
/// </summary>
internal sealed class RowMatching
{
    private readonly List<(TeLink Old, TeLink New)> _mostAlikeFirst;

    public RowMatching(IEnumerable<TeLink> old, List<TeLink> now, Func<TeLink, TeLink, bool> fits)
    {
        var pairs = old.SelectMany(a => now.Where(b => fits(a, b)), (a, b) => (Old: a, New: b));
        _mostAlikeFirst = [.. pairs.OrderByDescending(pair => Likeness(pair.Old, pair.New))];
    }

    /// <summary>Each earlier link that has a later self, with that.</summary>
    public IEnumerable<(TeLink Old, TeLink New)> Pairs() => WithoutAnyChange() ?? MostAlike();

    private static (bool SameInterface, int Equal, int StatedByBoth, bool SameLsa) Likeness(TeLink a, TeLink b)
    {
        var stated = TeField
            .OfLink.Where(field => !ValueReader.IsBlank(a.Get(field)) && !ValueReader.IsBlank(b.Get(field)))
            .ToList();
        var equal = stated.Count(field => !ValueComparison.Differs(field, a, b));
        var sameInterface = a.Interface is not null && a.Interface == b.Interface;
        return (sameInterface, equal, stated.Count, a.FirstLinkStateId == b.FirstLinkStateId);
    }

    private static bool IsUnchanged((TeLink Old, TeLink New) pair) =>
        !LinkComparison.ChangedFields(pair.Old, pair.New).Any()
        && (pair.Old.Interface is null || pair.New.Interface is null || pair.Old.Interface == pair.New.Interface);

    /// <summary>
    /// A pairing of all the links in which none has changed, by augmenting paths. Null if there is none.
    /// </summary>
    private IEnumerable<(TeLink Old, TeLink New)>? WithoutAnyChange()
    {
        var old = _mostAlikeFirst.Select(pair => pair.Old).Distinct().ToList();
        if (old.Count != _mostAlikeFirst.Select(pair => pair.New).Distinct().Count())
        {
            return null;
        }

        var candidates = _mostAlikeFirst.Where(IsUnchanged).ToLookup(pair => pair.Old, pair => pair.New);
        var earlierSelf = new Dictionary<TeLink, TeLink>();
        return old.TrueForAll(link => Place(link, [])) ? earlierSelf.Select(pair => (pair.Value, pair.Key)) : null;

        bool Place(TeLink link, HashSet<TeLink> tried)
        {
            foreach (var later in candidates[link].OrderBy(earlierSelf.ContainsKey).Where(tried.Add))
            {
                if (!earlierSelf.TryGetValue(later, out var rival) || Place(rival, tried))
                {
                    earlierSelf[later] = link;
                    return true;
                }
            }

            return false;
        }
    }

    private IEnumerable<(TeLink Old, TeLink New)> MostAlike()
    {
        var takenOld = new HashSet<TeLink>();
        var takenNew = new HashSet<TeLink>();
        foreach (
            var pair in _mostAlikeFirst.Where(pair => !takenOld.Contains(pair.Old) && !takenNew.Contains(pair.New))
        )
        {
            takenOld.Add(pair.Old);
            takenNew.Add(pair.New);
            yield return pair;
        }
    }
}
