using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>Writes the configuration that makes routers advertise given LSAs.</summary>
internal sealed class ConfigGenerator(TePlatform target, ConfigNames names, int process = 1)
{
    // These come from the interface and the adjacency, or show in other fields.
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

    private readonly ConfigPlatform _platform = target switch
    {
        TePlatform.Frr => new FrrConfig(),
        TePlatform.IosXe => new IosXeConfig(process),
        TePlatform.IosXr => new IosXrConfig(process, names),
        _ => new JunosConfig(names),
    };

    /// <summary>One for each router, in numeric order. Routers that are only in the baseline are left alone.</summary>
    /// <param name="wanted">What is to be advertised.</param>
    /// <param name="baseline">What is advertised now, if known.</param>
    /// <param name="withdrawn">LSAs that were given as withdrawn. Their routers count even if they have no other.</param>
    public IEnumerable<TeConfig> Generate(TeNetwork wanted, TeNetwork? baseline, IEnumerable<TeLsa> withdrawn)
    {
        var (nodes, running) = (
            wanted.Nodes.ToLookup(node => node.Router),
            (baseline?.Nodes ?? []).ToLookup(node => node.Router)
        );
        return nodes
            .Select(router => router.Key)
            .Union(withdrawn.Select(lsa => lsa.Header.Router).Where(running.Contains))
            .OrderBy(router => router)
            .Select(router => Generate(IpText.Format(router), [.. nodes[router]], [.. running[router]]));
    }

    private static string? Address(IEnumerable<TeNode> nodes) =>
        nodes.SelectMany(node => node.RouterAddress).FirstOrDefault(address => !IpText.IsV6(address));

    private TeConfig Generate(string id, List<TeNode> nodes, List<TeNode> running)
    {
        try
        {
            var links = new LinkPlans(
                running.SelectMany(node => node.Link),
                nodes.SelectMany(node => node.Link),
                names
            );

            // LSAs that say nothing of the router address leave it as it is.
            var address = Address(nodes) ?? Address(running);
            var loopback = address is null ? null : names.Loopback(nodes.SelectMany(node => node.Lsa), address);
            var areas = nodes.Select(node => IpText.Format(node.AreaId)).Distinct().ToList();
            var draft = Draft(new RouterPlan(id, address, loopback, areas), nodes, links.Wanted);
            foreach (var gone in links.Gone)
            {
                var scope = new ConfigScope(draft, _platform, $"{id} {gone.Name}", []);
                scope.Warn("this link is only in the baseline, so its TE settings are removed");
                _platform.Withdraw(scope, gone);
            }

            foreach (var (name, from, to) in links.Moved)
            {
                new ConfigScope(draft, _platform, $"{id} {name}", []).Warn(
                    $"this link moves from area {from} to area {to}, so its adjacency drops"
                );
            }

            var runningAreas = running.SelectMany(node => node.Area is null ? areas : [node.Area]).Distinct().ToList();
            var settings =
                running.Count == 0
                    ? draft.Settings
                    : draft.Since(
                        Draft(new RouterPlan(id, Address(running), loopback, runningAreas), running, links.Running),
                        [.. links.Moved.Select(link => $"{id} {link.Name}")]
                    );
            var text = settings.TrueForAll(setting => setting.IsRemark)
                ? ""
                : $"{_platform.Comment} Router {id}\n{draft.Render(settings)}";
            return new TeConfig(id, target, text, settings.Select(setting => setting.Warning).OfType<string>());
        }
        catch (TeException e)
        {
            return new TeConfig(id, target, "", [], e);
        }
    }

    private ConfigDraft Draft(RouterPlan router, List<TeNode> nodes, IEnumerable<LinkPlan> links)
    {
        var (draft, id) = (new ConfigDraft(_platform), router.Id);
        var top = new ConfigScope(draft, _platform, id, []);
        _platform.Router(top, router);
        foreach (var node in nodes)
        {
            node.RouterAddress.Where(other => other != Address(nodes))
                .ToList()
                .ForEach(other => top.Cannot(TeField.RouterAddress, other, $"cannot be set on {target}"));
            node.Link.Where(link => !LinkPlans.IsV2(link))
                .ToList()
                .ForEach(link => top.Warn($"link {link} is left out: OSPFv3 TE cannot be set on {target}"));
            node.Values.Entries.ToList()
                .ForEach(entry => top.Cannot(entry.Field, entry.Value, $"cannot be set on {target}"));
        }

        foreach (var plan in links)
        {
            var scope = top with { Subject = $"{id} {plan.Name}" };
            if (plan.InterAs is not null && !_platform.Handled.Contains(TeField.RemoteAs))
            {
                scope.Cannot(
                    TeField.RemoteAs,
                    plan.Link.RemoteAs,
                    $"cannot be set on {target}, so this inter-AS link is left out"
                );
                continue;
            }

            _platform.Link(scope, top, plan);
            foreach (
                var field in TeField
                    .OfLink.Except(Implied)
                    .Except(_platform.Handled)
                    .Where(field => !ValueReader.IsBlank(plan.Link.Get(field)))
            )
            {
                // The descriptor that only carries the levels needs no second warning.
                if (
                    field != TeField.SwitchingCapability
                    || plan.Link.SwitchingCapability.Any(descriptor => descriptor.AvailabilityLevel.Count == 0)
                )
                {
                    scope.Cannot(field, plan.Link.Get(field), $"cannot be set on {target}");
                }
            }
        }

        return draft;
    }
}
