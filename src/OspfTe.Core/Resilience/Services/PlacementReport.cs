using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>Describes a service for the user, as the links of its plan are loaded now.</summary>
internal sealed class PlacementReport(ServicePlan plan)
{
    private const int MostNamed = 5;

    public TePlacement OfPlaced(Route route)
    {
        var service = route.Service;
        var own = plan.Constraints with
        {
            Bandwidth = service.Bandwidth,
            Availability = service.Availability,
            Priority = service.Priority,
        };
        var path = PathSummary.Of(new LinkAdmission(plan.Network, own, route.Ends.Plane), route.Ends.From, route.Edges);
        var availability = EndToEnd(route);
        return new TePlacement(service)
        {
            Path = path,
            EndToEndAvailability = (double?)availability,
            Downtime = availability is null ? null : Uptime.Downtime((double)(1 - availability)),
            FullLink = route.Links.Where(link => plan.Rooms.Of(link).RoomFor(service, route.Layer) == 0).ToTeList(),
            Assumption = path.Assumption.Concat(AssumptionsAbout(route)).ToTeList(),
        };
    }

    public TePlacement OfUnplaced(Service service)
    {
        var obstacles = new Obstacles(plan, service);
        return new TePlacement(service) { Reason = obstacles.Reason(), FullLink = obstacles.FullLinks.ToTeList() };
    }

    /// <summary>Null if a level is unknown, or if no link has levels and the user did not ask about them.</summary>
    private decimal? EndToEnd(Route route)
    {
        var rooms = route.Links.Select(plan.Rooms.Of).ToList();
        var isAskedAbout = route.Service.Availability is not null || plan.Constraints.FixedAvailability is not null;
        var hasLevels = rooms.Exists(room => room.FadesIn(route.Layer));
        var levels = rooms.ConvertAll(room => room.LevelKeptBy(route));
        if (!(isAskedAbout || hasLevels) || levels.Contains(null))
        {
            return null;
        }

        return Uptime.InSeries(levels.OfType<double>());
    }

    private IEnumerable<string> AssumptionsAbout(Route route)
    {
        var links = route.Links.ToList();
        var unlimited = links.FindAll(link => !link.IsTe && route.Service.Bandwidth > 0);
        if (unlimited.Count > 0)
        {
            yield return Naming(unlimited, "These links are not in TE, so they are taken to have room");
        }

        if (plan.Constraints.IgnoreReserved)
        {
            yield break;
        }

        var overbooked = links.FindAll(link => plan.Rooms.Of(link).Used > plan.Rooms.Reader.FreeAtLowestPriority(link));
        if (overbooked.Count > 0)
        {
            yield return Naming(overbooked, "The services on these links pre-empt what is reserved already");
        }

        var shared = links.FindAll(link =>
            plan.Rooms.Of(link).FadesIn(route.Layer)
            && plan.Rooms.Reader.FreeAtLowestPriority(link) < LinkOffer.Reservable(link)
        );
        if (shared.Count > 0)
        {
            yield return Naming(shared, "What is reserved already on these links is taken to give way first in a fade");
        }
    }

    private static string Naming(List<TeLink> links, string statement) =>
        $"{statement}: {Wording.List(links, Wording.NameOf, MostNamed)}.";
}
