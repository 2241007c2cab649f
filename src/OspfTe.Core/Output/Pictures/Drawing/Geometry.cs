namespace OspfTe.Output;

/// <summary>A position in a picture, or a step between two. Y grows downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The same step after a quarter turn.</summary>
    public Point Sideways => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point step, double factor) => new(step.X * factor, step.Y * factor);
}

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;
    public double Height => Bottom - Top;
    public Point Centre => new((Left + Right) / 2, (Top + Bottom) / 2);
    public Point[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];

    public static Box At(Point centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    public static Box Around(IReadOnlyCollection<Point> points) =>
        points.Count == 0
            ? default
            : new Box(points.Min(at => at.X), points.Min(at => at.Y), points.Max(at => at.X), points.Max(at => at.Y));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    /// <summary>
    /// Whether the straight line between two points enters the box. By the separating axis theorem it stays out only
    /// if it lies beside the box, above or below it, or has all four corners on one side.
    /// </summary>
    public bool IsCrossedBy(Point from, Point to)
    {
        var span = new Box(
            Math.Min(from.X, to.X),
            Math.Min(from.Y, to.Y),
            Math.Max(from.X, to.X),
            Math.Max(from.Y, to.Y)
        );
        if (!Overlaps(span))
        {
            return false;
        }

        var normal = (to - from).Sideways;
        var toCentre = Centre - from;
        var distance = Math.Abs((toCentre.X * normal.X) + (toCentre.Y * normal.Y));
        var reach = ((Width * Math.Abs(normal.X)) + (Height * Math.Abs(normal.Y))) / 2;
        return distance < reach;
    }
}
