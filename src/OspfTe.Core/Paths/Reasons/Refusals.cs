using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Puts into words why a query does not admit an edge.</summary>
internal sealed class Refusals(PathQuery query)
{
    private AdmissionControl Admission => query.Admission;
    private PathRequest Request => query.Request;

    public IEnumerable<BlockedLink> Of(Edge edge)
    {
        var failed = query.Failures(edge);

        // A link that is down is often one-way as well, and what else it lacks does not matter.
        if (failed.Has(Constraint.Adjacency))
        {
            failed = Constraint.Adjacency;
        }

        return failed.Each().Select(one => Explain(edge, one));
    }

    public static BlockedLink NoDesignatedRouter(TeLink link) =>
        new(link, Constraint.DesignatedRouter, "a LAN with a designated router", "0.0.0.0")
        {
            Reason = "its LAN has no designated router yet, so the other routers on it are unknown",
        };

    public static BlockedLink OnlyBackwards(Edge edge) =>
        new(edge.Link, Constraint.OneWay, $"its reverse, from {edge.Target?.Label}", "this direction only")
        {
            Reason = $"only this direction is advertised, and the path needs the one from {edge.Target?.Label}",
        };

    public BlockedLink ForMatrix(TeLink link, Turn turn)
    {
        var missing = query.Graph.Ports.MatricesFor(turn).Length == 0 ? turn : turn.Reversed;
        var wanted = $"a connection from {missing.In} to {missing.Out}";
        var router = turn.Router.Label;
        return new BlockedLink(link, Constraint.ConnectivityMatrix, wanted, $"none in the matrices of {router}")
        {
            Reason = $"no connectivity matrix of {router} has {wanted}",
        };
    }

    private BlockedLink Explain(Edge edge, Constraint failed)
    {
        var link = edge.Link;
        return failed switch
        {
            Constraint.Bandwidth => ForBandwidth(link),
            Constraint.Availability => ForLevel(link),
            Constraint.IncludeAny => ForGroups(link, failed, "any", Request.IncludeAny),
            Constraint.IncludeAll => ForGroups(link, failed, "all", Request.IncludeAll),
            Constraint.ExcludeAny => ForGroups(link, failed, "none", Request.ExcludeAny),
            Constraint.ExcludeSrlg => ForSrlg(link),
            Constraint.ExcludeRouter => ForRouter(link, edge.Target!),
            Constraint.ExcludeLink => ForLink(link),
            Constraint.DisjointFrom => ForOtherPath(edge),
            Constraint.Room => ForRoom(link),
            Constraint.LabelContinuity => ForLabels(edge),
            Constraint.Transit => ForTransit(link),
            Constraint.OneWay => ForOneWay(link),
            Constraint.Adjacency => ForAdjacency(link),
            Constraint.LinkType => ForLinkType(link),
            Constraint.SwitchingLayer => ForLayer(link),
            Constraint.OspfVersion => ForVersion(link),
            Constraint.WayBack or Constraint.Bidirectional => ForWayBack(edge, failed),
            Constraint.Metric => ForMeasure(link, failed, Admission.MissingMetric(edge, Constraint.None)!.Value),
            _ => ForMeasure(link, failed, query.Limits.Single(limit => limit.Kind == failed).Measure),
        };
    }

    private BlockedLink ForBandwidth(TeLink link)
    {
        var pool = Admission.Offer.CapacityOf(link).HasTeClasses
            ? $"in TE-class {Request.Constraints.TeClass ?? 0}"
            : $"at priority {Request.Priority}";
        var wanted = $"{Units.Bandwidth(Admission.Common.Wanted)} {pool}";
        if (Admission.Offer.Bandwidth(link, null) is { } offer)
        {
            return new BlockedLink(link, Constraint.Bandwidth, wanted, Units.Bandwidth(offer));
        }

        return new BlockedLink(link, Constraint.Bandwidth, wanted, "no bandwidth at all in its LSA")
        {
            Reason = link.IsTe ? "advertises no bandwidth" : "not in TE, so its bandwidth is unknown",
        };
    }

    private BlockedLink ForLabels(Edge edge) =>
        new LabelRefusals(Admission).FirstToBlock(Admission.Labels!.LimitsOn(edge).Select(limit => (edge, limit)))!;

    private BlockedLink ForRoom(TeLink link)
    {
        var left = Admission.Reservations!.On(link).IsDown ? 0 : Admission.RoomOn(link);
        return new BlockedLink(link, Constraint.Room, Units.Bandwidth(Admission.Wanted), Units.Bandwidth(left));
    }

    private BlockedLink ForLevel(TeLink link)
    {
        var bandwidth = Admission.Wanted > 0 ? Units.Bandwidth(Admission.Wanted) : "any bandwidth";
        var wanted = $"{bandwidth} at {Units.Percent(Request.Availability ?? 0)}";
        return new BlockedLink(link, Constraint.Availability, wanted, OfferAtLevel(link));
    }

    private string OfferAtLevel(TeLink link)
    {
        if (Admission.Offer.CapacityOf(link).IsFixed && Admission.Offer.FixedLevel < Request.Availability)
        {
            return $"the {Units.Percent(Admission.Offer.FixedLevel)} of -FixedAvailability";
        }

        if (Admission.Offer.Bandwidth(link, Request.Availability) is { } offer and > 0)
        {
            return Units.Bandwidth(offer);
        }

        var highest = Admission.Offer.HighestLevel(link);
        if (highest >= Request.Availability)
        {
            return "nothing unreserved";
        }

        return highest > 0 ? $"nothing above {Units.Percent(highest)}" : "no usable level";
    }

