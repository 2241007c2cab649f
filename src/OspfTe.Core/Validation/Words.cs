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
        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        if (all.Count > MostListed)
        {
            const int Shown = MostListed - 1;
            return $"{string.Join(", ", all.Take(Shown))} and {all.Count - Shown} more";
        }

        return $"{string.Join(", ", all.Take(all.Count - 1))} and {all[all.Count - 1]}";
    }

    public static string List(IEnumerable<TeNode> routers) => List(routers.Distinct().Select(node => node.Description));

    /// <summary>Such as <c>area 0.0.0.1</c>, with the process where it is not the usual one.</summary>
    public static string AreaOf(TeNode node)
    {
        var area = $"area {IpText.Format(node.AreaId)}";
        return node.Database.Process.Length == 0 ? area : $"{area} of {SafeText.Escape(node.Database.Process)}";
    }
}
