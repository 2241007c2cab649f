using System.Numerics;

namespace OspfTe.Paths;

// The labels that an edge or a turn leaves to a lightpath, in each direction that it uses.
internal sealed partial class AdmissionControl
{
    // Shared by all copies of one admission, and by all the services of its plan.
    private readonly Dictionary<(int Priority, double? SlotWidth), PlaneLabels?> _labelsByTerms;

    /// <summary>Null if a path need not keep one label.</summary>
    public PlaneLabels? Labels
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Enforced.Has(Constraint.LabelContinuity) ? LabelsOfPlane() : null;
    }

    public BigInteger LabelsOn(Edge edge)
    {
        var labels = OneWayLabelsOn(edge);
        return IsBidirectional && Opposite(edge) is { } back ? labels & OneWayLabelsOn(back) : labels;
    }

    public BigInteger LabelsAcross(Turn turn)
    {
        var labels = OneWayLabelsAcross(turn);
        return IsBidirectional ? labels & OneWayLabelsAcross(turn.Reversed) : labels;
    }

    /// <summary>Whether the link has a label, but the services that are placed leave none of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsOutOfLabels(in Edge edge) => Labels is not null && HasLabel(edge) && OneWayLabelsOn(edge).IsZero;

    /// <summary>The causes of <see cref="LabelsOn"/>, one by one.</summary>
    public IEnumerable<LabelLimit> LabelLimitsOn(Edge edge) =>
        DirectionsOf(edge)
            .SelectMany(direction => Labels!.LimitsOn(direction).Concat(LoadOn(Graph.Ports.UsedBy(direction))));

    /// <summary>The causes of <see cref="LabelsAcross"/>, one by one.</summary>
    public IEnumerable<LabelLimit> LabelLimitsAcross(Turn turn) =>
        DirectionsOf(turn)
            .SelectMany(direction => Labels!.LimitsAcross(direction).Concat(LoadOn(direction.AddDropPorts)));

    private BigInteger OneWayLabelsOn(Edge edge) =>
        Labels!.On(edge) & LabelLimit.Together(LoadOn(Graph.Ports.UsedBy(edge)));

    private BigInteger OneWayLabelsAcross(Turn turn) =>
        Labels!.Across(turn) & LabelLimit.Together(LoadOn(turn.AddDropPorts));

    private IEnumerable<LabelLimit> LoadOn(IEnumerable<PortDirection> ports) =>
        Enforced.Has(Constraint.Room) ? ports.Select(use => Reservations!.FreeLabels(use, Labels!)) : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasLabel(in Edge edge) => Labels?.On(edge).IsZero != true;

    private PlaneLabels? LabelsOfPlane()
    {
        var terms = (Constraints.Priority, Constraints.SlotWidth);
        if (!_labelsByTerms.TryGetValue(terms, out var labels))
        {
            labels = PlaneLabels.Of(Network, Plane, Constraints);
            _labelsByTerms[terms] = labels;
        }

        return labels;
    }
}
