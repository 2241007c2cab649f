using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>One router's links by interface name: as they run now, and as they are wanted.</summary>
internal sealed class LinkPlans
{
    public LinkPlans(IEnumerable<TeLink> running, IEnumerable<TeLink> wanted, ConfigNames names)
    {
        var afters = new List<(string Name, TeLink Link)>();
        foreach (var (before, after) in NetworkComparison.MatchLinks(running.Where(IsV2), wanted.Where(IsV2)))
        {
            // A link that stays as it is needs no name.
            if (
                before is not null
                && after is not null
                && names.Find(after) is null
                && (before.Area ?? after.Area) == after.Area
                && !ValueComparison.Differences(before, after).Any()
            )
            {
                continue;
            }

            var name = after is null
                ? null
                : names.Find(after) ?? (before is null ? null : names.Find(before)) ?? throw ConfigNames.Missing(after);
            afters.AddRange(name is null ? [] : [(name, after!)]);
            if (
                before is not null
                && (names.Find(before) ?? name ?? throw ConfigNames.Missing(before)) is var oldName
                && !Running.Exists(plan => plan.Name == oldName)
            )
            {
                var values = AsRunning(before, oldName == name ? after : null);
                Running.Add(Plan(oldName, before, before.Area ?? after?.Area, values, values));
            }
        }

        foreach (var same in afters.GroupBy(each => each.Name, each => each.Link))
        {
            var link =
                same.Count() == 1
                    ? same.First()
                    : throw new TeException(
                        "DuplicateInterface",
                        $"Interface {same.Key} is named by several links: {string.Join(", ", same)}. Give each its own name."
                    );
            var old = Running.Find(plan => plan.Name == same.Key);
            var plan = Plan(same.Key, link, link.Area ?? old?.Area, link, null);
            Wanted.Add(old?.Area == plan.Area ? plan with { Before = old.Link } : plan);
            Moved.AddRange(old is null || old.Area == plan.Area ? [] : [(same.Key, old.Area, plan.Area)]);
        }
    }

    public List<LinkPlan> Running { get; } = [];
    public List<LinkPlan> Wanted { get; } = [];
    public List<(string Name, string From, string To)> Moved { get; } = [];
    public IEnumerable<LinkPlan> Gone => Running.Where(old => !Wanted.Exists(plan => plan.Name == old.Name));

    public static bool IsV2(TeLink link) => link.Lsa.Any(lsa => lsa.Format != TeFormat.OspfV3);

    private static LinkPlan Plan(
        string name,
        TeLink source,
        string? area,
        LinkProperties values,
        LinkProperties? before
    )
    {
        // Unreserved bandwidth implies that there is some to reserve, which by RFC 3630 section 2.5.7 is then the maximum.
        if (values is { MaxReservableBandwidth: null, UnreservedBandwidth.Count: > 0 })
        {
            var completed = new FieldValues().Merge(values.Values);
            completed[TeField.MaxReservableBandwidth] = values.MaxBandwidth ?? values.UnreservedBandwidth.Max();
            values = new LsaLink(completed);
        }

        return new LinkPlan(name, area ?? "0.0.0.0", values, source.IsInterAs ? source.Lsa[0].Scope : null, before);
    }

    // What router text rounds or does not print is taken to be as wanted.
    private static LsaLink AsRunning(TeLink before, TeLink? after)
    {
        var values = new FieldValues().Merge(before.Values);
        foreach (
            var field in TeField.OfLink.Where(field =>
                after is not null
                && (
                    ValueComparison.IsWithinRounding(field, before, after)
                    || (ValueComparison.IsUnprinted(field, before, after) && !values.Has(field))
                )
            )
        )
        {
            values[field] = after!.Values[field];
        }

        return new LsaLink(values);
    }
}
