using OspfTe.Output;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>An LSA outside a packet does not state its version.</summary>
public class LsaVersionTests
{
    [Theory]
    [InlineData("0003", "00000000", "00000000 00000001", "OspfV2 Summary")]
    [InlineData("2003", "00000000", "00000000 00000001", "OspfV2 Summary")]
    [InlineData("a003", "c6336400", "ffffff00 00000001", "OspfV2 Summary")]
    [InlineData("2003", "00000000", "00000001 00000000", "OspfV3 Summary")]
    [InlineData("2003", "c6336400", "00000000 20000000 20010db8", "OspfV3 Summary")]
    [InlineData("2004", "00000009", "00000000 00000001", "OspfV2 AsbrSummary")]
    [InlineData("2004", "c0000209", "00000013 00000001 c0000209", "OspfV3 AsbrSummary")]
    [InlineData("2005", "00000000", "00000000 80000001 00000000 00000000", "OspfV2 External")]
    [InlineData("4005", "00000000", "00000000 80000001 00000000 00000000", "OspfV2 External")]
    [InlineData("4005", "00000000", "00000000 40000000 20010db8 00000001", "OspfV3 External")]
    [InlineData("4005", "7f000001", "04000014 00000000", "OspfV3 External")]
    [InlineData("2007", "00000000", "00000000 00000001 00000000 00000000", "OspfV2 Nssa")]
    [InlineData("2007", "00000000", "04000001 00000000", "OspfV3 Nssa")]
    [InlineData("0008", "1a000200", "01000013 fe800000 00000000 00000000 00000001 00000000", "OspfV3 Link")]
    [InlineData("2009", "01000000", "00002002 01000000 c0000201", "OspfV3 IntraAreaPrefix")]
    [InlineData("2009", "04000000", "00070002 72310000", "OspfV2 RouterInformation")]
    public void The_body_tells_the_version(string type, string id, string body, string expected)
    {
        var lsa = Framed(body, type, id);

        Assert.All([ReadWhole(lsa), ReadWhole(Raw(lsa))], read =>
            Assert.Equal([expected], read.Igp.Select(each => $"{each.Format} {each.Kind}"))
        );
    }

    [Theory]
    [InlineData(TeFileFormat.Pcap)]
    [InlineData(TeFileFormat.Pcapng)]
    [InlineData(TeFileFormat.Hex)]
    public void An_export_reads_back_with_area_and_version(TeFileFormat format)
    {
        // These octets are a default route at cost 0 in both versions.
        var ambiguous = Raw(Framed("00000000 00000000", "2003", "00000000"));
        List<IgpLsa> lsas =
        [
            new(ambiguous, TeFormat.OspfV3, new LsaOrigin(Area: 2)),
            new(ambiguous, TeFormat.OspfV2, new LsaOrigin(Area: 2)),
            .. ReadWhole(File.ReadAllBytes(Data("frr-areas/ospfv3.pcap"))).Igp,
            .. ReadWhole(File.ReadAllBytes(Data("frr-areas/state1/ospfv2.pcap"))).Igp,
        ];
        using var file = new MemoryStream();

        LsaWriter.WriteAsTheyAre(file, new LsaExport([], lsas, format).Lsas, format, mtu: 1500, default);

        var read = ReadWhole(file.ToArray());
        Assert.True(read.IsSilent, read.Report.DamageWarning);
        Assert.Equal(lsas.Select(Describe).Order(), read.Igp.Select(Describe).Order());
        Assert.All(read.Igp.Where(lsa => lsa.Kind == IgpKind.External), lsa => Assert.Null(lsa.Origin.Area));

        static string Describe(IgpLsa lsa) => $"{lsa.Format} {lsa.Origin.Area ?? 0} {Convert.ToHexString(lsa.Bytes)}";
    }
}
