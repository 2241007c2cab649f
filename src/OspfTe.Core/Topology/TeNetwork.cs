using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>The routers and links that a set of LSAs describes. Areas and OSPF processes are kept apart.</summary>
public sealed partial class TeNetwork
{
    private static readonly ConditionalWeakTable<CurrentLsas, TeNetwork> Built = new();

    private readonly NodeContext _context;
    private TeNetwork? _includingIgp;

    internal TeNetwork(NodeContext context, LinkChoice choice)
    {
        _context = context;
        Choice = choice;
    }

    /// <summary>In numeric order of area and router.</summary>
    public IReadOnlyList<TeNode> Nodes { get; internal init; } = [];

    public IReadOnlyList<TeLink> Links { get; internal init; } = [];

    /// <summary>The same network with the routers and links that are in OSPF but not in TE.</summary>
    public TeNetwork IncludingIgp
    {
        get
        {
            if (!LacksIgpOnlyParts)
            {
                return this;
            }

            return _includingIgp ??= Rebuilt(Choice with { HasAllIgp = true });
        }
    }

    /// <summary>Every link of every Router-LSA, whatever the user filtered out. OSPF's routes use them all.</summary>
    internal TeNetwork WholeOspf =>
        field ??= HasFilteredOutLinks
            ? Rebuilt(Choice with { HasAllIgp = true, HasFilteredOutAdjacencies = true })
            : IncludingIgp;

    internal CurrentLsas Current => _context.Current!;
    internal LinkChoice Choice { get; }
    internal IgpDatabases Igp => _context.Igp;

    /// <summary>The current TE LSAs.</summary>
    internal IReadOnlyList<TeLsa> Lsas => Current.Te;

    /// <summary>Also the neighbors that advertise nothing.</summary>
    internal IReadOnlyList<TeNode> AllNodes { get; init; } = [];
    internal IReadOnlyList<Segment> Segments { get; init; } = [];
    internal IReadOnlyList<Wire> Wires => WireGrouping.Wires;

    /// <summary>Draft fragments that are not used because their number 0 is missing.</summary>
    internal IReadOnlyList<TeLsa> Waiting { get; init; } = [];

    /// <summary>Whether <see cref="IncludingIgp"/> has more than this network.</summary>
    internal bool LacksIgpOnlyParts { get; init; }

    /// <summary>
    /// The routers that still have LSAs, but that OSPF has cut off from the main part of their database.
    /// </summary>
    internal IReadOnlyList<TeNode> Unreachable => field ??= FindUnreachable();

    /// <summary>What was left out because routers ignore it.</summary>
    internal IgnoredLsas Ignored { get; init; } = new();

    /// <summary>What the user should know about LSAs that hide others, or that were lost or left out.</summary>
    internal IEnumerable<string> Warnings =>
        Current.Warnings.Concat(Igp.Warnings).Concat(Ignored.Warnings).Concat(Choice.Scenario?.Warnings ?? []);

    internal RouterIndex Routers => field ??= new RouterIndex(AllNodes);

    private bool HasFilteredOutLinks =>
        !Choice.HasFilteredOutAdjacencies
        && (Current.FilteredOut.Count + Choice.LeftOut.Count > 0 || Choice.PickedIgpLinks is not null);

    private WireGrouping WireGrouping => field ??= new WireGrouping(Links, AllNodes);

    /// <summary>
    /// Uses the newest instance of each LSA, unless it is withdrawn, and the other LSAs that were read with it.
    /// </summary>
    public static TeNetwork Of(IEnumerable<TeLsa> lsas)
    {
        var database = new LsaDatabase();
        foreach (var lsa in lsas)
        {
            database.Add(lsa);
        }

        return Of(database.Snapshot());
    }

    /// <summary>The network as it would be in a scenario. This one does not change.</summary>
    /// <exception cref="TeException">The scenario names a router or link that is not in the network.</exception>
    public TeNetwork Under(TeScenario scenario) =>
        Rebuilt(Choice with { Scenario = new ScenarioLookup(WholeOspf).EditsOf(scenario) });

    /// <summary>The network of all TE links. It is built once for each snapshot.</summary>
    internal static TeNetwork Of(CurrentLsas current) => Built.GetValue(current, lsas => Of(lsas, LinkChoice.AllTe));

    internal static TeNetwork Of(CurrentLsas current, LinkChoice choice) =>
        NetworkBuilder.Build(current, IgpDatabases.Of(current.Igp), choice);

    /// <inheritdoc cref="CurrentLsas.MatchedTo"/>
    internal TeNetwork MatchedTo(TeNetwork other)
    {
        var matched = Current.MatchedTo(other.Current);
        return matched == Current ? this : Of(matched, Choice);
    }

    internal Wire WireOf(TeLink link) => WireGrouping.WireOf(link);

    private TeNetwork Rebuilt(LinkChoice choice) => NetworkBuilder.Build(Current, _context.Igp, choice);

    private List<TeNode> FindUnreachable()
    {
        var cutOff = Igp.All.ToDictionary(
            database => database,
            database => Reachability.CutOff(database, Choice.Scenario)
        );
        if (cutOff.Values.All(routers => routers.Count == 0))
        {
            return [];
        }

        return [.. Nodes.Where(IsCutOff)];

        bool IsCutOff(TeNode node)
        {
            var own = cutOff
                .Keys.Where(database => database.Id == node.Database && database.Router(node.Id) is not null)
                .ToList();
            return own.Count > 0 && own.TrueForAll(database => cutOff[database].Contains(node.Id));
        }
    }
}
