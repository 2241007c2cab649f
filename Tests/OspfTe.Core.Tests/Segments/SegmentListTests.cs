using OspfTe.Topology;

namespace OspfTe.Tests;

public class SegmentListTests
{
    [Fact]
    public void Each_label_stack_takes_exactly_its_path_and_no_shorter_list_does()
    {
        var seen = new List<string>();
        for (var seed = 0; seed < 150; seed++)
        {
            var model = new SrNetwork(seed);
            var request = new PathRequest(SrNetwork.Id(seed % 6), SrNetwork.Id((seed + 1 + (seed / 6 % 5)) % 6))
            {
                Count = 8,
                SegmentRouting = true,
            };
            seen.AddRange(model.Network.FindPaths(request).Select(path => Check(model, path)));
        }

        Assert.All<string>(["none", "1", "2", "3", "too deep"], kind =>
            Assert.InRange(seen.Count(each => each == kind), 20, int.MaxValue)
        );
    }

    [Fact]
    public void The_labels_of_real_routers_are_in_the_SRGB_of_the_router_that_reads_them()
    {
        // Two equal links join r1 and r2, so only an Adj-SID picks one. r2 has its SRGB at 30000, and r3 the index 822.
        var request = new PathRequest(FrrAreas.R1, FrrAreas.R3) { SegmentRouting = true, Metric = TePathMetric.Igp };
        var path = FrrAreas.NetworkOf(1, isPredicted: false).FindPaths(request)[0];

        Assert.Equal([TeSidKind.Adjacency, TeSidKind.Prefix], path.Segment.Select(sid => sid.Kind));
        Assert.Equal([30822], path.LabelStack);
    }

    [Fact]
    public void A_scenario_changes_what_a_node_SID_pins()
    {
        var request = new PathRequest(FrrAreas.R1, FrrAreas.R3) { SegmentRouting = true, Metric = TePathMetric.Igp };
        var path = FrrAreas
            .NetworkOf(1, isPredicted: false)
            .Under(new TeScenario(down: ["198.51.100.5"]))
            .FindPaths(request)[0];

        Assert.Equal(("192.0.2.217/32", 30822), (path.Segment.Single().Prefix, path.LabelStack.Single()));
    }

    private static string Check(SrNetwork model, TePath path)
    {
        var arcs = model.ArcsOf(path);
        if (path.Segment.Count == 0)
        {
            Assert.Null(model.FewestSegments(arcs));
            Assert.Contains("has no Adj-SID", path.Doubts.Single());
            return "none";
        }
        Assert.Equal([arcs], model.Forward([arcs[0]], [.. path.LabelStack]));
        Assert.Equal(model.FewestSegments(arcs), path.Segment.Count);
        Assert.Equal(path.LabelStack.Count > 2, path.Doubts.Any(doubt => doubt.Contains("MSD")));
        return path.LabelStack.Count > 2 ? "too deep" : $"{path.Segment.Count}";
    }
}
