using OspfTe.Validation;

namespace OspfTe.Tests;

/// <summary>Huawei's own sub-TLVs 10 and 12, which are not those of RFC 6827.</summary>
public class HuaweiSubTlvTests
{
    private static readonly string Ten = Tlv(10, "00 00000000 00000000");
    private static readonly string Twelve = Tlv(12, "00010001");

    [Fact]
    public void They_are_kept_as_bytes_in_either_order()
    {
        Assert.All([Ten + Twelve, Twelve + Ten], subTlvs =>
        {
            var lsa = Assert.Single(Clean(ReadText(LinkLsa(subTlvs))));

            Assert.Equal(("192.0.2.2", null, null), (lsa.Neighbor, lsa.LocalTeRouterId, lsa.ExportUpward));
            Assert.Equal(["10=000000000000000000", "12=00010001"], lsa.SubTlv.Select(raw => $"{raw}").Order());
            Assert.Equal(["Huawei Private", "Huawei Private"], lsa.Tlv[0].SubTlv.Skip(2).Select(tlv => tlv.Name));
            Assert.DoesNotContain(new TeValidator().Test(lsa), finding => finding.Severity > TeSeverity.Information);
        });
    }

    [Fact]
    public void An_edit_keeps_them_and_clearing_the_raw_sub_tlvs_removes_them()
    {
        var lsa = Decode(LinkLsa(Ten + Twelve));

        Assert.EndsWith(Tlv(5, "00000007") + Ten + Twelve, lsa.But("TeMetric", 7).Hex);
        Assert.Equal(LinkLsa("")[40..], lsa.But("SubTlv", null).Hex[40..]);
    }

    [Fact]
    public void Any_other_wrong_length_is_still_a_fault()
    {
        var lsa = Decode(LinkLsa(Tlv(10, "c0000208") + Twelve));

        Assert.Equal(10, Assert.Single(lsa.Content.Faults).Type);
        Assert.Equal("0.1.0.1", lsa.ExportUpward);
    }
}
