namespace OspfTe.Output;

/// <summary>
/// Finds the way of each line. A line that ran under an unrelated box would seem to end there. So each line is the
/// flattest arc that clears the boxes and the other lines between its two ends, or else a <see cref="Detour"/>.
/// </summary>
internal sealed class LineRouter(Picture picture, Box[] boxes, CancellationToken cancel)
{
    /// <summary>
    /// The least distance from the middle of a line to an unrelated box. It is more than half the widest line.
    /// </summary>
    public const double Clearance = 7;

    /// <summary>
    /// In a larger picture, a line with no clear arc stays as it is: the search for detours would be slow.
    /// </summary>
    public const int MostRoutersForDetours = 150;

    private const double ParallelGap = 38;
    private const double WidestFan = 190;
    private const double BendStep = 8;
    private const double LoopRadius = 24;

    private readonly Box[] _obstacles = Array.ConvertAll(boxes, box => box.Grown(Clearance));

    public Dictionary<Line, Route> RouteAll()
    {
        var routes = new Dictionary<Line, Route>();
        foreach (var parallel in picture.Lines.GroupBy(line => line.Ends))
        {
            cancel.ThrowIfCancellationRequested();
            var (low, high) = parallel.Key;
            var lines = parallel.ToList();
            var ways = low == high ? Loops(low, lines.Count) : Between(low, high, lines.Count);
            for (var i = 0; i < lines.Count; i++)
            {
                routes[lines[i]] = lines[i].From.Index == low ? ways[i] : ways[i].Reversed();
            }
        }

        return routes;
    }

    /// <summary>The wanted bend, and then ever greater changes to either side.</summary>
    private static IEnumerable<double> BendsToTry(double wanted, double greatestChange)
    {
        yield return wanted;
        for (var change = BendStep; change <= greatestChange; change += BendStep)
        {
            yield return wanted + change;
            yield return wanted - change;
        }
    }

    private List<Route> Loops(int place, int count) =>
        [.. Enumerable.Range(1, count).Select(i => Route.Loop(boxes[place].Centre, LoopRadius * (1 + i) / 2))];

    /// <summary>
    /// The ways of the parallel lines between two boxes, fanned out to both sides of the straight one.
    /// </summary>
    private List<Route> Between(int first, int second, int count)
    {
        var from = boxes[first].Centre;
        var to = boxes[second].Centre;
        var gap = Math.Min(ParallelGap, WidestFan / count);
        var greatestChange = Math.Min(120, 0.3 * (to - from).Length);
        var reach = Box.Around([from, to]).Grown((WidestFan / 2) + greatestChange);
        var nearby = ObstaclesBetween(first, second).Where(reach.Overlaps).ToList();

        var routes = new List<Route>();
        var taken = new List<double>();
        for (var i = 0; i < count; i++)
        {
            var wanted = (i - ((count - 1) / 2.0)) * gap;
            var clearBend = BendsToTry(wanted, greatestChange)
                .Where(bend => taken.TrueForAll(other => Math.Abs(other - bend) > gap / 2))
                .Where(bend => !nearby.Exists(Route.Arc(from, to, bend).Crosses))
                .Cast<double?>()
                .FirstOrDefault();
            if (clearBend is null)
            {
                routes.Add(FindDetour(first, second, i) ?? Route.Arc(from, to, wanted));
                continue;
            }

            taken.Add(clearBend.Value);
            routes.Add(Route.Arc(from, to, clearBend.Value));
        }

        return routes;
    }

    private Route? FindDetour(int first, int second, int parallelIndex)
    {
        if (picture.RouterCount > MostRoutersForDetours)
        {
            return null;
        }

        // Parallel lines pass the corners at different distances, so that each can be seen.
        var extraDistance = 1 + (8 * (parallelIndex % 3));
        return Detour.Find(
            boxes[first].Centre,
            boxes[second].Centre,
            [.. ObstaclesBetween(first, second)],
            extraDistance
        );
    }

    private IEnumerable<Box> ObstaclesBetween(int first, int second) =>
        _obstacles.Where((_, place) => place != first && place != second);
}
