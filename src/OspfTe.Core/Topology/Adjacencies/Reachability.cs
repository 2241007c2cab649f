using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// Finds the routers of a database that OSPF has cut off. The routers fall into parts that adjacencies hold together.
/// The largest part is the network. Another part is cut off if it has a link that is down, or is the far end of one,
/// and no link whose far end is missing from the input. So two unrelated networks in one input raise no alarm.
/// </summary>
internal sealed class Reachability(IgpDatabase database, ScenarioEdits? scenario)
{
    private readonly Dictionary<uint, Part> _partOf = [];

    public static HashSet<uint> CutOff(IgpDatabase database, ScenarioEdits? scenario) =>
        new Reachability(database, scenario).Find();

    private HashSet<uint> Find()
    {
        var parts = new List<Part>();
        foreach (var router in database.Routers)
        {
            if (!_partOf.ContainsKey(router.Id))
            {
                parts.Add(Explore(router));
            }
        }

        foreach (var router in parts.SelectMany(part => part.LostNeighbors).Where(_partOf.ContainsKey))
        {
            _partOf[router].IsLostByAnother = true;
        }

        // A dead router still lists its lost links. So of two equal parts, the one with fewer of those is the network.
        var others = parts
            .OrderByDescending(part => part.IsWithdrawn ? 0 : part.Routers.Count)
            .ThenBy(part => part.DownLinks)
            .ThenBy(part => part.Routers.Min())
            .Skip(1);
        return [.. others.Where(part => part.IsCutOff).SelectMany(part => part.Routers)];
    }

    private Part Explore(IgpRouter first)
    {
        var part = new Part { IsWithdrawn = first.IsWithdrawn };
        var seenLans = new HashSet<LanId>();
        Join(part, first.Id);
        for (var next = 0; next < part.Routers.Count; next++)
        {
            var router = database.Router(part.Routers[next])!;
            part.IsOpenEnded |= !router.IsComplete;
            foreach (var link in router.Links)
            {
                if (IsTakenDown(router, link))
                {
                    part.DownLinks++;
                }
                else if (link.Type == RouterLinkType.Transit)
                {
                    CrossLan(part, router.Id, LanId.Of(link), seenLans);
                }
                else
                {
                    Cross(part, TwoWayCheck.OfNeighbor(database, router.Id, link.Id, link.Type), link.Id);
                }
            }
        }

        return part;
    }

    private void CrossLan(Part part, uint router, LanId lan, HashSet<LanId> seenLans)
    {
        var verdict = TwoWayCheck.OfLan(database, router, lan);
        if (verdict != Verdict.Up)
        {
            part.IsOpenEnded |= verdict == Verdict.Unknown;
            part.DownLinks += verdict.IsDown() ? 1 : 0;
            return;
        }

        if (!seenLans.Add(lan))
        {
            return;
        }

        foreach (var member in database.Lan(lan)!.Members)
        {
            if (database.Router(member) is not { } far)
            {
                part.IsOpenEnded = true;
            }
            else if (IsOn(far, lan))
            {
                Join(part, member);
            }
        }
    }

    private bool IsOn(IgpRouter router, LanId lan) =>
        scenario is null
            ? IgpDatabase.Lists(router, lan)
            : router.Links.Any(link =>
                link.Type == RouterLinkType.Transit && LanId.Of(link) == lan && !IsTakenDown(router, link)
            );

    private bool IsTakenDown(IgpRouter router, RouterLink link) =>
        scenario?.TakesDown(new IgpLinkId(database.Id, database.Version, router.Id, link)) == true;

    private void Cross(Part part, Verdict verdict, uint neighbor)
    {
        if (verdict == Verdict.Up)
        {
            Join(part, neighbor);
        }
        else if (verdict == Verdict.Unknown)
        {
            part.IsOpenEnded = true;
        }
        else
        {
            part.DownLinks++;
            part.LostNeighbors.Add(neighbor);
        }
    }

    private void Join(Part part, uint router)
    {
        if (!_partOf.ContainsKey(router))
        {
            _partOf[router] = part;
            part.Routers.Add(router);
        }
    }

    private sealed class Part
    {
        public List<uint> Routers { get; } = [];
        public List<uint> LostNeighbors { get; } = [];
        public int DownLinks { get; set; }
        public bool IsWithdrawn { get; init; }
        public bool IsLostByAnother { get; set; }

        /// <summary>It may be connected through routers whose LSAs are not in the input.</summary>
        public bool IsOpenEnded { get; set; }

        public bool IsCutOff => !IsOpenEnded && (IsWithdrawn || IsLostByAnother || DownLinks > 0);
    }
}
