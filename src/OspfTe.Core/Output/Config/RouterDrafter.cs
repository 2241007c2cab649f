using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// Has the platform write the settings of one router twice: as it runs now, and as it is wanted. The difference between
/// the two drafts is what must be entered.
/// </summary>
internal sealed class RouterDrafter(ConfigPlatform platform, ConfigNames names, RouterInput router)
{
    // These fields need no command and no warning. A router takes them from the interface or the adjacency, or they
    // only repeat what another field says.
    private static readonly TeField[] Implied =
    [
        TeField.LinkType,
        TeField.Neighbor,
        TeField.NeighborInterfaceId,
        TeField.LocalAddress,
        TeField.RemoteAddress,
        TeField.LocalId,
        TeField.RemoteId,
        TeField.AllocationMultiplier,
        TeField.ReservedBandwidth,
        TeField.Availability,
    ];

    private readonly string _subject = router.Description;
    private readonly TeField[] _unhandled = [.. TeField.OfLink.Except(Implied).Except(platform.HandledFields)];

    public ConfigDraft Wanted { get; } = new();

    /// <summary>Empty if the baseline does not have the router.</summary>
    public ConfigDraft Running { get; } = new();

    public void Draft(List<ProcessInput> processes, List<InterfacePlan> interfaces)
    {
        foreach (var process in processes)
        {
            DraftProcess(process, interfaces);
        }

        WarnOfNodes(Wanted, router.Wanted);
        WarnOfNodes(Running, router.Running);
        interfaces.ForEach(DraftInterface);
    }

    private static List<string> AreasOf(ProcessPlan process, IEnumerable<LinkPlan?> links, List<TeNode> nodes)
    {
        var ofLinks = links
            .OfType<LinkPlan>()
            .Where(link => link.Process == process)
            .Select(link => link.Area)
            .ToList();
        var areas = ofLinks.Count > 0 ? ofLinks : nodes.Select(node => IpText.Format(node.AreaId));
        return [.. areas.Distinct()];
    }

    private void DraftProcess(ProcessInput part, List<InterfacePlan> interfaces)
    {
        var process = part.Process;
        var input = part.Input;

        // LSAs that say nothing of the router address leave it as it is.
        var oldAddress = RouterInput.AddressOf(input.Running);
        var address = RouterInput.AddressOf(input.Wanted) ?? oldAddress;
        var loopback = address is null ? null : names.LoopbackOf(input.Wanted.SelectMany(node => node.Lsa), address);

        // An unnumbered link borrows the router address, so -InterfaceMap may name that link and not a loopback.
        // Such an interface must not be given the address.
        if (interfaces.Exists(each => (each.Wanted ?? each.Running)!.Interface == loopback))
        {
            loopback = null;
        }

        var areas = AreasOf(process, interfaces.Select(each => each.Wanted), input.Wanted);
        var wanted = new RouterPlan(router.Id, address ?? router.Id, loopback, process, areas);
        if (input.Wanted.Count > 0)
        {
            platform.WriteRouter(new ConfigScope(Wanted, _subject), wanted);
        }

        if (input.Running.Count > 0)
        {
            var oldAreas = AreasOf(process, interfaces.Select(each => each.Running), input.Running);
            var running = wanted with { Address = oldAddress ?? router.Id, Areas = oldAreas };
            platform.WriteRouter(new ConfigScope(Running, _subject), running);
        }
        else if (input.Wanted.Exists(node => node.Area is null))
        {
            new ConfigScope(Wanted, _subject).Add(ConfigLine.Remark("The input gives no area, so area 0 is assumed."));
        }
    }

    private void WarnOfNodes(ConfigDraft draft, List<TeNode> nodes)
    {
        var top = new ConfigScope(draft, _subject);
        foreach (var node in nodes)
        {
            if (!RouterInput.IsV2(node))
            {
                top.Warn($"its OSPFv3 LSAs are left out, because OSPFv3 TE cannot be set on {platform.Name}");
                continue;
            }

            foreach (var other in node.RouterAddress.Where(address => address != RouterInput.AddressOf([node])))
            {
                top.Cannot(TeField.RouterAddress, other, $"cannot be set on {platform.Name}");
            }

            foreach (var link in node.Links.Where(link => !RouterInput.IsV2(link)))
            {
                top.Warn($"link {link} is left out, because OSPFv3 TE cannot be set on {platform.Name}");
            }

            foreach (var (field, value) in node.Values.Entries)
            {
                top.Cannot(field, value, $"cannot be set on {platform.Name}");
            }
        }
    }

    private void DraftInterface(InterfacePlan plan)
    {
        var scope = ScopeOf(Wanted, plan.Wanted ?? plan.Running!);
        plan.Warnings.ForEach(scope.Warn);
        if (plan.Wanted is null)
        {
            DraftRemoval(scope, plan.Running!, plan.RemovalWarning!);
            return;
        }

        DraftLink(Wanted, plan.Wanted);
        if (plan.Moves)
        {
            Wanted.Renew(scope.Subject);
        }

        // If the wanted link cannot be written, drafting the running one would remove all its settings.
        if (plan.Running is { } running && (platform.CanConfigure(plan.Wanted) || !platform.CanConfigure(running)))
        {
            DraftLink(Running, running);
        }
    }

    private void DraftRemoval(ConfigScope scope, LinkPlan running, string warning)
    {
        if (!platform.CanConfigure(running))
        {
            scope.Warn($"this inter-AS link is only in the baseline, but it cannot be removed on {platform.Name}");
            return;
        }

        DraftLink(Running, running);
        scope.Warn(warning);
        platform.WriteWithdrawal(scope, running);
    }

    private void DraftLink(ConfigDraft draft, LinkPlan plan)
    {
        var scope = ScopeOf(draft, plan);
        var link = plan.Link;
        var cannot = $"cannot be set on {platform.Name}";
        if (!platform.CanConfigure(plan))
        {
            scope.Cannot(TeField.RemoteAs, link.RemoteAs, $"{cannot}, so this inter-AS link is left out");
            return;
        }

        platform.WriteLink(scope, plan);
        foreach (var field in _unhandled.Where(field => !ValueReader.IsBlank(link.Get(field))))
        {
            // A descriptor that only carries the levels needs no warning beside theirs.
            var onlyCarriesLevels =
                field == TeField.SwitchingCapability
                && link.SwitchingCapability.All(descriptor => descriptor.AvailabilityLevel.Count > 0);
            if (!onlyCarriesLevels)
            {
                scope.Cannot(field, link.Get(field), cannot);
            }
        }
    }

    private ConfigScope ScopeOf(ConfigDraft draft, LinkPlan plan)
    {
        var scope = new ConfigScope(draft, $"{_subject} {plan.Interface}");
        return plan.MissingName is { } error ? scope.Needing(ConfigLine.Refusal(error)) : scope;
    }
}
