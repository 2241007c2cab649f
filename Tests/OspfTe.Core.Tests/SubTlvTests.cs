using OspfTe.Wire;

namespace OspfTe.Tests;

/// <summary>Each value and its octets, in both directions.</summary>
public class SubTlvTests
{
    public static readonly TheoryData<string, string> OfLink = new()
    {
        { "LocalAddress=198.51.100.1;198.51.100.2", Tlv(3, "c6336401 c6336402") },
        { "RemoteAddress=198.51.100.2", Tlv(4, "c6336402") },
        { "TeMetric=4294967295", Tlv(5, "ffffffff") },
        { "MaxBandwidth=100000000000", Tlv(6, "503a43b7") },
        { "MaxReservableBandwidth=10000000000", Tlv(7, "4e9502f9") },
        {
            "UnreservedBandwidth=" + string.Join(';', Enumerable.Repeat("1000000000", 7)) + ";0",
            Tlv(8, string.Concat(Enumerable.Repeat("4cee6b28", 7)) + "00000000")
        },
        { "AdminGroup=2147483649", Tlv(9, "80000001") },
        { "LocalId=7&RemoteId=9", Tlv(11, "00000007 00000009") },
        { "ExportUpward=0.0.0.1&ExportDownward=0.0.0.2", Tlv(12, "00000001") + Tlv(13, "00000002") },
        { "Protection=DedicatedOnePlusOne", Tlv(14, "10000000") },
        { "SwitchingCapability=type Psc1, encoding Packet, max 400M, min 8k, mtu 9000", Iscd(1, "447a0000 2328 0000") },
        {
            "SwitchingCapability=type Tdm, encoding Sdh, max 400M, min 8k, indication 1",
            Iscd(100, "447a0000 01000000", 5)
        },
        {
            "SwitchingCapability=type L2scScsi, encoding Ethernet, max 400M, levels 99.999%=100M",
            Iscd(52, "000a0008 3f7fff58 4b3ebc20", 2)
        },
        { "SwitchingCapability=type OtnTdm, encoding Oduk, max 400M, scsi 01020304", Iscd(110, "01020304", 12) },
        {
            "SwitchingCapability=type WsonLsc, encoding Lambda, max 0, spacing 100GHz, backup 195.9THz @ 0",
            Iscd(151, Tlv(2, "80000000 00010008 2200001c"), 8, 0)
        },
        {
            "SwitchingCapability=type FlexiGridLsc, encoding Lambda, max 0, free 193.1THz..193.11875THz @ 0=25GHz",
            Iscd(152, Tlv(11, "80000000 0002 0000 50000004 f0000000"), 8, 0)
        },
        { "Srlg=101;4294967295", Tlv(16, "00000065 ffffffff") },
        { "BandwidthModel=1&BandwidthConstraint=1000000000;0", Tlv(17, "01000000 4cee6b28 00000000") },
        { "UnconstrainedLspCount=3", Tlv(23, "00000003") },
        { "AdjustmentCapability=lower Lsc Lambda, upper Psc1 Packet, max 1G", Tlv(25, "96080101" + Bps(1e9, 8)) },
        { "ExtendedAdminGroup=5;1", Tlv(26, "00000005 00000001") },
        { "Delay=1500&Anomalous=Delay", Tlv(27, "800005dc") },
        { "MinDelay=1&MaxDelay=16777215", Tlv(28, "00000001 00ffffff") },
        { "DelayVariation=80", Tlv(29, "00000050") },
        { "Loss=50.331642", Tlv(30, "00fffffe") },
        {
            "ResidualBandwidth=1000000000&AvailableBandwidth=0&UtilizedBandwidth=10000000000",
            Tlv(31, "4cee6b28") + Tlv(32, "00000000") + Tlv(33, "4e9502f9")
        },
        { "PortLabelRestriction=type ChannelCount, switching WsonLsc Lambda, channels 1", "00220008ff01970800000001" },
        {
            "PortLabelRestriction=matrix 1, type SimpleLabel, switching WsonLsc Lambda, labels 192.0THz..195.9THz, spacing 100GHz",
            Tlv(34, "01009708 2002000c 2200fff5 2200001c")
        },
        {
            "PortLabelRestriction=type SimpleLabel, switching WsonLsc Lambda, except 193.15THz, spacing 50GHz",
            Tlv(34, "ff009708 10010008 24000001")
        },
        {
            "PortLabelRestriction=type SimpleLabel, switching WsonLsc Lambda, except 1451nm..1511nm",
            Tlv(34, "ff009708 3002000c 4200ffff 42000002")
        },
        {
            "PortLabelRestriction=type SimpleLabel, switching FlexiGridLsc Lambda, labels 193.05THz/50GHz",
            Tlv(34, "ff009808 0001000c 6a00fff8 00040000")
        },
        {
            "PortLabelRestriction=type LabelRange, switching Psc1 Packet, labels 16..*, range 4",
            Tlv(34, "ff020101 00000004 2002000c 00000010 00000000")
        },
        {
            "PortLabelRestriction=type LinkLabelExclusivity, switching WsonLsc Lambda, ports 3-42",
            Tlv(34, "ff049708 0100000c 00000003 0000002a")
        },
        {
            "PortLabelRestriction=type FlexiGrid, switching FlexiGridLsc Lambda, grid 12.5GHz 25GHz 50GHz",
            Tlv(34, "ff059808 50202000 00040000")
        },
        { "NetworkMetric=5", Tlv(35, "00000005") },
        { "GenericMetric=128=100", Tlv(36, "80000000 00000064") },
        { "IgpMetric=10", Tlv(32770, "0000000a") },
        { "SubTlv=32768=0102030405", Tlv(32768, "0102030405") },
    };

