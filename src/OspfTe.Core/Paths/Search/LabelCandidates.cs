using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// Chooses the labels that a search tries. Ranges can hold billions, but whether a label is allowed changes only at
/// the end of some range. So the labels at and next to those ends, the landmarks, stand for all the others.
/// </summary>
internal static class LabelCandidates
{
    private const int WidestSlotTried = 16;

    /// <summary>The labels to try, lowest first.</summary>
    /// <param name="edges">The edges whose ports name labels.</param>
    /// <param name="chosen">The labels that the user allows; empty for any.</param>
    public static List<Label> Among(IEnumerable<Edge> edges, IReadOnlyList<string> chosen)
    {
        var ports = edges.SelectMany(edge => new[] { edge.Link, edge.Arrival }).OfType<TeLink>().Distinct().ToList();
        var restrictions = ports.SelectMany(port => port.PortLabelRestriction).Distinct().ToList();
        var descriptors = ports
            .SelectMany(port => port.SwitchingCapability)
            .Where(LabelSpace.ListsLabels)
            .Distinct()
            .ToList();

        var landmarks = LabelSet.Landmarks(AdvertisedRuns(restrictions, descriptors));
        var labels = chosen.Count > 0 ? Within(chosen, landmarks) : landmarks.Concat(Slots(restrictions, descriptors));
        var distinct = labels.GroupBy(label => label.Identity, (_, same) => same.First());
        return [.. distinct.OrderBy(label => (label.Family, label.Width, label.Position))];
    }

    private static IEnumerable<LabelRun> AdvertisedRuns(
        List<PortLabelRestriction> restrictions,
        List<SwitchingCapability> descriptors
    )
    {
        var restricted = restrictions.Select(restriction => restriction.Set).OfType<LabelSet>();
        var available = descriptors.SelectMany(each => each.AvailableLabel).Select(labels => labels.Set);
        return restricted.Concat(available).SelectMany(set => set.Runs).Distinct();
    }

    // A range is taken on the widest grid that has its ends, and on any grid that the network uses.
    private static IEnumerable<Label> Within(IReadOnlyList<string> chosen, IEnumerable<Label> landmarks)
    {
        var runs = TeValueException.In(nameof(PathRequest.Label), () => LabelParser.ParseRuns(chosen));
        var ends = runs.SelectMany(run => new[] { run.First, run.Last }).OfType<Label>();
        return ends.Concat(landmarks.Where(label => runs.Exists(run => run.Contains(label))));
    }

    // Bitmaps and granularities name no slots, so each free centre is tried at each likely width.
    private static IEnumerable<Label> Slots(
        List<PortLabelRestriction> restrictions,
        List<SwitchingCapability> descriptors
    )
    {
        var grids = restrictions.Select(restriction => restriction.Grid).OfType<SlotGrid>().ToList();
        var bitmaps = descriptors.SelectMany(each => each.FrequencyBitmap);
        var free = bitmaps.SelectMany(bitmap => bitmap.Free).Distinct().ToList();
        if (free.Count == 0 && grids.Count > 0)
        {
            var anchor = Label.FlexSlot(0, Label.FlexStep, 0);
            free.Add(new LabelRun(anchor, anchor));
        }

        var widths = LikelyWidths(grids);
        return LabelSet
            .Landmarks(free)
            .SelectMany(centre => widths.Select(width => centre with { Step = Label.FlexStep, Width = width }));
    }

    private static List<int> LikelyWidths(List<SlotGrid> grids)
    {
        var common = Enumerable.Range(1, grids.Count > 0 ? WidestSlotTried : 1);
        var least = grids.Select(grid => (int)(grid.MinWidthMegahertz / Label.FlexWidthUnit));
        return [.. common.Union(least.Where(width => width > 0))];
    }
}
