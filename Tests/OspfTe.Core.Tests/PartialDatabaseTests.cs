using OspfTe.Validation;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>Router .2 has a link to .3, but none back to .1.</summary>
public class PartialDatabaseTests
{
    private const string Frr = """
        Traffic Engineering Database:
          Edge (198.51.100.1): 198.51.100.1  Adv. Vertex: 192.0.2.1  Metric: 10  Status: Sync
            Origin: OSPFv2
            TE Metric: 10
            Local IPv4 address: 198.51.100.1
            Remote IPv4 address: 198.51.100.2
          Edge (198.51.100.2): 198.51.100.2  Adv. Vertex: 192.0.2.2  Metric: 10  Status: Sync
            Origin: OSPFv2
            Local IPv4 address: 198.51.100.2
            Remote IPv4 address: 198.51.100.1
          Edge (198.51.100.5): 198.51.100.5  Adv. Vertex: 192.0.2.2  Metric: 10  Status: Sync
            Origin: OSPFv2
            TE Metric: 10
            Local IPv4 address: 198.51.100.5
            Remote IPv4 address: 198.51.100.6
          Edge (198.51.100.6): 198.51.100.6  Adv. Vertex: 192.0.2.3  Metric: 10  Status: Sync
            Origin: OSPFv2
            TE Metric: 10
            Local IPv4 address: 198.51.100.6
            Remote IPv4 address: 198.51.100.5

        """;

    private const string Junos = """
        NodeID: 192.0.2.1
          Protocol: OSPF(0.0.0.0)
            To: 192.0.2.2, Local: 198.51.100.1, Remote: 198.51.100.2
              Metric: 10
        NodeID: 192.0.2.2
          Protocol: OSPF(0.0.0.0)
            To: 192.0.2.3, Local: 198.51.100.5, Remote: 198.51.100.6
              Metric: 10
        NodeID: 192.0.2.3
          Protocol: OSPF(0.0.0.0)
            To: 192.0.2.2, Local: 198.51.100.6, Remote: 198.51.100.5
              Metric: 10

        """;

    [Theory]
    [InlineData(Frr, false)]
    [InlineData(Junos, true)]
    public void A_link_is_one_way_only_if_its_database_lists_every_link(string database, bool isReported)
    {
        var lsas = ReadWhole(database).Te;

        var findings = new TeValidator().TestNetwork(lsas);

        Assert.Equal(["192.0.2.2", "192.0.2.3", "192.0.2.2"], lsas.Select(lsa => lsa.Neighbor));
        Assert.Equal(isReported, findings.Any(finding => finding.Rule == "OneWayLink"));
    }
}
