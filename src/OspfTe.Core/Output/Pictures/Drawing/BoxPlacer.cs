using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Core.Layout.ProximityOverlapRemoval.MinimumSpanningTree;
using Microsoft.Msagl.Layout.MDS;
using MsaglPoint = Microsoft.Msagl.Core.Geometry.Point;

namespace OspfTe.Output;

/// <summary>
/// Places the boxes by multidimensional scaling, which keeps rings round and grids square, and copes with thousands of
/// routers. This is the only code that touches MSAGL, so that library is loaded only when a picture is drawn.
/// </summary>
internal static class BoxPlacer
{
    // A line must be able to pass between any two boxes.
    private const double Separation = 4 * LineRouter.Clearance;

    /// <summary>The boxes, moved to their places.</summary>
    /// <param name="boxes">Only their sizes matter.</param>
    /// <param name="joined">The positions in that list of the boxes that a line joins.</param>
    /// <param name="lineLength">The length that a line should have.</param>
    /// <param name="cancel">Stops the layout.</param>
    public static Box[] Place(
        List<Box> boxes,
        IEnumerable<(int Low, int High)> joined,
        double lineLength,
        CancellationToken cancel
    )
    {
        if (boxes.Count < 2)
        {
            return [.. boxes];
        }

        var graph = new GeometryGraph();
        var nodes = boxes.ConvertAll(box => new Node(
            CurveFactory.CreateRectangle(box.Width, box.Height, default(MsaglPoint))
        ));
        foreach (var node in nodes)
        {
            graph.Nodes.Add(node);
        }

        foreach (var (low, high) in joined.Where(ends => ends.Low != ends.High).Distinct())
        {
            graph.Edges.Add(new Edge(nodes[low], nodes[high]));
        }

        Arrange(graph, lineLength, cancel);

        // In MSAGL, Y grows upwards.
        return
        [
            .. nodes.Zip(boxes, (node, box) => Box.At(new Point(node.Center.X, -node.Center.Y), box.Width, box.Height)),
        ];
    }

    /// <summary>The boxes, moved apart where they overlap.</summary>
    public static Box[] Separate(List<Box> boxes)
    {
        var nodes = boxes
            .Select(box => new Node(
                CurveFactory.CreateRectangle(box.Width, box.Height, new MsaglPoint(box.Centre.X, box.Centre.Y))
            ))
            .ToArray();
        GTreeOverlapRemoval.RemoveOverlaps(nodes, Separation);
        return
        [
            .. nodes.Zip(boxes, (node, box) => Box.At(new Point(node.Center.X, node.Center.Y), box.Width, box.Height)),
        ];
    }

    private static void Arrange(GeometryGraph graph, double lineLength, CancellationToken cancel)
    {
        var settings = new MdsLayoutSettings
        {
            ScaleX = lineLength,
            ScaleY = lineLength,
            NodeSeparation = Separation,
            IterationsWithMajorization = 30,
            RunInParallel = false,
        };
        var stop = new CancelToken();
        using (cancel.Register(() => stop.Canceled = true))
        {
            new MdsGraphLayout(settings, graph).Run(stop);
        }
    }
}
