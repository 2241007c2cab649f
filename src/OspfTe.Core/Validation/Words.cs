using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Validation;

/// <summary>Parts of the sentences in findings.</summary>
internal static class Words
{
    private const int MostListed = 6;

    /// <summary>A list such as <c>a, b and c</c>. A long one ends in <c>and 12 more</c>.</summary>
    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();

        // "And 1 more" would be no shorter than the item itself.
        var shown = all.Count > MostListed ? MostListed - 1 : MostListed;
        return Wording.List(all, item => item, shown);
    }

    public static string List(IEnumerable<TeNode> routers) => List(routers.Distinct().Select(node => node.Description));

    /// <summary>Such as <c>area 0.0.0.1</c>, with the process where it is not the usual one.</summary>
    public static string AreaOf(TeNode node) => AreaOf(node.Database);

    public static string AreaOf(DatabaseId database)
    {
        var area = $"area {IpText.Format(database.Area)}";
        return database.Process.Length == 0 ? area : $"{area} of {SafeText.Escape(database.Process)}";
    }

    /// <summary>The same, and the version if it is OSPFv3.</summary>
    public static string AreaOf(IgpDatabase database) =>
        database.Version == OspfVersions.V3 ? $"OSPFv3 {AreaOf(database.Id)}" : AreaOf(database.Id);
}
