using System.Globalization;
using CsCheck;
using OspfTe.Fuzz;
using OspfTe.Output;
using OspfTe.Wire;

namespace OspfTe.Tests;

public class CodecProperties
{
    private static readonly byte[][] Lsas =
    [
        .. Json("vectors/lsas.json")
            .GetProperty("cases")
            .EnumerateArray()
            .Select(each => each.GetProperty("hex").GetString())
            .Concat(File.ReadLines(Data("every-tlv.hex")).Skip(1))
            .Select(Raw),
    ];

    private static Gen<byte[]> Mutated(params byte[][] seeds) =>
        Gen.Select(
            Pick(seeds),
            Gen.Select(Gen.Int[0, 1 << 20], Gen.OneOf(Gen.Byte, Gen.Byte[0, 16], Gen.Const((byte)0xFF))).Array[1, 4],
            Gen.Frequency((3, Gen.Const(0)), (1, Gen.Int[0, 40])),
            (seed, changes, cut) =>
            {
                var bytes = seed[..Math.Max(1, seed.Length - cut)];
                Array.ForEach(changes, change => bytes[change.Item1 % bytes.Length] = change.Item2);
                return bytes;
            }
        );

    [Fact]
    public void A_mutated_lsa_keeps_its_bytes_or_raises_only_the_codecs_error() =>
        Mutated(Lsas).Seeded(4000, bytes => Targets.Run("lsa", bytes));

    [Theory]
    [InlineData("captures")]
    [InlineData("hex")]
    [InlineData("text")]
    public void A_mutated_file_raises_nothing_and_is_never_passed_in_silence(string folder) =>
        Mutated([.. Directory.GetFiles(Data(folder)).Order().Select(File.ReadAllBytes)])
            .Seeded(1000, bytes => Targets.Run(folder, bytes));

    [Fact]
    public void The_quick_look_for_damage_misses_nothing() =>
        Mutated(Lsas)
            .Where(bytes => bytes.Length >= 20)
            .Seeded(3000, bytes =>
            {
                var lsa = new TeLsa(bytes, TeFormat.OspfV2, default);
                Assert.Equal(lsa.Content.Faults.Length > 0, lsa.HasFaults);
            });

    [Fact]
    public void A_float_reads_as_its_shortest_decimal() =>
        Gen
            .UInt.Select(BitConverter.UInt32BitsToSingle)
            .Where(float.IsFinite)
            .Seeded(5000, value =>
            {
                var shortest = value.ToString("E8", CultureInfo.InvariantCulture);
                for (var digits = 8; digits >= 0; digits--)
                {
                    shortest =
                        value.ToString($"E{digits}", CultureInfo.InvariantCulture) is var text
                        && float.Parse(text, CultureInfo.InvariantCulture) == value
                            ? text
                            : shortest;
                }

                Assert.Equal(double.Parse(shortest, CultureInfo.InvariantCulture), Float32.ToDouble(value));
            });

    [Fact]
    public void The_checksum_agrees_with_rfc_905_at_any_length() =>
        Gen
            .Byte.Array[0, 600]
            .Seeded(500, body =>
            {
                var expected = Raw(Framed(Convert.ToHexString(body)));
                Assert.Equal(expected, LsaHeader.Read(expected).Write(body));
                Assert.True(LsaChecksum.IsValid(expected));
            });

    [Fact]
    public void Any_mix_of_sub_tlvs_is_built_again_from_its_text() =>
        Gen.Shuffle(SubTlvTests.OfLink.Select(row => (string)row[1]).ToArray())
            .Select(Gen.Int[1, 12])
            .Seeded(300, (pick) =>
            {
                var hex = LinkLsa(
                    string.Concat(pick.Item1.Take(pick.Item2).OrderBy(sub => sub[..4], StringComparer.Ordinal))
                );
                var read = Decode(hex);
                var cells = TeField.OfLink.Select(field => $"{field}={Units.Plain(read.Get(field))}");
                Assert.Equal(hex, Make([.. cells]).Hex);
            });

    [Fact]
    public void What_is_exported_reads_back_at_any_mtu() =>
        Gen.Select(Pick(Lsas).Array[1, 12], Gen.Int[68, 1500], Gen.Enum<TeFileFormat>())
            .Seeded(200, sample =>
            {
                using var file = new MemoryStream();
                var lsas = sample
                    .Item1.Select(
                        (bytes, i) => new TeLsa(bytes, TeLsa.Decode(bytes).Format, new LsaOrigin(Area: (uint)i / 4 + 1))
                    )
                    .ToList();
                LsaWriter.Write(file, lsas, sample.Item3, sample.Item2);
                var (read, report) = Read(file.ToArray());
                Assert.Equal(lsas.Select(lsa => (lsa.Hex, lsa.Area)), read.Select(lsa => (lsa.Hex, lsa.Area)));
                Assert.DoesNotContain("checksum", report.Warning ?? "");
            });
}
