using CsCheck;
using OspfTe.Database;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Tests;

public class DatabaseTests
{
    private static TeLsa Copy(uint sequence, int metric, double seconds, int age = 1) =>
        Decode(Framed(Tlv(2, ToTwo + Tlv(5, $"{metric:x8}")), sequence: sequence, age: age)).At(seconds);

    private static string Current(params IEnumerable<TeLsa> copies)
    {
        // As a reader hands them over: bytes, not objects.
        var database = new LsaDatabase();
        foreach (var copy in copies)
        {
            database.Add(new LsaCopy(copy.Bytes, copy.Format, copy.Origin, copy.ChecksumValid == false));
        }

        return string.Join(' ', database.Current().Select(lsa => $"metric {lsa.TeMetric} frame {lsa.Frame}"));
    }

    private static void AssertEitherWay(string expected, params TeLsa[] copies) =>
        Assert.Equal((expected, expected), (Current(copies), Current(Enumerable.Reverse(copies))));

    [Fact]
    public void Sequence_numbers_compare_signed() =>
        AssertEitherWay("metric 2 frame 1", Copy(0xFFFF_FFFF, 1, 10), Copy(1, 2, 0));

    [Fact]
    public void The_higher_checksum_wins_a_tie()
    {
        TeLsa[] copies = [Copy(5, 1, 0), Copy(5, 2, 0)];

        AssertEitherWay($"metric {copies.MaxBy(copy => copy.Checksum).TeMetric} frame 1", copies);
    }

    [Fact]
    public void A_flush_with_the_same_number_withdraws() =>
        AssertEitherWay("", Copy(5, 1, 0), Copy(5, 1, 100, age: 3600));

    [Fact]
    public void DoNotAge_is_no_withdrawal() => AssertEitherWay("metric 1 frame 1", Copy(5, 1, 0, age: 0x8001));

    [Fact]
    public void A_router_may_begin_again_after_a_flush() =>
        AssertEitherWay("metric 2 frame 201", Copy(5, 1, 0), Copy(5, 1, 100, age: 3600), Copy(0x8000_0001, 2, 200));

    [Fact]
    public void An_old_copy_that_arrives_after_the_flush_is_not_a_new_beginning() =>
        AssertEitherWay("", Copy(5, 1, 100, age: 3600), Copy(4, 2, 200, age: 150));

    [Fact]
    public void The_new_beginning_may_be_flushed_in_turn() =>
        AssertEitherWay("", Copy(5, 1, 100, age: 3600), Copy(1, 2, 200), Copy(1, 2, 300, age: 3600));

    [Fact]
    public void A_bad_checksum_counts_only_when_alone()
    {
        var bad = Decode(Copy(9, 3, 0).Hex[..^2] + "07").At(50);

        AssertEitherWay("metric 1 frame 1", Copy(5, 1, 0), bad);
        AssertEitherWay("metric 7 frame 51", bad);
    }

    [Fact]
    public void The_order_of_the_input_never_matters() =>
        Gen.Select(Gen.UInt[1, 3], Gen.Int[1, 2], Gen.Int[0, 30], Pick(1, 2, 12, 3600), (sequence, metric, time, age) =>
                Copy(sequence, metric, time, age)
            )
            .Array[2, 7]
            .SelectMany(copies => Gen.Shuffle(copies.ToArray()).Select(shuffled => (copies, shuffled)))
            .Seeded(3000, sample => Assert.Equal(Current(sample.copies), Current(sample.shuffled)));

    [Fact]
    public void It_sorts_by_number_and_keeps_areas_apart()
    {
        var database = new LsaDatabase();
        TeLsa[] sorted = [Link(9, 1), Link(10, 2), Link(10, 11), Link(9, 1, "Area=2"), Link(9, 1, "Area=10")];

        Array.ForEach([.. Enumerable.Reverse(sorted)], database.Add);

        Assert.Equal(sorted, database.Current());
    }

    [Fact]
    public void It_refuses_more_than_its_limit_and_says_what_to_do()
    {
        var database = new LsaDatabase { Limit = 1 };
        database.Add(Link(1, 2));

        Assert.Contains("-All", Assert.ThrowsAny<TeException>(() => database.Add(Link(1, 3))).Message);
        Assert.Equal(5_000_000, new LsaDatabase().Limit);
    }

    [Fact]
    public void The_history_gives_back_each_copy_once_however_often_a_file_is_read()
    {
        var (history, copies) = (new LsaHistory(), Read(File.ReadAllBytes(Data("frr/any-sll2.pcap"))).Lsas);

        copies.Concat(copies).ToList().ForEach(copy => history.Add(new LsaCopy(copy)));

        Assert.Equal(
            copies.Select(copy => (copy.Hex, copy.Frame)),
            history.Copies.Select(copy => (copy.Hex, copy.Frame))
        );
    }
}
