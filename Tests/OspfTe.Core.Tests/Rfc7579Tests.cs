using System.Globalization;
using System.Text.Json;
using OspfTe.Wire;

namespace OspfTe.Tests;

/// <summary>The worked examples of RFC 7579 appendix A.</summary>
public class Rfc7579Tests
{
    private static readonly string[] SevenChannels =
    [
        "192.0THz",
        "192.5THz",
        "193.1THz",
        "193.9THz",
        "194.0THz",
        "195.2THz",
        "195.8THz",
    ];

    private static JsonElement Example(string id) =>
        Json("vectors/rfc7579-appendix-a.json")
            .GetProperty("examples")
            .EnumerateArray()
            .Single(example => example.GetProperty("id").GetString() == id);

    private static string Hex(string id) => Example(id).GetProperty("hex").GetString();

    [Fact]
    public void The_link_set_is_a_range_of_inputs()
    {
        var matrix = "10100000" + Hex("A.1") + "0080000800000001";

        Assert.Equal(
            "3-42 -> 1",
            Decode(Framed(Tlv(5, Tlv(14, matrix)))).ConnectivityMatrix[0].Connection[0].ToString()
        );
        Assert.Equal(Raw(matrix), ConnectivityMatrix.Create(1, true, "3-42 -> 1").ToBytes());
    }

    [Theory]
    [InlineData("A.2-bitmap")]
    [InlineData("A.2-list")]
    public void Both_label_sets_are_seven_channels_and_we_need_no_more_octets(string id)
    {
        var built = new RestrictionSpec { Label = SevenChannels }.Build();

        Assert.Equal(SevenChannels, Decode(LinkLsa(Tlv(34, "ff009708" + Hex(id)))).PortLabelRestriction[0].Label);
        Assert.Equal(SevenChannels, built.Label);
        Assert.InRange(built.ToBytes().Length - 4, 8, Size(Hex(id)));
    }

    [Theory]
    [InlineData("A.3", "3-42 -> 1|2 -> 3-42|2 -> 1|43-82 -> 2|1 -> 43-82|1 -> 2")]
    [InlineData("A.4", "3-42 <-> 1|2 <-> 43-82|1 <-> 2")]
    public void The_roadm_connects_what_the_rfc_says(string id, string meaning)
    {
        var matrix = Decode(Framed(Tlv(5, Tlv(14, Hex(id))))).ConnectivityMatrix[0];
        var expected = Example(id).GetProperty("connectivity");

        Assert.Equal(Raw(Hex(id)), ConnectivityMatrix.Create(1, true, meaning.Split('|')).ToBytes());
        Assert.All(expected.GetProperty("reachable").EnumerateArray(), pair =>
            Assert.True(matrix.Connects(pair[0].GetInt32(), pair[1].GetInt32()))
        );
        Assert.All(expected.GetProperty("notReachable").EnumerateArray(), pair =>
            Assert.False(matrix.Connects(pair[0].GetInt32(), pair[1].GetInt32()))
        );
        Assert.Equal(
            expected.GetProperty("orderedPortPairs").GetInt32(),
            Enumerable
                .Range(0, 90)
                .Sum(input => Enumerable.Range(0, 90).Count(output => matrix.Connects(input, output)))
        );
    }

    [Theory]
    [InlineData("A.3")]
    [InlineData("A.4")]
    public void The_figures_as_drawn_are_not_guessed_at(string id)
    {
        var lsa = Decode(Framed(Tlv(5, Tlv(14, Example(id).GetProperty("asDrawn").GetProperty("hex").GetString()))));

        Assert.Equal((16, false), (lsa.ConnectivityMatrix[0].MatrixId, lsa.ConnectivityMatrix[0].IsSwitched));
        Assert.Equal("MatrixReservedBitsSet", Assert.Single(new Validation.TeValidator().Test(lsa)).Rule);
    }

    [Fact]
    public void Available_labels_keep_their_priorities()
    {
        var scsi = Example("A.5").GetProperty("asWsonScsiHex").GetString();
        var built = new SwitchingCapabilitySpec
        {
            AvailableLabel = new[] { string.Join(' ', SevenChannels) + " @ 0", "195.9THz" },
        }.Build();

        Assert.All([Decode(LinkLsa(Iscd(151, scsi, 8, 0))).SwitchingCapability[0], built], descriptor =>
            Assert.Equal(
                [$"0: {string.Join(';', SevenChannels)}", "0;1;2;3;4;5;6;7: 195.9THz"],
                descriptor.AvailableLabel.Select(labels => $"{labels.Priority}: {labels.Label}")
            )
        );
        Assert.InRange(built.ToBytes().Length - 36, 8, Size(scsi));
    }

    [Fact]
    public void A_range_crosses_the_anchor_by_signed_n() =>
        Assert.Equal(
            Enumerable
                .Range(1920, 40)
                .Select(tenths => (tenths / 10m).ToString("0.0'THz'", CultureInfo.InvariantCulture)),
            Decode(LinkLsa("00220010 01009708 2002000c 2200fff5 2200001c")).PortLabelRestriction[0].Label
        );

    [Fact]
    public void A_port_range_that_runs_down_is_refused() =>
        Assert.Throws<TeValueException>(() => ConnectivityMatrix.Create(1, true, "42-3 -> 1"));
}
