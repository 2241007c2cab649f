using CsCheck;

namespace OspfTe.Tests;

/// <summary>A property read straight from the octets must equal the full decode, whatever the octets are.</summary>
public class FastReadProperties
{
    private static readonly TeField[] SentFields =
    [
        .. TeField.OfLink.Except([TeField.Availability, TeField.AvailabilityLevel]),
    ];

    private static readonly string Radio = LinkLsa(
        Tlv(3, "c6336401")
            + Tlv(4, "c6336402")
            + Tlv(5, "0000000a")
            + Tlv(6, Bps(4e8))
            + Tlv(7, Bps(4e8))
            + Tlv(8, Bps(3e8, 8))
            + Iscd(5, Level(0.999, 4e8) + Level(0.9999, 2e8) + Level(0.99999, 1e8))
            + Tlv(27, "000005dc")
    );

    // The types that overrule or add to each other come more often.
    private static readonly Gen<int> Types = Gen.Frequency(
        (3, Gen.Int[0, 37]),
        (3, Pick(2, 3, 10, 12, 18, 19, 22, 24, 27, 28, 30, 32770))
    );

    private static readonly Gen<string> RandomSubTlv = Gen.Select(Types, Gen.Int[0, 5], Gen.Byte.Array[48], SubTlvOf);

    private static readonly Gen<string> Descriptor = Gen.Select(
        Pick(5, 5, 52, 1, 151),
        Gen.Select(Pick(0.999, 0.9999, 1.0), Pick(0, 1e8, 4e8), Level).Array[0, 3],
        Pick("", "", "", "000a0004 00000000", "000a0002 0000"),
        (type, levels, tail) => Iscd(type, string.Concat(levels) + tail)
    );

    private static readonly Gen<string> Link = Gen.Select(
        Gen.Frequency(
            (6, RandomSubTlv),
            (1, Descriptor),
            (1, Gen.Const(Tlv(10, "00 00000000 00000000"))),
            (1, Pick([.. SubTlvTests.OfLink.Select(row => (string)row[1])]))
        ).Array[0, 10],
        Pick("", "", "", "0005", "00050008 00000001"),
        (subTlvs, cutOff) => Tlv(2, string.Concat(subTlvs) + cutOff)
    );

    private static readonly Gen<string> Lsas = Gen.Select(
        Pick("", "", Tlv(1, "c0000201")),
        Gen.Frequency((12, Link.Array[1]), (1, Link.Array[0, 2])),
        Gen.Bool,
        (first, links, isV3) => isV3 ? V3Lsa(first + string.Concat(links)) : Framed(first + string.Concat(links))
    );

    [Fact]
    public void Every_property_equals_the_full_decode() => Lsas.Seeded(3000, hex =>
        {
            var decoded = Decode(hex);
            AssertSame(new LsaLink(decoded.Values), Decode(hex));
            Assert.All(decoded.Link, link => AssertSame(new LsaLink(link.Values), link));
            Assert.Equal(decoded.Content.Kind, decoded.Kind);
            Assert.Equal(
                decoded.Tlv.SelectMany(tlv => tlv.SelfAndDescendants()).Select(tlv => tlv.Fault).OfType<string>(),
                decoded.Content.Faults.Select(tlv => tlv.Fault)
            );
        });

    [Fact]
    public void The_numbers_of_a_plain_link_are_read_without_allocating()
    {
        static double Sum(TeLsa lsa) =>
            lsa.TeMetric
                + lsa.Delay
                + lsa.MaxBandwidth
                + lsa.UnreservedAt(7)
                + lsa.Availability
                + (lsa.GroupWord(0) ?? 0)
            ?? 0;

        var lsa = Decode(Radio);
        Assert.Equal(10 + 1500 + 4e8 + 3e8 + 0.99999, Sum(Decode(Radio)));

        Assert.Equal(0, BytesAllocatedBy(() => Sum(lsa)));
    }

    [Fact]
    public void The_tree_of_a_plain_link_takes_less_than_ten_times_its_octets()
    {
        var lsa = Decode(Radio);
        Assert.Equal(10, lsa.ReadTree()[0].SubTlv.Count);

        Assert.InRange(BytesAllocatedBy(() => lsa.ReadTree()), 1, 10 * lsa.Length);
    }

    [Fact]
    public void Threads_that_decode_one_lsa_at_once_see_the_same_objects()
    {
        var lsas = Enumerable.Range(0, 2000).Select(_ => Decode(Radio)).ToArray();
        var seen = new List<object>[2];
        using var start = new Barrier(seen.Length);

        Parallel.For(0, seen.Length, thread =>
        {
            start.SignalAndWait();
            seen[thread] = [.. lsas.SelectMany(lsa => new object[] { lsa.Link[0], lsa.Values, lsa.Tlv })];
        });

        Assert.Equal(seen[0], seen[1], ReferenceEqualityComparer.Instance);
    }

    /// <summary>Mostly of a length that its type allows, and sometimes not.</summary>
    private static string SubTlvOf(int type, int choice, byte[] octets)
    {
        var rule = LinkSubTlvs.Table.Find(type)?.Length ?? LengthRule.AtLeast(0);
        var length = choice switch
        {
            0 => octets[0] % 12,
            1 => rule.Min,
            _ => Math.Min(rule.Max, rule.Min + Math.Max(4, rule.Step)),
        };
        return Tlv(type, Convert.ToHexString(octets, 1, length));
    }

    private static void AssertSame(LinkProperties decoded, LinkProperties quick)
    {
        foreach (var field in SentFields)
        {
            Assert.Equal(decoded.Values[field], quick.Read(field));
        }

        foreach (var property in typeof(LinkProperties).GetProperties())
        {
            Assert.Equal(property.GetValue(decoded), property.GetValue(quick));
        }

        Assert.Equal(decoded.UnreservedAt(3), quick.UnreservedAt(3));
    }

    private static long BytesAllocatedBy(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
