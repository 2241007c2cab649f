using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>What a scenario does to one direction of a link. A null leaves the value as it is.</summary>
internal sealed record LinkEdit
{
    public static readonly LinkEdit None = new();

    public bool IsDown { get; init; }

    /// <summary>The cost of the interface, which its subnet has too.</summary>
    public uint? IgpMetric { get; init; }

    /// <summary>Whether its router is drained. That raises the cost of the link, and not that of its subnet.</summary>
    public bool IsDrained { get; init; }

    public uint? TeMetric { get; init; }

    public double? Bandwidth { get; init; }

    public uint? IgpCost => IsDrained ? IgpRouter.MaxLinkMetric : IgpMetric;

    public LsaLink ApplyTo(LinkProperties link)
    {
        var values = new FieldValues().Merge(link.Values);
        values[TeField.TeMetric] = TeMetric ?? link.TeMetric;
        if (Bandwidth is { } bandwidth)
        {
            Resize(link, bandwidth, values);
        }

        return new LsaLink(values);
    }

    // The same share can be reserved as before, and what is reserved stays.
    private static void Resize(LinkProperties link, double bandwidth, FieldValues values)
    {
        var share = link.MaxBandwidth > 0 ? link.MaxReservableBandwidth / link.MaxBandwidth : null;
        var reservable = Float32.RoundBandwidth(bandwidth * (share ?? 1));
        var before = link.MaxReservableBandwidth
            ?? link.MaxBandwidth
            ?? link.UnreservedBandwidth.Max(each => (double?)each);
        values[TeField.MaxBandwidth] = bandwidth;
        values[TeField.MaxReservableBandwidth] = reservable;
        values[TeField.UnreservedBandwidth] = link.UnreservedBandwidth.Select(Unreserved).ToTeList();

        double Unreserved(double old) => Math.Max(0, reservable - Math.Max(0, before!.Value - old));
    }
}
