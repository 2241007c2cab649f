namespace OspfTe.Paths;

/// <summary>A vertex that a walk must enter, or some edges of which it must take one.</summary>
internal sealed class Stop
{
    private readonly HashSet<int>? _edges;

    public Stop(int vertex) => Vertices = [vertex];

    private Stop(List<Edge> edges)
    {
        _edges = [.. edges.Select(edge => edge.Index)];
        Vertices = [.. edges.Select(edge => edge.To).Distinct()];
    }

    /// <summary>Where a walk may be when it has just passed the stop.</summary>
    public int[] Vertices { get; }

    public bool IsRouter => _edges is null;

    public static Stop At(Waypoint waypoint, PathGraph graph, Plane plane)
    {
        if (waypoint.Router is not null)
        {
            return new Stop(graph.Vertices.VertexOf(waypoint.Nodes.Find(plane.Covers)!));
        }

        return new Stop([.. graph.Edges.Where(edge => waypoint.Links.Contains(edge.Link))]);
    }

    public bool IsPassedBy(in Edge edge) => _edges?.Contains(edge.Index) ?? edge.To == Vertices[0];
}