    private static BlockedLink ForGroups(TeLink link, Constraint failed, string howMany, IReadOnlyList<uint> mask) =>
        new(link, failed, $"{howMany} of groups {GroupMask.Describe(mask)}", $"groups {GroupMask.Describe(link)}");

    private BlockedLink ForSrlg(TeLink link)
    {
        var wanted = $"none of SRLG {string.Join(", ", Request.ExcludeSrlg)}";
        var offered = $"SRLG {string.Join(", ", Risk.GroupsOf(link.Wire))}";
        var excluded = string.Join(", ", Admission.Exclusions.ExcludedGroupsOf(link));
        return new BlockedLink(link, Constraint.ExcludeSrlg, wanted, offered)
        {
            Reason = $"in SRLG {excluded}, which -ExcludeSrlg excludes",
        };
    }

    private static BlockedLink ForRouter(TeLink link, TeNode router) =>
        new(link, Constraint.ExcludeRouter, "a router that is not excluded", router.RouterId)
        {
            Reason = $"router {router.Description} is excluded by -ExcludeRouter",
        };

    private static BlockedLink ForLink(TeLink link)
    {
        var isInDoubt = link.Wire.MayAlsoBe.Count > 0;
        return new BlockedLink(link, Constraint.ExcludeLink, "a link that is not excluded", "an excluded link")
        {
            Reason = "excluded by -ExcludeLink" + (isInDoubt ? ", or cannot be told from a link that is" : ""),
        };
    }

    private BlockedLink ForOtherPath(Edge edge)
    {
        var risk = query.OtherPaths!.SharedBy(edge).First();
        var shared = risk.Kind switch
        {
            RiskKind.Wire => edge.Link.Wire.IsLan ? "the same LAN" : "the same link",
            RiskKind.TwinWires => "a link that the LSAs cannot tell from this one",
            _ => risk.Describe(query.Network),
        };
        return new BlockedLink(edge.Link, Constraint.DisjointFrom, "nothing shared with the other path", shared)
        {
            Reason = $"the other path uses {shared}",
        };
    }

    private static BlockedLink ForTransit(TeLink link) =>
        new(link, Constraint.Transit, "a router that carries transit traffic", "one that refuses it")
        {
            Reason = $"router {link.From.Description} is drained and refuses transit traffic",
        };

    private static BlockedLink ForOneWay(TeLink link)
    {
        var offered = link.To is { IsSilent: true } far ? $"no TE LSA from {far.Label}" : "one direction only";
        var cause = link.Segment is null ? "the far end does not advertise it" : "no other router advertises its LAN";
        return new BlockedLink(link, Constraint.OneWay, "a link that both ends advertise (or -AllowOneWay)", offered)
        {
            Reason = $"one-way, because {cause}",
        };
    }

    private BlockedLink ForWayBack(Edge edge, Constraint failed)
    {
        const string Wanted = "a link that also works the other way";
        if (Admission.Opposite(edge) is not { } back)
        {
            return new BlockedLink(edge.Link, failed, Wanted, "one direction only");
        }

        var cause = Explain(back, Admission.Failures(back).Each().First());
        return new BlockedLink(edge.Link, failed, Wanted, cause.Offered) { Reason = $"on the way back, {cause}" };
    }

    private static BlockedLink ForAdjacency(TeLink link) =>
        new(link, Constraint.Adjacency, "an adjacency that is up (or -IgnoreAdjacency)", "one that is down")
        {
            Reason = $"down, because {link.DownReason}",
        };

    private static BlockedLink ForLinkType(TeLink link)
    {
        var offered = link.LinkType is { } type ? $"the unknown link type {(int)type}" : "no link type";
        return new BlockedLink(link, Constraint.LinkType, "a point-to-point or multi-access link", offered)
        {
            Reason = $"has {offered}, so its far end could be a router or a LAN",
        };
    }

    private BlockedLink ForLayer(TeLink link)
    {
        var own = link.SwitchingCapability.Select(SwitchingLayers.Of).Distinct().Select(SwitchingLayers.Name);
        var wanted = $"the {SwitchingLayers.Name(Admission.Plane.Layer)} layer";
        var offered = $"the {string.Join(" and ", own)} layer";
        return new BlockedLink(link, Constraint.SwitchingLayer, wanted, offered)
        {
            Reason = $"switches in {offered}, but the path started in {wanted}",
        };
    }

    private BlockedLink ForVersion(TeLink link)
    {
        var wanted = NameOf(Admission.Plane.Version);
        var offered = NameOf(link.Versions);
        return new BlockedLink(link, Constraint.OspfVersion, wanted, offered)
        {
            Reason = $"advertised only in {offered}, but the path started in {wanted}",
        };
    }

    private static string NameOf(OspfVersions version) => version == OspfVersions.V3 ? "OSPFv3" : "OSPFv2";

    private static BlockedLink ForMeasure(TeLink link, Constraint failed, TePathMetric measure) =>
        measure switch
        {
            TePathMetric.Delay => new(link, failed, "an advertised delay", "none") { Reason = "advertises no delay" },
            TePathMetric.Igp => new(link, failed, "an OSPF cost", "none")
            {
                Reason = "its OSPF cost is unknown, because no Router-LSA in the input lists it",
            },
            _ => new(link, failed, "an availability above 0", "none") { Reason = "has no usable availability level" },
        };
}
