using System.Text.Json;
using OspfTe.Validation;
using OspfTe.Wire;
using static OspfTe.Tests.RouterTexts;

namespace OspfTe.Tests;

/// <summary>Each layout of router output, against the values in the file beside it.</summary>
public class LayoutTests
{
    public static readonly TheoryData<string> Layouts = [.. LayoutFiles];

    private static readonly Dictionary<string, Func<TeLsa, object>> LinkValues = new()
    {
        ["router"] = lsa => lsa.AdvertisingRouter,
        ["area"] = lsa => lsa.Area,
        ["format"] = lsa => lsa.Format.ToString(),
        ["linkStateId"] = lsa => lsa.LinkStateId,
        ["instance"] = lsa => lsa.Instance,
        ["sequence"] = lsa => $"{lsa.Sequence:x8}",
        ["age"] = lsa => lsa.Age,
        ["checksum"] = lsa => $"{lsa.Checksum:x4}",
        ["length"] = lsa => lsa.Length,
        ["lsType"] = lsa => 9 + (int)lsa.Scope,
        ["options"] = lsa => lsa.Options,
        ["linkType"] = lsa => lsa.LinkType.ToString(),
        ["linkId"] = lsa => lsa.Neighbor,
        ["neighborInterfaceId"] = lsa => lsa.NeighborInterfaceId,
        ["localAddress"] = lsa => lsa.LocalAddress.SingleOrDefault(),
        ["remoteAddress"] = lsa => lsa.RemoteAddress.SingleOrDefault(),
        ["localId"] = lsa => lsa.LocalId,
        ["remoteId"] = lsa => lsa.RemoteId,
        ["teMetric"] = lsa => lsa.TeMetric,
        ["igpMetric"] = lsa => lsa.IgpMetric,
        ["maxBandwidthBps"] = lsa => lsa.MaxBandwidth,
        ["maxReservableBps"] = lsa => lsa.MaxReservableBandwidth,
        ["unreservedBps"] = lsa => lsa.UnreservedBandwidth,
        ["maxLspBps"] = lsa => lsa.SwitchingCapability.Single().MaxLspBandwidth,
        ["adminGroup"] = lsa => lsa.AdminGroup,
        ["adminGroupNames"] = lsa => lsa.Printed.Groups.Select(group => group.Name),
        ["srlg"] = lsa => lsa.Srlg,
        ["minDelayUs"] = lsa => lsa.MinDelay,
        ["maxDelayUs"] = lsa => lsa.MaxDelay,
        ["otherSubTlvs"] = lsa => lsa.SubTlv.Select(subTlv => subTlv.Type),
        ["subTlvsWithoutValue"] = lsa => lsa.Printed.Omissions.Select(omission => omission.SubTlvType),
    };

    private static readonly Dictionary<string, Func<IgpLsa, object>> IgpValues = new()
    {
        ["router"] = lsa => IpText.Format(lsa.Header.Router),
        ["area"] = lsa => IpText.Format(lsa.Origin.Area.Value),
        ["linkStateId"] = lsa => IpText.Format(lsa.Header.LinkStateId),
        ["designatedRouterAddress"] = lsa => IpText.Format(lsa.Header.LinkStateId),
        ["sequence"] = lsa => $"{lsa.Header.Sequence:x8}",
        ["age"] = lsa => lsa.Header.Age,
        ["checksum"] = lsa => $"{lsa.Printed.Checksum:x4}",
        ["length"] = lsa => lsa.Printed.Length,
        ["isAbr"] = lsa => (lsa.Body[0] & 1) != 0,
        ["links"] = LinksOf,
        ["mask"] = lsa => IpText.Format(lsa.Body[..4]),
        ["attachedRouters"] = lsa => NetworkLsaBody.ReadRouters(lsa.Body).Select(IpText.Format),
        ["hostname"] = lsa => HostNameTlv.Read(lsa.Body),
    };

