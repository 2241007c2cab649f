using OspfTe.Paths;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>Numbers routers as the points of a <see cref="Mesh"/>.</summary>
internal sealed class PointNumbers(PathEnds ends)
{
    private readonly Dictionary<uint, int> _points = [];

    public int Count { get; private set; } = 2;

    [MethodImpl(Jit.Hot)]
    public int Of(TeNode router)
    {
        if (router.Id == ends.From.Id)
        {
            return Mesh.Source;
        }

        if (router.Id == ends.To.Id)
        {
            return Mesh.Target;
        }

        if (!_points.TryGetValue(router.Id, out var point))
        {
            point = Count++;
            _points[router.Id] = point;
        }

        return point;
    }

    /// <summary>
    /// From now on each router but the ends gets a new point, so no route can cross from one plane to the next.
    /// </summary>
    public void StartNewPlane() => _points.Clear();
}
