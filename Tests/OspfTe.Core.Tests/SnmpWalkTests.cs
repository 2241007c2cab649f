using System.Text.RegularExpressions;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>The walks are those of the real FRR router r2, whose areas are 0, 1 and 3.</summary>
public class SnmpWalkTests
{
    private const string Column = @"^\.1\.3\.6\.1\.2\.1\.14\.4\.1\.8\.";

    private static readonly string Numeric = Walk("lsa-On");

    [Theory]
    [InlineData("lsa-On")]
    [InlineData("lsa-Oq")]
    public void A_walk_gives_the_LSAs_of_the_capture(string name)
    {
        var current = FrrAreas.Captured(792, areas: [0, 1, 3]).Current;
        var live = current.Igp.Where(lsa => !lsa.Header.IsWithdrawn).ToList();
        var walked = Read(Walk(name));

        Assert.Equal(
            Described(current.Te, live),
            Described(walked.Te, walked.Igp.Where(lsa => !lsa.Header.IsWithdrawn))
        );
        Assert.Empty(walked.Report.Errors);
        Assert.Null(walked.Report.Warning);
    }

    [Theory]
    [InlineData(Column, "OSPF-MIB::ospfLsdbAdvertisement.")]
    [InlineData(Column, "ospfLsdbAdvertisement.")]
    [InlineData(Column, "SNMPv2-SMI::mib-2.14.4.1.8.")]
    [InlineData(Column, "SNMPv2-SMI::enterprises.9.10.99.3.1.5.")]
    [InlineData(Column, ".iso.org.dod.internet.mgmt.mib-2.ospf.ospfLsdbTable.ospfLsdbEntry.ospfLsdbAdvertisement.")]
    [InlineData(
        Column + @"(\d+\.\d+\.\d+\.\d+)\.\S+",
        "OSPF-MIB::ospfLsdbAdvertisement[$1][routerLink][192.0.2.1][192.0.2.1]"
    )]
    [InlineData(@" $", "  [..#.3d..]")]
    [InlineData(@" ?\n", "\r\n")]
    [InlineData(@" \n(?=[0-9A-F])", " ")]
    [InlineData(
        Column,
        "iso.3.6.1.2.1.2.2.1.6.2 = Hex-STRING: 00 01 02 01 C0 00 \n00 5E\nIF-MIB::ifDescr.1 = STRING: lo\n$0"
    )]
    public void Another_style_gives_the_same(string pattern, string replacement)
    {
        var plain = Read(Numeric);
        var other = Read(Regex.Replace(Numeric, pattern, replacement, RegexOptions.Multiline));

        Assert.Equal(plain.Described, other.Described);
        Assert.Empty(other.Report.Errors);
    }

    [Fact]
    public void A_walk_of_OSPFv3_gives_what_the_router_prints()
    {
        var printed = Read(File.ReadAllText(Data("frr-areas/state1/r2/v3-database.txt"))).Igp;
        var walked = Read(Walk("v3-lsa-On")).Igp;

        Assert.Equal(Identities(printed), Identities(walked));

        static IEnumerable<string> Identities(List<IgpLsa> lsas) =>
            lsas.Where(lsa => !lsa.Header.IsWithdrawn)
                .Select(lsa =>
                    $"{(lsa.Kind == IgpKind.Link ? null : lsa.Origin.Area)} {lsa.Header with { AgeField = 0 }} {lsa.Format}"
                )
                .Order();
    }

    [Fact]
    public void Only_the_column_with_the_octets_is_read()
    {
        var walked = Read(Walk("extlsdb-default"));

        Assert.Equal(11, walked.Igp.Count(lsa => lsa.Kind == IgpKind.External));
        Assert.Empty(walked.Report.Errors);
    }

    [Theory]
    [InlineData("lsa-Oa", "^$")]
    [InlineData("lsa-On", @"^[0-9A-F]{2} .*\n")]
    public void A_destroyed_or_cut_walk_gets_one_error(string name, string dropped)
    {
        var walked = Read(Regex.Replace(Walk(name), dropped, "", RegexOptions.Multiline));

        Assert.Equal("BadSnmpWalk", Assert.Single(walked.Report.Errors).ErrorId);
        Assert.Contains("257 LSAs", walked.Report.Errors[0].Message);
        Assert.Empty(walked.Described);
    }

    [Fact]
    public void A_walk_of_something_else_says_what_to_walk() =>
        Assert.Contains("1.3.6.1.2.1.14", Read("iso.3.6.1.2.1.14.1.1.0 = IpAddress: 192.0.2.146\n").Report.Warning);

    private static string Walk(string name) => File.ReadAllText(Data($"frr-areas/snmp/{name}.txt"));

    private static WholeReading Read(string text) => ReadWhole(System.Text.Encoding.UTF8.GetBytes(text));

    private static IEnumerable<string> Described(IEnumerable<TeLsa> te, IEnumerable<IgpLsa> igp) =>
        te.Where(lsa => !lsa.IsWithdrawn)
            .Select(lsa => $"{lsa.Origin.Area} {lsa.Hex[4..]}")
            .Concat(igp.Select(lsa => $"{lsa.Origin.Area} {Convert.ToHexString(lsa.Bytes)[4..]}"))
            .Order();
}
