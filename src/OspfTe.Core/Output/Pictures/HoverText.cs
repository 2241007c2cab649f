using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The details of a box or line. The page shows them on a click, and searches in them.</summary>
internal static class HoverText
{
    public static string Of(Place place) => Join([place.Name, .. place.Nodes.SelectMany(Facts).Distinct()]);

    public static string Of(Line line)
    {
        var paragraphs = line.Directions.Select(link => Join(Facts(link))).ToList();
        if (line.IsOneWay)
        {
            paragraphs.Add("The link is one-way: the far end does not advertise it.");
        }

        if (line.Marks.Count > 0)
        {
            paragraphs.Add($"Highlighted: {string.Join(", ", line.Marks.Select(mark => mark.Word))}");
        }

        return string.Join("\n\n", paragraphs);
    }

    private static string Join(IEnumerable<string> lines) => string.Join("\n", lines.Select(SafeText.Escape));

    private static IEnumerable<string> Facts(TeNode node)
    {
        if (node.Name is not null && !node.HasMadeUpId)
        {
            yield return $"RouterId: {node.RouterId}";
        }

        if (node.IsSilent)
        {
            yield return "It has no TE LSA here, and is known only as a neighbor.";
            yield break;
        }

        var process = node.DistinctProcess is { } name ? $", process {name}" : "";
        var status = node.Status is null ? "" : $" ({node.Status})";
        yield return $"Area: {node.Area ?? "not known"}{process}{status}";

        if (node.RouterAddress.Count > 0)
        {
            yield return $"RouterAddress: {TeField.RouterAddress.Show(node.RouterAddress)}";
        }

        foreach (var (field, value) in node.Values.Entries)
        {
            yield return $"{field}: {field.Show(value)}";
        }
    }

    private static IEnumerable<string> Facts(TeLink link)
    {
        yield return $"{link}";

        if (link.Adjacency == TeAdjacency.Down)
        {
            yield return $"Down: {link.DownReason}";
        }

        if (!link.IsTe)
        {
            yield return "The link is in OSPF but not in TE.";
        }

        if (link.From.DistinctProcess is { } process)
        {
            yield return $"Process: {process}";
        }

        if (link.Interface is { } name)
        {
            yield return $"Interface: {name}";
        }

        foreach (var field in TeField.OfLink)
        {
            if (field != TeField.Neighbor && !ValueReader.IsBlank(link.Get(field)))
            {
                var text = field == TeField.Availability ? LinkSummary.HighestLevel(link) : field.Show(link.Get(field));
                yield return $"{field}: {text}";
            }
        }
    }
}
