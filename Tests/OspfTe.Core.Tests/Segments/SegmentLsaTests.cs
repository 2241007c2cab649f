using OspfTe.Output;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Wireshark reads the OSPFv2 octets with these values. The OSPFv3 ones are written out from RFC 8362 and RFC 8666.</summary>
public class SegmentLsaTests
{
    private const string ExtendedLink =
        "00010040 01000000 c0000202 c6336401 00020007 60000000 003a9900 00070000 00080004 c6336402 000a0018 04000000 40000000 00160004 00000014 000c0004 000000fa";

    [Theory]
    [InlineData(
        "020a 08000001",
        ExtendedLink,
        "Label=15001|Graceful Link Shutdown=type 7, length 0|RemoteAddress=198.51.100.2|Standard applications=0x40000000, SR Policy|TeMetric=20|Delay=250 us"
    )]
    [InlineData(
        "020a 08000002",
        "0001001c 02000000 cb007101 cb007101 0003000b 60000000 c0000202 003a9a00",
        "Neighbor router=192.0.2.2|Label=15002"
    )]
    [InlineData(
        "020a 07000001",
        "00010014 01200040 c0000201 00020008 00000000 00000001",
        "Flags=0x40, N|Prefix=192.0.2.1|Index=1"
    )]
    [InlineData(
        "020a 04000000",
        "00080001 00000000 0009000c 001f4000 00010003 003e8000 000c0002 010a0000 7fff0001 ab000000",
        "Range size=8000|Label=16000|MSD=10|Unknown=type 32767, length 1"
    )]
    [InlineData(
        "a021 00000000",
        "00000013 0001001c 0100000a 00000002 00000001 c0000202 00050007 60000000 003a9a00",
        "Metric=10|Neighbor router=192.0.2.2|Label=15002"
    )]
    public void Every_field_is_dissected(string typeAndId, string body, string expected)
    {
        var lsa = Lsa(typeAndId, body);
        var rows = IgpDissection.Of(lsa);

        Assert.Empty(expected.Split('|').Except(rows.Select(row => $"{row.Field}={row.Value}")));
        Assert.Equal(Convert.ToHexStringLower(lsa.Bytes), string.Concat(rows.Select(row => row.Bytes)));
        Assert.All(rows, row => Assert.Null(row.Fault));
    }

    [Fact]
    public void A_SID_of_the_wrong_length_spoils_its_LSA()
    {
        var lsa = Lsa("020a 07000001", "00010014 01200040 c0000201 00020006 00000000 00010000");

        Assert.False(lsa.IsComplete);
        Assert.Contains("has length 6", IgpDissection.Of(lsa).Single(row => row.Fault is not null).Fault);
    }

    [Theory]
    [InlineData(
        "a021",
        "01000013 00010018 0100000a 00000002 00000001 c0000202 00630004 00000000",
        "01000013 0100000a 00000002 00000001 c0000202"
    )]
    [InlineData("a022", "00000013 00020008 c0000201 c0000202", "00000013 c0000201 c0000202")]
    [InlineData("a023", "0003000c 00000014 20000000 20010db8", "00000014 20000000 20010db8")]
    [InlineData("a024", "0004000c 00000013 00000014 c0000209", "00000013 00000014 c0000209")]
    [InlineData(
        "c025",
        "00050020 04000014 20000000 20010db8 00010010 20010db8 00000000 00000000 00000009",
        "06000014 20000000 20010db8 20010db8 00000000 00000000 00000009"
    )]
    [InlineData(
        "8028",
        "01000013 00070010 fe800000 00000000 00000000 00000001 0006000c 00000000 20000000 20010db8",
        "01000013 fe800000 00000000 00000000 00000001 00000001 20000000 20010db8"
    )]
    [InlineData(
        "a029",
        "0000a022 00000005 c0000201 0006000c 00000007 20020000 20010db8",
        "00012002 00000005 c0000201 20020007 20010db8"
    )]
    public void An_extended_LSA_says_what_the_classic_one_does(string type, string extended, string classic)
    {
        var lsa = Lsa($"{type} 00000001", extended);

        Assert.Equal(classic.Replace(" ", ""), Convert.ToHexStringLower(lsa.Classic.Body));
        Assert.True(lsa.IsComplete);
        Assert.False(Lsa($"{type} 00000001", extended[..^8]).IsComplete);
    }

    [Theory]
    [InlineData(TeFileFormat.Pcap)]
    [InlineData(TeFileFormat.Pcapng)]
    [InlineData(TeFileFormat.Hex)]
    public void An_export_keeps_each_LSA_with_its_unknown_TLVs(TeFileFormat format)
    {
        var hex = File.ReadAllLines(Kit.Data("segments/every-lsa.hex"));
        var database = Lab.HistoryOf(File.ReadAllBytes(Kit.Data("segments/every-lsa.hex"))).Snapshot();
        using var file = new MemoryStream();

        var export = new LsaExport([], LsaExport.IgpLsasOf([], database), format);
        LsaWriter.WriteAsTheyAre(file, export.Lsas, format, mtu: 1500, default);

        var read = RouterTexts.ReadWhole(file.ToArray());
        Assert.True(read.IsSilent, read.Report.DamageWarning);
        Assert.Equal(hex.Order(), read.Igp.Select(lsa => Convert.ToHexStringLower(lsa.Bytes)).Order());
        Assert.Equal(9, read.Igp.Count(lsa => lsa.Format == TeFormat.OspfV3));
    }

    [Fact]
    public void Any_octet_may_change_and_the_LSA_may_end_anywhere()
    {
        foreach (var lsa in File.ReadAllLines(Kit.Data("segments/every-lsa.hex")).Select(Convert.FromHexString))
        {
            for (var at = LsaHeader.Size; at < lsa.Length; at++)
            {
                Check(lsa[..at]);
                Assert.All<byte>([0, 3, 0x80, 0xFF], octet => Check([.. lsa[..at], octet, .. lsa[(at + 1)..]]));
            }
        }

        static void Check(byte[] bytes) =>
            Fuzz.Targets.Run("lsa", LsaHeader.Read(bytes).Write(bytes.AsSpan(LsaHeader.Size)));
    }

    [Fact]
    public void No_path_takes_a_link_that_extended_Router_LSAs_show_as_dead()
    {
        var path = Studies
            .NetworkIn("cases/segments/v3-extended-dead-link.pcap")
            .FindPaths(new PathRequest("192.0.2.1", "192.0.2.3"))[0];

        Assert.Equal(("192.0.2.1 -> 192.0.2.2 -> 192.0.2.3", 20), ($"{path}", path.Cost));
    }

    private static IgpLsa Lsa(string typeAndId, string body)
    {
        var header = LsaHeader.Read(
            Convert.FromHexString($"0001 {typeAndId} c0000201 80000001 00000000".Replace(" ", ""))
        );
        var format = typeAndId.StartsWith("02", StringComparison.Ordinal) ? TeFormat.OspfV2 : TeFormat.OspfV3;
        return new IgpLsa(header.Write(Convert.FromHexString(body.Replace(" ", ""))), format, default);
    }
}
