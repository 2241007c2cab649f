using System.Numerics;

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

    /// <summary>The sum for each limit of the query.</summary>
    public long[] Used { get; init; } = [];

    /// <summary>The position of the stop that it heads for.</summary>
    public int Leg { get; init; }

    /// <summary>The labels that all its links allow, as bits of a <see cref="LabelSpace"/>.</summary>
    public BigInteger Labels { get; init; } = LabelSpace.All;

    /// <summary>Which of the watched vertices it has passed.</summary>
    public BigInteger Passed { get; init; }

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

    public Edge[] Edges()
    {
        var steps = Steps();
        var edges = new Edge[steps.Count - 1];
        for (var i = 0; i < edges.Length; i++)
        {
            edges[i] = steps[i + 1].Edge;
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
