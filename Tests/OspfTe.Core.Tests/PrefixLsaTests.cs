using OspfTe.Wire;

namespace OspfTe.Tests;

/// <summary>The bodies are written out from RFC 2328 A.4 and RFC 5340 A.4.</summary>
public class PrefixLsaTests
{
    [Theory]
    [InlineData("198.51.100.77/24", "198.51.100.0/24")]
    [InlineData("198.51.100.77", "198.51.100.77/32")]
    [InlineData("255.255.255.255/0", "0.0.0.0/0")]
    [InlineData("2001:DB8::ffff:0:0:1/65", "2001:db8:0:0:8000::/65")]
    public void A_prefix_loses_its_host_bits(string text, string expected) =>
        Assert.Equal(expected, $"{IpPrefix.Parse(text)}");

    [Theory]
    [InlineData("198.51.100.0/33")]
    [InlineData("198.51.100.0/")]
    [InlineData("198.51.100/24")]
    [InlineData("::/-1")]
    public void A_bad_prefix_is_refused(string text) => Assert.Throws<TeValueException>(() => IpPrefix.Parse(text));

    [Fact]
    public void A_prefix_holds_nothing_of_the_other_family()
    {
        Assert.True(IpPrefix.Parse("0.0.0.0/0").Contains(IpPrefix.Parse("32.1.13.184")));
        Assert.False(IpPrefix.Parse("0.0.0.0/0").Contains(IpPrefix.Parse("2001:db8::")));
    }

    [Fact]
    public void The_mask_of_a_summary_is_applied_to_its_ID()
    {
        var summary = SummaryLsaBody.ReadPrefix(Lsa("0203 c63364ff", "ffffff00 0001000a"), TeFormat.OspfV2).Value;

        Assert.Equal(("198.51.100.0/24", 65546u), ($"{summary.Prefix}", summary.Metric));
    }

    [Fact]
    public void An_OSPFv3_external_has_its_forwarding_address_after_the_prefix()
    {
        var lsa = Lsa("4005 00000001", "06000014 21080000 20010db8 80000000 20010db8 00000000 00000000 00000009");
        var external = ExternalLsaBody.Read(lsa, TeFormat.OspfV3);

        Assert.Equal(
            "2001:db8:8000::/33 20 2001:db8::9/128",
            $"{external.Route.Prefix} {external.Route.Metric} {external.ForwardingAddress}"
        );
        Assert.True(external.IsType2 && external.Propagates);
        Assert.Null(ExternalLsaBody.Read(lsa.AsSpan(0, lsa.Length - 4), TeFormat.OspfV3));
    }

    [Fact]
    public void A_list_that_is_cut_short_keeps_its_whole_prefixes()
    {
        var body = IntraAreaPrefixLsaBody.Read(Bytes("00022001 00000000 c0000201 20000007 20010db8 40000007 20010db8"));

        Assert.Equal(["2001:db8::/32"], body.Prefixes.Select(each => $"{each.Prefix}"));
        Assert.False(body.IsWhole);
    }

    private static byte[] Lsa(string typeAndId, string body) =>
        Bytes($"0001 {typeAndId} c0000201 80000001 00000000 {body}");

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));
}
