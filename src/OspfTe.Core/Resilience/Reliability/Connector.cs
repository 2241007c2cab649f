namespace OspfTe.Resilience;

/// <summary>A point that a connector joins, and the share of the time for which it does not.</summary>
internal readonly record struct Attachment(int Point, double Outage);

/// <summary>
/// Something that joins points and fails independently of all else: a link, a LAN, or several that were combined.
/// <para>
/// Its attachments suffer the same weather, so their outages are nested: whenever one is out, so is each that has a
/// longer outage. For a link that means one event, at the worse of its two directions.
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

    public double[] Outages { get; }

    public bool IsLink => Points.Length == 2;

    /// <summary>The share of the time for which it joins nothing.</summary>
    public double Outage => Outages[1];

    public IEnumerable<Attachment> Attachments => Points.Select((point, i) => new Attachment(point, Outages[i]));

    public static Connector Link(int id, int a, int b, double outage) => new(id, [a, b], [outage, outage]);

    /// <summary>
    /// Null if it never joins two points. A point that is attached twice keeps the better attachment.
    /// </summary>
    public static Connector? Of(int id, IEnumerable<Attachment> attachments)
    {
        var points = new List<int>();
        var outages = new List<double>();
        foreach (var attachment in attachments.OrderBy(attachment => attachment.Outage))
        {
            if (attachment.Outage < 1 && !points.Contains(attachment.Point))
            {
                points.Add(attachment.Point);
                outages.Add(attachment.Outage);
            }
        }

        return points.Count < 2 ? null : new Connector(id, [.. points], [.. outages]);
    }

    /// <summary>The same on other points. A negative number removes a point.</summary>
    public Connector? Moved(int[] newPoint)
    {
        if (!IsLink)
        {
            var moved = Attachments.Select(old => old with { Point = newPoint[old.Point] });
            return Of(Id, moved.Where(attachment => attachment.Point >= 0));
        }

        var a = newPoint[Points[0]];
        var b = newPoint[Points[1]];
        return a < 0 || b < 0 || a == b ? null : Link(Id, a, b, Outage);
    }

    /// <summary>The other point of a link.</summary>
    public int Opposite(int point) => Points[0] == point ? Points[1] : Points[0];

    /// <summary>The ways that it can be, the whole connector first.</summary>
    public ConnectorState[] States()
    {
        var states = new List<ConnectorState>();
        var nextOutage = 1.0;
        for (var joined = Points.Length; joined >= 2; joined--)
        {
            states.Add(new ConnectorState(joined, nextOutage - Outages[joined - 1]));
            nextOutage = Outages[joined - 1];
        }

        states.Add(new ConnectorState(0, Outage));
        return [.. states.Where(state => state.Chance > 0)];
    }
}

/// <summary>With this chance, a connector joins just its first so many points.</summary>
internal readonly record struct ConnectorState(int Joined, double Chance);
