using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>One router's end of a wire.</summary>
/// <param name="Router">The last octet of its ID.</param>
/// <param name="Metric">Drawn from a wide range, so that no two paths cost the same.</param>
/// <param name="Unreserved">Mbit/s.</param>
/// <param name="ByLevel">Mbit/s at each of <see cref="ModelNetwork.Levels"/>, or null for a fixed link.</param>
/// <param name="Srlg">0 for none.</param>
internal sealed record ModelEnd(int Router, int Metric, int Unreserved, int[] ByLevel, int Srlg)
{
    public double AtLevel(double level)
    {
        var offers = ByLevel?.Where((_, i) => ModelNetwork.Levels[i] >= level);
        return offers?.DefaultIfEmpty().Max() ?? double.PositiveInfinity;
    }
}

internal sealed record ModelWire(int Number, bool IsLan, ModelEnd[] Ends)
{
    public string Element => AddressOf(0);

    public string AddressOf(int end) => $"10.0.{Number}.{end + 1}";
}

/// <summary>
/// A small random network with LANs, parallel links and unequal directions. It shares no code with the product.
/// </summary>
internal sealed class ModelNetwork
{
    public const int Routers = 6;

    public static readonly double[] Levels = [0.9, 0.99, 0.999];

    public ModelNetwork(Random random)
    {
        // A spanning tree comes first, so that every router has a link.
        for (var router = 2; router <= Routers; router++)
        {
            Add(random, isLan: false, [router, random.Next(1, router)]);
        }

        for (var more = random.Next(1, 5); more > 0; more--)
        {
            var isLan = random.Next(3) == 0;
            var shuffled = Enumerable.Range(1, Routers).OrderBy(_ => random.Next());
            Add(random, isLan, [.. shuffled.Take(isLan ? random.Next(2, 5) : 2)]);
        }
    }

    public List<ModelWire> Wires { get; } = [];

    public TeNetwork Build() => TeNetwork.Of(Wires.SelectMany(wire => wire.Ends.Select((_, end) => LsaOf(wire, end))));

    /// <summary>For each router, the lowest router that these groups connect it to.</summary>
    public static int[] Parts(IEnumerable<IEnumerable<int>> groups)
    {
        var part = Enumerable.Range(0, Routers + 1).ToArray();
        foreach (var group in groups)
        {
            var joined = group.Select(router => part[router]).ToList();
            part = Array.ConvertAll(part, own => joined.Contains(own) ? joined.Min() : own);
        }

        return part;
    }

    private static ModelEnd RandomEnd(Random random, int router, bool isRadio)
    {
        int[] byLevel = [100 * random.Next(3, 5), 100 * random.Next(1, 4), 100 * random.Next(0, 2)];
        var srlg = random.Next(4) == 0 ? random.Next(1, 3) : 0;
        return new ModelEnd(router, random.Next(1, 1_000_000), 100 * random.Next(2, 6), isRadio ? byLevel : null, srlg);
    }

    private static TeLsa LsaOf(ModelWire wire, int index)
    {
        var end = wire.Ends[index];
        List<string> values =
        [
            $"AdvertisingRouter={Studies.Id(end.Router)}",
            $"Instance={wire.Number}",
            $"LocalAddress={wire.AddressOf(index)}",
            $"TeMetric={end.Metric}",
            "MaxBandwidth=1G",
            $"UnreservedBandwidth={end.Unreserved}M",
        ];
        if (wire.IsLan)
        {
            values.AddRange(["LinkType=MultiAccess", $"Neighbor={wire.AddressOf(0)}"]);
        }
        else
        {
            values.Add($"Neighbor={Studies.Id(wire.Ends[1 - index].Router)}");
            values.Add($"RemoteAddress={wire.AddressOf(1 - index)}");
        }

        if (end.ByLevel is { } offers)
        {
            values.Add($"AvailabilityLevel=90%={offers[0]}M;99%={offers[1]}M;99.9%={offers[2]}M");
        }

        if (end.Srlg > 0)
        {
            values.Add($"Srlg={end.Srlg}");
        }

        return Make([.. values]);
    }

    private void Add(Random random, bool isLan, int[] routers)
    {
        var isRadio = random.Next(5) > 0;
        var ends = Array.ConvertAll(routers, router => RandomEnd(random, router, isRadio));
        Wires.Add(new ModelWire(Wires.Count + 1, isLan, ends));
    }
}
