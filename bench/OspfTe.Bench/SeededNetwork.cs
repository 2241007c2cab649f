using System.Buffers.Binary;
using OspfTe.Lsa;
using OspfTe.Output;

namespace OspfTe.Bench;

/// <summary>A network with five link LSAs to a router, each of 200 octets with three availability levels: a grid, and one link in five at random.</summary>
internal sealed class SeededNetwork
{
    private readonly List<TeLsa> _lsas = [];

    public SeededNetwork(int routers)
    {
        var (random, side, instances) = (new Random(8330), (int)Math.Sqrt(routers), new InstanceAllocator());
        for (var link = 0; link < routers * 5 / 2; link++)
        {
            var a = link < 2 * routers ? link / 2 : random.Next(routers);
            var b =
                (
                    a
                    + (
                        link >= 2 * routers ? random.Next(1, routers)
                        : link % 2 == 0 ? 1
                        : side
                    )
                ) % routers;
            var (metric, megabits, delay, top) = (
                random.Next(1, 100),
                100 * random.Next(1, 11),
                random.Next(100, 5000),
                random.Next(4)
            );
            foreach (var (from, to, end) in new[] { (a, b, 0), (b, a, 1) })
            {
                _lsas.Add(
                    new TeLsaBuilder()
                        .Set("AdvertisingRouter", Router(from))
                        .Set("Neighbor", Router(to))
                        .Set("LocalAddress", Address(0xAC10_0000 + (2 * link) + end))
                        .Set("RemoteAddress", Address(0xAC10_0000 + (2 * link) + 1 - end))
                        .Set("TeMetric", metric)
                        .Set("Delay", delay)
                        .Set("MaxBandwidth", $"{megabits}M")
                        .Set("MaxReservableBandwidth", $"{megabits}M")
                        .Set("UnreservedBandwidth", $"{megabits}M")
                        .Set(
                            "AvailabilityLevel",
                            $"99.9%={megabits}M;99.99%={(top > 0 ? megabits / 2 : 0)}M;99.999%={(top > 1 ? megabits / 4 : 0)}M"
                        )
                        .Build(instances)
                );
            }
        }
    }

    public static string Router(int index) => Address(0x0A00_0001 + index);

    /// <summary>Each flood is a refresh with the next sequence number, so every copy replaces the one before.</summary>
    public void WriteCapture(Stream stream, int floods)
    {
        for (var flood = 0; flood < floods; flood++)
        {
            using var one = new MemoryStream();
            LsaWriter.Write(
                one,
                _lsas.ConvertAll(lsa => new TeLsaBuilder(lsa).Set("Sequence", int.MinValue + 1 + flood).Build()),
                TeFileFormat.Pcap
            );
            var bytes = one.ToArray();
            for (
                var at = 24;
                at < bytes.Length;
                at += 16 + BinaryPrimitives.ReadInt32LittleEndian(bytes.AsSpan(at + 8))
            )
            {
                BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(at), 1_770_000_000 + (1800 * flood));
            }

            stream.Write(bytes.AsSpan(flood == 0 ? 0 : 24));
        }
    }

    /// <summary>As Cisco IOS prints it.</summary>
    public void WriteText(Stream stream)
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        text.WriteLine("Type-10 Opaque Area Link States (Area 0)");
        _lsas.ForEach(lsa =>
            text.WriteLine(
                FormattableString.Invariant(
                    $"""
                      LS age: 1
                      Options: (No TOS-capability, DC)
                      LS Type: Opaque Area Link
                      Link State ID: {lsa.LinkStateId}
                      Opaque Type: 1 (Traffic Engineering)
                      Opaque ID: {lsa.Instance}
                      Advertising Router: {lsa.AdvertisingRouter}
                      LS Seq Number: 80000001
                      Checksum: 0x{lsa.Checksum:X}
                      Length: 72

                        Link connected to Point-to-Point network
                          Link ID : {lsa.Neighbor}
                          Interface Address : {lsa.LocalAddress}
                          Neighbor Address : {lsa.RemoteAddress}
                          Admin Metric : {lsa.TeMetric}
                          Maximum bandwidth : {lsa.MaxBandwidth / 8}

                        Number of Links : 1

                    """
                )
            )
        );
    }

    private static string Address(long number) =>
        $"{number >> 24}.{(number >> 16) & 255}.{(number >> 8) & 255}.{number & 255}";
}
