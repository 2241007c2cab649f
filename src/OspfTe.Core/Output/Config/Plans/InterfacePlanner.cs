using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// Decides what becomes of each interface of one router. First each wanted link is matched with the same link in the
/// baseline, so that an interface name which only one of them has serves both. Commands go to interfaces, so wanted and
/// running links are then paired by interface name.
/// </summary>
/// <param name="options">The names, and whether interfaces may move.</param>
/// <param name="whyIncomplete">
/// Why the wanted links may be incomplete, as a clause. Null if nothing is known to be missing.
/// </param>
internal sealed class InterfacePlanner(ConfigOptions options, string? whyIncomplete)
{
    private const string Backbone = "0.0.0.0";

    private readonly List<NamedLink> _running = [];
    private readonly List<NamedLink> _wanted = [];

    /// <summary>What the user should know about links of the baseline that are left alone.</summary>
    public List<string> Warnings { get; } = [];

    public List<InterfacePlan> Plan(List<ProcessInput> processes)
    {
        processes.ForEach(NameLinks);
        var running = _running.ToLookup(link => link.Interface);
        var wanted = _wanted.ToLookup(link => link.Interface);

        var plans = new List<InterfacePlan>();
        foreach (var links in wanted)
        {
            plans.Add(PlanWanted(OnlyOf(links), running[links.Key].FirstOrDefault()));
        }

        foreach (var links in running.Where(links => !wanted.Contains(links.Key)))
        {
            plans.Add(PlanMissing(links.First()));
        }

        return plans;
    }

    private static NamedLink OnlyOf(IGrouping<string, NamedLink> links)
    {
        if (links.Count() > 1)
        {
            throw new TeException(
                "DuplicateInterface",
                $"Several links have the interface {links.Key}: {string.Join(", ", links.Select(each => each.Link))}. "
                    + "Give each its own name."
            );
        }

        return links.First();
    }

    /// <summary>
    /// The LSA with which the user withdrew the link, if any. It is matched by the ends of its link. A withdrawal that
    /// is only a header has no link, so it is matched by its Link State ID.
    /// </summary>
    private static TeLsa? WithdrawalOf(TeLink link, RouterInput input) =>
        input.Withdrawn.Find(lsa =>
            lsa.Body.IsEmpty
                ? link.Lsa.Any(own => own.LinkStateId == lsa.LinkStateId && own.Area == lsa.Area)
                : lsa.Link.Any(withdrawn => HasSameEnds(link, withdrawn)) && Agree(link.Interface, lsa.Interface)
        );

    private static bool HasSameEnds(TeLink link, LsaLink other) =>
        (link.Neighbor ?? link.RemoteAsbr) == (other.Neighbor ?? other.RemoteAsbr)
        && link.LocalAddress.FirstOrDefault() == other.LocalAddress.FirstOrDefault()
        && Agree(link.LocalId, other.LocalId);

    private static bool Agree(object? a, object? b) => a is null || b is null || a.Equals(b);

    private static LinkPlan ToPlan(NamedLink named, string area, LinkProperties values)
    {
        var link = named.Link;
        return new LinkPlan(named.Interface, named.Owner.Process, area, values)
        {
            InterAs = link.IsInterAs ? link.Lsa[0].Scope : null,
            IsUnnumbered = link.BorrowsAddress || (link.LocalAddress.Count == 0 && link.LocalId is not null),
            MissingName = named.MissingName,
        };
    }

    private static LinkPlan ToRunningPlan(NamedLink running, string assumedArea, LinkProperties values)
    {
        var area = running.Link.Area;
        return ToPlan(running, area ?? assumedArea, values) with { Before = values, IsAreaSeen = area is not null };
    }

    private void NameLinks(ProcessInput process)
    {
        var input = process.Input;
        foreach (var (before, after) in LinkMatching.Match([.. input.RunningLinks], [.. input.WantedLinks]))
        {
            var oldName = before is null ? null : RunningName(before, input);
            var newName = after is null ? null : options.Names.InterfaceOf(after);
            var missing = (oldName ?? newName) is null ? ConfigNames.MissingInterface(after ?? before!) : null;
            var placeholder = $"(unnamed {_running.Count + _wanted.Count})";
            if (before is not null)
            {
                _running.Add(
                    new NamedLink(before, process, oldName ?? newName ?? placeholder, missing)
                    {
                        NewInterface = newName,
                    }
                );
            }

            if (after is not null)
            {
                _wanted.Add(new NamedLink(after, process, newName ?? oldName ?? placeholder, missing));
            }
        }
    }

