using OspfTe.Wire;

namespace OspfTe.Paths;

/// <summary>A path so far, and what it has used up. Walks that start alike share their first steps.</summary>
internal sealed class Walk
{
    /// <summary>A walk that has not yet left its first vertex.</summary>
    public Walk(int vertex) => Vertex = vertex;

    public Walk(Walk before, Edge edge)
    {
        Before = before;
        Edge = edge;
        Vertex = edge.To;
    }

    /// <summary>Null at the start.</summary>
    public Walk? Before { get; }

    /// <summary>The last edge. It has a meaning only if there is a <see cref="Before"/>.</summary>
    public Edge Edge { get; }

    public int Vertex { get; }
    public PathCost Cost { get; init; }

    public WalkUse Use { get; init; } = WalkUse.None;

    /// <summary>The position of the stop that it heads for.</summary>
    public int Leg { get; init; }

    public AreaStage Stage { get; init; }

    /// <summary>Each walk that led to this one, from the start to itself.</summary>
    public List<Walk> Steps()
    {
        var steps = new List<Walk>();
        for (var step = this; step is not null; step = step.Before)
        {
            steps.Add(step);
        }

        steps.Reverse();
        return steps;
    }

    [MethodImpl(Jit.Hot)]
    public Edge[] Edges()
    {
        var count = 0;
        for (var step = this; step.Before is not null; step = step.Before)
        {
            count++;
        }

        var edges = new Edge[count];
        for (var step = this; step.Before is not null; step = step.Before)
        {
            count--;
            edges[count] = step.Edge;
        }

        return edges;
    }

    /// <summary>The first vertex that it enters a second time, or null if it has no loop.</summary>
    public int? RepeatedVertex()
    {
        var seen = new HashSet<int>();
        return Steps().Find(step => !seen.Add(step.Vertex))?.Vertex;
    }
}
