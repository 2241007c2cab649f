using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;
using static OspfTe.Commands.Cell;

namespace OspfTe.Commands;

/// <summary>The views of paths, and of the links that stand in their way.</summary>
internal static class PathViews
{
    /// <summary>Each assumption on lines of its own.</summary>
    public static Cell Assumption { get; } =
        Text("Assumption").ShowingValue<object?[]>(each => Lines.Join(each.Select(text => SafeText.Escape($"{text}"))));

    private static readonly Cell Availability = new("Availability", AvailabilityAndBandwidth);
    private static readonly Cell Delay = Number("Delay", 10).ShowingValue<long>(delay => Units.Delay(delay));
    private static readonly Cell Router = Text("Router").Showing<TePath>(Route);

    public static View[] All =>
        [
            View.List<TePath>(Router, "Cost", "Bandwidth", Availability, Delay, "Label", Assumption),
            View.Table<TePath>(
                Number("Cost", 10),
                Bandwidth("Bandwidth"),
                Availability.Wide(18),
                Delay,
                Router.Wide(26)
            ),
            View.Table<BlockedLink>(
                Text("Link", 24).Showing<BlockedLink>(blocked => NetworkViews.LinkName(blocked.Link)),
                Text("Constraint", 20),
                Text("Wanted", 16),
                Text("Offered", 16)
            ),
        ];

    /// <summary>
    /// The routers of a path by name. Where a hop has parallel links, it says which one the path takes.
    /// </summary>
    public static string Route(TePath path)
    {
        if (path.Link.Count == 0)
        {
            return SafeText.Escape(path.ToString());
        }

        var last = path.Attachments[path.Attachments.Count - 1];
        var end = path.Link.Last() == last ? last.Peer : last.Router;
        var hops = path.Link.Select(link =>
            link is { HasParallel: true, Address: not null } ? $"{link.Router} ({link.Address})" : link.Router
        );
        return SafeText.Escape(string.Join(" -> ", hops.Append(end)));
    }

    /// <summary>A path may carry more than it can at its availability, so the cell then says how much.</summary>
    private static string AvailabilityAndBandwidth(object path)
    {
        if (ValueOf(path, nameof(TePath.Availability)) is not double availability)
        {
            return "";
        }

        var level = ValueText.Availability(availability);
        var atThatLevel = ValueOf(path, nameof(TePath.BandwidthAtAvailability)) as double?;
        var atAnyLevel = ValueOf(path, nameof(TePath.Bandwidth)) as double?;
        return atThatLevel < atAnyLevel ? $"{level} for up to {Units.Bandwidth(atThatLevel.Value)}" : level;
    }
}
