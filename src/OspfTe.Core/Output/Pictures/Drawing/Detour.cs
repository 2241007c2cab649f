namespace OspfTe.Output;

/// <summary>
/// Finds the shortest way between two points that enters no box. Such a way turns only at corners of boxes, so this is
/// an A* search over the corners, in which two are joined if no box stands between them.
/// </summary>
internal static class Detour
{
    private const int Start = 0;
    private const int Goal = 1;

    /// <summary>Null if the boxes shut one of the points in.</summary>
    /// <param name="from">The start.</param>
    /// <param name="to">The goal.</param>
    /// <param name="obstacles">The boxes.</param>
    /// <param name="margin">How far outside a corner the way turns.</param>
    public static Route? Find(Point from, Point to, List<Box> obstacles, double margin)
    {
        List<Point> points = [from, to, .. obstacles.SelectMany(box => box.Grown(margin).Corners)];
        var distance = Enumerable.Repeat(double.PositiveInfinity, points.Count).ToArray();
        var previous = new int[points.Count];
        var open = Enumerable.Range(0, points.Count).ToList();
        distance[Start] = 0;

        while (true)
        {
            var current = open.OrderBy(each => distance[each] + (to - points[each]).Length).First();
            if (double.IsPositiveInfinity(distance[current]))
            {
                return null;
            }

            if (current == Goal)
            {
                return TraceBack(points, previous);
            }

            open.Remove(current);
            foreach (var next in open)
            {
                var through = distance[current] + (points[next] - points[current]).Length;
                if (
                    through < distance[next]
                    && !obstacles.Exists(box => box.IsCrossedBy(points[current], points[next]))
                )
                {
                    distance[next] = through;
                    previous[next] = current;
                }
            }
        }
    }

    private static Route TraceBack(List<Point> points, int[] previous)
    {
        List<Point> way = [points[Goal]];
        for (var at = Goal; at != Start; at = previous[at])
        {
            way.Add(points[previous[at]]);
        }

        return new Route(way).Reversed();
    }
}
