using System.Text.RegularExpressions;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>What a user is told when router output has no TE LSA.</summary>
public class RouterAdviceTests
{
    private const string CiscoTable = "Link ID         ADV Router      Age         Seq#       Checksum Opaque ID\n";

    [Theory]
    [InlineData("iosxe-router-network", "Run 'show ip ospf database opaque-area' on IOS and IOS XE.")]
    [InlineData(
        "iosxr-router-information",
        "configure 'mpls traffic-eng' under the OSPF area, and 'mpls traffic-eng router-id'."
    )]
    [InlineData("nxos-router-network", "Run 'show ip ospf database opaque-area detail' on NX-OS.")]
    [InlineData("junos-router-network", "Run 'show ospf database opaque-area detail' on Junos.")]
    [InlineData("huawei-router-network", "Run 'display ospf lsdb opaque-area' on Huawei.")]
    [InlineData("huawei-router-information", "'mpls-te enable' in its area.")]
    [InlineData("arista-router", "or no adjacency is up on a TE interface.")]
    [InlineData("nokia-router-network", "Take a capture of the router's OSPF packets.")]
    public void The_advice_is_for_the_router_that_printed_the_text(string layout, string advice) =>
        Assert.EndsWith(advice, ReadWhole(TextOf($"layouts/igp/{layout}.txt")).Report.Warning);

    [Theory]
    [InlineData("(Process ID 1 VRF default)", "show ip ospf database opaque-area", "opaque-area detail' on NX-OS.")]
    [InlineData("(Process ID 1)", "sh ospf database", "Run 'show ospf database opaque-area' on IOS XR.")]
    [InlineData("(Process ID 1)", "sh ip ospf 1 data", "opaque-area' on IOS and IOS XE.")]
    public void A_list_of_headers_gets_the_command_that_prints_their_bodies(
        string process,
        string command,
        string advice
    ) =>
        Assert.EndsWith(
            advice,
            ReadWhole($"r1#{command}\nOSPF Router with ID (192.0.2.1) {process}\n{CiscoTable}").Report.Warning
        );

    [Theory]
    [InlineData("r1# show ip ospf database opaque-area\n OSPF Router with ID (192.0.2.1)\n")]
    [InlineData("r1#sh ip os 1 da opaque-a\n OSPF Router with ID (192.0.2.1) (Process ID 1)\n")]
    [InlineData("noc@r1> show ted database extensive\nTED database: 0 ISIS nodes 0 INET nodes\n")]
    [InlineData("My_System_id: 192.0.2.1 (ospf 1  area 0)\n")]
    [InlineData("OSPF Router with ID (192.0.2.1) (Process ID 1)\n Area 0 MPLS TE not initialized.\n")]
    [InlineData("Traffic Engineering Database: OSPF (key: 1)\n\nTotal: 0 Vertices, 0 Edges, 0 Subnets\n")]
    [InlineData("""{ "routerId": "192.0.2.1", "areaLocalOpaqueLsa": { "areas": { "0.0.0.0": [ ] } } }""")]
    public void An_empty_database_is_called_empty(string text)
    {
        var warning = ReadWhole(text).Report.Warning;

        Assert.Contains("the router's TE database is empty", warning);
        Assert.DoesNotContain("Run ", warning);
    }

    [Fact]
    public void The_empty_database_of_a_real_router_gets_its_usual_cause() =>
        Assert.Contains(
            "on FRR, configure 'capability opaque'",
            ReadWhole(TextOf("cases/empty-database-frr.txt")).Report.Warning
        );

    [Fact]
    public void A_command_that_the_router_refused_is_not_advised_again()
    {
        var read = ReadWhole("r1#show ip ospf database opaque-area\n% Invalid input detected at '^' marker.\n");

        var message = Assert.Single(read.Report.Errors).Message;
        Assert.Contains("'show ospf database opaque-area' on IOS XR", message);
        Assert.DoesNotContain("'show ip ospf database opaque-area' ", message);
    }

    [Fact]
    public void A_database_without_its_values_gets_the_command_that_prints_them()
    {
        var junos = Regex.Replace(
            TextOf("layouts/junos-ted-extensive.txt"),
            @"(?m)^ {6,}(?!Local interface)\S.*\n",
            ""
        );
        var frr = Regex.Replace(TextOf("layouts/frr-mpls-te-database-verbose.txt"), @"(?m)^ {4}.*\n", "");

        Assert.Contains(
            "Run 'show ted database extensive'",
            ReadWhole(junos.With(" extensive", " detail")).Report.Warning
        );
        Assert.Contains("database verbose' to get", ReadWhole(frr.With(" verbose", "")).Report.Warning);
        Assert.Empty(ReadWhole(junos + frr).Te);
    }

    [Fact]
    public void The_json_of_an_older_frr_gets_the_command_without_json() =>
        Assert.EndsWith(
            "Run 'show ip ospf database opaque-area' (without json) on FRR.",
            ReadWhole(TextOf("frr/show/database-opaque-area.json")).Report.Warning
        );

    [Fact]
    public void What_tcpdump_says_of_a_request_does_not_hide_the_dump_below_it()
    {
        const string Request = "\t  Advertising Router: 192.0.2.1, Router LSA (1), LSA-ID: 192.0.2.1\n";

        Assert.Single(Clean(ReadText(Request + TextOf("hex/tcpdump-X.txt"))));
    }

    [Fact]
    public void A_damaged_output_of_the_right_command_is_asked_for_again() =>
        Assert.EndsWith(
            "Save the output again, whole and without a filter, or take a capture.",
            ReadWhole(TextOf("text/nxos.txt").WithoutLines("LS Seq Number")).Report.Warning
        );

    [Fact]
    public void A_line_that_many_outputs_have_names_no_vendor() =>
        Assert.Equal(
            "UnrecognizedInput",
            ReadWhole("Summary\nRouter ID: 192.0.2.1\nUp 3 days\n").Report.Errors.Single().ErrorId
        );

    [Theory]
    [InlineData("Opaque Frobnicated Link")]
    [InlineData("Opaque Type 100 Links")]
    public void An_unknown_ls_type_is_not_guessed(string type)
    {
        var read = ReadWhole(TextOf("layouts/nxos-doubled-labels.txt").With("Type: Opaque Area Link", $"Type: {type}"));

        Assert.Equal("192.0.2.13", Assert.Single(read.Te).AdvertisingRouter);
        Assert.Contains("line 6: no known LS type", read.Report.Warning);
    }
}
