using System.Numerics;

namespace OspfTe.Paths;

// The labels that an edge or a turn leaves to a lightpath, in each direction that it uses.
internal sealed partial class AdmissionControl
{
    // Shared by all copies of one admission, and by all the services of its plan.
    private readonly Dictionary<(int Priority, double? SlotWidth), PlaneLabels?> _labelsByTerms;

    /// <summary>Null if a path need not keep one label.</summary>
    public PlaneLabels? Labels => Enforced.Has(Constraint.LabelContinuity) ? LabelsOfPlane() : null;

    public BigInteger LabelsOn(Edge edge)
    {
        var labels = OneWayLabelsOn(edge);
        return IsBidirectional && Opposite(edge) is { } back ? labels & OneWayLabelsOn(back) : labels;
    }

    public BigInteger LabelsAcross(Turn turn)
    {
        var labels = Labels!.Across(turn);
        return IsBidirectional ? labels & Labels.Across(turn.Reversed) : labels;
    }

    /// <summary>Whether the link has a label, but the services that are placed leave none of it.</summary>
    public bool IsOutOfLabels(in Edge edge) => Labels is not null && HasLabel(edge) && OneWayLabelsOn(edge).IsZero;

    /// <summary>The causes of <see cref="LabelsOn"/>, one by one.</summary>
    public IEnumerable<LabelLimit> LabelLimitsOn(Edge edge) =>
        DirectionsOf(edge).SelectMany(direction => Labels!.LimitsOn(direction).Concat(LoadOn(direction)));

    /// <summary>The causes of <see cref="LabelsAcross"/>, one by one.</summary>
    public IEnumerable<LabelLimit> LabelLimitsAcross(Turn turn)
    {
        Turn[] directions = IsBidirectional ? [turn, turn.Reversed] : [turn];
        return directions.SelectMany(Labels!.LimitsAcross);
    }

    private BigInteger OneWayLabelsOn(Edge edge) => Labels!.On(edge) & LabelLimit.Together(LoadOn(edge));

    private IEnumerable<LabelLimit> LoadOn(Edge edge) =>
        Enforced.Has(Constraint.Room)
            ? Graph.Ports.UsedBy(edge).Select(use => Reservations!.FreeLabels(use, Labels!))
            : [];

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
