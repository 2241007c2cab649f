namespace OspfTe.Tests;

/// <summary>RFC 8330 section 4.2: of several bandwidths for one level, the lowest is used.</summary>
public class SharedLevelTests
{
    [Fact]
    public void The_lowest_counts_across_two_descriptors()
    {
        var lsas = Clean(Read(File.ReadAllBytes(Data("cases/two-iscd.pcap")))).FindAll(lsa => lsa.Kind == TeKind.Link);

        Assert.Equal(["99.99%=100M", "99.99%=100M"], lsas.Select(lsa => lsa.AvailabilityLevel.ToString()));
        Assert.Equal(
            ["99.99%=100M", "99.99%=100M"],
            lsas[0].EffectiveDescriptors.Select(descriptor => descriptor.AvailabilityLevel.ToString())
        );
    }

    [Fact]
    public void A_level_that_another_descriptor_sends_as_zero_is_not_offered()
    {
        var lsa = Decode(LinkLsa(Iscd(5, Level(0.999, 4e8) + Level(0.9999, 2e8)) + Iscd(5, Level(0.9999, 0))));

        Assert.Equal(0.999, lsa.Availability);
        Assert.Equal("99.9%=400M;99.99%=0", lsa.AvailabilityLevel.ToString());
    }

    [Theory]
    [InlineData(52, 1)]
    [InlineData(5, 2)]
    public void Another_switching_type_or_encoding_is_an_alternative(int type, int encoding)
    {
        var lsa = Decode(LinkLsa(Iscd(5, Level(0.9999, 4e8)) + Iscd(type, Level(0.9999, 1e8), encoding)));

        Assert.Equal("99.99%=400M", lsa.AvailabilityLevel.ToString());
    }

    [Fact]
    public void The_descriptors_themselves_are_shown_as_sent()
    {
        var lsa = Decode(LinkLsa(Iscd(5, Level(0.9999, 4e8)) + Iscd(5, Level(0.9999, 1e8))));

        Assert.Equal([4e8, 1e8], lsa.SwitchingCapability.Select(each => each.AvailabilityLevel[0].Bandwidth));
    }
}
