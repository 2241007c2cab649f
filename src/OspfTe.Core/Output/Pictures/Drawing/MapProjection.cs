namespace OspfTe.Output;

/// <summary>Places sites by their coordinates, with north up. The rest go beside their neighbors.</summary>
internal static class MapProjection
{
    // One site that is far from the others must not make the drawing endless. It is in line lengths.
    private const double WidestSpan = 60;

    // Turning by this angle again and again never gives the same direction twice.
    private const double GoldenAngle = 2.399963;

    /// <summary>The boxes at their places, where they may still overlap.</summary>
    public static List<Box> Place(Picture picture, List<Box> sizes, double lineLength)
    {
        var degrees = Project([.. picture.Places.Where(place => place.Position is not null)]);
        var scale = lineLength / UsualDistance(picture, degrees);
        var points = degrees.ToDictionary(site => site.Key, site => site.Value * scale);
        AddNeighbors(picture, points, lineLength);
        AddStrays(picture, points, lineLength);

        // Routers of one site have one position, and must differ a little before they can be moved apart.
        return picture.Places.ConvertAll(place =>
            Box.At(points[place] + Direction(place), sizes[place.Index].Width, sizes[place.Index].Height)
        );
    }

    /// <summary>A degree of longitude is shortened as it is in the middle of the map.</summary>
    private static Dictionary<Place, Point> Project(List<Place> sites)
    {
        var middle = sites.Average(site => site.Position!.Latitude);
        var shortening = Math.Cos(middle * Math.PI / 180);
        var west = WesternEdge([.. sites.Select(site => site.Position!.Longitude).OrderBy(longitude => longitude)]);
        return sites.ToDictionary(
            site => site,
            site => new Point(
                (site.Position!.Longitude - west + 360) % 360 * shortening,
                middle - site.Position.Latitude
            )
        );
    }

    /// <summary>The map begins after the widest gap, so a network across the 180th meridian stays in one piece.</summary>
    private static double WesternEdge(List<double> longitudes) =>
        longitudes
            .Select(
                (longitude, i) =>
                    (Edge: longitude, Gap: longitude - (i == 0 ? longitudes.Last() - 360 : longitudes[i - 1]))
            )
            .OrderByDescending(each => each.Gap)
            .First()
            .Edge;

    /// <summary>The length of a rather short link, so that most links have room for their captions.</summary>
    private static double UsualDistance(Picture picture, Dictionary<Place, Point> points)
    {
        var bounds = Box.Around(points.Values);
        var span = Math.Max(bounds.Width, bounds.Height);
        var lengths = picture
            .Lines.Where(line => points.ContainsKey(line.From) && points.ContainsKey(line.To))
            .Select(line => (points[line.To] - points[line.From]).Length)
            .Where(length => length > 0)
            .OrderBy(length => length)
            .ToList();
        var usual = lengths.Count > 0 ? lengths[lengths.Count / 4] : span / Math.Sqrt(points.Count);
        return Math.Max(usual, Math.Max(span / WidestSpan, 1e-9));
    }

    private static void AddNeighbors(Picture picture, Dictionary<Place, Point> points, double lineLength)
    {
        var neighbors = picture
            .Lines.SelectMany(line => new[] { (Near: line.From, Far: line.To), (Near: line.To, Far: line.From) })
            .ToLookup(ends => ends.Near, ends => ends.Far);
        var waiting = new Queue<Place>(picture.Places.Where(points.ContainsKey));
        while (waiting.Count > 0)
        {
            foreach (var place in neighbors[waiting.Dequeue()].Where(place => !points.ContainsKey(place)))
            {
                var known = neighbors[place].Distinct().Where(points.ContainsKey).Select(each => points[each]).ToList();
                var aside = Direction(place) * (known.Count == 1 ? lineLength : lineLength / 3);
                points[place] = Box.Around(known).Centre + aside;
                waiting.Enqueue(place);
            }
        }
    }

    /// <summary>What is joined to no site with coordinates goes into rows below the map.</summary>
    private static void AddStrays(Picture picture, Dictionary<Place, Point> points, double lineLength)
    {
        var map = Box.Around(points.Values);
        var columns = 1 + (int)(map.Width / lineLength);
        var strays = picture.Places.FindAll(place => !points.ContainsKey(place));
        for (var i = 0; i < strays.Count; i++)
        {
            var row = 1 + Math.DivRem(i, columns, out var column);
            points[strays[i]] = new Point(map.Left, map.Bottom) + (new Point(column, row) * lineLength);
        }
    }

    private static Point Direction(Place place) =>
        new(Math.Cos(GoldenAngle * place.Index), Math.Sin(GoldenAngle * place.Index));
}
