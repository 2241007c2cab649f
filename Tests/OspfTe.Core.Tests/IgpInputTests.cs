using OspfTe.Database;
using OspfTe.Input;

namespace OspfTe.Tests;

public class IgpInputTests
{
    private const string StubLink = "0000 0001 c0000201 ffffffff 03 00 0001";

    public static readonly TheoryData<string, string, TeFormat> BareLsas = new()
    {
        { "Router", Framed(StubLink, type: "0201", id: "c0000201"), TeFormat.OspfV2 },
        { "Router", Framed(StubLink, type: "2001", id: "c0000201"), TeFormat.OspfV2 },
        { "Router", Framed("00000013", type: "2001", id: "00000000"), TeFormat.OspfV3 },
        { "Network", Framed("ffffff00 c0000201 c0000202", type: "2002", id: "c6336401"), TeFormat.OspfV2 },
        { "Network", Framed("00000013 c0000201 c0000202", type: "2002", id: "1a000200"), TeFormat.OspfV3 },
        { "RouterInformation", Framed(Tlv(7, "7231"), id: "04000000"), TeFormat.OspfV2 },
        { "RouterInformation", Framed(Tlv(7, "7231"), type: "a00c", id: "00000000"), TeFormat.OspfV3 },
    };

    [Theory]
    [MemberData(nameof(BareLsas))]
    public void An_igp_lsa_arrives_from_every_form_of_input(string kind, string lsa, TeFormat format)
    {
        var isV3 = format == TeFormat.OspfV3;
        var packet = isV3 ? UpdateV3(lsa) : Update(lsa);
        var ip = isV3 ? Ipv6(packet) : Ipv4(packet);
        byte[][] inputs = [Raw(lsa), Ascii(lsa), Raw(packet), Ascii(packet), Ascii(ip), Raw(Pcap(101, ip))];

        Assert.All(inputs, input =>
        {
            var read = Assert.Single(IgpLsasOf(input));
            Assert.Equal((kind, format, lsa), ($"{read.Kind}", read.Format, Convert.ToHexStringLower(read.Bytes)));
        });
    }

    [Fact]
    public void The_instance_id_of_an_ospfv3_packet_is_the_process()
    {
        var lsas = Clean(Read(File.ReadAllBytes(Data("cases/instances.pcap"))));

        Assert.Equal(["0", "64"], lsas.Select(lsa => lsa.Process));
    }

    [Theory]
    [InlineData("0000", null)]
    [InlineData("0001", null)]
    [InlineData("0301", "3")]
    public void An_ospfv2_packet_names_a_process_only_if_its_instance_id_is_not_zero(string field, string? process)
    {
        var update = Update(RouterLsa, authentication: field + "0000000000000000");

        Assert.Equal(process, Assert.Single(Clean(Read(Raw(Pcap(101, Ipv4(update)))))).Process);
    }

    private static byte[] Ascii(string hex) => System.Text.Encoding.ASCII.GetBytes(hex.Replace(" ", ""));

    private static List<IgpLsa> IgpLsasOf(byte[] input)
    {
        var lsas = new List<IgpLsa>();
        var report = new LsaReader((in LsaCopy copy) => lsas.Add(copy.ToIgpLsa()), default).Read(
            new MemoryStream(input)
        );
        Assert.Empty(report.Errors);
        Assert.Null(report.DamageWarning);
        return lsas;
    }
}
