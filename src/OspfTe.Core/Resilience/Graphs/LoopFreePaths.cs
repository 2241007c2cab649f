namespace OspfTe.Resilience;

/// <summary>Says which vertices a loop-free path may cross, whatever the costs, in an undirected graph.</summary>
/// <param name="neighbors">The vertices next to one. A vertex that no path goes on from has none.</param>
/// <param name="isEnd">Whether a path may end at a vertex.</param>
internal sealed class LoopFreePaths(Func<int, IEnumerable<int>> neighbors, Func<int, bool> isEnd)
{
    /// <summary>
    /// The vertices from which a path to some end may lead through a given one. By Menger's theorem, they are those
    /// on its side of the first vertex that all its own paths share. One path and one flood along it find that vertex.
    /// </summary>
    public HashSet<int> StartsThrough(int via)
    {
        var path = PathToNearestEnd(via);
        var positions = Enumerable.Range(0, path.Count).ToDictionary(position => path[position]);
        var reached = new HashSet<int>();
        var farthest = 0;
        for (var position = 0; position < path.Count && (position == 0 || position < farthest); position++)
        {
            foreach (var vertex in Flood(path[position], reached, positions.ContainsKey))
            {
                if (positions.TryGetValue(vertex, out var rejoined))
                {
                    farthest = Math.Max(farthest, rejoined);
                }
                else if (isEnd(vertex))
                {
                    farthest = path.Count;
                }
            }
        }

        return reached;
    }

    /// <summary>Every vertex that some path joins to a given one.</summary>
    public HashSet<int> Around(int start)
    {
        var reached = new HashSet<int>();
        Flood(start, reached, isBank: _ => false);
        return reached;
    }

    /// <summary>Adds to <paramref name="reached"/>, and returns what is new there and the banks that it met.</summary>
    private List<int> Flood(int start, HashSet<int> reached, Func<int, bool> isBank)
    {
        var met = new List<int>();
        var waiting = new Stack<int>([start]);
        reached.Add(start);
        while (waiting.Count > 0)
        {
            foreach (var next in neighbors(waiting.Pop()).Where(next => !reached.Contains(next)))
            {
                met.Add(next);
                if (!isBank(next))
                {
                    reached.Add(next);
                    waiting.Push(next);
                }
            }
        }

        return met;
    }

    /// <summary>Empty if there is none.</summary>
    private List<int> PathToNearestEnd(int start)
    {
        var before = new Dictionary<int, int> { [start] = start };
        var waiting = new Queue<int>([start]);
        while (waiting.Count > 0 && !isEnd(waiting.Peek()))
        {
            var vertex = waiting.Dequeue();
            foreach (var next in neighbors(vertex).Where(next => !before.ContainsKey(next)))
            {
                before[next] = vertex;
                waiting.Enqueue(next);
            }
        }

        if (waiting.Count == 0)
        {
            return [];
        }

        List<int> path = [waiting.Peek()];
        while (path[path.Count - 1] != start)
        {
            path.Add(before[path[path.Count - 1]]);
        }

        path.Reverse();
        return path;
    }
}
