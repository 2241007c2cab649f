using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>
/// Chooses the labels that a search tries. Ranges can hold billions, but whether a label is allowed changes only at
/// the end of some range. So the labels at and next to those ends, the landmarks, stand for all the others.
/// </summary>
internal sealed class LabelCandidates
{
    private const int WidestSlotTried = 16;

    private readonly List<PortLabelRestriction> _restrictions;
    private readonly List<SwitchingCapability> _descriptors;

    /// <param name="ports">The links that name labels.</param>
    /// <param name="layer">The layer whose labels count.</param>
    public LabelCandidates(IReadOnlyCollection<TeLink> ports, TeSwitchingType layer)
    {
        _restrictions = [.. ports.SelectMany(port => LinkLabels.RestrictionsOf(port, layer)).Distinct()];
        _descriptors = [.. ports.SelectMany(port => LinkLabels.ListsOf(port, layer)).Distinct()];
    }

    /// <summary>The labels to try for a request, lowest first.</summary>
    public List<Label> For(LinkConstraints constraints)
    {
        var width = Setting.Read(constraints.SlotWidth, nameof(constraints.SlotWidth), LabelParser.SlotWidth);
        var landmarks = LabelSet.Landmarks(AdvertisedRuns());
        var labels =
            constraints.Label.Count > 0 ? Within(constraints.Label, landmarks) : landmarks.Concat(Slots(width));
        if (width is not null)
        {
            labels = labels.Where(label => label.Family == LabelFamily.Flex && label.Width == width);
        }

        var distinct = labels.GroupBy(label => label.Identity, (_, same) => same.First());
        return [.. distinct.OrderBy(label => (label.Family, label.Width, label.Position))];
    }

    // A range is taken on the widest grid that has its ends, and on any grid that the network uses.
    private static IEnumerable<Label> Within(IReadOnlyList<string> chosen, IEnumerable<Label> landmarks)
    {
        var runs = TeValueException.In(nameof(PathRequest.Label), () => LabelParser.ParseRuns(chosen));
        var ends = runs.SelectMany(run => run.Ends);
        return ends.Concat(landmarks.Where(label => runs.Exists(run => run.Contains(label))));
    }

    private static List<int> LikelyWidths(List<SlotGrid> grids)
    {
        var common = Enumerable.Range(1, grids.Count > 0 ? WidestSlotTried : 1);
        var least = grids.Select(grid => (int)(grid.MinWidthMegahertz / Label.FlexWidthUnit));
        return [.. common.Union(least.Where(width => width > 0))];
    }

    private IEnumerable<LabelRun> AdvertisedRuns()
    {
        var restricted = _restrictions.Select(restriction => restriction.Set).OfType<LabelSet>();
        var available = _descriptors.SelectMany(each => each.AvailableLabel).Select(labels => labels.Set);
        return restricted.Concat(available).SelectMany(set => set.Runs).Distinct();
    }

    // Bitmaps and granularities name no slots, so each free centre is tried at the width, or at each likely one.
    private IEnumerable<Label> Slots(int? wanted)
    {
        var grids = _restrictions.Select(restriction => restriction.Grid).OfType<SlotGrid>().ToList();
        var bitmaps = _descriptors.SelectMany(each => each.FrequencyBitmap);
        var free = bitmaps.SelectMany(bitmap => bitmap.Free).Distinct().ToList();
        if (free.Count == 0 && (grids.Count > 0 || wanted is not null))
        {
            var anchor = Label.FlexSlot(0, Label.FlexStep, 0);
            free.Add(new LabelRun(anchor, anchor));
        }

        var widths = wanted is { } only ? [only] : LikelyWidths(grids);
        var centres = LabelSet.Landmarks(free).Distinct();
        return centres.SelectMany(centre =>
            widths.Select(width => centre with { Step = Label.FlexStep, Width = width })
        );
    }
}
