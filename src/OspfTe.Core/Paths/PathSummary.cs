using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>Works out what a found path offers, and what was assumed to find it.</summary>
internal sealed class PathSummary(PathFinder finder, Walk walk)
{
    private readonly PathRequest _request = finder.Request;
    private readonly List<Edge> _edges = walk.Edges();

    private List<TeLink> Links => field ??= [.. _edges.Where(edge => !edge.LeavesHub).Select(edge => edge.Link)];

    private bool WantsLabel => (finder.Active & Constraint.LabelContinuity) != 0;

    public TePath ToPath()
    {
        var offers = Links.ConvertAll(link => finder.Admission.Offer(link, _request.Availability));
        var levels = Links.ConvertAll(LevelUsed);
        var label = WantsLabel ? Label() : null;
        return new TePath
        {
            Area = finder.From.Area,
            Router = _edges
                .Select(edge => edge.Target)
                .OfType<TeNode>()
                .Prepend(finder.From)
                .Select(node => node.RouterId)
                .ToTeList(),
            Link = Links.ToTeList(),
            Attachments = _edges.ConvertAll(edge => edge.Link),
            Cost = walk.Cost,
            Bandwidth = offers.Contains(null) ? null : offers.Min(),

            // In decimal, so that 0.999 twice is 0.998001.
            Availability =
                levels.Contains(null)
                || (_request.Availability is null && Links.TrueForAll(link => link.Availability is null))
                    ? null
                    : (double)levels.Aggregate(1m, (product, level) => product * (decimal)level!.Value),
            BandwidthAtAvailability =
                offers.Contains(null) || levels.Contains(null) ? null : Links.Zip(levels, finder.Admission.Offer).Min(),
            Delay = _edges.Exists(edge => edge.Delay is null) ? null : walk.Delay,
            Label = label,
            Assumption = Links
                .SelectMany(GuessesAbout)
                .Concat(_edges.SelectMany(DamageOn))
                .Concat(_edges.Skip(1).SelectMany(DamageBefore))
                .Concat(
                    WantsLabel && label is null ? ["No port on the path names a label, so any is taken to do."] : []
                )
                .Distinct()
                .ToTeList(),
        };
    }

    private double? LevelUsed(TeLink link) =>
        LinkOffer.LevelFor(link, finder.Admission.Wanted, _request.Priority, _request.AdditiveLevels);

    // The path's own labels come first: the network's include some of kinds that nothing on this path knows.
    private string? Label()
    {
        var own = new LabelSpace(finder.Graph, _edges, _request);
        return !own.HasLabels
            ? null
            : Lowest(own) ?? Lowest(new LabelSpace(finder.Graph, finder.Graph.Edges, _request));

        string? Lowest(LabelSpace space) =>
            space
                .In(
                    _edges
                        .Select(
                            (edge, i) => space.On(edge) & (i == 0 ? LabelSpace.All : space.Across(_edges[i - 1], edge))
                        )
                        .Aggregate(LabelSpace.All, (all, next) => all & next)
                )
                .Select(label => label.ToString())
                .FirstOrDefault();
    }

    private IEnumerable<string> GuessesAbout(TeLink link)
    {
        var wantsBandwidth = finder.Admission.Wanted > 0;
        string?[] guesses =
        [
            link.TeMetric is null && _request.Metric == TePathMetric.Te
                ? $"has no TE metric, so {(link.IgpMetric is { } igp ? $"its IGP metric, {igp}," : "1")} is used"
                : null,
            !link.IsTwoWay ? "is one-way: only this end advertises it" : null,
            link.IsReverseGuessed
                ? $"is taken to be the reverse of {link.Reverse}, though their addresses and identifiers do not bear that out"
                : null,
            wantsBandwidth
            && link.UnreservedBandwidth.Count == 0
            && (link.MaxReservableBandwidth ?? link.MaxBandwidth) is not null
                ? "advertises no unreserved bandwidth, so nothing is taken to be reserved"
                : null,
            wantsBandwidth && link.Lsa[0].Format == TeFormat.Draft && link.AllocationMultiplier is null
                ? "has no allocation multiplier, so 100% is used"
                : null,
            _request.Availability is not null && link.Availability is null
                ? "advertises no availability, so it is taken for a fixed link"
                : null,
            link.Availability == 0 && link.AvailabilityLevel.Count == 0
                ? "has no valid availability level, so its availability is unknown"
                : null,
            _request.Availability is null && LevelUsed(link) is { } level && level < link.Availability
                ? $"offers the bandwidth only up to {Units.Percent(level)}; a request that names no level may be held to its highest, {Units.Percent(link.Availability.Value)}"
                : null,
            WantsLabel && !link.SwitchingCapability.Any(LabelSpace.ListsLabels)
                ? "does not say which labels are in use, so all are taken to be free"
                : null,
        ];
        return guesses.OfType<string>().Select(guess => $"Link {link} {guess}.");
    }

    private IEnumerable<string> DamageOn(Edge edge) =>
        from link in new[] { edge.Link, WantsLabel ? edge.Arrival : null }.OfType<TeLink>()
        from problem in link
            .Lsa.SelectMany(DamageIn)
            .Concat(WantsLabel ? link.PortLabelRestriction.SelectMany(restriction => Unapplied(link, restriction)) : [])
        select $"Link {link} {problem}";

    private static IEnumerable<string> DamageIn(TeLsa lsa) =>
        [
            .. lsa.ChecksumValid == false ? ["is known only from an LSA with a bad checksum."] : (string[])[],
            .. lsa.Content.Faults.Select(fault => $"is used without a malformed sub-TLV: {fault.Fault}"),
            .. lsa.Printed?.Omissions.Select(omission => $"is used without part of its text: {omission}.") ?? [],
        ];

    private static IEnumerable<string> Unapplied(TeLink link, PortLabelRestriction restriction) =>
        !restriction.IsKnownType
            ? [$"has a restriction of the unknown type {(int)restriction.Type}, which is not evaluated."]
        : link.From.LacksMatrixOf(restriction)
            ? [$"has a restriction on matrix {restriction.MatrixId}, which is not advertised, so it is not applied."]
        : restriction.LimitsUse
            ? [$"has a {restriction.Type} restriction; what is already in use is not advertised, so room is assumed."]
        : [];

    // Dropping a malformed matrix fails open, RFC 7580 section 5.2.
    private static IEnumerable<string> DamageBefore(Edge leaving) =>
        leaving.LeavesHub
            ? []
            : leaving
                .Link.From.Lsa.Where(lsa => lsa.Kind != TeKind.Link)
                .SelectMany(lsa => lsa.Content.Faults)
                .Select(fault => $"Router {leaving.Link.From} is crossed without a malformed sub-TLV: {fault.Fault}");
}
