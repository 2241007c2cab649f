using System.Numerics;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>The labels that the LSAs of one plane allow on each edge and turn, in one direction.</summary>
internal sealed class PlaneLabels
{
    private readonly PathGraph _graph;

    private readonly LinkConstraints _constraints;
    private readonly Dictionary<WireValue, BigInteger> _bySource = [];
    private readonly Dictionary<int, BigInteger> _byEdge = [];
    private readonly Dictionary<Turn, BigInteger> _byTurn = [];

    private PlaneLabels(PathGraph graph, TeSwitchingType layer, LinkConstraints constraints, List<TeLink> ports)
    {
        _graph = graph;
        Layer = layer;
        _constraints = constraints;
        Space = new LabelSpace(new LabelCandidates(ports, layer).For(constraints));
    }

    public LabelSpace Space { get; }

    public TeSwitchingType Layer { get; }

    /// <summary>Null if neither the plane nor the request says anything of labels.</summary>
    public static PlaneLabels? Of(TeNetwork network, Plane plane, LinkConstraints constraints)
    {
        var ports = network
            .Links.Where(link => LinkLabels.HasAny(link, plane.Layer) && plane.Covers(link.From))
            .ToList();
        if (ports.Count == 0 && !constraints.ChoosesLabels)
        {
            return null;
        }

        return new PlaneLabels(plane.GraphIn(network), plane.Layer, constraints, ports);
    }

    public BigInteger On(Edge edge)
    {
        if (!_byEdge.TryGetValue(edge.Index, out var labels))
        {
            labels = LabelLimit.Together(LimitsOn(edge));
            _byEdge[edge.Index] = labels;
        }

        return labels;
    }

    public BigInteger Across(Turn turn)
    {
        if (!_byTurn.TryGetValue(turn, out var labels))
        {
            labels = LabelLimit.Together(LimitsAcross(turn));
            _byTurn[turn] = labels;
        }

        return labels;
    }

    /// <summary>What is free on the link, and what each of its ports allows whatever the matrix.</summary>
    public IEnumerable<LabelLimit> LimitsOn(Edge edge)
    {
        if (_graph.Ports.LeftBy(edge) is { } near)
        {
            yield return new LabelLimit(LabelLimitKind.Available, near, FreeOn(edge.Link));
            yield return OfWholePort(near);
        }

        if (_graph.Ports.EnteredBy(edge) is { } far)
        {
            yield return OfWholePort(far);
        }
    }

    /// <summary>What some matrix that connects the two ports allows on both. Without one, labels are no obstacle.</summary>
    public IEnumerable<LabelLimit> LimitsAcross(Turn turn)
    {
        // No edge stands for an add or drop port.
        foreach (var use in turn.AddDropPorts)
        {
            yield return OfWholePort(use.Port);
        }

        // ID 255 names the whole port, never a matrix.
        var ids = Array.ConvertAll(_graph.Ports.MatricesFor(turn), matrix => matrix.MatrixId);
        if (ids.Length == 0 || ids.Contains(PortLabelRestriction.WholePort))
        {
            yield break;
        }

        var entering = ids.Aggregate(BigInteger.Zero, (any, id) => any | Allowed(turn.In, id));
        yield return new LabelLimit(LabelLimitKind.Matrix, turn.In, entering) { MatrixIds = ids };

        var passing = ids.Aggregate(BigInteger.Zero, (any, id) => any | (Allowed(turn.In, id) & Allowed(turn.Out, id)));
        yield return new LabelLimit(LabelLimitKind.Matrix, turn.Out, passing) { MatrixIds = ids };
    }

    /// <summary>The lists of free labels that hold at the priority: those for it or a lower one, RFC 7579 section 2.4.</summary>
    public IEnumerable<AvailableLabels> ListsAtPriority(SwitchingCapability descriptor) =>
        descriptor.AvailableLabel.Where(labels => labels.Priority.Any(each => each >= _constraints.Priority));

    private LabelLimit OfWholePort(RouterPort port) =>
        new(LabelLimitKind.WholePort, port, Allowed(port, PortLabelRestriction.WholePort));

    private BigInteger FreeOn(TeLink link)
    {
        var lists = LinkLabels.ListsOf(link, Layer).ToList();
        if (lists.Count > 0)
        {
            return lists.Aggregate(BigInteger.Zero, (any, list) => any | Mask(list, label => IsFree(list, label)));
        }

        var lacksSlots = _constraints.SlotWidth is not null && !MayHaveSlots(link);
        return lacksSlots ? BigInteger.Zero : LabelSpace.All;
    }

    private bool MayHaveSlots(TeLink link) =>
        link.SwitchingCapability.Count == 0
        || (
            Layer == TeSwitchingType.Lsc
            && link.SwitchingCapability.Any(each => each.SwitchingType == TeSwitchingType.FlexiGridLsc)
        );

    private bool IsFree(SwitchingCapability descriptor, Label label) =>
        ListsAtPriority(descriptor).Any(labels => labels.Set.Allows(label))
        || descriptor.FrequencyBitmap.Any(bitmap => bitmap.Allows(label, _constraints.Priority));

    private BigInteger Allowed(RouterPort port, int matrixId)
    {
        var allowed = LabelSpace.All;
        foreach (
            var restriction in LinkLabels.RestrictionsOf(port.Link, Layer).Where(each => each.MatrixId == matrixId)
        )
        {
            allowed &= Mask(restriction, restriction.Allows);
        }

        return allowed;
    }

    private BigInteger Mask(WireValue source, Func<Label, bool> allows)
    {
        if (!_bySource.TryGetValue(source, out var mask))
        {
            mask = Space.Where(allows);
            _bySource[source] = mask;
        }

        return mask;
    }
}
