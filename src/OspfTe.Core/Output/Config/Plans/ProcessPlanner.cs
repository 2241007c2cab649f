using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>The part of a router's input that belongs to one OSPFv2 process.</summary>
internal sealed record ProcessInput(ProcessPlan Process, RouterInput Input);

/// <summary>
/// Divides a router's input among its OSPFv2 processes, and finds what each is called. A process that only the baseline
/// has is left alone. LSAs that do not show their process belong to the router's only one; if it has several, a guess
/// could move an interface to the wrong process, so the router is refused.
/// Processes are told apart by their database, which is empty text for the usual process. Their names will not do,
/// because one process may have another number on each router.
/// </summary>
/// <param name="platform">Says what a process may be called.</param>
/// <param name="givenName">The name that the user gave, which wins over the input's.</param>
internal sealed class ProcessPlanner(ConfigPlatform platform, string? givenName)
{
    private const string UsualName = "1";

    public List<ProcessInput> Divide(RouterInput router)
    {
        var running = router.Running.Where(RouterInput.IsV2).ToLookup(node => node.Database.Process);
        var runningDatabases = running.Select(process => process.Key).ToList();
        var wanted = router.Wanted.Where(RouterInput.IsV2).ToLookup(node => DatabaseOf(ProcessOf(node)));
        var withdrawn = router.Withdrawn.Where(RouterInput.IsV2).ToLookup(lsa => DatabaseOf(lsa.Origin.Process));
        var databases = wanted.Select(each => each.Key).Union(withdrawn.Select(each => each.Key)).ToList();
        if (databases.Union(runningDatabases).Count() > 1 && router.Wanted.Exists(MixesBuiltAndRead))
        {
            throw Ambiguous(router, "LSAs that show no OSPF process are mixed with LSAs of one of several");
        }

        var processes = new List<ProcessInput>();
        foreach (var database in databases)
        {
            var input = new RouterInput(
                router.Id,
                [.. wanted[database]],
                [.. withdrawn[database]],
                [.. running[database]]
            );
            var process = databases.Count == 1 ? NameOnlyProcess(router, input) : NameOneOfSeveral(router, input);
            processes.Add(new ProcessInput(process, input));
        }

        return processes;

        string DatabaseOf(OspfProcess? process)
        {
            if (process is not null)
            {
                return process.Database;
            }

            if (runningDatabases.Count > 1)
            {
                throw Ambiguous(router, "the baseline has several OSPF processes, and the LSAs do not show their own");
            }

            return runningDatabases.FirstOrDefault() ?? "";
        }
    }

    // The network puts an LSA that the user built into the first process, which need not be the one that was meant.
    private static bool MixesBuiltAndRead(TeNode node) =>
        ProcessOf(node) is not null && node.Lsa.Any(RouterInput.FitsAnyProcess);

    private static OspfProcess? ProcessOf(TeNode node) => ProcessesOf(node).FirstOrDefault();

    private static IEnumerable<OspfProcess> ProcessesOf(TeNode node)
    {
        var origins =
            node.Lsa.Count > 0 ? node.Lsa.Select(lsa => lsa.Origin) : node.IgpRouters.Select(igp => igp.Origin);
        return origins.Select(origin => origin.Process).OfType<OspfProcess>();
    }

    private static List<OspfProcess> ShownBy(RouterInput input)
    {
        var ofWithdrawn = input.Withdrawn.Select(lsa => lsa.Origin.Process).OfType<OspfProcess>();
        return [.. input.Wanted.Concat(input.Running).SelectMany(ProcessesOf).Concat(ofWithdrawn)];
    }

    private static TeException Ambiguous(RouterInput router, string problem) =>
        new(
            "AmbiguousProcess",
            $"{router.Description}: {problem}. Give the LSAs of one process, and name it with -Process."
        );

    /// <summary>The names that routers printed and that the platform takes. An instance ID names no process.</summary>
    private List<string> UsableNames(RouterInput input) =>
        [
            .. ShownBy(input)
                .Where(process => process.InstanceId is null)
                .Select(process => process.Name)
                .Where(platform.IsProcessName)
                .Distinct(),
        ];

    private ProcessPlan NameOnlyProcess(RouterInput router, RouterInput input)
    {
        if (platform.ProcessRule is null)
        {
            return DefaultProcess(router, input);
        }

        if (givenName is not null)
        {
            return new ProcessPlan(givenName, null);
        }

        var names = UsableNames(input);
        if (names.Count == 1)
        {
            return Shown(names[0]);
        }

        var name = names.FirstOrDefault() ?? UsualName;
        var shown = ShownBy(input)
            .Where(process => process.InstanceId is null)
            .Select(process => process.Name)
            .Distinct();
        var problem = shown.Any()
            ? $"the input calls the OSPF process {string.Join(" and ", shown.Select(SafeText.Quote))}"
            : "the input does not show the OSPF process";
        var warning = $"{problem}. Process {name} is assumed, so give -ProcessId if the router runs another";
        return new ProcessPlan(name, ConfigLine.Warning(router.Description, warning));
    }

    private ProcessPlan NameOneOfSeveral(RouterInput router, RouterInput input)
    {
        var names = UsableNames(input);
        if (givenName is not null || names.Count != 1)
        {
            throw Ambiguous(router, "the LSAs are from several OSPF processes, which the commands cannot tell apart");
        }

        return Shown(names[0]);
    }

    // A process number is local to its router, and one router's output holds the LSAs of all.
    private static ProcessPlan Shown(string name)
    {
        var remark = $"The router that printed the input calls this process {name}. Check that this router does too.";
        return new ProcessPlan(name, ConfigLine.Remark(remark));
    }

    private static ProcessPlan DefaultProcess(RouterInput router, RouterInput input)
    {
        if (ShownBy(input).Find(process => process.Database.Length > 0) is not { } further)
        {
            return new ProcessPlan(UsualName, null);
        }

        var warning =
            $"the LSAs are from {SafeText.Escape(further.Database)}, but the commands go to the default process";
        return new ProcessPlan(UsualName, ConfigLine.Warning(router.Description, warning));
    }
}
