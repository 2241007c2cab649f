using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Describes a service for the user, as the links of its plan are loaded now.</summary>
internal sealed class PlacementReport(ServicePlan plan)
{
    private const int MostNamed = 5;
    private const int LowestPriority = Priorities.Count - 1;

    public TePlacement OfPlaced(Lsp lsp)
    {
        var path = PathSummary.Of(lsp.Path, lsp.Label);

        return new TePlacement(lsp.Service)
        {
            Path = path,
            Levels = LevelsOf(lsp),
            FullLink = FullLinksOf(lsp).ToTeList(),
            Assumption = path.Assumption.Concat(AssumptionsAbout(lsp)).ToTeList(),
        };
    }

    public TePlacement OfUnplaced(Service service)
    {
        if (new EndToEndSearch(plan, service).WhyNone() is { } reason)
        {
            return new TePlacement(service) { Reason = reason };
        }

        var obstacles = new Obstacles(plan, service);
        return new TePlacement(service) { Reason = obstacles.Reason(), FullLink = obstacles.FullLinks.ToTeList() };
    }

    private static IEnumerable<TeLink> FullLinksOf(Lsp lsp)
    {
        var admission = lsp.Query.Admission;
        var sending = lsp.Edges.SelectMany(admission.DirectionsOf).Where(edge => !edge.LeavesHub);
        return sending
            .Where(edge => IsFull(edge.Link, admission) || admission.IsOutOfLabels(edge))
            .Select(edge => edge.Link);
    }

    private static bool IsFull(TeLink link, AdmissionControl admission) =>
        admission.Offer.CapacityOf(link).IsStated && admission.RoomOn(link) == 0;

    private static string Naming(List<TeLink> links, string statement) =>
        $"{statement}: {Wording.List(links, Wording.NameOf, MostNamed)}.";

    /// <summary>Null if a level is unknown, or if no link has levels and the user did not ask about them.</summary>
    private SeriesLevels? LevelsOf(Lsp lsp)
    {
        var offer = lsp.Query.Admission.Offer;
        var isAskedAbout = lsp.Service.Availability is not null || plan.Constraints.FixedAvailability is not null;
        var hasLevels = lsp.Links.Exists(link => offer.CapacityOf(link).Fades);
        return isAskedAbout || hasLevels ? KeptLevels.Of(lsp, plan.Placed) : null;
    }

    private IEnumerable<string> AssumptionsAbout(Lsp lsp)
    {
        if (plan.Constraints.IgnoreReserved)
        {
            yield break;
        }

        var lowest = plan.Constraints with { Priority = LowestPriority };
        var offer = new LinkOffer(lowest, lsp.Query.Ends.Plane.Layer, plan.Network.Graph);
        var reservations = plan.Placed.Reservations;
        var overbooked = lsp.Links.FindAll(link =>
            reservations.On(link).Held(LowestPriority) > offer.CapacityOf(link).Free
        );
        if (overbooked.Count > 0)
        {
            yield return Naming(overbooked, "The services on these links pre-empt what is reserved already");
        }

        var shared = lsp.Links.FindAll(link =>
            offer.CapacityOf(link) is { Fades: true } capacity && capacity.Free < LinkCapacity.Reservable(link)
        );
        if (shared.Count > 0)
        {
            yield return Naming(shared, "What is reserved already on these links is taken to give way first in a fade");
        }
    }
}
