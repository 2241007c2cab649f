using System.Globalization;
using System.Text.Json;
using OspfTe.Topology;
using OspfTe.Validation;

namespace OspfTe.Tests;

/// <summary>Captures of real FRR routers, against tshark's decode of them.</summary>
public class FrrSampleTests
{
    private static readonly Dictionary<string, Func<TeLsa, object>> Fields = new()
    {
        ["advertisingRouter"] = lsa => lsa.AdvertisingRouter,
        ["lsType"] = lsa => 9 + (int)lsa.Scope,
        ["lsId"] = lsa => lsa.LinkStateId,
        ["sequence"] = lsa => $"0x{lsa.Sequence:x8}",
        ["age"] = lsa => lsa.Age,
        ["maxAge"] = lsa => lsa.IsWithdrawn,
        ["checksum"] = lsa => $"0x{lsa.Checksum:x4}",
        ["length"] = lsa => lsa.Length,
        ["options"] = lsa => $"0x{lsa.Options:x2}",
        ["routerAddress"] = lsa => lsa.RouterAddress,
        ["hex"] = lsa => lsa.Hex,
        ["subTlvTypes"] = lsa => lsa.Tlv[^1].SubTlv.Select(sub => sub.Type).ToList(),
        ["linkType"] = lsa => (int)lsa.LinkType,
        ["linkId"] = lsa => lsa.Neighbor,
        ["localAddresses"] = lsa => lsa.LocalAddress,
        ["remoteAddresses"] = lsa => lsa.RemoteAddress,
        ["localId"] = lsa => lsa.LocalId,
        ["remoteId"] = lsa => lsa.RemoteId,
        ["teMetric"] = lsa => lsa.TeMetric,
        ["maxBandwidth"] = lsa => Bytes(lsa.MaxBandwidth),
        ["maxReservableBandwidth"] = lsa => Bytes(lsa.MaxReservableBandwidth),
        ["unreservedBandwidth"] = lsa => lsa.UnreservedBandwidth.Select(bits => Bytes(bits)).ToList(),
        ["adminGroup"] = lsa => lsa.AdminGroup,
        ["srlgs"] = lsa => lsa.Srlg,
        ["delay"] = lsa => lsa.Delay,
        ["delayAnomalous"] = lsa => (lsa.Anomalous & TeAnomaly.Delay) > 0,
        ["minDelay"] = lsa => lsa.MinDelay,
        ["maxDelay"] = lsa => lsa.MaxDelay,
        ["minMaxDelayAnomalous"] = lsa => (lsa.Anomalous & TeAnomaly.MinMaxDelay) > 0,
        ["delayVariation"] = lsa => lsa.DelayVariation,
        ["lossPercent"] = lsa => lsa.Loss,
        ["lossAnomalous"] = lsa => (lsa.Anomalous & TeAnomaly.Loss) > 0,
        ["residualBandwidth"] = lsa => Bytes(lsa.ResidualBandwidth),
        ["availableBandwidth"] = lsa => Bytes(lsa.AvailableBandwidth),
        ["utilizedBandwidth"] = lsa => Bytes(lsa.UtilizedBandwidth),
        ["remoteAs"] = lsa => lsa.RemoteAs,
        ["remoteAsbr"] = lsa => lsa.RemoteAsbr,
    };

    // These say again what another key says, or are checked by themselves.
    private static readonly string[] Repeats = ["opaqueType", "opaqueId", "lossUnits", "link", "seen", "otherSubTlvs"];

    private static double? Bytes(double? bits) => (float?)(bits / 8);

    private static List<TeLsa> Copies(string name) => Read(File.ReadAllBytes(Data($"frr/{name}"))).Lsas;

    private static void AssertAgrees(JsonElement expected, TeLsa lsa)
    {
        // tshark was made to read opaque type 168 as RFC 3630, which for us it is not.
        var link =
            expected.TryGetProperty("link", out var found) && lsa.Format != TeFormat.Draft
                ? found.EnumerateObject().ToList()
                : [];
        foreach (
            var field in expected
                .EnumerateObject()
                .Concat(link)
                .Where(field =>
                    !Repeats.Contains(field.Name) && !(lsa.Format == TeFormat.Draft && field.Name == "routerAddress")
                )
        )
        {
            Assert.True(
                JsonElement.DeepEquals(field.Value, JsonSerializer.SerializeToElement(Fields[field.Name](lsa))),
                $"{lsa} {field}"
            );
        }

        foreach (
            var other in link.Where(field => field.Name == "otherSubTlvs")
                .SelectMany(field => field.Value.EnumerateArray())
        )
        {
            Assert.Contains(
                (other.GetProperty("type").GetInt32(), other.GetProperty("hex").GetString()),
                lsa.Tlv[^1].SubTlv.Select(sub => (sub.Type, sub.Hex))
            );
        }
    }

