using OspfTe.Lsa;
using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// What a reader of a table of services or failures must be told. Each is null where there is nothing to say.
/// </summary>
internal static class ServiceWarnings
{
    private const int MostNamed = 5;

    public static string? OfNames(IEnumerable<Service> services)
    {
        var repeated = services.GroupBy(service => service.Name).Where(same => same.Count() > 1).ToList();
        if (repeated.Count == 0)
        {
            return null;
        }

        var names = Wording.List(repeated, same => SafeText.Quote(same.Key), MostNamed);
        return $"Several services share a name: {names}. All are placed, but the results cannot tell them apart.";
    }

    public static string? OfUnplaced(IReadOnlyCollection<Service> services)
    {
        if (services.Count == 0)
        {
            return null;
        }

        var names = Wording.List(services, service => SafeText.Escape(service.Name), MostNamed);
        return $"These services have no path even without a failure, and are left out: {names}. "
            + "Test-TeService says why.";
    }

    /// <summary>What may keep placed services from working, though each has room.</summary>
    public static IEnumerable<string> OfDoubts(IReadOnlyList<Lsp> lsps)
    {
        var ports = new HashSet<TeLink>(lsps.SelectMany(lsp => lsp.Links));
        var addresses = SharedAddresses
            .Among(ports)
            .Union(SharedAddresses.Among(ports.Select(link => link.Reverse).OfType<TeLink>()))
            .ToList();
        if (addresses.Count > 0)
        {
            yield return $"Services use several links at {Wording.List(addresses, address => address, MostNamed)}. Such links may "
                + "be one port, as on a point-to-multipoint radio, and then share its bandwidth.";
        }

        var lightpaths = lsps.Where(lsp => lsp.Label is not null);
        var doubts = lightpaths.SelectMany(lsp => new LightpathAssumptions(lsp.Path, lsp.Label).Doubts());
        foreach (var doubt in doubts.Distinct().Take(MostNamed))
        {
            yield return doubt;
        }
    }

    public static string? OfShortfalls(IEnumerable<TePlacement> placements)
    {
        var below = placements
            .Where(each => each is { Verdict: TeVerdict.Misses, EndToEndAvailability: not null })
            .ToList();
        if (below.Count == 0)
        {
            return null;
        }

        var names = Wording.List(below, Describe, MostNamed);
        return $"The Availability of a service applies to each link. From end to end these services get less: {names}. "
            + "-EndToEnd places a service only where it meets its Availability.";

        static string Describe(TePlacement placement) =>
            $"{SafeText.Escape(placement.Name)} ({Uptime.Describe(placement.EndToEndAvailability!.Value)} "
            + $"for {Units.Percent(placement.Availability!.Value)})";
    }
}
