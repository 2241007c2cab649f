using OspfTe.Topology;

namespace OspfTe.Resilience;

/// <summary>
/// Fades with a correlation r between 0 and 1. A link is out while sqrt(r) Z + sqrt(1 - r) E is above its margin. Z is
/// the severity of the weather that all links share, E is the link's own, and both are standard normal. At any one
/// severity the links are independent, so the outage is that of independent links, averaged over Z.
/// </summary>
internal sealed class CorrelatedFades(double correlation) : Weather
{
    // A link goes from never out to always out within this many of its own deviations, on either side of its margin.
    private const double DeviationsToCertainty = 8;

    // Milder weather adds less than 1e-11 of the outage, and worse weather has a chance below 1e-44.
    private static readonly double[] UsualCuts = [-7, -2, 1, 3.5, 6, 9, 14];

    private readonly double _shared = Math.Sqrt(correlation);
    private readonly double _own = Math.Sqrt(1 - correlation);
    private readonly Dictionary<double, double> _margins = [];

    public override MeshOutage Solve(Mesh mesh, bool[] fades, WorkProgress progress)
    {
        var outages = mesh.OutagesOf(fades);
        var solve = new MeshSolver(progress.Paused).Prepare(mesh, fades.Length);
        return new SeverityIntegral(OutageAt, progress).Over(CutsFor(outages));

        MeshOutage OutageAt(double severity)
        {
            var now = outages.ToDictionary(outage => outage, outage => Given(severity, outage));
            now[0] = 0;
            return solve(connector => fades[connector.Id] ? connector.With(outage => now[outage]) : connector);
        }
    }

    private double Given(double severity, double outage) =>
        outage == 1 ? 1 : Normal.Above((MarginOf(outage) - (_shared * severity)) / _own);

    private double MarginOf(double outage)
    {
        if (!_margins.TryGetValue(outage, out var margin))
        {
            margin = Normal.ExceededWith(outage);
            _margins[outage] = margin;
        }

        return margin;
    }

    // Near a correlation of 1, each link's outage rises in a step so narrow that it could hide between two samples.
    private List<double> CutsFor(List<double> outages)
    {
        const double WideEnough = 2;
        var cuts = new SortedSet<double>(UsualCuts);
        var reach = DeviationsToCertainty * _own / _shared;
        if (reach < WideEnough)
        {
            var middles = outages.Select(outage => Math.Floor(MarginOf(outage) / _shared / reach));
            cuts.UnionWith(
                middles.SelectMany(middle => Enumerable.Range(-1, 4).Select(step => (middle + step) * reach))
            );
        }

        return [.. cuts.GetViewBetween(UsualCuts[0], UsualCuts[UsualCuts.Length - 1])];
    }
}
