using System.Numerics;
using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The labels worth trying on some edges, and which of them each edge and crossing allows, as bit masks.</summary>
internal sealed class LabelSpace
{
    private const int WidestSlotTried = 16;

    private readonly PathGraph _graph;
    private readonly int _priority;
    private readonly Dictionary<WireValue, BigInteger> _masks = [];

    public LabelSpace(PathGraph graph, IEnumerable<Edge> edges, PathRequest request)
    {
        (_graph, _priority) = (graph, request.Priority);
        var links = edges.SelectMany(edge => new[] { edge.Link, edge.Arrival }).OfType<TeLink>().ToList();
        var restrictions = links.SelectMany(link => link.PortLabelRestriction).Distinct().ToList();
        var descriptors = links.SelectMany(link => link.SwitchingCapability).Where(ListsLabels).Distinct().ToList();
        var runs = restrictions
            .Select(restriction => restriction.Set)
            .OfType<LabelSet>()
            .Concat(descriptors.SelectMany(each => each.AvailableLabel).Select(labels => labels.Set))
            .SelectMany(set => set.Runs);
        var named =
            request.Label.Count > 0
                ? OspfTe.Wire.TeValueException.In(nameof(request.Label), () => Chosen(request.Label, runs))
                : LabelSet.Landmarks(runs.Distinct()).Concat(Slots(restrictions, descriptors));
        Labels =
        [
            .. named
                .GroupBy(label => label.Identity, (_, same) => same.First())
                .OrderBy(label => (label.Family, label.Width, label.Position)),
        ];
        HasLabels = Labels.Count > 0;
        Labels.AddRange(HasLabels ? [] : [new Label(LabelFamily.Number, 0, 1)]);
    }

    public static BigInteger All => BigInteger.MinusOne;

    /// <summary>False if nothing on these edges names a label, so that any would do.</summary>
    public bool HasLabels { get; }

    private List<Label> Labels { get; }

    public static bool ListsLabels(SwitchingCapability descriptor) =>
        descriptor.AvailableLabel.Count + descriptor.FrequencyBitmap.Count > 0;

    /// <summary>What both ports allow whatever the matrix, and what is free on the link.</summary>
    public BigInteger On(Edge edge)
    {
        var lists = edge.LeavesHub ? [] : edge.Link.SwitchingCapability.Where(ListsLabels).ToList();
        var free =
            lists.Count == 0
                ? All
                : lists.Aggregate(BigInteger.Zero, (any, descriptor) =>
                    any | Mask(descriptor, label => IsFree(descriptor, label))
                );
        return free
            & Allowed(edge.Link, PortLabelRestriction.WholePort)
            & Allowed(edge.Arrival, PortLabelRestriction.WholePort);
    }

    /// <summary>What some matrix that has the pair allows on both ports. ID 255 names the port, never a matrix.</summary>
    public BigInteger Across(Edge arriving, Edge leaving) =>
        _graph.Matrices[leaving.From] is { Count: > 0 } matrices
            ? matrices
                .Where(matrix => matrix.Connects(arriving.InPort, leaving.OutPort))
                .Aggregate(BigInteger.Zero, (any, matrix) =>
                    any
                    | (
                        matrix.MatrixId == PortLabelRestriction.WholePort
                            ? All
                            : Allowed(arriving.Arrival, matrix.MatrixId) & Allowed(leaving.Link, matrix.MatrixId)
                    )
                )
            : All;

    public IEnumerable<Label> In(BigInteger mask) => Labels.Where((_, bit) => !(mask >> bit).IsEven);

    public string Describe(BigInteger mask)
    {
        var labels = In(mask).ToList();
        return labels.Count == 0 ? "no label"
            : labels.Count == Labels.Count && mask == All ? "any label"
            : string.Join(" ", labels.Take(labels.Count <= 6 ? 6 : 4))
                + (labels.Count <= 6 ? "" : $" ... {labels[labels.Count - 1]}");
    }

    // A range is taken on the widest grid that has its ends, and on any grid that the network uses.
    private static List<Label> Chosen(IReadOnlyList<string> labels, IEnumerable<LabelRun> advertised)
    {
        var runs = LabelSetWriter.Parse(labels);
        var landmarks = LabelSet
            .Landmarks(advertised.Distinct())
            .Where(label => runs.Exists(run => run.Contains(label)));
        return [.. runs.SelectMany(run => new[] { run.First, run.Last }).OfType<Label>(), .. landmarks];
    }

    // Bitmaps and granularities name no slots, so these are tried: each free centre at each likely width.
    private static IEnumerable<Label> Slots(
        List<PortLabelRestriction> restrictions,
        List<SwitchingCapability> descriptors
    )
    {
        var grids = restrictions.Select(restriction => restriction.Grid).OfType<SlotGrid>().ToList();
        var free = descriptors
            .SelectMany(each => each.FrequencyBitmap)
            .SelectMany(bitmap => bitmap.Free)
            .Distinct()
            .ToList();
        var centres =
            free.Count > 0 || grids.Count == 0
                ? LabelSet.Landmarks(free)
                : LabelSet.Landmarks([
                    new LabelRun(Label.FlexSlot(0, Label.FlexStep, 0), Label.FlexSlot(0, Label.FlexStep, 0)),
                ]);
        var widths = Enumerable
            .Range(1, grids.Count > 0 ? WidestSlotTried : 1)
            .Union(grids.Select(grid => (int)(grid.MinWidthMegahertz / Label.FlexWidthUnit)).Where(width => width > 0))
            .ToList();
        return centres.SelectMany(_ => widths, (centre, width) => centre with { Step = Label.FlexStep, Width = width });
    }

    // A label that is available at one priority is available at every higher one, RFC 7579 section 2.4.
    private bool IsFree(SwitchingCapability descriptor, Label label) =>
        descriptor.AvailableLabel.Any(labels =>
            labels.Priority.Any(priority => priority >= _priority) && labels.Set.Allows(label)
        ) || descriptor.FrequencyBitmap.Any(bitmap => bitmap.Allows(label, _priority));

    private BigInteger Allowed(TeLink? port, int matrixId) =>
        port?.PortLabelRestriction.Where(restriction => restriction.MatrixId == matrixId)
            .Aggregate(All, (all, restriction) => all & Mask(restriction, restriction.Allows))
        ?? All;

    private BigInteger Mask(WireValue source, Func<Label, bool> allows)
    {
        if (!_masks.TryGetValue(source, out var mask))
        {
            var bits = new byte[(Labels.Count / 8) + 1];
            for (var bit = 0; bit < Labels.Count; bit++)
            {
                bits[bit / 8] |= (byte)(allows(Labels[bit]) ? 1 << (bit % 8) : 0);
            }

            _masks[source] = mask = new BigInteger(bits);
        }

        return mask;
    }
}
