using System.Numerics;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The labels worth trying on some edges, and which of them each step allows, as bit masks.</summary>
internal sealed class LabelSpace
{
    private const int MostLabelsDescribed = 6;

    private readonly PathGraph _graph;
    private readonly int _priority;
    private readonly List<Label> _labels;
    private readonly Dictionary<WireValue, BigInteger> _masks = [];
    private readonly Dictionary<int, BigInteger> _onEdge = [];

    public LabelSpace(PathGraph graph, IEnumerable<Edge> edges, PathRequest request)
    {
        _graph = graph;
        _priority = request.Priority;
        _labels = LabelCandidates.Among(edges, request.Label);
        HasLabels = _labels.Count > 0;
        if (!HasLabels)
        {
            // A mask needs a bit to say that a port allows no label at all.
            _labels.Add(new Label(LabelFamily.Number, 0, 1));
        }
    }

    public static BigInteger All => BigInteger.MinusOne;

    /// <summary>False if nothing on these edges names a label, so that any would do.</summary>
    public bool HasLabels { get; }

    public static bool ListsLabels(SwitchingCapability descriptor) =>
        descriptor.AvailableLabel.Count + descriptor.FrequencyBitmap.Count > 0;

    /// <summary>The labels with which a walk can go on over an edge.</summary>
    public BigInteger OnStep(Walk walk, Edge edge) =>
        walk.Before is null ? On(edge) : On(edge) & Across(walk.Edge, edge);

    /// <summary>The lowest label that a whole path allows, or null.</summary>
    public string? LowestOn(Walk path)
    {
        var left = All;
        for (var step = path; step.Before is not null; step = step.Before)
        {
            left &= OnStep(step.Before, step.Edge);
        }

        return In(left).Select(label => label.ToString()).FirstOrDefault();
    }

    public string Describe(BigInteger mask)
    {
        if (mask == All)
        {
            return "any label";
        }

        var labels = In(mask).ToList();
        if (labels.Count == 0)
        {
            return "no label";
        }

        if (labels.Count <= MostLabelsDescribed)
        {
            return string.Join(" ", labels);
        }

        return $"{string.Join(" ", labels.Take(4))} ... {labels[labels.Count - 1]}";
    }

    private IEnumerable<Label> In(BigInteger mask) => _labels.Where((_, bit) => !(mask >> bit).IsEven);

    private BigInteger On(Edge edge)
    {
        if (!_onEdge.TryGetValue(edge.Index, out var labels))
        {
            labels = ReadFrom(edge);
            _onEdge[edge.Index] = labels;
        }

        return labels;
    }

    /// <summary>What is free on the link, and what both its ports allow whatever the matrix.</summary>
    private BigInteger ReadFrom(Edge edge)
    {
        var free = edge.LeavesHub ? All : FreeOn(edge.Link);
        return free
            & Allowed(edge.Link, PortLabelRestriction.WholePort)
            & Allowed(edge.Arrival, PortLabelRestriction.WholePort);
    }

    private BigInteger FreeOn(TeLink link)
    {
        BigInteger? free = null;
        foreach (var descriptor in link.SwitchingCapability.Where(ListsLabels))
        {
            free = (free ?? BigInteger.Zero) | Mask(descriptor, label => IsFree(descriptor, label));
        }

        return free ?? All;
    }

    /// <summary>
    /// What some matrix that connects the two ports allows on both. Without one, labels are no obstacle.
    /// </summary>
    private BigInteger Across(Edge arriving, Edge leaving)
    {
        if (!_graph.HasMatrix(leaving.From))
        {
            return All;
        }

        BigInteger? allowed = null;
        foreach (var matrix in _graph.Ports.MatricesFor(_graph.Ports.TurnBetween(arriving, leaving)!.Value))
        {
            // ID 255 names the whole port, never a matrix.
            if (matrix.MatrixId == PortLabelRestriction.WholePort)
            {
                return All;
            }

            var onBoth = Allowed(arriving.Arrival, matrix.MatrixId) & Allowed(leaving.Link, matrix.MatrixId);
            allowed = (allowed ?? BigInteger.Zero) | onBoth;
        }

        return allowed ?? All;
    }

    // A label that is available at one priority is available at every higher one, RFC 7579 section 2.4.
    private bool IsFree(SwitchingCapability descriptor, Label label)
    {
        var usable = descriptor.AvailableLabel.Where(labels => labels.Priority.Any(each => each >= _priority));
        return usable.Any(labels => labels.Set.Allows(label))
            || descriptor.FrequencyBitmap.Any(bitmap => bitmap.Allows(label, _priority));
    }

    private BigInteger Allowed(TeLink? port, int matrixId)
    {
        if (port is null)
        {
            return All;
        }

        var allowed = All;
        foreach (var restriction in port.PortLabelRestriction.Where(each => each.MatrixId == matrixId))
        {
            allowed &= Mask(restriction, restriction.Allows);
        }

        return allowed;
    }

    private BigInteger Mask(WireValue source, Func<Label, bool> allows)
    {
        if (_masks.TryGetValue(source, out var known))
        {
            return known;
        }

        // The spare octet keeps the number positive.
        var bits = new byte[(_labels.Count / 8) + 1];
        for (var bit = 0; bit < _labels.Count; bit++)
        {
            if (allows(_labels[bit]))
            {
                bits[bit / 8] |= (byte)(1 << (bit % 8));
            }
        }

        var mask = new BigInteger(bits);
        _masks[source] = mask;
        return mask;
    }
}
