using OspfTe.Wire;

namespace OspfTe.Routing;

/// <summary>The next hop calculation of RFC 2328 section 16.1.1, which keeps every hop of equal cost.</summary>
internal static class FirstHops
{
    /// <summary>The first hops from the root of a tree to each vertex.</summary>
    [MethodImpl(Jit.Hot)]
    public static Hop[][] FromRoot(AreaGraph area, ShortestPathTree tree)
    {
        var hops = new Hop[area.VertexCount][];
        hops.AsSpan().Fill([]);
        foreach (var vertex in NearestFirst(area, tree))
        {
            foreach (var arc in area.Leaving[vertex])
            {
                if (!tree.Uses(arc))
                {
                    continue;
                }

                if (vertex == tree.Root)
                {
                    AddHopsOver(arc, tree, hops);
                }
                else
                {
                    hops[arc.To] = Hop.Union(hops[arc.To], hops[vertex]);
                }
            }
        }

        return hops;
    }

    /// <summary>The first hops from a router to the root of a tree.</summary>
    [MethodImpl(Jit.Hot)]
    public static Hop[] ToRoot(AreaGraph area, ShortestPathTree tree, int router)
    {
        Hop[] hops = [];
        foreach (var arc in area.Leaving[router])
        {
            if (!tree.Uses(arc))
            {
                continue;
            }

            if (!area.IsLan(arc.To))
            {
                hops = [.. hops, new Hop(arc, arc)];
                continue;
            }

            foreach (var onward in area.Leaving[arc.To])
            {
                if (tree.Uses(onward))
                {
                    hops = [.. hops, new Hop(arc, onward)];
                }
            }
        }

        return hops;
    }

    private static void AddHopsOver(Arc arc, ShortestPathTree tree, Hop[][] hops)
    {
        foreach (var hop in arc.Hops.Where(hop => tree.Uses(hop.In)))
        {
            hops[hop.In.To] = [.. hops[hop.In.To], hop];
        }
    }

    // A LAN comes before the routers at the same distance, which may lie behind it.
    private static int[] NearestFirst(AreaGraph area, ShortestPathTree tree)
    {
        var vertices = new int[area.VertexCount];
        var keys = new long[vertices.Length];
        for (var vertex = 0; vertex < vertices.Length; vertex++)
        {
            vertices[vertex] = vertex;
            keys[vertex] = (2 * tree.Distances[vertex]) + (area.IsLan(vertex) ? 0 : 1);
        }

        Array.Sort(keys, vertices);
        return vertices;
    }
}
