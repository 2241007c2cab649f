using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>A point on a connector, and the share of the time for which the point is cut off from it.</summary>
internal readonly record struct Attachment(int Point, double Outage);

/// <summary>One way that a connector can be.</summary>
/// <param name="Joined">How many of its points it joins. They are the first in <see cref="Connector.Points"/>.</param>
/// <param name="Chance">The share of the time for which it is so.</param>
internal readonly record struct ConnectorState(int Joined, double Chance);

/// <summary>
/// Something that joins points and fails independently of all else: a link, a LAN, or several links that were combined.
/// <para>
/// All its attachments have the same weather. As that gets worse, the points drop off one by one, the least reliable
/// first. A LAN whose three routers have outages of 1%, 2% and 5% thus joins all three for 95% of the time, the first
/// two for 3%, and none for 2%. A link is the case of two points, so it is out for as long as its worse direction is.
/// </para>
/// </summary>
internal sealed class Connector
{
    private Connector(int id, int[] points, double[] outages)
    {
        Id = id;
        Points = points;
        Outages = outages;
    }

    public int Id { get; }

    /// <summary>Two or more different points, the most reliably attached first.</summary>
    public int[] Points { get; }

    /// <summary>The outage of each of <see cref="Points"/>, so the shortest comes first.</summary>
    public double[] Outages { get; }

    public bool IsLink => Points.Length == 2;

    /// <summary>The share of the time for which it joins nothing. It takes two points to join anything.</summary>
    public double Outage => OutageOfFirst(2);

    public IEnumerable<Attachment> Attachments => Points.Select((point, i) => new Attachment(point, Outages[i]));

    public static Connector Link(int id, int a, int b, double outage) => new(id, [a, b], [outage, outage]);

    /// <summary>
    /// Null if it never joins two points. A point that is attached twice keeps the better attachment.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Connector? Of(int id, IEnumerable<Attachment> attachments)
    {
        // An insertion sort, which keeps equals in order. Nearly every connector has just two attachments.
        var sorted = new List<Attachment>();
        foreach (var attachment in attachments)
        {
            var position = sorted.Count;
            while (position > 0 && sorted[position - 1].Outage > attachment.Outage)
            {
                position--;
            }

            sorted.Insert(position, attachment);
        }

        var points = new List<int>(sorted.Count);
        var outages = new List<double>(sorted.Count);
        foreach (var attachment in sorted)
        {
            if (attachment.Outage < 1 && !points.Contains(attachment.Point))
            {
                points.Add(attachment.Point);
                outages.Add(attachment.Outage);
            }
        }

        return points.Count < 2 ? null : new Connector(id, [.. points], [.. outages]);
    }

    /// <summary>The same connector with its points renumbered. Null if fewer than two are left.</summary>
    /// <param name="newPoint">The new number of each point, or <see cref="Mesh.Removed"/>.</param>
    [MethodImpl(Jit.Hot)]
    public Connector? Moved(int[] newPoint)
    {
        if (!IsLink)
        {
            var moved = Attachments.Select(old => old with { Point = newPoint[old.Point] });
            return Of(Id, moved.Where(attachment => attachment.Point != Mesh.Removed));
        }

        var a = newPoint[Points[0]];
        var b = newPoint[Points[1]];
        return a == Mesh.Removed || b == Mesh.Removed || a == b ? null : Link(Id, a, b, Outage);
    }

    /// <summary>The same connector in other weather. The change must keep the order of its outages.</summary>
    public Connector With(Converter<double, double> change) => new(Id, Points, Array.ConvertAll(Outages, change));

    /// <summary>A connector that always joins the first points of this one, and has no others.</summary>
    public Connector PerfectAmongFirst(int count) => new(Id, Points.AsSpan(0, count).ToArray(), new double[count]);

    /// <summary>The other point of a link.</summary>
    public int Opposite(int point) => Points[0] == point ? Points[1] : Points[0];

    /// <summary>The share of the time for which its first <paramref name="count"/> points are not all joined.</summary>
    public double OutageOfFirst(int count) => Outages[count - 1];

    /// <summary>The ways that it can be, from joining all its points to joining none.</summary>
    public ConnectorState[] States()
    {
        var counts = Enumerable.Range(2, Points.Length - 1).Reverse().Append(0);
        return
        [
            .. counts.Select(joined => new ConnectorState(joined, ChanceOf(joined))).Where(state => state.Chance > 0),
        ];
    }

    /// <summary>The share of the time for which it joins just so many of its points.</summary>
    public double ChanceOf(int joined)
    {
        if (joined == 0)
        {
            return Outage;
        }

        // The next point is off, and these are still on.
        var outageOfOneMore = joined == Points.Length ? 1 : OutageOfFirst(joined + 1);
        return outageOfOneMore - OutageOfFirst(joined);
    }
}
