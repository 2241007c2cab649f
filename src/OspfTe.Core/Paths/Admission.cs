using OspfTe.Lsa;
using OspfTe.Wire;
using static OspfTe.Topology.Constraints;

namespace OspfTe.Topology;

/// <summary>The constraints that one link meets or fails by itself, and how to say so.</summary>
internal sealed class Admission
{
    private readonly PathRequest _request;
    private readonly HashSet<uint> _routers,
        _sharedRouters,
        _sharedRisks;
    private readonly HashSet<TeLink> _links,
        _sharedLinks;

    public Admission(TeNetwork network, PathRequest request, TeNode from, TeNode to)
    {
        (_request, Wanted) = (request, Float32.RoundBandwidth(request.Bandwidth ?? 0));
        _routers =
        [
            .. request.ExcludeRouter.Select(name => network.Routers.Find(name, nameof(request.ExcludeRouter))[0].Id),
        ];
        if (_routers.Contains(from.Id) || _routers.Contains(to.Id))
        {
            throw new TeValueException("names an end of the path.", nameof(request.ExcludeRouter));
        }

        _links =
        [
            .. request.ExcludeLink.SelectMany(link =>
                LinkLookup.Find(network, link) is { Count: > 0 } found
                    ? found
                    : throw new TeException(
                        "LinkNotFound",
                        $"ExcludeLink: no link matches {SafeText.Quote(Units.Plain(link))}. Give a link from Get-TeLink, an interface address, or two routers as 192.0.2.1-192.0.2.2."
                    )
            ),
        ];
        var others = request.DisjointFrom.SelectMany(path => path.Attachments).ToList();
        _sharedLinks = [.. others.SelectMany(link => LinkLookup.Find(network, link))];
        _sharedRouters =
        [
            .. request
                .DisjointFrom.SelectMany(path => path.Router)
                .Select(IpText.ParseV4)
                .Where(id => request.DisjointBy == TeDisjointness.Router && id != from.Id && id != to.Id),
        ];
        _sharedRisks = [.. others.SelectMany(link => link.Srlg).Where(_ => request.DisjointBy == TeDisjointness.Srlg)];
    }

    /// <summary>The bandwidth as a router would signal it.</summary>
    public double Wanted { get; }

    /// <summary>The constraints that the edge fails, among <paramref name="enforced"/>.</summary>
    public Constraint Failures(Edge edge, Constraint enforced, double wanted)
    {
        var link = edge.Link;
        var failed =
            When(
                (enforced & Constraint.ExcludeRouter) != 0 && edge.Target is { } target && _routers.Contains(target.Id),
                Constraint.ExcludeRouter
            )
            | When((enforced & Constraint.ExcludeLink) != 0 && _links.Contains(link), Constraint.ExcludeLink)
            | When(
                (enforced & Constraint.ExcludeSrlg) != 0 && link.Srlg.Any(_request.ExcludeSrlg.Contains),
                Constraint.ExcludeSrlg
            )
            | When((enforced & Constraint.DisjointFrom) != 0 && Shared(edge) is not null, Constraint.DisjointFrom);

        // The rest are properties of a link's own direction, and a hub has none.
        return edge.LeavesHub
            ? failed
            : failed
                | (
                    enforced
                    & (
                        When(!link.IsTwoWay, Constraint.OneWay)
                        | When(edge.Delay is null, Constraint.MaxDelay | Constraint.Metric)
                        | GroupFailures(link, enforced)
                        | BandwidthFailures(link, enforced, wanted)
                    )
                );
    }

    public double? Offer(TeLink link, double? level) =>
        LinkOffer.Bandwidth(link, _request.Priority, level, _request.AdditiveLevels);