    public static readonly TheoryData<string, string> Whole = new()
    {
        { "RouterAddress=192.0.2.1", RouterLsa },
        {
            "Format=OspfV3&RouterAddress=2001:db8::1",
            "0001a00a00000000c00002018000000113d900280003001020010db8000000000000000000000001"
        },
        {
            "Format=Draft&Instance=513&RouterAddress=192.0.2.1",
            "0001020aa8020100c00002018000000167b6001c0104c00002010000"
        },
        {
            "NodeAddress=192.0.2.9/32;2001:db8::/32",
            Framed(Tlv(5, "00010005 20c00002 09000000 00020006 20002001 0db80000"))
        },
        {
            "ConnectivityMatrix=id 171, kind fixed, connections 198.51.100.1 -> 5-*",
            Framed(Tlv(5, Tlv(14, "0ab00000 00410008 c6336401 0180000c 00000005 00000000")))
        },
        { "Kind=LinkLocal&LocalId=7", Framed(Tlv(4, Tlv(1, "00000007")), "0209", "01000000") },
        {
            "RemoteAs=65540&RemoteAsbr=192.0.2.101",
            Framed(Tlv(2, Tlv(1, "01") + Tlv(21, "00010004") + Tlv(22, "c0000265")), id: "06000001")
        },
        {
            "LocalTeRouterId=192.0.2.8&RemoteTeRouterId=192.0.2.9",
            Framed(Tlv(2, Tlv(1, "01") + Tlv(10, "c0000208 c0000209")))
        },
        {
            "Format=OspfV3&Neighbor=192.0.2.2&NeighborInterfaceId=3&LocalAddress=2001:db8::a",
            V3Lsa(Tlv(2, Tlv(1, "01") + Tlv(18, "00000003 c0000202") + Tlv(19, Ip("2001:db8::a"))))
        },
        {
            "Format=Draft&Neighbor=192.0.2.2&TeMetric=10&LocalAddress=198.51.100.1&MaxBandwidth=400000000&MaxReservableBandwidth=600000000",
            DraftLsa(Entry("0104c6336401 03044c3ebc20 04020096") + "0000")
        },
    };

