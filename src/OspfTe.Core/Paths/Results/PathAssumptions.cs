using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Says, in whole sentences, what had to be taken on trust to use a path.</summary>
internal sealed class PathAssumptions(AdmissionControl admission, PathRequest request)
{
    private const uint HighestIgpCost = 0xFFFF;

    private readonly List<string> _sentences = [];

    /// <summary>Whether the path is given an availability.</summary>
    public bool StatesAvailability { get; init; }

    private LinkOffer Offer => admission.Offer;
    private OspfVersions Version => admission.Plane.Version;

    public List<string> About(IReadOnlyList<Edge> edges)
    {
        foreach (var edge in edges)
        {
            NoteEdge(edge);
        }

        foreach (var edge in edges.Skip(1).Where(edge => !edge.LeavesHub))
        {
            NoteCrossedRouter(edge.Link.From);
        }

        NoteFixedLinks(edges);
        NoteWholePath(edges);
        foreach (var sentence in new AreaAssumptions(admission, edges).Sentences())
        {
            Note(sentence);
        }

        return _sentences;
    }

    private void Note(string sentence)
    {
        if (!_sentences.Contains(sentence))
        {
            _sentences.Add(sentence);
        }
    }

    private void Note(TeLink link, string predicate) => Note($"Link {link} {predicate}");

    private void NoteEdge(Edge edge)
    {
        var link = edge.Link;
        NoteState(link);
        if (!edge.LeavesHub)
        {
            NoteCost(link);
            NotePairing(link);
            NoteBandwidth(link);
            NoteAvailability(link);
            NoteUnstatedFields(link);
            NoteExtendedLink(link);
        }

        NoteDamage(link);
        if (edge.Arrival is { } arrival && admission.Labels is not null)
        {
            NoteDamage(arrival);
        }
    }

    private void NoteCrossedRouter(TeNode router)
    {
        if (router.IsDrained(Version))
        {
            Note($"Router {router.Description} is crossed, though it is drained: all its OSPF costs are 65535.");
        }

        // Dropping a malformed matrix fails open, RFC 7580 section 5.2.
        var nodeLsas = router.Lsa.Where(lsa => lsa.Kind != TeKind.Link);
        foreach (var damaged in nodeLsas.SelectMany(lsa => lsa.Content.Faults))
        {
            Note($"Router {router.Description} is crossed without a malformed sub-TLV: {damaged.Fault}");
        }
    }

    private void NoteState(TeLink link)
    {
        if (link.AdjacencyIn(Version) == TeAdjacency.Down)
        {
            Note(link, $"is used, though it is down: {link.DownReason}.");
        }

        if (!link.IsTe && request.Metric != TePathMetric.Igp && !request.SegmentRouting)
        {
            Note(link, "is in OSPF but not in TE, so no TE tunnel can use it.");
        }

        if (link.Segment is { AreMembersKnown: false } lan)
        {
            Note($"The input has no Network-LSA for LAN {lan}, so every router that names it is taken to be on it.");
        }

        var layer = admission.Plane.Layer;
        if (layer != SwitchingLayers.Packet && !link.Ends.IsNonPacket && link.SwitchingCapability.Count > 0)
        {
            Note(link, $"is used in its {SwitchingLayers.Name(layer)} layer, not for packets.");
        }
    }

    private void NotePairing(TeLink link)
    {
        if (!link.IsTwoWay)
        {
            Note(link, "is one-way: only this end advertises it.");
        }

        if (link.IsReverseGuessed)
        {
            Note(link, $"is taken to be the reverse of {link.Reverse}, though no address or identifier proves it.");
        }
    }

    private void NoteCost(TeLink link)
    {
        var igpCost = link.IgpCostIn(Version);
        var lacksTeMetric = request.Metric is TePathMetric.Te or TePathMetric.Availability && link.TeMetric is null;
        if (lacksTeMetric && (link.IsTe || igpCost is null || request.SegmentRouting))
        {
            var standIn = igpCost is null ? "1" : $"its IGP metric, {igpCost},";
            Note(link, $"has no TE metric, so {standIn} is used.");
        }

        var usesIgpCost = lacksTeMetric || request.Metric == TePathMetric.Igp;
        if (usesIgpCost && igpCost is not null && link.IgpMetric is null)
        {
            Note(link, $"cannot be told from a parallel link in the Router-LSA, so its cost, {igpCost}, is a guess.");
        }

        if (igpCost == HighestIgpCost && !link.From.IsDrained(Version))
        {
            Note(link, "is used, though it is drained: its OSPF cost is 65535.");
        }
    }

