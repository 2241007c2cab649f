using System.Numerics;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Finds the list or restriction that takes the last label from a path, and puts it into words.</summary>
internal sealed class LabelRefusals(AdmissionControl admission)
{
    private PlaneLabels Labels => admission.Labels!;

    private LinkConstraints Constraints => admission.Constraints;

    /// <summary>Null if some label passes all the limits.</summary>
    /// <param name="limits">The limits of a path from its start, each with the edge that meets it.</param>
    public BlockedLink? FirstToBlock(IEnumerable<(Edge Edge, LabelLimit Limit)> limits)
    {
        var left = LabelSpace.All;
        foreach (var (edge, limit) in limits)
        {
            if ((left & limit.Labels).IsZero)
            {
                return Explain(limit, edge, Wanted(limit.Labels.IsZero ? LabelSpace.All : left));
            }

            left &= limit.Labels;
        }

        return null;
    }

    private static string Describe(PortLabelRestriction restriction)
    {
        if (restriction.MaxChannels == 0)
        {
            return "no channel";
        }

        if (restriction.Grid is { } grid)
        {
            return $"slots from {Label.Gigahertz(grid.MinWidthMegahertz)} in steps of {Label.Gigahertz(grid.WidthMegahertz)}, "
                + $"with centers {Label.Gigahertz(grid.CenterMegahertz)} apart";
        }

        return Describe(restriction.Set!);
    }

    private static string Describe(LabelSet set)
    {
        if (set.HasNoLabels)
        {
            return set.IsExclusive ? "any label" : "no label";
        }

        return set.IsExclusive ? $"all but {set}" : $"{set}";
    }

    private static bool NarrowsLabels(PortLabelRestriction restriction) =>
        restriction.MaxChannels == 0 || restriction.Set is not null || restriction.Grid is not null;

    private string Wanted(BigInteger left)
    {
        if (left != LabelSpace.All)
        {
            return Labels.Space.Describe(left);
        }

        if (Constraints.Label.Count > 0)
        {
            return string.Join(" ", Constraints.Label);
        }

        return Constraints.SlotWidth is { } width ? $"a slot of {Units.Number(width)}GHz" : "any label";
    }

    private BlockedLink Explain(LabelLimit limit, Edge edge, string wanted)
    {
        var link = limit.Port.Link ?? edge.Link;
        if (limit.Kind == LabelLimitKind.Available)
        {
            return new BlockedLink(link, Constraint.LabelContinuity, wanted, FreeOn(link));
        }

        if (limit.Kind == LabelLimitKind.InUse)
        {
            return new BlockedLink(link, Constraint.Room, wanted, "only labels that other services have left");
        }

        var ids = limit.Kind == LabelLimitKind.Matrix ? limit.MatrixIds : [PortLabelRestriction.WholePort];
        var restrictions = LinkLabels.RestrictionsOf(link, admission.Plane.Layer).Where(NarrowsLabels);
        var offered = string.Join("; ", restrictions.Where(each => ids.Contains(each.MatrixId)).Select(InItsMatrix));
        return new BlockedLink(link, Constraint.LabelContinuity, wanted, offered)
        {
            Reason = $"wanted {wanted}, but {limit.Port} of {limit.Port.Router.Label} is restricted to {offered}",
        };
    }

    private static string InItsMatrix(PortLabelRestriction restriction) =>
        restriction.MatrixId == PortLabelRestriction.WholePort
            ? Describe(restriction)
            : $"{Describe(restriction)} in matrix {restriction.MatrixId}";

    private string FreeOn(TeLink link)
    {
        var descriptors = LinkLabels.ListsOf(link, admission.Plane.Layer).ToList();
        if (descriptors.Count == 0)
        {
            return "no flexible grid";
        }

        var lists = descriptors.SelectMany(Labels.ListsAtPriority).Select(list => Describe(list.Set));
        var bitmaps = descriptors.SelectMany(each => each.FrequencyBitmap).Select(bitmap => $"the centers {bitmap}");
        var free = string.Join(" ", lists.Concat(bitmaps).DefaultIfEmpty("no label"));
        return $"{free} at priority {Constraints.Priority}";
    }
}