    [Theory]
    [MemberData(nameof(OfLink))]
    public void A_link_value_has_these_octets(string values, string subTlvs) =>
        An_lsa_has_these_octets("Neighbor=192.0.2.2&" + values, LinkLsa(subTlvs));

    [Theory]
    [MemberData(nameof(Whole))]
    public void An_lsa_has_these_octets(string values, string hex)
    {
        var read = Decode(hex);

        Assert.All(values.Split('&').Select(value => value.Split('=', 2)), pair =>
            Assert.Equal(pair[1], Units.Plain(typeof(TeLsa).GetProperty(pair[0]).GetValue(read)))
        );
        Assert.Equal(hex, Make(values.Split('&')).Hex);
    }

    [Fact]
    public void The_fuzzer_starts_from_all_of_these() =>
        Assert.Equal(
            OfLink.Select(row => LinkLsa((string)row[1])).Concat(Whole.Select(row => (string)row[1])),
            File.ReadLines(Data("every-tlv.hex")).Skip(1)
        );

    [Theory]
    [InlineData("0001020a", "TruncatedLsa", 4)]
    [InlineData("0001020a01000000c0000201800000019e2a001c00010004", "TruncatedLsa", 18)]
    [InlineData(RouterLsa + "00000000", "BadLsaLength", 18)]
    [InlineData("00010201c0000201c00002018000000100000014", "NotTeLsa", 2)]
    public void Other_bytes_give_a_located_error(string hex, string id, int offset)
    {
        var error = Assert.Throws<OspfFormatException>(() => Decode(hex));

        Assert.Equal((id, offset), (error.ErrorId, error.Offset));
    }

    [Fact]
    public void A_malformed_sub_tlv_costs_only_itself()
    {
        var lsa = Decode(LinkLsa(Tlv(27, "000009") + Iscd(5, "000a0006 00000000 0000") + Tlv(5, "0000000a")));

        Assert.Equal((10u, null, null), (lsa.TeMetric, lsa.Delay, lsa.Availability));
        Assert.Equal("Link Delay (type 27) at offset 40 has length 3; expected 4.", lsa.Tlv[0].SubTlv[2].Fault);
    }

    [Theory]
    [InlineData("LocalAddress=10.1")]
    [InlineData("LocalAddress=010.0.0.1")]
    [InlineData("MaxBandwidth=1,500M")]
    [InlineData("MaxBandwidth=10GB")]
    [InlineData("AvailabilityLevel=99.99=100M")]
    [InlineData("TeMetric=1.5")]
    [InlineData("TeMetric=1.000")]
    [InlineData("AdminGroup=1E3")]
    [InlineData("TeMetric=4294967296")]
    [InlineData("Srlg=1,001")]
    [InlineData("Delay=16777216")]
    [InlineData("UnreservedBandwidth=1G;2G")]
    public void An_ambiguous_or_impossible_value_is_refused_by_name(string value) =>
        Assert.Equal(value.Split('=')[0], Assert.Throws<TeValueException>(() => Link(1, 2, value)).Field);

    [Theory]
    [InlineData("20.0")]
    [InlineData("2.00E+01")]
    public void A_whole_number_may_be_written_as_a_spreadsheet_does(string text) =>
        Assert.Equal(20u, Link(1, 2, $"TeMetric={text}").TeMetric);

    [Theory]
    [InlineData("1,5G", 1.5e9)]
    [InlineData("622.08 Mbit/s", 622.08e6)]
    [InlineData("10Gbps", 1e10)]
    [InlineData("1E+11", 1e11)]
    public void Bandwidth_is_read_as_plainly_meant(string text, double bits) =>
        Assert.Equal(bits, Link(1, 2, $"MaxBandwidth={text}").MaxBandwidth);
}
