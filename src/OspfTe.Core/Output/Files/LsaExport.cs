using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>
/// The LSAs that go into a file, in their order, and warnings of what that file's format cannot keep.
/// </summary>
internal sealed class LsaExport
{
    public const string RebuiltWarning =
        "Some LSAs were rebuilt from router text. Their octets and checksums are computed, and may differ from what "
        + "the routers sent.";

    private readonly List<string> _warnings = [];

    /// <param name="te">Written in this order.</param>
    /// <param name="igp">Each is written before the first TE LSA that was captured after it.</param>
    /// <param name="format">The format of the file.</param>
    /// <exception cref="TeException">There are more processes than a capture can keep apart.</exception>
    public LsaExport(IReadOnlyList<TeLsa> te, IReadOnlyList<IgpLsa> igp, TeFileFormat format)
    {
        var complete = WithoutIncomplete(igp);
        if (te.Any(lsa => lsa.IsRebuilt) || complete.Exists(lsa => lsa.Printed is not null))
        {
            _warnings.Add(RebuiltWarning);
        }

        var lsas = MergeByTime(te, complete);
        if (format != TeFileFormat.Hex)
        {
            WarnOfStandIns(lsas);
            WarnOfLostRows(te);
            lsas = WithInstanceIds(lsas);
        }

        Lsas = lsas;
    }

    public IReadOnlyList<OutgoingLsa> Lsas { get; }

    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>
    /// The LSAs with links, prefixes, SIDs and host names that came with some TE LSAs, and those of a database. Where the TE
    /// LSAs are every copy from a capture, so are these.
    /// </summary>
    public static List<IgpLsa> IgpLsasOf(IEnumerable<TeLsa> te, CurrentLsas database)
    {
        var sources = te.Select(CompanionLsas.Of).OfType<CompanionLsas>().Append(database);
        return [.. CompanionLsas.CopiesIn(sources)];
    }

    /// <summary>The host names of the sites that have made-up IDs, which mean nothing without them.</summary>
    public static List<IgpLsa> SiteNamesOf(IEnumerable<TeLsa> te)
    {
        var names = new Dictionary<uint, IgpLsa>();
        foreach (var lsa in te)
        {
            uint[] routers = [lsa.Header.Router, LinkEnds.Of(lsa).Neighbor];
            foreach (var router in routers.Where(router => !names.ContainsKey(router)))
            {
                if (MadeUpIds.NameOf(router) is { } name)
                {
                    names[router] = HostNameTlv.StandInFor(
                        router,
                        name,
                        new LsaOrigin(Area: lsa.Origin.Area, StandIn: new StandIn(StandInSource.Plan, []))
                    );
                }
            }
        }

        return [.. names.Values];
    }

    private static List<OutgoingLsa> MergeByTime(IReadOnlyList<TeLsa> te, List<IgpLsa> igp)
    {
        var waiting = new Queue<OutgoingLsa>(igp.OrderBy(lsa => lsa.Origin.Ticks).Select(OutgoingLsa.Of));
        var merged = new List<OutgoingLsa>(te.Count + igp.Count);
        foreach (var lsa in te.Select(OutgoingLsa.Of))
        {
            while (waiting.Count > 0 && waiting.Peek().Origin.Ticks <= lsa.Origin.Ticks)
            {
                merged.Add(waiting.Dequeue());
            }

            merged.Add(lsa);
        }

        merged.AddRange(waiting);
        return merged;
    }

    // Read back, such an LSA would look whole, and the links that it lacks would seem to be down.
    private List<IgpLsa> WithoutIncomplete(IReadOnlyList<IgpLsa> igp)
    {
        var complete = igp.Where(lsa => lsa.Printed is not { Omissions.Count: > 0 }).ToList();
        if (complete.Count < igp.Count)
        {
            var count = Units.Count(igp.Count - complete.Count, "LSA");
            _warnings.Add($"The file lacks {count} that the router text showed only in part.");
        }

        return complete;
    }

    private void WarnOfLostRows(IReadOnlyList<TeLsa> te)
    {
        if (LostRows.Warning(te) is { } warning)
        {
            _warnings.Add(warning);
        }
    }

    private void WarnOfStandIns(List<OutgoingLsa> lsas)
    {
        var count = lsas.Count(lsa => lsa.Origin.StandIn is not null);
        if (count > 0)
        {
            _warnings.Add(
                $"The capture has {Units.Count(count, "LSA")} made from a plan or a TE database, with Link State IDs "
                    + "and sequence numbers that no router sent. A capture cannot mark them, so they will be read back "
                    + "as the routers' own. A .hex file keeps the mark."
            );
        }
    }

    /// <summary>
    /// A packet has no process name. A process that is a database of its own gets an instance ID that is free.
    /// </summary>
    private List<OutgoingLsa> WithInstanceIds(List<OutgoingLsa> lsas)
    {
        var processes = lsas.Select(lsa => lsa.Origin.Process).OfType<OspfProcess>().Distinct().ToList();
        var named = processes.FindAll(process => process.InstanceId is null);
        if (named.Count == 0)
        {
            return lsas;
        }

        var instances = new Dictionary<OspfProcess, OspfProcess>();
        var free = new Queue<OspfProcess>(InstancesFromTheTop().Except(processes));
        var warning = "A capture has no place for the names of OSPF processes, which a .hex file keeps.";
        foreach (var separate in named.Where(process => process.Database.Length > 0))
        {
            if (free.Count == 0)
            {
                throw new TeException(
                    "TooLarge",
                    "A capture cannot keep so many OSPF processes apart. Export to .hex."
                );
            }

            instances[separate] = free.Dequeue();
            warning += $" Process {SafeText.Escape(separate.Name)} is written as instance {instances[separate].Name}.";
        }

        _warnings.Add(warning);
        return lsas.ConvertAll(lsa =>
            lsa.Origin.Process is { } process && instances.TryGetValue(process, out var instance)
                ? lsa with
                {
                    Origin = lsa.Origin with { Process = instance },
                }
                : lsa
        );
    }

    // The highest IDs are for private use in both versions.
    private static IEnumerable<OspfProcess> InstancesFromTheTop() =>
        Enumerable.Range(1, byte.MaxValue).Reverse().Select(id => OspfProcess.OfInstance((byte)id));
}
