using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// The services that a failure leaves without a path, and those that it moves, each in the order of input.
/// </summary>
internal sealed record ServiceHarm(List<Service> Lost, List<Service> Rerouted);

/// <summary>
/// Plays a failure on placed services, and then undoes it. Services that the failure does not touch stay where they
/// are. The others are all taken off, then placed again in order.
/// </summary>
internal sealed class Rerouting(ServicePlan plan)
{
    private readonly ILookup<uint, Lsp> _byLastRouter = plan.Lsps.ToLookup(lsp => lsp.Service.To.Id);

    public ServiceHarm Try(FailureCase failure)
    {
        using var trial = Start(failure);
        var harm = new ServiceHarm([], []);
        foreach (var (old, now) in trial.PlaceAgain())
        {
            if (now is null)
            {
                harm.Lost.Add(old.Service);
            }
            else if (!now.IsSameWayAs(old))
            {
                harm.Rerouted.Add(old.Service);
            }
        }

        harm.Lost.Sort(InInputOrder);
        harm.Rerouted.Sort(InInputOrder);
        return harm;
    }

    /// <summary>Plays the failure once more, for the new paths and for the reasons.</summary>
    public List<TePlacement> Describe(FailureCase failure)
    {
        // Results may be read on any thread, and all of them share one plan.
        lock (plan)
        {
            using var trial = Start(failure);
            var report = new PlacementReport(plan);
            var placements = new SortedList<int, TePlacement>();
            var moved = new List<Lsp>();
            foreach (var (old, now) in trial.PlaceAgain())
            {
                if (now is null)
                {
                    placements.Add(old.Service.Index, DescribeLost(old.Service, trial, report));
                }
                else if (!now.IsSameWayAs(old))
                {
                    moved.Add(now);
                }
            }

            moved.ForEach(lsp => placements.Add(lsp.Service.Index, report.OfPlaced(lsp)));
            return [.. placements.Values];
        }
    }

    private static int InInputOrder(Service a, Service b) => a.Index.CompareTo(b.Index);

    private static TePlacement DescribeLost(Service service, FailureTrial trial, PlacementReport report) =>
        trial.FailedEndOf(service) is { } end
            ? new TePlacement(service) { Reason = $"Router {end.Description} is down." }
            : report.OfUnplaced(service);

    private FailureTrial Start(FailureCase failure) =>
        new(plan, failure, endingAtFailed: failure.Routers.SelectMany(router => _byLastRouter[router.Id]));
}
