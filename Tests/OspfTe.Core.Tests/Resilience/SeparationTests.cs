using OspfTe.Resilience;

namespace OspfTe.Tests;

public class SeparationTests
{
    [Fact]
    public void What_is_cut_off_equals_the_smaller_parts_of_a_fresh_search()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var random = new Random(seed);
            var points = random.Next(2, 14);
            var lines = Enumerable.Range(0, random.Next(1, 18)).Select(_ => RandomLine(random, points)).ToList();
            var graph = new Incidence(points, lines);
            var separation = new Separation(graph);
            var singles = Enumerable.Range(0, graph.VertexCount).Select(vertex => new[] { vertex });
            var several = Enumerable.Range(0, 10).Select(_ => RandomLine(random, graph.VertexCount));
            foreach (var lost in singles.Concat(several))
            {
                Assert.Equal(Expected(points, lines, lost), separation.CutOffBy(lost).Where(graph.IsPoint).Order());
            }
        }
    }

    private static int[] RandomLine(Random random, int points) =>
        [.. Enumerable.Range(0, random.Next(6) == 0 ? 4 : 2).Select(_ => random.Next(points)).Distinct()];

    private static IEnumerable<int> Expected(int points, List<int[]> lines, int[] lost)
    {
        var before = Parts(points, lines, []);
        var after = Parts(points, lines, lost);
        return Enumerable
            .Range(0, points)
            .Except(lost)
            .GroupBy(point => before[point])
            .SelectMany(whole => whole.GroupBy(point => after[point]).OrderByDescending(part => part.Count()).Skip(1))
            .SelectMany(part => part)
            .Order();
    }

    private static int[] Parts(int points, List<int[]> lines, int[] lost)
    {
        var part = Enumerable.Range(0, points).ToArray();
        foreach (var line in lines.Where((_, index) => !lost.Contains(points + index)))
        {
            var joined = line.Except(lost).Select(point => part[point]).ToList();
            part = Array.ConvertAll(part, own => joined.Contains(own) ? joined[0] : own);
        }

        return part;
    }
}
