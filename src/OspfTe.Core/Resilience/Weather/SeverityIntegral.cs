using System.Globalization;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>
/// Averages an outage over a standard normal severity, by adaptive Gauss-Kronrod quadrature. Each interval is summed
/// with 15 points and with 7 of them. The interval where the two differ most is halved, until they agree.
/// </summary>
internal sealed class SeverityIntegral(Func<double, MeshOutage> outageAt, WorkProgress progress)
{
    // This is the error of the sum with 7 points. That of the sum with 15 is far smaller.
    private const double Tolerance = 1e-7;
    private const int MostHalvings = 200;

    private static readonly (double Offset, double Kronrod, double Gauss)[] RightHalf =
    [
        (0, 0.209482141084728, 0.417959183673469),
        (0.207784955007898, 0.204432940075299, 0),
        (0.405845151377397, 0.190350578064785, 0.381830050505119),
        (0.586087235467691, 0.169004726639268, 0),
        (0.741531185599394, 0.140653259715526, 0.279705391489277),
        (0.864864423359769, 0.104790010322250, 0),
        (0.949107912342759, 0.063092092629979, 0.129484966168870),
        (0.991455371120813, 0.022935322010529, 0),
    ];

    private static readonly (double Offset, double Kronrod, double Gauss)[] Points =
    [
        .. RightHalf,
        .. RightHalf.Skip(1).Select(point => point with { Offset = -point.Offset }),
    ];

    /// <param name="cuts">The ends of the first intervals, in ascending order.</param>
    public MeshOutage Over(List<double> cuts)
    {
        var intervals = new List<Interval>();
        for (var i = 1; i < cuts.Count; i++)
        {
            intervals.Add(Sum(cuts[i - 1], cuts[i], progress.Part(i - 1, cuts.Count - 1)));
        }

        for (var i = 0; i < MostHalvings && !IsSettled(intervals); i++)
        {
            var worst = intervals.OrderByDescending(interval => interval.Error).First();
            var middle = (worst.From + worst.To) / 2;
            intervals.Remove(worst);
            intervals.Add(Sum(worst.From, middle, progress.Paused));
            intervals.Add(Sum(middle, worst.To, progress.Paused));
        }

        return Total(intervals);
    }

    // Where the outage itself is only a pair of bounds, a sum that is finer than their gap would gain nothing.
    private static bool IsSettled(List<Interval> intervals) =>
        intervals.Sum(each => each.Error) <= intervals.Sum(each => (Tolerance * each.Most) + (each.Most - each.Least));

    private static MeshOutage Total(List<Interval> intervals)
    {
        var bounds = new OutageBounds(intervals.Sum(each => each.Least), intervals.Sum(each => each.Most));
        var error = intervals.Sum(each => each.Error);
        var isExact = bounds.IsWithin(Tolerance / 100) && error <= 2 * Tolerance * bounds.Most;
        bounds = isExact
            ? new OutageBounds(SureDigits(bounds.Most), SureDigits(bounds.Most))
            : new OutageBounds(Math.Max(0, bounds.Least - error), Math.Min(1, bounds.Most + error));
        var gains = intervals[0].Gains.Select((_, id) => intervals.Sum(each => each.Gains[id]));
        return new MeshOutage(bounds, [.. gains], AreGainsEstimated: !isExact);
    }

    // Without this, one link might miss a target that equals its own level.
    private static double SureDigits(double chance) =>
        double.Parse(chance.ToString("G8", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    [MethodImpl(Jit.Hot)]
    private Interval Sum(double from, double to, WorkProgress part)
    {
        var radius = (to - from) / 2;
        var least = 0.0;
        var most = 0.0;
        var coarse = 0.0;
        double[]? gains = null;
        for (var i = 0; i < Points.Length; i++)
        {
            part.Report(i, Points.Length);
            var severity = from + (radius * (1 + Points[i].Offset));
            var chance = radius * Normal.Density(severity);
            var weight = chance * Points[i].Kronrod;
            var outage = outageAt(severity);
            least += weight * outage.Bounds.Least;
            most += weight * outage.Bounds.Most;
            coarse += chance * Points[i].Gauss * outage.Bounds.Most;
            gains ??= new double[outage.Gains.Length];
            for (var id = 0; id < gains.Length; id++)
            {
                gains[id] += weight * outage.Gains[id];
            }
        }

        return new Interval(from, to, least, most, Math.Abs(most - coarse), gains!);
    }

    private sealed record Interval(double From, double To, double Least, double Most, double Error, double[] Gains);
}
