using OspfTe.Validation;
using static OspfTe.Tests.Lab;

namespace OspfTe.Tests;

/// <summary>Networks with virtual links, or with no TE.</summary>
public class CoverageRuleTests
{
    private static string Virtual(int neighbor) => $"{Ip($"192.0.2.{neighbor}")}0a0909090400000a";

    // R1 - R2 and R4 - R5 have TE. R3 has only virtual links, to R2 and R4.
    private static Lab Chain() =>
        new Lab()
            .Router(1, To(2, "10.0.0.1"))
            .Router(2, To(1, "10.0.0.2"), Virtual(3))
            .Router(3, Virtual(2), Virtual(4))
            .Router(4, To(5, "10.0.1.1"), Virtual(3))
            .Router(5, To(4, "10.0.1.2"))
            .TeLink(1, 1, 2, "10.0.0.1")
            .TeLink(2, 1, 1, "10.0.0.2")
            .TeLink(4, 1, 5, "10.0.1.1")
            .TeLink(5, 1, 4, "10.0.1.2");

    [Fact]
    public void Virtual_links_join_an_area_and_need_no_te()
    {
        var findings = Findings.In(Chain().Capture);

        Assert.Empty(findings.Of("AreaPartitioned"));
        Assert.Empty(findings.Of("RouterWithoutTeLink"));
    }

    [Fact]
    public void An_area_falls_apart_without_its_virtual_link() =>
        Assert.Single(
            Findings.In(Chain().Router(3, Virtual(2)).Router(4, To(5, "10.0.1.1")).Capture).Of("AreaPartitioned")
        );

    [PublicSampleFact]
    public void A_sound_network_without_te_gets_one_note()
    {
        var files = Directory.GetFiles(PublicSampleFact.PathOf("holo"), "*.pcap");

        Assert.NotEmpty(files);
        Assert.All(files, file =>
        {
            var note = Assert.Single(Findings.In(File.ReadAllBytes(file)));
            Assert.Equal(("AreaWithoutTe", TeSeverity.Information), (note.Rule, note.Severity));
        });
    }
}
