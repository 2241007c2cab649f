using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Bench;

/// <summary>One direction of a link of the benchmark network.</summary>
internal sealed record SeededLink(TeLsa Lsa, uint Neighbor, uint Address, ushort Cost);

/// <summary>One router of the benchmark network.</summary>
internal sealed record SeededRouter(uint Id, List<SeededLink> Links)
{
    private const ushort RouterLsaType = 0x0201;

    /// <summary>As on a real router: each link with the stub network of its subnet, and the loopback.</summary>
    public byte[] RouterLsa()
    {
        var body = new WireWriter().Zeros(2).UInt16((ushort)((2 * Links.Count) + 1));
        foreach (var link in Links)
        {
            body.UInt32(link.Neighbor).UInt32(link.Address).UInt16(0x0100).UInt16(link.Cost);
            body.UInt32(link.Address & ~1u).UInt32(~1u).UInt16(0x0300).UInt16(link.Cost);
        }

        body.UInt32(Id).UInt32(~0u).UInt16(0x0300).UInt16(1);
        return new LsaHeader(1, RouterLsaType, Id, Id, LsaHeader.FirstSequence).Write(body.Written);
    }
}

/// <summary>
/// A grid of routers, with one link in five placed at random. On average a router has five link LSAs, each of 200
/// octets with three availability levels.
/// </summary>
internal sealed class SeededNetwork
{
    public const int LinksPerRouter = 5;

    private const uint FirstRouter = 0x0A00_0001;
    private const uint FirstAddress = 0xAC10_0000;

    private readonly Random _random = new(8330);
    private uint _nextAddress = FirstAddress;

    public SeededNetwork(int routers)
    {
        Routers = [.. Enumerable.Range(0, routers).Select(index => new SeededRouter(FirstRouter + (uint)index, []))];
        var side = (int)Math.Sqrt(routers);
        for (var near = 0; near < routers; near++)
        {
            Connect(near, near + 1);
            Connect(near, near + side);
        }

        for (var chord = 0; chord < routers / 2; chord++)
        {
            var near = _random.Next(routers);
            Connect(near, near + _random.Next(1, routers));
        }
    }

    public IReadOnlyList<SeededRouter> Routers { get; }

    public static string Router(int index) => IpText.Format(FirstRouter + (uint)index);

    private static void AddLink(SeededRouter from, SeededRouter to, uint address, Attributes attributes)
    {
        var lsa = new TeLsaBuilder()
            .Set("AdvertisingRouter", IpText.Format(from.Id))
            .Set("Instance", from.Links.Count + 1)
            .Set("Neighbor", IpText.Format(to.Id))
            .Set("LocalAddress", IpText.Format(address))
            .Set("RemoteAddress", IpText.Format(address ^ 1))
            .Set("TeMetric", attributes.Metric)
            .Set("Delay", attributes.Delay)
            .Set("MaxBandwidth", $"{attributes.Megabits}M")
            .Set("MaxReservableBandwidth", $"{attributes.Megabits}M")
            .Set("UnreservedBandwidth", $"{attributes.Megabits}M")
            .Set("AvailabilityLevel", attributes.Levels)
            .Build();
        from.Links.Add(new SeededLink(lsa, to.Id, address, (ushort)attributes.Metric));
    }

    private void Connect(int near, int far)
    {
        var attributes = new Attributes(
            Metric: _random.Next(1, 100),
            Megabits: 100 * _random.Next(1, 11),
            Delay: _random.Next(100, 5000),
            Quality: _random.Next(4)
        );
        var a = Routers[near];
        var b = Routers[far % Routers.Count];
        AddLink(a, b, _nextAddress, attributes);
        AddLink(b, a, _nextAddress + 1, attributes);
        _nextAddress += 2;
    }

    private sealed record Attributes(int Metric, int Megabits, int Delay, int Quality)
    {
        public string Levels => $"99.9%={Megabits}M;99.99%={AtFourNines}M;99.999%={AtFiveNines}M";

        private int AtFourNines => Quality > 0 ? Megabits / 2 : 0;
        private int AtFiveNines => Quality > 1 ? Megabits / 4 : 0;
    }
}
