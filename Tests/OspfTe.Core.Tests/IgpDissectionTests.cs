using OspfTe.Fuzz;
using OspfTe.Output;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

public class IgpDissectionTests
{
    [Theory]
    [InlineData("frr-areas/state1/ospfv2.pcap")]
    [InlineData("frr-areas/ospfv3.pcap")]
    public void What_real_routers_sent_has_each_octet_once_and_no_fault(string capture)
    {
        var lsas = ReadWhole(File.ReadAllBytes(Data(capture))).Igp;

        Assert.NotEmpty(lsas);
        Assert.All(lsas, lsa =>
        {
            var rows = IgpDissection.Of(lsa);
            Assert.Equal(Convert.ToHexStringLower(lsa.Bytes), string.Concat(rows.Select(row => row.Bytes)));
            Assert.All(rows, row => Assert.Null(row.Fault));
        });
    }

    [Theory]
    [InlineData("0205", "fffffe00 8000012c cb00710e 00000063", "255.255.254.0|2, TOS 0|300|203.0.113.14|99")]
    [InlineData("0203", "ffffff00 00ffffff", "255.255.255.0|0|16777215, unreachable")]
    [InlineData(
        "4005",
        "05000014 21080000 20010db8 80000000 00000063",
        "0x05, E, T|20|33|0x08, P|0|2001:db8:8000::/33|99"
    )]
    [InlineData("a00c", "00070002 72310000 00630001 07000000", "type 7, length 2|r1||type 99, length 1||")]
    public void The_body_shows_its_values(string type, string body, string values) =>
        Assert.Equal(
            values,
            string.Join('|', RowsOf(type, body).Where(row => row.Offset >= 20).Select(row => row.Value))
        );

    [Theory]
    [InlineData("0201", "00000002 c0000202 c6336401 0100000a", 22, "The count is 2, but the LSA holds 1.")]
    [InlineData("0201", "00000001 c0000202 c6336401 0900000a", 32, "link type 9")]
    [InlineData("0203", "ff00ff00 00000001", 20, "gap")]
    [InlineData("0205", "ffffff00 00000001 c000", 28, "'Forwarding address' takes 4 octets")]
    [InlineData("2003", "00000001 81000000", 25, "prefix length is 129")]
    [InlineData("2003", "00000001 00000000 00000000", 28, "left over")]
    [InlineData("a00c", "00070009 7231", 20, "has length 9")]
    public void A_fault_is_marked_in_place(string type, string body, int offset, string words)
    {
        var row = Assert.Single(RowsOf(type, body), row => row.Fault is not null);

        Assert.Equal(offset, row.Offset);
        Assert.Contains(words, row.Fault);
    }

    [Fact]
    public void Any_octet_may_change_and_the_LSA_may_end_anywhere()
    {
        var lsas = ReadWhole(TextOf("prefixes/ospfv2.hex") + TextOf("prefixes/ospfv3.hex")).Igp;

        Assert.Equal(15, lsas.Count);
        foreach (var lsa in lsas)
        {
            for (var at = 2; at < lsa.Bytes.Length; at++)
            {
                Check(lsa.Bytes[..Math.Max(at, LsaHeader.Size)]);
                Assert.All<byte>([0, 0x20, 0x80, 0xFF], octet =>
                    Check([.. lsa.Bytes[..at], octet, .. lsa.Bytes[(at + 1)..]])
                );
            }
        }

        static void Check(byte[] bytes) =>
            Targets.Run("lsa", LsaHeader.Read(bytes).Write(bytes.AsSpan(LsaHeader.Size)));
    }

    private static List<TeDissectedField> RowsOf(string type, string body)
    {
        var format = type.StartsWith("02", StringComparison.Ordinal) ? TeFormat.OspfV2 : TeFormat.OspfV3;
        return IgpDissection.Of(new IgpLsa(Raw(Framed(body, type)), format, default));
    }
}
