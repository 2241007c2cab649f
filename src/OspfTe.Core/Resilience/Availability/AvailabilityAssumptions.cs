using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Says, in whole sentences, what an availability figure takes on trust about the links on its routes.
/// </summary>
internal sealed class AvailabilityAssumptions(List<RouteWires> planes, LinkConstraints constraints, double bandwidth)
{
    private const int MostNamed = 20;

    private readonly List<string> _sentences = [];

    public List<string> Write(double? correlation)
    {
        var fade = correlation > 0 ? $"with a correlation of {Units.Number(correlation.Value)}" : "independently";
        _sentences.Add($"Links fade {fade}, routers never fail, and traffic moves at once to any path that is left.");
        _sentences.Add("For the storm figure, all links with levels fade in step. That is a scenario, not a bound.");
        NoteLevels();
        NoteDirections();
        NoteState();
        NoteSharedRisks();
        return _sentences;
    }

    private static bool IsDown(RouteWires plane, TeLink link) =>
        link.AdjacencyIn(plane.Ends.Plane.Version) == TeAdjacency.Down;

    private void NoteLevels()
    {
        var assumed = Units.Percent(constraints.FixedAvailability ?? 1);
        var advice = constraints.FixedAvailability is null ? " (-FixedAvailability sets another value)" : "";
        Note($"These links advertise no availability levels, so they count as {assumed}{advice}", (plane, link) =>
            plane.Offer.CarriesAsFixed(link, bandwidth) && IsUsed(plane, link)
        );
        Note("These links have no valid availability level, so they are left out", (plane, link) =>
            !plane.Offer.CapacityOf(link).IsFixed && plane.Offer.HighestLevel(link) == 0
        );
    }

    private void NoteDirections()
    {
        Note(
            "The two directions of a link fade together, so these links count at their worse direction",
            (plane, link) =>
                OtherDirection(plane, link) is { } back
                && plane.LevelOf(back, bandwidth) < plane.LevelOf(link, bandwidth)
        );
        Note("Only one end advertises these links, and they are used in that direction", (plane, link) =>
            !link.IsTwoWay && IsUsed(plane, link)
        );
        Note("No address or identifier proves which directions belong together on these links", (plane, link) =>
            link.IsReverseGuessed && IsUsed(plane, link)
        );
    }

    private static TeLink? OtherDirection(RouteWires plane, TeLink link)
    {
        if (link.Segment is { Members.Count: 2 } lan)
        {
            return lan.Members.Find(member => member != link);
        }

        return plane.WayBack(link);
    }

    private void NoteState()
    {
        Note("These links are used, though they are down", (plane, link) => IsDown(plane, link) && IsUsed(plane, link));
        Note("Each of these LANs fades as one, and a router is on it while its own level holds", (plane, link) =>
            link.Segment?.Members.Count > 2 && IsUsed(plane, link)
        );
        Note(
            "The input has no Network-LSA for these LANs, so every router that names one is taken to be on it",
            (plane, link) => link.Segment is { AreMembersKnown: false } && IsUsed(plane, link)
        );
        Note("These links belong to a drained router, and are used all the same", (plane, link) =>
            link.From.IsDrained(plane.Ends.Plane.Version) && IsUsed(plane, link)
        );
    }

    private void NoteSharedRisks()
    {
        var shared = WiresWhere(IsUsed)
            .SelectMany(wire => wire.Srlg)
            .GroupBy(group => group)
            .Where(members => members.Count() > 1)
            .Select(members => members.Key)
            .OrderBy(group => group)
            .ToList();
        if (shared.Count > 0)
        {
            var groups = Wording.List(shared, group => Units.Plain(group), MostNamed);
            _sentences.Add($"The failure of a whole SRLG is not counted, as OSPF gives it no probability: {groups}.");
        }
    }

    private bool IsUsed(RouteWires plane, TeLink link) => plane.LevelOf(link, bandwidth) > 0;

    private IEnumerable<Topology.Wire> WiresWhere(Func<RouteWires, TeLink, bool> holds) =>
        planes.SelectMany(plane => plane.Links.Where(link => holds(plane, link))).Select(link => link.Wire).Distinct();

    private void Note(string statement, Func<RouteWires, TeLink, bool> holds)
    {
        var wires = WiresWhere(holds).ToList();
        if (wires.Count > 0)
        {
            _sentences.Add($"{statement}: {Wording.List(wires, Wording.NameOf, MostNamed)}.");
        }
    }
}
