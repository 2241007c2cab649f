using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Validation;

/// <summary>
/// The instances of one LSA that a capture shows, each as its first copy, in the order of their times.
/// </summary>
internal sealed record LsaLife(List<TeLsa> Instances)
{
    /// <summary>The lives with more than one instance, in the processes that a snapshot holds.</summary>
    public static List<LsaLife> AllIn(LsaHistory history, CurrentLsas current)
    {
        var processes = new HashSet<string>(current.Te.Concat(current.Withdrawn).Select(ProcessOf));
        var copies = history.CopiesByTime.Where(copy =>
            copy.Time is not null && !copy.IsStandIn() && processes.Contains(ProcessOf(copy))
        );
        return
        [
            .. Timeline
                .Instances(copies)
                .GroupBy(step => step.Key, step => step.Lsa)
                .Where(instances => instances.Count() > 1)
                .Select(instances => new LsaLife([.. instances])),
        ];
    }

    private static string ProcessOf(TeLsa lsa) => DatabaseId.Of(lsa.Origin).Process;
}