    [Theory]
    [InlineData("any-sll.pcap")]
    [InlineData("any-sll2.pcap")]
    [InlineData("ethernet-broadcast.pcap")]
    [InlineData("ethernet-md5.pcap")]
    [InlineData("ethernet-p2p.pcap")]
    [InlineData("ethernet-p2p.pcapng")]
    [InlineData("fragmented.pcap")]
    [InlineData("opaque168.pcap")]
    [InlineData("unknown-subtlvs.pcap")]
    public void Every_instance_agrees_with_tshark_and_breaks_no_must(string capture)
    {
        var expected = Json($"frr/expected/{Path.GetFileNameWithoutExtension(capture)}.json")
            .GetProperty("lsas")
            .EnumerateArray()
            .ToList();
        var instances = Copies(capture).GroupBy(lsa => (lsa.Hex[4..], lsa.IsWithdrawn)).ToList();

        Assert.Equal(expected.Count, instances.Count);
        foreach (var instance in expected)
        {
            var copies = instances.Single(same => same.First().Hex == instance.GetProperty("hex").GetString());
            AssertAgrees(instance, copies.First());
            Assert.Equal(
                instance
                    .GetProperty("seen")
                    .EnumerateArray()
                    .Select(seen => (seen.GetProperty("frame").GetInt64(), seen.GetProperty("age").GetInt32())),
                copies.Select(copy => (copy.Frame.Value, copy.Age))
            );
        }

        Assert.DoesNotContain(
            Copies(capture).SelectMany(new TeValidator().Test).Concat(new TeValidator().TestNetwork(Copies(capture))),
            finding => finding.Severity == TeSeverity.Error
        );
    }

    [Theory]
    [InlineData("any-sll2.pcap")]
    [InlineData("api-lsdb.hex")]
    public void The_database_is_the_routers_own(string file)
    {
        var database = new LsaDatabase();
        Copies(file).ForEach(database.Add);

        Assert.Equal(
            Json("frr/expected/final-lsdb.json")
                .GetProperty("lsas")
                .EnumerateArray()
                .Where(lsa => !lsa.GetProperty("maxAge").GetBoolean())
                .Select(lsa => lsa.GetProperty("hex").GetString()[4..])
                .Order(),
            database.Current().Select(lsa => lsa.Hex[4..]).Order()
        );
    }

    [Fact]
    public void The_text_agrees_with_the_capture_to_the_printed_precision()
    {
        var printed = Copies("show/database-opaque-area.txt").Concat(Copies("show/database-opaque-as.txt")).ToList();

        Assert.Equal(15, printed.Count);
        Assert.All(printed, lsa =>
        {
            var captured = Copies("any-sll2.pcap")
                .First(copy =>
                    (copy.ToString(), copy.Sequence, copy.Checksum, copy.Length)
                    == (lsa.ToString(), lsa.Sequence, lsa.Checksum, lsa.Length)
                );
            Assert.Equal(
                (true, null, captured.RouterAddress, captured.Options),
                (lsa.IsRebuilt, lsa.ChecksumValid, lsa.RouterAddress, lsa.Options)
            );
            Assert.All(TeField.OfLink, field => Assert.Equal(AsPrinted(field, captured), AsPrinted(field, lsa)));
        });
        Assert.Empty(NetworkComparison.Compare(TeNetwork.Of(Copies("any-sll2.pcap")), TeNetwork.Of(printed)));

        static string AsPrinted(TeField field, TeLsa lsa) =>
            string.Join(
                ' ',
                ValueReader
                    .Items(lsa.Get(field))
                    .Select(value =>
                        value is double number
                            ? (number / (field == TeField.Loss ? 1 : 8)).ToString("G6", CultureInfo.InvariantCulture)
                            : $"{value}"
                    )
            );
    }
}
