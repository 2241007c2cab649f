using OspfTe.Fuzz;

namespace OspfTe.Tests;

/// <summary>A short, seeded run of the fuzzer's targets. The variable OSPFTE_MUTATIONS makes it longer.</summary>
public class InputProperties
{
    private static readonly byte[] Telling = "\0\u0001\n\t \",.;-%09e<\u007F"u8.ToArray();

    private static readonly int Mutations = int.TryParse(
        Environment.GetEnvironmentVariable("OSPFTE_MUTATIONS"),
        out var count
    )
        ? count
        : 200;

    [Theory]
    [InlineData("igp", "cases", "*.pcap")]
    [InlineData("capture", "captures", "encapsulations.pcapng")]
    [InlineData("layout", "layouts", "*.txt")]
    [InlineData("layout", "layouts", "*-json.json")]
    [InlineData("vendor", "vendors", "*.txt")]
    [InlineData("prefix", "prefixes", "*")]
    [InlineData("prefix", "frr-areas", "database-*external.json")]
    [InlineData("segment", "segments", "*")]
    [InlineData("table", "plans", "*.csv")]
    [InlineData("workbook", "plans", "*.xlsx")]
    [InlineData("sheet", "plans", "sheet.xml")]
    public void A_mutated_file_raises_nothing_and_gives_a_usable_network(string target, string folder, string pattern)
    {
        var files = Directory.GetFiles(Data(folder), pattern, SearchOption.AllDirectories);
        var seeds = files.Order(StringComparer.Ordinal).Select(File.ReadAllBytes).ToList();

        for (var seed = 0; seed < Mutations; seed++)
        {
            var input = Mutate(seeds[seed % seeds.Count], new Random(seed));
            var failure = Record.Exception(() => Targets.Run(target, input));
            Assert.True(failure is null, $"Seed {seed}: {failure}");
        }
    }

    [Fact]
    public void The_worksheet_that_seeds_the_fuzzer_has_links_and_bad_cells()
    {
        var worksheet = File.ReadAllText(Data("plans/sheet.xml"));
        var content = worksheet[worksheet.IndexOf("<sheetData>", StringComparison.Ordinal)..]
            .Replace("</worksheet>", "");

        var (lsas, report) = Read(Workbooks.Of(content));

        Assert.Equal((2, 2), (lsas.Count, report.Errors.Count));
    }

    private static byte[] Mutate(byte[] original, Random random)
    {
        var bytes = original.ToList();
        for (var changes = random.Next(1, 6); changes > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = Math.Min(random.Next(1, 60), bytes.Count - at - 1);
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveRange(at, length);
                    break;
                case 1:
                    bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length));
                    break;
                case < 5:
                    bytes[at] = Telling[random.Next(Telling.Length)];
                    break;
                default:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
            }
        }

        return [.. bytes];
    }
}