    public static IEnumerable<string> LayoutFiles =>
        Directory
            .GetFiles(Data("layouts"), "*", SearchOption.AllDirectories)
            .Where(file => !file.EndsWith(".expected.json", StringComparison.Ordinal))
            .Select(file => Path.GetRelativePath(Data(""), file))
            .Order();

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_layout_gives_its_values(string file)
    {
        var expected = Json(Path.ChangeExtension(file, "expected.json"));

        var read = ReadWhole(TextOf(file));

        AssertEach(Items(expected, "links"), read.Links, LinkValues);
        AssertEach(Items(expected, "routerLsas"), OfKind(read, IgpKind.Router), IgpValues);
        AssertEach(Items(expected, "networkLsas", "networks"), OfKind(read, IgpKind.Network), IgpValues);
        AssertEach(Items(expected, "routerInformation"), OfKind(read, IgpKind.RouterInformation), IgpValues);
        foreach (var item in Items(expected, "routers", "links"))
        {
            if (item.TryGetProperty("routerAddress", out var address))
            {
                var addresses = read.Te.Select(lsa => (lsa.AdvertisingRouter, lsa.RouterAddress));
                Assert.Contains((item.GetProperty("router").GetString(), address.GetString()), addresses);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void A_layout_gives_no_error_and_no_warning_but_for_values_that_it_does_not_print(string file)
    {
        var lacksValues = TextOf(Path.ChangeExtension(file, "expected.json")).Contains("subTlvsWithoutValue");

        var read = ReadWhole(TextOf(file));

        Assert.True(read.IsSilent != lacksValues, read.Report.Warning);
        Assert.DoesNotContain(read.Te.SelectMany(new TeValidator().Test), finding =>
            finding.Severity == TeSeverity.Error
        );
    }

    /// <summary>These layouts print every bit, so the router's checksum proves each of our octets.</summary>
    [Theory]
    [InlineData("zebos-opaque-area.txt")]
    [InlineData("nxos-doubled-labels.txt")]
    [InlineData("frr-2026-opaque-area-srlg.txt")]
    [InlineData("huawei-lsdb-private-subtlvs.txt")]
    [InlineData("igp/arista-router.txt")]
    [InlineData("igp/huawei-router-network.txt")]
    [InlineData("igp/junos-router-network.txt")]
    [InlineData("igp/nokia-router-network.txt")]
    [InlineData("igp/nxos-router-network.txt")]
    public void The_rebuilt_octets_have_the_printed_checksum(string file)
    {
        var read = ReadWhole(TextOf($"layouts/{file}"));

        var sums = read
            .Te.Select(lsa => (lsa.Printed.Checksum, LsaHeader.ChecksumOf(lsa.Bytes)))
            .Concat(read.Igp.Select(lsa => (lsa.Printed.Checksum, LsaHeader.ChecksumOf(lsa.Bytes))))
            .ToList();
        Assert.NotEmpty(sums);
        Assert.All(sums, sum => Assert.Equal(sum.Checksum, sum.Item2));
    }

    [Fact]
    public void All_layouts_may_follow_one_another_in_one_log()
    {
        var texts = LayoutFiles.Select(TextOf).ToList();

        var together = ReadWhole(string.Join('\n', texts));

        Assert.Equal(texts.SelectMany(text => ReadWhole(text).Te).Select(Place), together.Te.Select(Place));
        Assert.Equal(texts.Sum(text => ReadWhole(text).Igp.Count), together.Igp.Count);

        static string Place(TeLsa lsa) => $"{lsa.Area} {lsa.Hex}";
    }

    private static List<IgpLsa> OfKind(WholeReading read, IgpKind kind) => read.Igp.FindAll(lsa => lsa.Kind == kind);

    private static List<JsonElement> Items(JsonElement expected, params string[] names) =>
        [
            .. expected
                .EnumerateObject()
                .Where(list => names.Contains(list.Name))
                .SelectMany(list => list.Value.EnumerateArray()),
        ];

    private static void AssertEach<T>(
        List<JsonElement> expected,
        List<T> actual,
        Dictionary<string, Func<T, object>> values
    )
    {
        Assert.Equal(expected.Count, actual.Count);
        foreach (var (wanted, lsa) in expected.Zip(actual))
        {
            foreach (var field in wanted.EnumerateObject().Where(field => field.Name != "routerAddress"))
            {
                var value = JsonSerializer.SerializeToElement(values[field.Name](lsa));
                var isAbsentList = field.Value.ValueKind == JsonValueKind.Null && value.GetRawText() == "[]";
                Assert.True(isAbsentList || JsonElement.DeepEquals(field.Value, value), $"{lsa} {field} is {value}");
            }
        }
    }

    private static List<object> LinksOf(IgpLsa lsa)
    {
        var links = new List<object>();
        foreach (var link in new RouterLsaBody.LinkCursor(lsa.Body, lsa.Format))
        {
            links.Add(
                new
                {
                    type = link.Type.ToString(),
                    linkId = IpText.Format(link.Id),
                    linkData = IpText.Format(link.Data),
                    metric = link.Metric,
                }
            );
        }

        return links;
    }
}
