using System.Globalization;
using System.Xml.Linq;
using OspfTe.Output;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Measures the SVG that a user gets, with none of the geometry that drew it.</summary>
public class PictureGeometryTests
{
    private static readonly string ZooFolder = Path.Combine(Root, "..", "shared", "samples", "public", "zoo");

    [Theory]
    [InlineData(6, 12)]
    [InlineData(20, 60)]
    [InlineData(60, 90)]
    [InlineData(100, 70)] // In many pieces.
    [InlineData(100, 250)]
    public void No_link_of_a_random_network_runs_under_an_unrelated_box(int routers, int links)
    {
        for (var seed = 1; seed <= 3; seed++)
        {
            var random = new Random(seed);
            var ends = Enumerable.Range(0, links).Select(_ => (random.Next(routers), random.Next(routers)));
            AssertClear([.. ends.Where(pair => pair.Item1 != pair.Item2)]);
        }
    }

    [Fact]
    public void No_link_of_a_star_with_parallel_spokes_runs_under_an_unrelated_box() =>
        AssertClear([.. Enumerable.Range(0, 198).Select(spoke => (0, 1 + (spoke / 2)))]);

    [Fact]
    public void No_link_of_a_full_mesh_runs_under_an_unrelated_box() =>
        AssertClear([.. from a in Enumerable.Range(0, 16) from b in Enumerable.Range(0, a) select (a, b)]);

    [ZooTheory]
    [InlineData("Abilene")]
    [InlineData("KentmanJul2005")]
    [InlineData("Geant2012")]
    [InlineData("Surfnet")]
    [InlineData("Uninett2010")]
    [InlineData("TataNld")]
    public void No_link_of_a_real_network_runs_under_an_unrelated_box(string name)
    {
        var edges = XDocument.Load(Path.Combine(ZooFolder, $"{name}.graphml")).Descendants().Where(Named("edge"));
        AssertClear([.. edges.Select(edge => ((int)edge.Attribute("source"), (int)edge.Attribute("target")))]);
    }

    [Fact]
    public void Parallel_links_are_drawn_apart()
    {
        var middles = Groups(Draw([(0, 1), (1, 0), (0, 1), (1, 2)]), "link")
            .Select(link => Points(link.Elements().First(Named("path")))[^1])
            .ToList();

        Assert.Equal(4, middles.Count);
        Assert.All(middles, a => Assert.Single(middles, b => double.Hypot(a.X - b.X, a.Y - b.Y) < 20));
    }

    private static void AssertClear(List<(int, int)> links)
    {
        var svg = Draw(links);
        var boxes = Groups(svg, "place").Select(Rectangle.Of).ToList();
        var lines = Groups(svg, "link").ToList();

        Assert.Equal(links.Count, lines.Count);
        Assert.All(boxes, a => Assert.Single(boxes, a.Touches));
        foreach (var line in lines)
        {
            // The details begin "A -> B".
            var title = line.Elements().First().Value.Split(' ', '\n');
            var unrelated = boxes.FindAll(box => box.Name != title[0] && box.Name != title[2]);
            Assert.Equal(boxes.Count - 2, unrelated.Count);
            foreach (var half in line.Elements().Where(Named("path")))
            {
                var reach = (double)half.Attribute("stroke-width") / 2;
                var points = EveryFewPixels(Points(half)).ToList();
                Assert.DoesNotContain(unrelated, box => points.Exists(point => box.IsWithin(reach, point)));
            }
        }
    }

    private static XDocument Draw(List<(int, int)> links)
    {
        var lsas = links.SelectMany(
            (ends, i) => new[] { Lsa(ends.Item1, ends.Item2, i), Lsa(ends.Item2, ends.Item1, i) }
        );
        return XDocument.Parse(
            new Picture(TeNetwork.Of(lsas), new PictureRequest()).Render(PictureFormat.Svg, default).Text
        );

        static TeLsa Lsa(int from, int to, int index) =>
            Link(
                from + 1,
                to + 1,
                $"Instance={index + 1}",
                $"LocalId={index + 1}",
                $"RemoteId={index + 1}",
                $"MaxBandwidth={1 + (index % 40)}G"
            );
    }

    private static Func<XElement, bool> Named(string name) => element => element.Name.LocalName == name;

    private static IEnumerable<XElement> Groups(XDocument svg, string cssClass) =>
        svg.Descendants().Where(element => ((string)element.Attribute("class"))?.Split(' ')[0] == cssClass);

    private static List<(double X, double Y)> Points(XElement path) =>
        [
            .. ((string)path.Attribute("d"))[1..]
                .Split('L', ' ')
                .Select(number => double.Parse(number, CultureInfo.InvariantCulture))
                .Chunk(2)
                .Select(pair => (pair[0], pair[1])),
        ];

    private static IEnumerable<(double X, double Y)> EveryFewPixels(List<(double X, double Y)> corners)
    {
        foreach (var (a, b) in corners.Zip(corners.Skip(1)))
        {
            var steps = 1 + (int)(double.Hypot(b.X - a.X, b.Y - a.Y) / 3);
            for (var step = 0; step <= steps; step++)
            {
                yield return (a.X + ((b.X - a.X) * step / steps), a.Y + ((b.Y - a.Y) * step / steps));
            }
        }
    }

    private sealed record Rectangle(string Name, double X, double Y, double Width, double Height)
    {
        public static Rectangle Of(XElement place)
        {
            var rect = place.Elements().Single(Named("rect"));
            double Read(string name) => (double)rect.Attribute(name);
            return new(
                place.Elements().First(Named("text")).Value,
                Read("x"),
                Read("y"),
                Read("width"),
                Read("height")
            );
        }

        public bool IsWithin(double reach, (double X, double Y) point) =>
            point.X > X - reach && point.X < X + Width + reach && point.Y > Y - reach && point.Y < Y + Height + reach;

        public bool Touches(Rectangle other) =>
            X <= other.X + other.Width && other.X <= X + Width && Y <= other.Y + other.Height && other.Y <= Y + Height;
    }

    private sealed class ZooTheoryAttribute : TheoryAttribute
    {
        public ZooTheoryAttribute()
        {
            if (!Directory.Exists(ZooFolder))
            {
                Skip = "The maps of the Internet Topology Zoo are not beside the checkout.";
            }
        }
    }
}
