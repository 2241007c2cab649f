using OspfTe.Database;

namespace OspfTe.Input;

/// <summary>Tells a table that names its sites from one that gives router IDs.</summary>
internal static class RouterCells
{
    /// <summary>Among router IDs, a word such as TBD is a mistake and no site. So most cells must be names.</summary>
    public static bool AreNames(IEnumerable<string> cells)
    {
        var filled = cells.Where(text => text.Length > 0).ToList();
        return 2 * filled.Count(IsName) > filled.Count;
    }

    public static bool IsName(string text) =>
        !RouterChoice.LooksLikeAddress(text) && !RouterChoice.IsMistypedAddress(text);
}