    private string? RunningName(TeLink link, RouterInput input)
    {
        if (options.Names.InterfaceOf(link) is { } known)
        {
            return known;
        }

        var withdrawnAs = WithdrawalOf(link, input)?.Interface;
        return withdrawnAs is null ? null : NameRule.Interface.Check(withdrawnAs, $"Interface of link {link}");
    }

    private InterfacePlan PlanWanted(NamedLink wanted, NamedLink? running)
    {
        var area = wanted.Link.Area ?? running?.Link.Area ?? Backbone;
        var after = ToPlan(wanted, area, PlannedValues.Wanted(wanted.Link, running?.Link));
        if (running is null)
        {
            return new InterfacePlan(null, after);
        }

        var values = PlannedValues.Running(running.Link, wanted.Link);
        var before = ToRunningPlan(running, area, values);
        var plan = new InterfacePlan(before, after with { Before = values, IsAreaSeen = before.IsAreaSeen });
        if (plan.Moves)
        {
            plan = PlanMove(before, after);
        }

        if (PlannedValues.DropsBandwidth(wanted.Link, running.Link))
        {
            plan.Warnings.Add("MaxBandwidth is only in the baseline. It stays, because a router always advertises it");
        }

        if (PlannedValues.RemovedForLackOfColumn(wanted.Link, running.Link) is { Count: > 0 } removed)
        {
            plan.Warnings.Add(
                $"the table has no column for {string.Join(", ", removed)}, so what the baseline has there is removed. "
                    + "To keep it, give the table file with -Path"
            );
        }

        return plan;
    }

    private InterfacePlan PlanMove(LinkPlan before, LinkPlan after)
    {
        var move =
            before.Area == after.Area
                ? $"from process {before.Process.Name} to process {after.Process.Name}"
                : $"from area {before.Area} to area {after.Area}";
        if (options.TeOnly)
        {
            var staying = after with
            {
                Area = before.Area,
                Process = before.Process,
                Before = before.Link,
                IsAreaSeen = before.IsAreaSeen,
            };
            return new InterfacePlan(before, staying) { Warnings = { $"-TeOnly does not move this link {move}" } };
        }

        var warning =
            $"this link moves {move}, so its adjacency drops. "
            + "Check its cost, timers and authentication afterwards";
        return new InterfacePlan(before, after) { Warnings = { warning } };
    }

    /// <summary>
    /// A link that only the baseline has loses TE, but only if its absence can be trusted to mean that.
    /// </summary>
    private InterfacePlan PlanMissing(NamedLink running)
    {
        var link = running.Link;
        var input = running.Owner.Input;
        var plan = ToRunningPlan(running, Backbone, PlannedValues.Running(link, null));
        var unchanged = new InterfacePlan(plan, plan);
        if (WithdrawalOf(link, input) is not null)
        {
            return Removal(plan, "this link is withdrawn, so its TE settings are removed");
        }

        // Input that only withdraws LSAs says nothing of the router's other links.
        if (input.Wanted.Count == 0)
        {
            return unchanged;
        }

        if ((whyIncomplete ?? WhyInputCannotShow(link, input)) is { } doubt)
        {
            Warnings.Add($"link {link} is only in the baseline, but it is left as it is, because {doubt}");
            return unchanged;
        }

        if (running.NewInterface is { } newName)
        {
            return Removal(
                plan,
                $"the input has this link on {newName}, so the TE settings here are removed. If both names mean the "
                    + "same interface, that interrupts its LSPs, so give it the same name in the input and the baseline"
            );
        }

        return Removal(plan, "this link is only in the baseline, so its TE settings are removed");
    }

    private static InterfacePlan Removal(LinkPlan running, string warning) =>
        new(running, null) { RemovalWarning = warning };

    private static string? WhyInputCannotShow(TeLink link, RouterInput input)
    {
        var lsas = input.Wanted.SelectMany(node => node.Lsa);
        var standIns = lsas.Select(lsa => lsa.Origin.StandIn).OfType<StandIn>().ToList();
        if (standIns.Exists(standIn => standIn.Source == StandInSource.TeDatabase))
        {
            return "a TE database does not list every link";
        }

        if (link.IsInterAs && standIns.Exists(standIn => !standIn.CanState(TeField.RemoteAs)))
        {
            return "the plan has no column for inter-AS links";
        }

        return null;
    }

    private sealed record NamedLink(TeLink Link, ProcessInput Owner, string Interface, TeException? MissingName)
    {
        /// <summary>For a link of the baseline, the interface that the input gives the same link, if any.</summary>
        public string? NewInterface { get; init; }
    }
}
