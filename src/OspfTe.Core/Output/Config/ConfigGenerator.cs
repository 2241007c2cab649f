using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// Writes the configuration that makes routers advertise given LSAs. For each router it divides the input among OSPF
/// processes, plans each interface, drafts the settings as they run and as they are wanted, takes the difference, and
/// then marks or leaves out the lines that can disturb routing.
/// </summary>
internal sealed class ConfigGenerator
{
    private readonly ConfigOptions _options;
    private readonly ConfigPlatform _platform;

    /// <exception cref="TeException">A name or number is outside the platform's limits.</exception>
    public ConfigGenerator(ConfigOptions options)
    {
        _options = options;
        _platform = ConfigPlatform.For(options.Platform, options.Names);
        if (options.ProcessId is { } name && _platform.ProcessRule is { } rule && !_platform.IsProcessName(name))
        {
            throw new TeValueException(
                $"{SafeText.Quote(name)} is no process on {options.Platform}, which takes {rule}.",
                nameof(options.ProcessId)
            );
        }
    }

    /// <summary>One for each router, in numeric order. A router that is only in the baseline is left alone.</summary>
    /// <param name="wanted">What is to be advertised.</param>
    /// <param name="baseline">What is advertised now, if that is known.</param>
    /// <param name="whyIncomplete">
    /// Why the caller doubts that <paramref name="wanted"/> is complete, as a clause; or null.
    /// </param>
    public IEnumerable<TeConfig> Generate(TeNetwork wanted, TeNetwork? baseline, string? whyIncomplete)
    {
        wanted = baseline is null ? wanted : wanted.MatchedTo(baseline);
        RequireRouterIds(wanted);
        List<TeNetwork> networks = baseline is null ? [wanted] : [wanted, baseline];
        if (IsProcessOnlyAName(networks))
        {
            var named = new ConfigGenerator(_options with { ProcessId = _options.Processes[0], Processes = [] });
            return named.Generate(wanted, baseline, whyIncomplete);
        }

        _options.Names.Learn(networks);
        CheckProcesses(networks);
        whyIncomplete = FailedRowOf(wanted) ?? whyIncomplete;
        return RoutersOf(wanted, baseline).Select(router => Generate(router, whyIncomplete));
    }

    // A made-up ID must not reach a router, whether as its own or as a neighbor's.
    private static void RequireRouterIds(TeNetwork wanted)
    {
        var sites = wanted
            .AllNodes.Where(node => node.HasMadeUpId)
            .Select(node => node.RouterId)
            .Distinct()
            .OrderBy(name => name, StringComparer.Ordinal)
            .ToList();
        if (sites.Count > 0)
        {
            throw new TeException(
                "RouterIdMissing",
                $"The plan has no router ID for {Wording.List(sites, SafeText.Quote, most: 5)}. "
                    + "Add columns such as 'Router ID A' and 'Router ID B'."
            );
        }
    }

    // The row that failed may be any router's, since the cell at fault may be the one that names the router.
    private static string? FailedRowOf(TeNetwork wanted)
    {
        var failures = wanted.Lsas.Concat(wanted.Current.Withdrawn).Select(lsa => lsa.Origin.Batch?.FirstFailure);
        var place = failures.FirstOrDefault(failure => failure is not null);
        return place is null ? null : $"a row of the input gave no LSA ({SafeText.Escape(place)})";
    }

    /// <summary>Each line after the lines that it needs, and no line twice.</summary>
    private static List<ConfigLine> WithNeeds(IEnumerable<ConfigLine> lines)
    {
        var complete = new List<ConfigLine>();
        var written = new HashSet<string>();
        foreach (var line in lines)
        {
            Add(line);
        }

        return complete;

        void Add(ConfigLine line)
        {
            foreach (var need in line.Needs)
            {
                Add(need);
            }

            if (written.Add(line.Identity))
            {
                complete.Add(line);
            }
        }
    }

    private static IEnumerable<LsaOrigin> OriginsIn(List<TeNetwork> networks) =>
        networks.SelectMany(network => network.Lsas).Select(lsa => lsa.Origin);

    // In version 1.0, -Process was short for -ProcessId. It still is where the input has no process to choose.
    private bool IsProcessOnlyAName(List<TeNetwork> networks) =>
        _options is { ProcessId: null, Processes: [not "0"] }
        && OriginsIn(networks).All(origin => origin.Process is null);

    private void CheckProcesses(List<TeNetwork> networks)
    {
        var origins = OriginsIn(networks);
        foreach (var name in _options.Processes)
        {
            var choice = new ProcessChoice([name]);
            if (!origins.Any(origin => choice.Admits(origin.Process)))
            {
                throw new TeValueException($"no LSA is from the OSPF process {SafeText.Quote(name)}.", "Process");
            }
        }
    }

    private IEnumerable<RouterInput> RoutersOf(TeNetwork wanted, TeNetwork? baseline)
    {
        var choice = new ProcessChoice(_options.Processes);
        var nodes = wanted.Nodes.Where(IsChosen).ToLookup(node => node.Router);
        var running = (baseline?.Nodes ?? []).Where(IsChosen).ToLookup(node => node.Router);
        var withdrawn = wanted.Current.Withdrawn.Where(IsChosenLsa).ToLookup(lsa => lsa.Header.Router);

        var routers = nodes.Select(each => each.Key).Union(withdrawn.Select(each => each.Key).Where(running.Contains));
        return routers
            .OrderBy(id => id)
            .Select(id => new RouterInput(IpText.Format(id), [.. nodes[id]], [.. withdrawn[id]], [.. running[id]]));

        bool IsChosen(TeNode node) =>
            node.Lsa.Any(IsChosenLsa) || node.IgpRouters.Any(router => choice.Admits(router.Origin.Process));

        bool IsChosenLsa(TeLsa lsa) => choice.Admits(lsa.Origin.Process) || RouterInput.FitsAnyProcess(lsa);
    }

    private TeConfig Generate(RouterInput router, string? whyIncomplete)
    {
        var config = new TeConfig(router.Id, router.Name, _platform.Name);
        try
        {
            var lines = LinesOf(router, whyIncomplete);
            if (lines.Find(line => line.Kind == ConfigLineKind.Refusal) is { } refusal)
            {
                return config with { Error = refusal.Error };
            }

            if (lines.TrueForAll(line => line.Kind == ConfigLineKind.Remark))
            {
                return config;
            }

            var warnings = lines.Where(line => line.Kind == ConfigLineKind.Warning).Select(line => line.Text!);
            var text = _platform.Layout.Write([ConfigLine.Remark($"Router {router.Description}"), .. lines]);
            return config with { Text = text, Warning = warnings.ToTeList() };
        }
        catch (TeException error)
        {
            return config with { Error = error };
        }
    }

    /// <summary>All that the router's text holds, with the warnings first.</summary>
    private List<ConfigLine> LinesOf(RouterInput router, string? whyIncomplete)
    {
        var processes = new ProcessPlanner(_platform, _options.ProcessId).Divide(router);
        var planner = new InterfacePlanner(_options, whyIncomplete);
        var drafter = new RouterDrafter(_platform, _options.Names, router);
        drafter.Draft(processes, planner.Plan(processes));

        var lines = drafter.Wanted.Since(drafter.Running);
        lines.InsertRange(0, planner.Warnings.Select(warning => ConfigLine.Warning(router.Description, warning)));

        var safeguarded = _options.TeOnly ? RoutingRisks.LeaveOut(lines, router) : RoutingRisks.WarnOf(lines, router);
        return [.. WithNeeds(safeguarded).OrderByDescending(line => line.Kind == ConfigLineKind.Warning)];
    }
}
