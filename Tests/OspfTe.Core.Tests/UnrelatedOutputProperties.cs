using System.Text.RegularExpressions;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>A log holds other commands too. They change no LSA, and raise no error or warning.</summary>
public class UnrelatedOutputProperties
{
    private const string Prompt = "alder#\n";

    public static readonly TheoryData<string> Databases = [.. DatabaseFiles];

    private static readonly string[] Outputs = Regex
        .Split(TextOf("cases/text/unrelated-outputs.txt"), @"(?m)^(?=alder#|<birch>|ops@|r1#)")
        .Where(output => output.Length > 0)
        .ToArray();

    private static string[] DatabaseFiles =>
        [
            .. LayoutTests.LayoutFiles,
            "text/junos.txt",
            "frr/show/database-opaque-area.txt",
            "frr-areas/snmp/lsa-On.txt",
            "frr-areas/snmp/v3-lsa-On.txt",
            "hex/stream.txt",
            "hex/xxd.txt",
        ];

    [Theory]
    [MemberData(nameof(Databases))]
    public void Other_outputs_before_between_and_after_databases_change_nothing(string file)
    {
        var random = new Random(file.Length);
        for (var trial = 0; trial < 6; trial++)
        {
            var first = $"{Prompt}{TextOf(file)}\n";
            var second = $"{Prompt}{TextOf(random.GetItems(DatabaseFiles, 1)[0])}\n";
            var alone = ReadWhole(first + second + Prompt);

            var read = ReadWhole(Unrelated(random) + first + Unrelated(random) + second + Unrelated(random) + Prompt);

            Assert.NotEmpty(alone.Described);
            Assert.Equal(alone.Described, read.Described);
            Assert.Equal(Told(alone), Told(read));
        }
    }

    [Theory]
    [InlineData("other-commands")]
    [InlineData("network-statement")]
    public void A_log_gives_its_link_in_silence_however_it_is_saved(string name) =>
        Assert.All(TextTests.Savings.Values, save =>
        {
            var read = ReadWhole(save(TextOf($"cases/text/{name}.txt")));

            Assert.Equal("", Told(read));
            Assert.Equal("192.0.2.2", Assert.Single(read.Links).Neighbor);
        });

    [Fact]
    public void Another_output_alone_is_never_called_broken_hex() =>
        Assert.All(Outputs, output =>
            Assert.DoesNotMatch("hex digit|number of digits|octet|dump", Told(ReadWhole(output)))
        );

    [Theory]
    [InlineData("0001020a01000000c0000201800000019e2a001c00010004", "TruncatedLsa")]
    [InlineData("0001020a01000000c0000201800000019e2a001c00010004c000020", "InvalidHex")]
    [InlineData("0001020a01000000c000201800000019e2a001c00010004c0000201", "InvalidHex")]
    [InlineData("00 01 02 0a 01 00 00 00 c0 00 O2 01 80 00 00 01\n9e 2a 00 1c 00 01 00 04 c0 00 02 01", "InvalidHex")]
    public void Broken_hex_in_a_log_still_gets_its_error(string hex, string id)
    {
        var read = ReadWhole($"{TextOf("cases/text/other-commands.txt")}\n{hex}\n{Prompt}");

        Assert.Equal(id, read.Report.Errors[0].ErrorId);
        Assert.Single(read.Links);
    }

    [Fact]
    public void A_database_is_read_even_if_the_prompt_above_it_is_not_known() =>
        Assert.Equal(
            ReadWhole(TextOf("text/junos.txt")).Described,
            ReadWhole(
                $"alder#show clock\n10:00\n=> lsdb\n{TextOf("text/junos.txt").WithoutLines("show ospf")}"
            ).Described
        );

    private static string Unrelated(Random random) =>
        string.Concat(random.GetItems(Outputs, 1 + random.Next(6))) + RandomDigits(random);

    // A table of counters or a dump of memory.
    private static string RandomDigits(Random random)
    {
        var alphabet = random.Next(2) == 0 ? "0000123456789" : "0000123456789ABCDEF";
        var width = 1 + random.Next(12);
        var rows = Enumerable
            .Range(0, 1 + random.Next(8))
            .Select(_ => string.Join(' ', Enumerable.Range(0, 8).Select(Group)));
        return $"alder#show controllers\n{string.Join('\n', rows)}\n";

        string Group(int column) => new(random.GetItems(alphabet.AsSpan(), width));
    }

    // Only the line numbers may differ.
    private static string Told(WholeReading read) =>
        Regex.Replace(
            read.Report.DamageWarning + string.Concat(read.Report.Errors.Select(error => error.Message)),
            @"line \d+",
            "line"
        );
}
