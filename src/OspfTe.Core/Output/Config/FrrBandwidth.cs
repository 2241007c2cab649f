using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// FRR's bandwidth commands, in an order that it accepts: <c>max-bw</c> must be above every other bandwidth when it is
/// entered, and no other may be above it.
/// </summary>
internal static class FrrBandwidth
{
    private static readonly (string Keyword, TeField Field)[] Optional =
    [
        ("res-bw", TeField.ResidualBandwidth),
        ("ava-bw", TeField.AvailableBandwidth),
        ("use-bw", TeField.UtilizedBandwidth),
    ];

    public static void Write(ConfigScope te, LinkPlan plan)
    {
        var (max, others) = Effective(plan.Link, te);
        var (oldMax, old) = plan.Before is null ? (null, null) : Effective(plan.Before, null);
        var steps = new List<string>();
        var current = old?.ToDictionary(each => each.Keyword, each => each.Bits)
            ?? others.ToDictionary(each => each.Keyword, _ => double.PositiveInfinity);
        foreach (
            var (keyword, _) in Optional.Where(optional =>
                current.ContainsKey(optional.Keyword) && !others.Exists(each => each.Keyword == optional.Keyword)
            )
        )
        {
            // "no" leaves the number behind, where it would still block a lower max-bw.
            steps.AddRange([$"{keyword} 0", $"no {keyword}"]);
        }

        if (max is { } limit && limit != oldMax)
        {
            foreach (
                var (keyword, bits) in others.Where(each =>
                    current.TryGetValue(each.Keyword, out var now) ? now >= limit : oldMax is null
                )
            )
            {
                Enter(keyword, bits < limit && bits <= oldMax ? bits : 0);
            }

            Enter("max-bw", limit);
        }

        others
            .FindAll(each => !current.TryGetValue(each.Keyword, out var now) || now != each.Bits)
            .ForEach(each => Enter(each.Keyword, each.Bits));
        if (oldMax is null && steps.Contains("max-rsv-bw 0"))
        {
            te.Remark("The zeros make room: FRR takes max-bw only while it is above all other bandwidths.");
        }

        steps.Select((step, i) => new ConfigSetting($"bandwidth {i}", te.Line(step))).ToList().ForEach(te.Add);

        void Enter(string keyword, double bits)
        {
            steps.Add($"{keyword} {Units.Number(bits / 8)}");
            current[keyword] = bits;
        }
    }

    // FRR always sends maximum, reservable and unreserved bandwidth, so given any of them, all are set.
    private static (double? Max, List<(string Keyword, double Bits)> Others) Effective(
        LinkProperties link,
        ConfigScope? report
    )
    {
        var given = Optional
            .Select(each => (double?)link.Get(each.Field))
            .Append(link.MaxReservableBandwidth)
            .OfType<double>()
            .Concat(link.UnreservedBandwidth)
            .ToList();
        if ((link.MaxBandwidth ?? (given.Count > 0 ? given.Max() : null)) is not { } max)
        {
            return (null, []);
        }

        if (max is not (> 0 and < double.PositiveInfinity))
        {
            report?.Cannot(TeField.MaxBandwidth, max, "cannot be set, so all bandwidths are left out");
            return (null, []);
        }

        var reservable = Limited(TeField.MaxReservableBandwidth, link.MaxReservableBandwidth ?? max);
        return (
            max,
            [
                ("max-rsv-bw", reservable),
                .. Enumerable
                    .Range(0, Priorities.Count)
                    .Select(priority =>
                        (
                            $"unrsv-bw {priority}",
                            link.UnreservedBandwidth.Count > 0
                                ? Limited(TeField.UnreservedBandwidth, link.UnreservedBandwidth[priority])
                                : reservable
                        )
                    ),
                .. Optional
                    .Where(each => link.Get(each.Field) is not null)
                    .Select(each => (each.Keyword, Limited(each.Field, (double)link.Get(each.Field)!))),
            ]
        );

        double Limited(TeField field, double bits)
        {
            var allowed =
                bits > max ? max
                : bits >= 0 ? Float32.RoundBandwidth(bits)
                : 0;
            if (!allowed.Equals(bits))
            {
                report?.Cannot(field, bits, $"is set to {Units.Bandwidth(allowed)}: FRR takes only 0 to MaxBandwidth");
            }

            return allowed;
        }
    }
}
