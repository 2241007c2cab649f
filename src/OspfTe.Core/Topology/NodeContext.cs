using OspfTe.Database;

namespace OspfTe.Topology;

/// <summary>What all the nodes and links of one network can look up.</summary>
internal sealed class NodeContext(CurrentLsas? current, IgpDatabases igp)
{
    /// <summary>Null in a timeline, which builds only a few links at each step.</summary>
    public CurrentLsas? Current => current;

    public IgpDatabases Igp => igp;

    public RouterNames? Names { get; init; } = current?.Names;

    /// <summary>Null until the network is built, and in a timeline.</summary>
    public TeNetwork? Network { get; set; }

    public ScenarioEdits? Scenario => Network?.Choice.Scenario;

    public SegmentDatabase Segments => SegmentDatabase.Of(current);
}
