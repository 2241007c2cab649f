using OspfTe.Resilience;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Short ways to ask the three questions of a network.</summary>
internal static class Studies
{
    public static readonly LinkConstraints NoConstraints = new();

    public static string Id(int router) => $"192.0.2.{router}";

    public static TeNetwork NetworkIn(string file) =>
        TeNetwork.Of(Lab.HistoryOf(File.ReadAllBytes(Data(file))).Snapshot());

    public static TeLsa[] BothWays(int a, int b, params string[] values) => [Link(a, b, values), Link(b, a, values)];

    public static TeNetwork NetworkOf(params IEnumerable<TeLsa[]> links) =>
        TeNetwork.Of(links.SelectMany(link => link));

    public static List<TeAvailability> Availability(
        TeNetwork network,
        string from,
        string to,
        LinkConstraints constraints
    ) => new AvailabilityStudy(network, from, to, constraints, new()).Measure(WorkProgress.None);

    public static TeAvailability Availability(TeNetwork network, int from, int to, double bandwidth) =>
        Availability(network, Id(from), Id(to), new LinkConstraints { Bandwidth = bandwidth }).Single();

    public static ServiceRequest Request(string name, int from, int to, double megabits) =>
        new(name, Id(from), Id(to)) { Bandwidth = megabits * 1e6 };

    public static ServicePlan PlanOf(
        TeNetwork network,
        IEnumerable<ServiceRequest> services,
        LinkConstraints constraints = null
    )
    {
        var plan = new ServicePlan(network, constraints ?? NoConstraints);
        foreach (var service in services)
        {
            plan.Add(service);
        }

        return plan;
    }

    public static TePlacement[] Place(TeNetwork network, params IEnumerable<ServiceRequest> services) =>
        PlanOf(network, services).PlaceAndDescribe(WorkProgress.None);

    public static List<TeFailure> EveryFailure(ServicePlan plan)
    {
        var study = StudyOf(plan);
        return study.TryAll(FailureStudy.SingleKinds.SelectMany(study.Cases), WorkProgress.None);
    }

    public static List<TeFailure> HarmfulFailures(ServicePlan plan)
    {
        var study = StudyOf(plan);
        return study.FindHarmful(FailureStudy.SingleKinds.SelectMany(study.Suspects), WorkProgress.None);
    }

    public static TeFailure Down(ServicePlan plan, params IEnumerable<object> elements) =>
        StudyOf(plan).TryAll([new NamedFailures(plan.Network).Together(elements)], WorkProgress.None).Single();

    public static void AssertClose(double expected, double actual, double share) =>
        Assert.Equal(expected, actual, tolerance: Math.Abs(expected) * share);

    private static FailureStudy StudyOf(ServicePlan plan)
    {
        plan.PlaceAll(WorkProgress.None, _ => { });
        return new FailureStudy(plan);
    }
}
