using OspfTe.Database;

namespace OspfTe.Paths;

/// <summary>
/// The two routes of least total cost that share no arc, by Suurballe's method. It sends one unit along the shortest
/// route, and lets the second unit undo any part of that by going backwards. The arcs that then carry a unit are the
/// answer. Distances from the first search are taken off the costs, which keeps them at 0 or more for Dijkstra.
/// </summary>
internal sealed class TwoUnitFlow(CancellationToken cancel)
{
    private const int None = -1;

    // Each arc is at an even position, and the arc that undoes it comes next. Of the two, exactly one is open.
    private readonly List<Arc> _arcs = [];
    private readonly List<bool> _isOpen = [];
    private readonly List<int> _firstArcFrom = [];

    public int AddVertex()
    {
        _firstArcFrom.Add(None);
        return _firstArcFrom.Count - 1;
    }

    /// <summary>Arcs are numbered from 0, in the order in which they are added.</summary>
    public void AddArc(int from, int to, PathCost cost)
    {
        Append(from, to, cost, isOpen: true);
        Append(to, from, default(PathCost) - cost, isOpen: false);
    }

    /// <summary>The numbers of the arcs of each route, or null if there are no two such routes.</summary>
    public List<int>[]? Solve(int source, int target)
    {
        var potentials = new PathCost[_firstArcFrom.Count];
        if (!SendUnit(source, target, potentials) || !SendUnit(source, target, potentials))
        {
            return null;
        }

        return [TakeRoute(source, target), TakeRoute(source, target)];
    }

    private static int Opposite(int arc) => arc ^ 1;

    private void Append(int from, int to, PathCost cost, bool isOpen)
    {
        _arcs.Add(new Arc(to, cost, _firstArcFrom[from]));
        _isOpen.Add(isOpen);
        _firstArcFrom[from] = _arcs.Count - 1;
    }

    private void Flip(int arc)
    {
        _isOpen[arc] = !_isOpen[arc];
        _isOpen[Opposite(arc)] = !_isOpen[arc];
    }

    private bool SendUnit(int source, int target, PathCost[] potentials)
    {
        var arcInto = ShortestRoutes(source, potentials);
        if (arcInto[target] == None)
        {
            return false;
        }

        for (var vertex = target; vertex != source; vertex = _arcs[Opposite(arcInto[vertex])].To)
        {
            Flip(arcInto[vertex]);
        }

        return true;
    }

    /// <summary>
    /// Returns the last arc of the shortest route to each vertex, and adds its distance to its potential.
    /// </summary>
    private int[] ShortestRoutes(int source, PathCost[] potentials)
    {
        var distances = new PathCost[potentials.Length];
        var isSettled = new bool[potentials.Length];
        var arcInto = Enumerable.Repeat(None, potentials.Length).ToArray();
        var open = new MinHeap<int>();
        open.Push(0, 0, source);
        while (open.Count > 0)
        {
            cancel.ThrowIfCancellationRequested();
            var from = open.Pop().Item;
            if (isSettled[from])
            {
                continue;
            }

            isSettled[from] = true;
            for (var arc = _firstArcFrom[from]; arc != None; arc = _arcs[arc].Next)
            {
                var to = _arcs[arc].To;
                var distance = distances[from] + _arcs[arc].Cost + potentials[from] - potentials[to];
                if (_isOpen[arc] && !isSettled[to] && (arcInto[to] == None || distance.IsBelow(distances[to])))
                {
                    distances[to] = distance;
                    arcInto[to] = arc;
                    open.Push(distance.Main, distance.Tie, to);
                }
            }
        }

        for (var vertex = 0; vertex < potentials.Length; vertex++)
        {
            potentials[vertex] += distances[vertex];
        }

        return arcInto;
    }

    /// <summary>Follows arcs that carry a unit, and takes that unit off them.</summary>
    private List<int> TakeRoute(int source, int target)
    {
        var route = new List<int>();
        var vertex = source;
        while (vertex != target)
        {
            var arc = _firstArcFrom[vertex];
            while (!CarriesUnit(arc))
            {
                arc = _arcs[arc].Next;
            }

            Flip(arc);
            route.Add(arc / 2);
            vertex = _arcs[arc].To;
        }

        return route;
    }

    private bool CarriesUnit(int arc) => arc % 2 == 0 && !_isOpen[arc];

    /// <param name="To">The vertex that it enters.</param>
    /// <param name="Cost">Its cost, which is negative for an arc that undoes another.</param>
    /// <param name="Next">The next arc that leaves the same vertex.</param>
    private readonly record struct Arc(int To, PathCost Cost, int Next);
}
