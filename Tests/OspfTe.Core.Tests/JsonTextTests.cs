using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>FRR's output as JSON.</summary>
public class JsonTextTests
{
    private static readonly string Lsas = TextOf("layouts/frr-2026-opaque-area-json.json");
    private static readonly string Ted = TextOf("layouts/frr-mpls-te-database-json.json");

    [Theory]
    [InlineData("frr-igp/show/database-router.json", "frr-igp/show/database-router.txt")]
    [InlineData("frr-igp/show/database-network.json", "frr-igp/show/database-network.txt")]
    [InlineData("layouts/frr-2026-opaque-area-json.json", "layouts/frr-2026-opaque-area-srlg.txt")]
    public void Json_gives_the_same_lsas_as_the_text(string json, string text)
    {
        var read = ReadWhole(TextOf(json));

        Assert.True(read.IsSilent, read.Report.Warning);
        Assert.NotEmpty(WithoutAges(read));
        Assert.Equal(WithoutAges(ReadWhole(TextOf(text))), WithoutAges(read));

        static IEnumerable<string> WithoutAges(WholeReading read) =>
            read
                .Te.Select(lsa => lsa.Bytes)
                .Concat(read.Igp.Select(lsa => lsa.Bytes))
                .Select(bytes => Convert.ToHexString(bytes[2..]));
    }

    [Fact]
    public void A_document_may_be_on_one_line_wrapped_or_between_prompts()
    {
        Assert.All([Lsas, Ted], json =>
        {
            var oneLine = JsonNode.Parse(json).ToJsonString();
            var wrapped = Regex.Replace(oneLine, ".{80}", "$0\n");
            var inLog = $"r1# show ip ospf database opaque-area json\n{json}\nr1# exit\n";
            Assert.All([oneLine, wrapped, inLog], text =>
                Assert.Equal(ReadWhole(json).Described, ReadWhole(text).Described)
            );
        });
    }

    [Fact]
    public void The_order_of_keys_changes_no_value()
    {
        Assert.All([Lsas, Ted], json =>
        {
            var read = ReadWhole(Sorted(JsonNode.Parse(json)).ToJsonString());
            Assert.True(read.IsSilent, read.Report.Warning);
            Assert.Equal(ReadWhole(json).Te.Select(ValuesOf), read.Te.Select(ValuesOf));
        });

        static JsonNode Sorted(JsonNode node) =>
            node switch
            {
                JsonObject members => new JsonObject(
                    members
                        .OrderBy(member => member.Key)
                        .Select(member => KeyValuePair.Create(member.Key, Sorted(member.Value)))
                ),
                JsonArray items => new JsonArray([.. items.Select(Sorted)]),
                _ => node.DeepClone(),
            };
    }

    [Fact]
    public void An_lsa_has_the_line_on_which_its_object_starts() =>
        Assert.Equal([6, 75], ReadWhole(Lsas).Te.Select(lsa => lsa.Line));

    [Fact]
    public void A_document_that_is_cut_anywhere_gives_only_whole_lsas_and_a_warning()
    {
        var json = JsonNode.Parse(Lsas).ToJsonString();
        var whole = ReadWhole(json).Described.ToList();
        for (var length = 20; length < json.Length; length += 3)
        {
            var read = ReadWhole(json[..length]);

            Assert.Equal(whole.Take(read.Te.Count), read.Described);
            Assert.Contains("the JSON is broken or cut short", read.Report.Warning);
        }
    }

    [Fact]
    public void Anomalous_measurements_and_unknown_sub_tlvs_are_read()
    {
        const string More = """
            "oneWayDelayNormality": "abnormal", "oneWayDelay": 900.0,
            "oneWayPacketLoss": 0.50000101327896118, "oneWayPacketLossNormality": "normal",
            "unknownTLV": { "type": "0xf", "length": "0x2c" }, "teDefaultMetric"
            """;

        var lsa = ReadWhole(Lsas.With("\"teDefaultMetric\"", More)).Te[0];

        Assert.Equal((900u, 0.500001, TeAnomaly.Delay), (lsa.Delay, lsa.Loss, lsa.Anomalous));
        Assert.Equal(15, Assert.Single(lsa.Printed.Omissions).SubTlvType);
    }

    [Fact]
    public void Each_vrf_is_a_database_of_its_own()
    {
        var members = Lsas.Trim()[1..];
        var json = $$"""{ "default": { "vrfName": "default", {{members}}, "red": { "vrfName": "red", {{members}} }""";

        Assert.Equal([null, null, "vrf red", "vrf red"], ReadWhole(json).Te.Select(lsa => lsa.Process));
    }

    [Fact]
    public void Json_on_which_the_parser_itself_fails_is_reported()
    {
        const string Broken = """{"ted":{-a":[{"0":"x\u00410n","b":-1.5e3,"c":true,"d":null}],"é":fals""";

        Assert.Contains("the JSON is broken", ReadWhole(Broken).Report.Warning);
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("the JSON is broken", ReadWhole("{\"ted\":" + new string('[', 100_000)).Report.Warning);

    [Fact]
    public void Other_json_is_still_searched_for_lsas() =>
        Assert.Equal(RouterLsa, ReadWhole($"{{\n  \"Hex\": \"{RouterLsa}\"\n}}\n").Te.Single().Hex);
}
