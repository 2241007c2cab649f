using Microsoft.Msagl.Core;
using Microsoft.Msagl.Core.Geometry;
using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;

namespace OspfTe.Output;

/// <summary>The only code that touches MSAGL, so that it is loaded only when a picture is drawn.</summary>
internal static class PictureLayout
{
    /// <summary>The centre of each place. Multidimensional scaling keeps rings round and grids square, and copes with thousands of routers.</summary>
    public static (double X, double Y)[] Arrange(
        Picture picture,
        Func<Place, (double Width, double Height)> size,
        double linkLength,
        CancellationToken cancel
    )
    {
        if (picture.Places.Count < 2)
        {
            return new (double, double)[picture.Places.Count];
        }

        var graph = new GeometryGraph();
        var nodes = picture.Places.ConvertAll(place => new Node(
            CurveFactory.CreateRectangle(size(place).Width, size(place).Height, default(Point))
        ));
        nodes.ForEach(graph.Nodes.Add);
        foreach (
            var (from, to) in picture
                .Lines.Select(line => (line.From.Index, line.To.Index))
                .Where(ends => ends.Item1 != ends.Item2)
                .Distinct()
        )
        {
            graph.Edges.Add(new Edge(nodes[from], nodes[to]));
        }

        var stop = new CancelToken();
        using (cancel.Register(() => stop.Canceled = true))
        {
            var settings = new MdsLayoutSettings
            {
                ScaleX = linkLength,
                ScaleY = linkLength,
                NodeSeparation = 12,
                IterationsWithMajorization = 30,
                RunInParallel = false,
            };
            new MdsGraphLayout(settings, graph).Run(stop);
        }

        return [.. nodes.Select(node => (node.Center.X, -node.Center.Y))];
    }
}
