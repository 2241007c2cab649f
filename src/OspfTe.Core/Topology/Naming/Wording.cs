namespace OspfTe.Topology;

/// <summary>How results name wires and lists.</summary>
internal static class Wording
{
    /// <summary>Its routers, and its address too where another wire joins the same two.</summary>
    public static string NameOf(Wire wire)
    {
        var link = wire.Links[0];
        if (!wire.IsLan)
        {
            return Between(link, link.To);
        }

        // A broadcast link between two routers is better known by them than by its designated router.
        var working = wire.Links.Where(each => each.Adjacency != TeAdjacency.Down);
        var members = working.GroupBy(each => each.From.Id, (_, same) => same.First()).ToList();
        if (members.Count == 2)
        {
            return Between(members[0], members[1].From);
        }

        return link.Segment is { } lan ? $"LAN {lan}" : wire.Element;
    }

    /// <summary>
    /// One direction of a link, with its address only where the routers do not settle which is meant.
    /// </summary>
    public static string NameOf(TeLink link) =>
        link.To is { } far && !link.HasParallel ? $"{link.From.Label} -> {far.Label}" : link.ToString();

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

    private static string Between(TeLink link, TeNode? far)
    {
        var ends = $"{link.From.Label} - {far?.Label ?? link.FarEnd}";
        if (!link.HasParallel)
        {
            return ends;
        }

        // The element of a wire without an address repeats its routers, and then has an identifier in brackets.
        var element = link.Wire.Element;
        var bracket = element.IndexOf('(');
        return bracket < 0 ? $"{ends} ({element})" : $"{ends} {element.Substring(bracket)}";
    }
}