    public BlockedLink Explain(Edge edge, Constraint failed)
    {
        var link = edge.Link;
        var groups =
            $"groups {Mask(Enumerable.Range(0, Math.Max(1, link.ExtendedAdminGroup.Count)).Select(word => Groups(link, word)))}";
        var (wanted, offered) = failed switch
        {
            Constraint.Bandwidth => (
                $"{Units.Bandwidth(Wanted)} at priority {_request.Priority}",
                Offer(link, null) is { } most ? Units.Bandwidth(most) : "no bandwidth at all in its LSA"
            ),
            Constraint.Availability => (
                $"{(Wanted > 0 ? Units.Bandwidth(Wanted) : "any bandwidth")} at {Units.Percent(_request.Availability ?? 0)}",
                Offer(link, _request.Availability) is > 0 and var some ? Units.Bandwidth(some)
                : link.Availability >= _request.Availability ? "nothing unreserved"
                : link.Availability > 0 ? $"nothing above {Units.Percent(link.Availability.Value)}"
                : "no usable level"
            ),
            Constraint.IncludeAny => ($"any of groups {Mask(_request.IncludeAny)}", groups),
            Constraint.IncludeAll => ($"all of groups {Mask(_request.IncludeAll)}", groups),
            Constraint.ExcludeAny => ($"none of groups {Mask(_request.ExcludeAny)}", groups),
            Constraint.ExcludeSrlg => (
                $"none of SRLG {string.Join(", ", _request.ExcludeSrlg)}",
                $"SRLG {string.Join(", ", link.Srlg)}"
            ),
            Constraint.ExcludeRouter => ("a router that is not excluded", $"{edge.Target}"),
            Constraint.ExcludeLink => ("a link that is not excluded", "this one"),
            Constraint.DisjointFrom => ("nothing shared with the other path", Shared(edge) ?? ""),
            Constraint.OneWay => (
                "a link that both ends advertise (or -AllowOneWay)",
                link.To?.IsSilent == true ? $"no TE LSA from {link.To}" : "one direction only"
            ),
            _ => ("an advertised delay", "none"),
        };
        return new BlockedLink(link, failed, wanted, offered);
    }

    // Groups that are not sent are clear.
    private static uint Groups(TeLink link, int word) => link.GroupWord(word) ?? 0;

    private static string Mask(IEnumerable<uint> words) =>
        "0x"
        + (
            string.Concat(words.Reverse().Select(word => $"{word:x8}")).TrimStart('0') is { Length: > 0 } digits
                ? digits
                : "0"
        );

    private static bool HasAny(TeLink link, IReadOnlyList<uint> mask, bool set)
    {
        for (var word = 0; word < mask.Count; word++)
        {
            if ((mask[word] & (set ? Groups(link, word) : ~Groups(link, word))) != 0)
            {
                return true;
            }
        }

        return false;
    }

    private Constraint GroupFailures(TeLink link, Constraint enforced) =>
        When(
            (enforced & Constraint.IncludeAny) != 0 && !HasAny(link, _request.IncludeAny, set: true),
            Constraint.IncludeAny
        )
        | When(HasAny(link, _request.IncludeAll, set: false), Constraint.IncludeAll)
        | When(HasAny(link, _request.ExcludeAny, set: true), Constraint.ExcludeAny);

    // A link that has the bandwidth, but not at the level, fails on availability.
    private Constraint BandwidthFailures(TeLink link, Constraint enforced, double wanted)
    {
        wanted = (enforced & Constraint.Bandwidth) != 0 ? wanted : 0;
        var lacksLevel =
            (enforced & Constraint.Availability) != 0
            && (
                wanted > 0
                    ? !(Offer(link, _request.Availability) >= wanted)
                    : link.Availability is { } best && (best == 0 || (float)best < (float?)_request.Availability)
            );
        return (lacksLevel || (enforced & Constraint.Availability) == 0) && wanted > 0 && !(Offer(link, null) >= wanted)
            ? Constraint.Bandwidth
            : When(lacksLevel, Constraint.Availability);
    }

    private string? Shared(Edge edge) =>
        _sharedLinks.Contains(edge.Link) ? "the same link"
        : edge.Target is { } target && _sharedRouters.Contains(target.Id) ? $"router {target}"
        : edge.Link.Srlg.Where(_sharedRisks.Contains).ToList() is { Count: > 0 } risks
            ? $"SRLG {string.Join(", ", risks)}"
        : null;
}
