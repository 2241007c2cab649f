using OspfTe.Input;

namespace OspfTe.Tests;

public class EncapsulationTests
{
    private static readonly string V4 = Ipv4(Update(RouterLsa));

    /// <summary>
    /// The comment of each frame names its encapsulation. An Interop test has tshark find the same LSAs.
    /// </summary>
    [Fact]
    public void Every_encapsulation_gives_its_lsa()
    {
        var lsas = Clean(Read(File.ReadAllBytes(Data("captures/encapsulations.pcapng"))));

        Assert.Equal(Enumerable.Range(1, 44), lsas.Select(lsa => (int)lsa.Instance));
    }

    [Theory]
    [InlineData("juniper-eth.pcap", 0xa777)]
    [InlineData("juniper-eth-ext.pcap", 0xa777)]
    [InlineData("vxlan.pcap", 0x6516)]
    [InlineData("tzsp.pcap", 0x6516)]
    [InlineData("esp-null.pcap", 0x9029)]
    public void A_sample_gives_the_lsa_that_tshark_shows(string file, int checksum) =>
        Assert.Equal(checksum, Assert.Single(Clean(Read(Case(file)))).Checksum);

    [Fact]
    public void A_pseudowire_without_a_control_word_gives_both_its_updates() =>
        Assert.Equal([1, 2], Clean(Read(Case("mixed-pw.pcap"))).Select(lsa => lsa.Frame.Value));

    [Fact]
    public void A_fragment_whose_id_was_used_long_before_is_no_echo() =>
        Assert.Contains("1 IP packet with fragments missing", Read(Case("frag-id-reuse-lost.pcap")).Report.Warning);

    [Fact]
    public void A_fragment_with_other_bytes_is_no_echo()
    {
        var packet = Update(RouterLsa).Replace(" ", "");
        var capture = Pcap(
            101,
            Ipv4(packet[..48], fragment: 0x2000),
            Ipv4(packet[48..], fragment: 3),
            Ipv4(packet[48..^2] + "ff", fragment: 3)
        );

        Assert.Contains("fragments missing", Read(Raw(capture)).Report.Warning);
    }

    [Fact]
    public void A_git_lfs_pointer_is_named() =>
        Assert.Contains("git lfs pull", Assert.Single(Read(Case("lfs-pointer.pcap")).Report.Errors).Message);

    [Fact]
    public void Esp_is_not_read_unless_the_ospf_checksum_is_right()
    {
        var capture = Case("esp-null.pcap");
        capture[^40] ^= 1;

        var (lsas, report) = Read(capture);

        Assert.Empty(lsas);
        Assert.Contains("encrypted with IPsec ESP", report.Warning);
    }

    [Theory]
    [InlineData("ff020000000000000000000000000005", true)]
    [InlineData("ff020000000000000000000000000006", true)]
    [InlineData("ff0200000000000000000001ff000005", false)]
    public void Only_the_two_groups_of_ospf_are_taken_for_it(string destination, bool isOspf)
    {
        var payload = new Input.IpPayload(50, []) { Addresses = Raw(new string('0', 32) + destination) };

        Assert.Equal(isOspf, payload.IsForOspfRouters);
    }

    public static readonly TheoryData<string, string> Unreadable = new()
    {
        { "1 MACsec frame", Ethernet("2c000000 0001aaaa", "88e5") },
        { "1 L2TP packet", Ethernet(Ipv4("00000001 aaaaaaaa", 115)) },
        { "1 WireGuard packet", Ethernet(Udp(51820, "04000000")) },
        { "neither Ethernet nor IP", Ethernet(Udp(37008, "01000012 01 aaaa")) },
        { "neither Ethernet nor IP", Ethernet(Ipv4("3001 880b 00000000 00000000", 47)) },
        { "multilink", Ethernet("1100 0001 0006 003d c0000001", "8864") },
        { "more than 8 nested", Enumerable.Range(0, 9).Aggregate(Ethernet(V4), (frame, _) => Vxlan(frame)) },
    };

    [Theory]
    [MemberData(nameof(Unreadable))]
    public void A_frame_that_may_hide_ospf_is_named_even_beside_lsas(string words, string frame)
    {
        var (lsas, report) = Read(Raw(Pcap(1, Ethernet(V4), frame)));

        Assert.Single(lsas);
        Assert.Contains(words, report.Warning);
        Assert.Contains("(frame 2)", report.Warning);
    }

    [Fact]
    public void A_capture_without_ospf_says_what_it_holds_and_one_with_ospf_does_not()
    {
        string[] others =
        [
            Ethernet(Udp(4791, "08000000")),
            Ethernet(Ipv4("00b3c000", 6)),
            Ethernet("fefe03 831b", "0005"),
            Ethernet(Ipv4("c000 0035 05c8 0000", 17, fragment: 0x2000)),
        ];

        Assert.Contains(
            "4 frames, 1 UDP packet on port 4791, 1 TCP packet, 1 IS-IS packet, 1 UDP packet on port 53",
            Read(Raw(Pcap(1, others))).Report.Warning
        );
        Assert.Single(Clean(Read(Raw(Pcap(1, [.. others, Ethernet(V4)])))));
    }

    [Fact]
    public void Tunnels_and_unreadable_frames_cost_no_memory()
    {
        string[] frames =
        [
            Vxlan(Ethernet(V4)),
            Ethernet("00011140" + Ethernet(V4), "8847"),
            Ethernet(Ipv4("00000100 00000001" + new string('a', 128), 50)),
            Ethernet(Ipv4("c000 0035 05c8 0000", 17, fragment: 0x2000)),
            Ethernet("2c000000 0001aaaa", "88e5"),
        ];

        long Allocated(int times)
        {
            var capture = new MemoryStream(
                Raw(Pcap(1, [.. Enumerable.Repeat(frames, times).SelectMany(each => each)]))
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            new LsaReader((in Database.LsaCopy _) => { }, default).Read(capture);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // That is less than a byte for each frame. A collection on another thread can move the count by 8 kB.
        Allocated(20);
        Assert.InRange(Allocated(4000) - Allocated(20), -16_000, 16_000);
    }

    private static byte[] Case(string file) => File.ReadAllBytes(Data($"cases/{file}"));

    private static string Udp(int port, string payload) =>
        Ipv4($"c000{port:x4}{8 + Size(payload):x4}0000{payload}", 17);

    private static string Vxlan(string frame) => Ethernet(Udp(4789, "08000000 00006400" + frame));
}
