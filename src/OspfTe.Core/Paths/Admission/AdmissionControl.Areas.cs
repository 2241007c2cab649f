namespace OspfTe.Paths;

/// <summary>Where a walk stands among the areas. Walks that are not held to area 0 all keep the default.</summary>
/// <param name="Area">The area of its last link. Null at the start.</param>
/// <param name="IsLast">The walk may not leave that area again.</param>
internal readonly record struct AreaStage(uint? Area, bool IsLast);

// Where a path may go from one area into another.
internal sealed partial class AdmissionControl
{
    /// <summary>
    /// The stage after an edge, or null if the path may not take it. As in OSPF's own routes, RFC 2328 section 3.2, a
    /// path has a first area, area 0 and a last area, and changes area only at a router of area 0. So each router that
    /// must expand a loose hop has a route to it. The transit area of a virtual link counts as area 0.
    /// </summary>
    public AreaStage? StageAfter(AreaStage stage, in Edge edge)
    {
        if (!Enforced.Has(Constraint.Backbone))
        {
            return stage;
        }

        var router = edge.Link.From;
        if (stage.Area is null || stage.Area == router.AreaId)
        {
            return stage with { Area = router.AreaId };
        }

        if (stage.IsLast || !Areas.IsInBackbone(router.Id))
        {
            return null;
        }

        return new AreaStage(
            router.AreaId,
            IsLast: router.AreaId != AreaLayout.Backbone && !Areas.IsTransit(router.AreaId)
        );
    }
}
