using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Which LSAs of the draft format a receiver uses.</summary>
internal static class DraftFragments
{
    /// <summary>The fragments that are not used because their number 0 is missing.</summary>
    public static List<TeLsa> Waiting(IEnumerable<TeLsa> lsas)
    {
        var drafts = lsas.Where(lsa => lsa.Format == TeFormat.Draft).ToList();
        if (drafts.Count == 0)
        {
            return drafts;
        }

        var started = new HashSet<(DatabaseId, uint, uint)>(drafts.Where(lsa => lsa.Fragment == 0).Select(IdOf));
        return drafts.FindAll(lsa => !started.Contains(IdOf(lsa)) && !lsa.Content.IsForeign);
    }

    /// <summary>All LSAs but the waiting ones, and those that only share the draft's opaque type.</summary>
    public static IEnumerable<TeLsa> Usable(IEnumerable<TeLsa> lsas, IEnumerable<TeLsa> waiting)
    {
        var unused = new HashSet<TeLsa>(waiting);
        return lsas.Where(lsa => lsa.Format != TeFormat.Draft || !(lsa.Content.IsForeign || unused.Contains(lsa)));
    }

    private static (DatabaseId Database, uint Router, uint Instance) IdOf(TeLsa lsa) =>
        (DatabaseId.Of(lsa.Origin), lsa.Header.Router, lsa.Instance);
}
