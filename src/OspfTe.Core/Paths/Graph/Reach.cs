namespace OspfTe.Paths;

/// <summary>Which vertices some edges lead to, whatever their cost. Each result has a flag for each vertex.</summary>
internal static class Reach
{
    /// <summary>
    /// The usable edges that do not pass, and that lead out of all that the first router can reach and on towards the
    /// last. Every path must cross one of them. There are none if the edges that pass reach the last router.
    /// </summary>
    public static List<Edge> EdgesInTheWay(
        PathGraph graph,
        PathEnds ends,
        Func<Edge, bool> isUsable,
        Func<Edge, bool> passes
    )
    {
        var isReached = From(graph, ends.From.Index, edge => isUsable(edge) && passes(edge));
        if (isReached[ends.To.Index])
        {
            return [];
        }

        var leadsOn = Flood(graph, ends.To.Index, forwards: Never, backwards: edge =>
            !isReached[edge.From] && isUsable(edge)
        );
        return [.. graph.Edges.Where(edge => isReached[edge.From] && leadsOn[edge.To] && isUsable(edge))];
    }

    public static bool[] From(PathGraph graph, int start, Func<Edge, bool> isOpen) =>
        Flood(graph, start, forwards: isOpen, backwards: Never);

    /// <summary>What hangs together with a vertex, by edges in either direction, among the allowed vertices.</summary>
    public static bool[] Around(PathGraph graph, int start, Func<int, bool> isAllowed) =>
        Flood(graph, start, forwards: edge => isAllowed(edge.To), backwards: edge => isAllowed(edge.From));

    private static bool Never(Edge edge) => false;

    private static bool[] Flood(PathGraph graph, int start, Func<Edge, bool> forwards, Func<Edge, bool> backwards)
    {
        var isReached = new bool[graph.VertexCount];
        var waiting = new Stack<int>();
        Visit(start);
        while (waiting.Count > 0)
        {
            var vertex = waiting.Pop();
            foreach (var edge in graph.Leaving(vertex))
            {
                if (!isReached[edge.To] && forwards(edge))
                {
                    Visit(edge.To);
                }
            }

            foreach (var edge in graph.Entering(vertex))
            {
                if (!isReached[edge.From] && backwards(edge))
                {
                    Visit(edge.From);
                }
            }
        }

        return isReached;

        void Visit(int vertex)
        {
            isReached[vertex] = true;
            waiting.Push(vertex);
        }
    }
}
