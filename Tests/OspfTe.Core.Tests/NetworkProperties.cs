using CsCheck;
using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Seeded networks with parallel, unnumbered, dead and TE-less links, whose true links are known.</summary>
public class NetworkProperties
{
    private static readonly Gen<Cable[]> Cables = Gen.Select(
        Gen.Int[1, 3],
        Gen.Int[1, 2],
        Gen.Bool,
        Pick(true, true, false),
        Pick(true, true, false),
        (near, step, borrows, isUp, isTe) => new Cable(near, near + step, borrows, isUp || borrows, isTe || borrows)
    ).Array[1, 7];

    [Fact]
    public void Every_TE_link_is_found_once_with_its_adjacency() =>
        Cables
            .Where(cables => !cables.Any(cable => cables.Any(cable.MayPassFor)))
            .Seeded(300, cables =>
            {
                var expected = cables.Where(cable => cable.IsTe).SelectMany(cable => cable.Directions);

                var links = ByPath(Capture(cables)).Links;

                Assert.Equal(
                    expected.Order(),
                    links.Select(link => $"{link.AdvertisingRouter} {link.Neighbor} {link.Adjacency}").Order()
                );
            });

    [Fact]
    public void The_order_of_the_input_does_not_change_the_links() =>
        Gen.Select(Cables, Gen.Int)
            .Seeded(300, sample =>
            {
                var (cables, seed) = sample;

                var shuffled = Capture(cables, new Random(seed));

                Assert.Equal(Describe(ByPath(Capture(cables))), Describe(ByPath(shuffled)));
            });

    [Fact]
    public void Piping_and_importing_give_the_links_that_the_file_gives() =>
        Gen.Select(Cables, Gen.Int)
            .Seeded(300, sample =>
            {
                var capture = Capture(sample.Item1, new Random(sample.Item2));
                var expected = Describe(ByPath(capture));
                var imported = Lab.HistoryOf(capture).Snapshot();

                Assert.Equal(expected, Describe(TeNetwork.Of(imported)));
                if (imported.Te.Count > 0)
                {
                    Assert.Equal(expected, Describe(TeNetwork.Of(imported.Te)));
                    Assert.Equal(expected, Describe(TeNetwork.Of(Read(capture).Lsas)));
                }
            });

    [Fact]
    public void The_quick_reading_of_a_links_ends_agrees_with_the_full_one()
    {
        var subTlv = Gen.Select(
            Pick(1, 2, 3, 4, 5, 10, 11, 15, 18, 19, 21),
            Pick(1, 4, 4, 4, 8, 16, 36),
            Gen.Byte[0, 2]
        );
        var plain = 0;

        subTlv
            .Array[0, 4]
            .Seeded(5000, subs =>
            {
                var body = string.Concat(
                    subs.Select(sub =>
                        Tlv(sub.Item1, Convert.ToHexString([.. Enumerable.Repeat(sub.Item3, sub.Item2)]))
                    )
                );
                foreach (var lsa in new[] { Decode(Framed(Tlv(2, body))), Decode(V3Lsa(Tlv(2, body))) })
                {
                    if (PlainLink.Scan(lsa.Body, lsa.Format) is { } ends)
                    {
                        plain++;
                        Assert.Equal(LinkEnds.Of(lsa.Link[0]), ends);
                    }
                }
            });

        Assert.InRange(plain, 1000, 9000);
    }

    private static TeNetwork ByPath(byte[] capture)
    {
        var input = new NetworkInput(new LsaDatabase());
        new LsaReader(input.Read, CancellationToken.None).Read(new MemoryStream(capture));
        return input.Network([]);
    }

    private static string[] Describe(TeNetwork network) =>
        [
            .. network.IncludingIgp.Links.Select(link =>
                $"{link} {link.IsTe} {link.TeMetric} {link.Adjacency} {link.IgpMetric} {link.Reverse?.TeMetric} {link.Wire}"
            ),
        ];

    private static byte[] Capture(Cable[] cables, Random order = null)
    {
        var sendings = new List<Action<Lab>>();
        var listed = Enumerable.Range(1, 5).ToDictionary(router => router, _ => new List<string>());
        foreach (var (index, cable) in cables.Index())
        {
            foreach (var (near, far) in new[] { (cable.A, cable.B), (cable.B, cable.A) })
            {
                var address = cable.Borrows ? $"192.0.2.{near}" : $"10.0.{index}.{near}";
                if (cable.IsTe)
                {
                    sendings.Add(lab => lab.TeLink(near, index + 1, far, address, metric: 10 + index));
                }

                if (cable.IsUp)
                {
                    listed[near].Add(Lab.To(far, cable.Borrows ? $"0.0.0.{index + 1}" : address));
                }
            }
        }

        sendings.AddRange(listed.Select(router => (Action<Lab>)(lab => lab.Router(router.Key, [.. router.Value]))));
        var all = sendings.ToArray();
        order?.Shuffle(all);
        var lab = new Lab();
        Array.ForEach(all, send => send(lab));
        return lab.Capture;
    }

    private sealed record Cable(int A, int B, bool Borrows, bool IsUp, bool IsTe)
    {
        public string[] Directions => [$"192.0.2.{A} 192.0.2.{B} {State}", $"192.0.2.{B} 192.0.2.{A} {State}"];

        /// <summary>A dead TE link beside a live link without TE looks like one link whose addresses disagree.</summary>
        public bool MayPassFor(Cable other) => (A, B) == (other.A, other.B) && !IsUp && other.IsUp && !other.IsTe;

        private string State => IsUp ? "Up" : "Down";
    }
}