    private void NoteBandwidth(TeLink link)
    {
        var hasUnreserved = link.UnreservedBandwidth.Count > 0;
        var teClass = request.Constraints.TeClass;
        if (hasUnreserved && teClass is null && Offer.CapacityOf(link).HasTeClasses)
        {
            Note(link, "advertises its bandwidth by TE-class, and TE-class 0 is used. -TeClass names another.");
        }

        if (hasUnreserved && teClass is not null && !Offer.CapacityOf(link).HasTeClasses)
        {
            Note(link, $"advertises no TE-classes, so its bandwidth at priority {request.Priority} is used.");
        }

        if (admission.Wanted == 0 || double.IsInfinity(Offer.CapacityOf(link).Free))
        {
            return;
        }

        if (!hasUnreserved && (link.MaxReservableBandwidth ?? link.MaxBandwidth) is not null)
        {
            Note(link, "advertises no unreserved bandwidth, so nothing is taken to be reserved.");
        }

        if (link.FirstLsa?.Format == TeFormat.Draft && link.AllocationMultiplier is null)
        {
            Note(link, "has no allocation multiplier, so 100% is used.");
        }
    }

    private void NoteAvailability(TeLink link)
    {
        if (Offer.CarriesAsFixed(link, admission.Wanted))
        {
            // NoteFixedLinks names them all in one sentence.
            return;
        }

        if (link.Availability == 0 && link.AvailabilityLevel.Count == 0)
        {
            Note(link, "has no valid availability level, so its availability is unknown.");
        }

        var namesLevel = request.Availability is not null || request.EndToEndAvailability is not null;
        var highest = Offer.HighestLevel(link);
        var level = Offer.AvailabilityFor(link, admission.Wanted);
        if (!namesLevel && level < highest)
        {
            Note(
                link,
                $"offers the bandwidth only up to {Units.Percent(level.Value)}. A router may hold a request that "
                    + $"names no level to the link's highest, {Units.Percent(highest)}."
            );
        }
    }

    private void NoteFixedLinks(IReadOnlyList<Edge> edges)
    {
        if (!StatesAvailability)
        {
            return;
        }

        var links = edges.Where(edge => !edge.LeavesHub).Select(edge => edge.Link);
        var fixedLinks = links.Where(link => Offer.CarriesAsFixed(link, admission.Wanted)).ToList();
        var assumed = Units.Percent(Offer.FixedLevel);
        if (fixedLinks.Count == 1)
        {
            Note(fixedLinks[0], $"advertises no availability levels, so it is taken for a fixed link with {assumed}.");
        }
        else if (fixedLinks.Count > 1)
        {
            Note(
                $"These links advertise no availability levels, so each is taken for a fixed link with {assumed}: "
                    + $"{string.Join(", ", fixedLinks)}."
            );
        }
    }

    // A link passes an exclusion if it says nothing, but some inputs have no way to say anything.
    private void NoteUnstatedFields(TeLink link)
    {
        var avoidsGroups = request.ExcludeSrlg.Count > 0 || request.DisjointBy.HasFlag(TeDisjointness.Srlg);
        if (avoidsGroups && !ShowsField(link, TeField.Srlg))
        {
            Note(link, "comes from input that does not show SRLGs, so it is taken to be in none.");
        }

        if (request.ExcludeAny.Count > 0 && !ShowsField(link, TeField.AdminGroup))
        {
            Note(link, "comes from input that does not show administrative groups, so it is taken to be in none.");
        }
    }

    private static bool ShowsField(TeLink link, TeField field) =>
        link.IsTe ? link.CanState(field) : link.Extended?.ForSrPolicy() is not null;

    private void NoteExtendedLink(TeLink link)
    {
        if (link.Extended is not { } extended)
        {
            return;
        }

        if (extended.IsShuttingDown)
        {
            Note(link, "is used, though its router is shutting it down (RFC 8379).");
        }

        if (link.IsTe && extended.FieldsThatDifferFrom(link.AsAdvertised) is [_, ..] fields)
        {
            var used = request.SegmentRouting
                ? "Those for segment routing are used."
                : "Those of the TE LSA are used, as RSVP-TE does. -SegmentRouting uses the others.";
            Note(
                link,
                $"has other values for segment routing (RFC 9492) than in its TE LSA: {string.Join(", ", fields)}. {used}"
            );
        }
    }

    private void NoteDamage(TeLink link)
    {
        foreach (var lsa in link.Lsa)
        {
            foreach (var damaged in lsa.Content.Faults)
            {
                Note(link, $"is used without a malformed sub-TLV: {damaged.Fault}");
            }

            foreach (var omission in lsa.Printed?.Omissions ?? [])
            {
                Note(link, $"is used without part of its text: {omission}.");
            }
        }
    }

    private void NoteWholePath(IReadOnlyList<Edge> edges)
    {
        var isChosenByAvailability =
            request.EndToEndAvailability is not null || request.Metric == TePathMetric.Availability;
        if (isChosenByAvailability && edges.Count(CanFail) > 1)
        {
            Note("The links are taken to fade independently of each other.");
        }

        if (request.Metric == TePathMetric.Igp && admission.Network.LacksIgpOnlyParts)
        {
            Note(
                "Links that are in OSPF but not in TE are left out. Add -IncludeIgp to use them. "
                    + "Trace-TeRoute shows where packets go."
            );
        }
    }

    private bool CanFail(Edge edge) => admission.Measure(edge, TePathMetric.Availability) > 0;
}
