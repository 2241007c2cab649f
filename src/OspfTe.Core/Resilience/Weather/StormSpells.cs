using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>The year of one storm, sorted from its worst spell to the clear one, in which nothing fades.</summary>
internal sealed class StormSpells(Mesh mesh, bool[] fades)
{
    private readonly double[] _ends = [.. mesh.OutagesOf(fades).Union([1])];

    public Mesh Mesh => mesh;

    public int Count => _ends.Length;

    /// <summary>Whether some link fails whatever the weather.</summary>
    public bool HasOtherFailures => mesh.Connectors.Any(each => !fades[each.Id] && each.Outages.Max() > 0);

    /// <summary>The share of the year that this spell and the worse ones take.</summary>
    public double EndOf(int spell) => _ends[spell];

    public double LengthOf(int spell) => _ends[spell] - (spell == 0 ? 0 : _ends[spell - 1]);

    /// <summary>The connector with all its points, each of which is always or never attached if it fades.</summary>
    public Connector During(int spell, Connector connector) =>
        fades[connector.Id] ? connector.With(outage => outage < _ends[spell] ? 0 : 1) : connector;

    public Mesh MeshIn(int spell)
    {
        var connectors = mesh.Connectors.Select(connector => fades[connector.Id] ? Faded(connector, spell) : connector);
        return new Mesh(mesh.PointCount, [.. connectors.OfType<Connector>()]);
    }

    /// <summary>The points that are joined in a spell, as long as only fades take links out.</summary>
    [MethodImpl(Jit.Hot)]
    public DisjointSets PartsIn(int spell)
    {
        var parts = new DisjointSets(mesh.PointCount);
        foreach (var connector in mesh.Connectors)
        {
            var count = fades[connector.Id] ? PointsLeft(connector, spell) : connector.Points.Length;
            for (var i = 1; i < count; i++)
            {
                parts.Join(connector.Points[0], connector.Points[i]);
            }
        }

        return parts;
    }

    private Connector? Faded(Connector connector, int spell)
    {
        var count = PointsLeft(connector, spell);
        return count < 2 ? null : connector.PerfectAmongFirst(count);
    }

    private int PointsLeft(Connector connector, int spell)
    {
        var count = 0;
        while (count < connector.Outages.Length && connector.Outages[count] < _ends[spell])
        {
            count++;
        }

        return count;
    }
}
