namespace OspfTe.Output;

/// <summary>The way that a line takes, as points joined by straight pieces.</summary>
internal sealed class Route(IReadOnlyList<Point> points)
{
    // With this many pieces a curve looks smooth.
    private const int PiecesInCurve = 16;

    public IReadOnlyList<Point> Points => points;

    public Point End => points[points.Count - 1];

    public double Length => Enumerable.Range(1, points.Count - 1).Sum(LengthOfPiece);

    /// <summary>A parabola whose middle lies <paramref name="bend"/> to the side of the straight line.</summary>
    public static Route Arc(Point from, Point to, double bend)
    {
        var along = to - from;
        if (bend == 0 || along.Length == 0)
        {
            return new Route([from, to]);
        }

        var aside = along.Sideways * (bend / along.Length);
        return Curve(share => from + (along * share) + (aside * (4 * share * (1 - share))));
    }

    /// <summary>A circle above a point, for a link from a router to itself.</summary>
    public static Route Loop(Point at, double radius) =>
        Curve(share => at + (new Point(Math.Sin(2 * Math.PI * share), Math.Cos(2 * Math.PI * share) - 1) * radius));

    public bool Crosses(Box box)
    {
        for (var i = 1; i < points.Count; i++)
        {
            if (box.IsCrossedBy(points[i - 1], points[i]))
            {
                return true;
            }
        }

        return false;
    }

    public Route Reversed() => new([.. points.Reverse()]);

    /// <summary>The point that lies a share of the length from the start.</summary>
    public Point At(double share) => Until(share).End;

    /// <summary>The part from the start to a share of the length.</summary>
    public Route Until(double share)
    {
        var left = share * Length;
        List<Point> part = [points[0]];
        for (var i = 1; i < points.Count; i++)
        {
            var length = LengthOfPiece(i);
            if (left < length)
            {
                part.Add(points[i - 1] + ((points[i] - points[i - 1]) * (left / length)));
                break;
            }

            part.Add(points[i]);
            left -= length;
        }

        return new Route(part);
    }

    private static Route Curve(Func<double, Point> pointAt) =>
        new([.. Enumerable.Range(0, PiecesInCurve + 1).Select(piece => pointAt((double)piece / PiecesInCurve))]);

    private double LengthOfPiece(int end) => (points[end] - points[end - 1]).Length;
}
