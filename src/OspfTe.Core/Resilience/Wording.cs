using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>How results name wires and lists.</summary>
internal static class Wording
{
    /// <summary>Its routers, and its address too where another wire joins the same two.</summary>
    public static string NameOf(Topology.Wire wire)
    {
        var link = wire.Links[0];
        var routers = wire.Links.Select(each => each.From).GroupBy(node => node.Id, (_, same) => same.First()).ToList();
        if (wire.IsLan && routers.Count != 2)
        {
            return link.Segment is { } lan ? $"LAN {lan}" : wire.Element;
        }

        var far = wire.IsLan ? routers[1] : link.To;
        var ends = $"{link.From.Label} - {far?.Label ?? link.FarEnd}";
        return HasParallel(link, far) ? $"{ends} ({wire.Element})" : ends;
    }

    /// <summary>
    /// One direction of a link, with its address only where the routers do not settle which is meant.
    /// </summary>
    public static string NameOf(TeLink link) =>
        link.To is { } far && !HasParallel(link, far) ? $"{link.From.Label} -> {far.Label}" : link.ToString();

    /// <summary>The first few items, then how many more there are.</summary>
    public static string List<T>(IReadOnlyCollection<T> items, Func<T, string> nameOf, int most)
    {
        var names = items.Take(most).Select(nameOf).ToList();
        if (items.Count > most)
        {
            names.Add($"{items.Count - most} more");
        }

        if (names.Count < 2)
        {
            return string.Concat(names);
        }

        return $"{string.Join(", ", names.Take(names.Count - 1))} and {names[names.Count - 1]}";
    }

    private static bool HasParallel(TeLink link, TeNode? far) =>
        far is not null && link.From.Links.Any(other => other.Wire != link.Wire && LeadsTo(other, far));

    private static bool LeadsTo(TeLink link, TeNode router) =>
        link.To == router || link.Segment?.Members.Exists(member => member.From == router) == true;
}
