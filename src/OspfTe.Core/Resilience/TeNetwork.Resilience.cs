using OspfTe.Resilience;
using OspfTe.Wire;

namespace OspfTe.Topology;

public sealed partial class TeNetwork
{
    /// <summary>
    /// The chance that some path between two routers has the bandwidth of the constraints. Without a bandwidth, there
    /// is a row for each step of the links' levels, from the lowest.
    /// </summary>
    /// <exception cref="TeException">A router is unknown, a value is invalid, or no database has both ends.</exception>
    public IReadOnlyList<TeAvailability> MeasureAvailability(
        string from,
        string to,
        LinkConstraints? constraints = null,
        CancellationToken cancel = default
    ) => new AvailabilityStudy(this, from, to, constraints ?? new(), new()).Measure(WorkProgress.Unseen(cancel));

    /// <summary>The same for several sites, worst first, and against a target. Null stands for every other router.</summary>
    /// <exception cref="TeException">A router is unknown, or a value is invalid.</exception>
    public IReadOnlyList<TeAvailability> MeasureSites(
        string from,
        IEnumerable<string>? to = null,
        LinkConstraints? constraints = null,
        AvailabilityTerms? terms = null,
        CancellationToken cancel = default
    )
    {
        var survey = new SiteSurvey(this, from, constraints ?? new(), terms ?? new());
        if (to is null)
        {
            survey.AddMatching("*", _ => true);
        }

        foreach (var router in to ?? [])
        {
            survey.Add(router);
        }

        return survey.Measure(WorkProgress.Unseen(cancel));
    }

    /// <summary>Places services in order of priority, then of input. The results are in the order of input.</summary>
    /// <exception cref="TeException">A router is unknown, or a value is missing or invalid.</exception>
    public IReadOnlyList<TePlacement> PlaceServices(
        IEnumerable<ServiceRequest> services,
        LinkConstraints? constraints = null,
        CancellationToken cancel = default
    ) => PlanOf(services, constraints, cancel).PlaceAndDescribe(WorkProgress.Unseen(cancel));

    /// <summary>
    /// Each single failure or fade that does harm, worst first. A service that has no path even without a failure is
    /// never counted as lost; <see cref="PlaceServices"/> shows those.
    /// </summary>
    /// <inheritdoc cref="PlaceServices" path="/exception"/>
    public IReadOnlyList<TeFailure> FindHarmfulFailures(
        IEnumerable<ServiceRequest>? services = null,
        LinkConstraints? constraints = null,
        CancellationToken cancel = default
    )
    {
        var progress = WorkProgress.Unseen(cancel);
        var study = StudyOf(PlanOf(services, constraints, cancel), progress);
        return study.FindHarmful(FailureStudy.SingleKinds.SelectMany(study.Suspects), progress);
    }

    /// <summary>
    /// The harm when some elements fail together. Each is a router, two routers as in <c>hub-ridge</c>, an interface
    /// address, or the number of an SRLG. Text that names both a router and an interface means the router.
    /// </summary>
    /// <exception cref="TeException">An element or router is unknown, or a value is missing or invalid.</exception>
    public TeFailure TestFailure(
        IEnumerable<string> down,
        IEnumerable<ServiceRequest>? services = null,
        LinkConstraints? constraints = null,
        CancellationToken cancel = default
    )
    {
        var progress = WorkProgress.Unseen(cancel);
        var failure = new NamedFailures(this).Together(down);
        return StudyOf(PlanOf(services, constraints, cancel), progress).TryAll([failure], progress)[0];
    }

    /// <summary>The load on each direction of each link if demands follow OSPF's routes, fullest first.</summary>
    /// <param name="demands">Each goes to a router, an address or a prefix.</param>
    /// <param name="eachFailure">The kinds of single failure to try too.</param>
    /// <param name="onWarning">Told of the demands that do not arrive, and of what the input lacks.</param>
    /// <param name="cancel">Stops the work.</param>
    /// <exception cref="TeException">A router is unknown, or a value is missing or invalid.</exception>
    public IReadOnlyList<TeLinkLoad> MeasureLoad(
        IEnumerable<ServiceRequest> demands,
        IEnumerable<TeFailureKind>? eachFailure = null,
        Action<string>? onWarning = null,
        CancellationToken cancel = default
    )
    {
        var study = new LoadStudy(RoutesFor(onWarning), warning => onWarning?.Invoke(warning));
        foreach (var demand in demands)
        {
            study.Add(demand);
        }

        return study.Measure([.. eachFailure ?? []], WorkProgress.Unseen(cancel));
    }

    private static FailureStudy StudyOf(ServicePlan plan, WorkProgress progress)
    {
        plan.PlaceAll(progress, whenUnplaced: _ => { });
        return new FailureStudy(plan);
    }

    private ServicePlan PlanOf(
        IEnumerable<ServiceRequest>? services,
        LinkConstraints? constraints,
        CancellationToken cancel
    )
    {
        var plan = new ServicePlan(this, constraints ?? new(), cancel);
        foreach (var service in services ?? [])
        {
            plan.Add(service);
        }

        return plan;
    }
}
