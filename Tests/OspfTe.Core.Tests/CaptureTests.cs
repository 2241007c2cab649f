using System.IO.Compression;
using System.Text;
using OspfTe.Database;
using OspfTe.Input;

namespace OspfTe.Tests;

public class CaptureTests
{
    private static readonly string V4 = Ipv4(Update(RouterLsa)),
        Second = LinkLsa(""),
        Section = Block(0x0A0D0D0A, "1a2b3c4d 00010000 ffffffffffffffff");
    private static readonly string V3 = V3Lsa(Tlv(3, Ip("2001:db8::1")));

    public static readonly TheoryData<string, int, string> Frames = new()
    {
        { "Ethernet, padded", 1, Ethernet(V4) + "00000000" },
        { "two VLAN tags", 1, Ethernet("0064 8100 0065 0800" + V4, "88a8") },
        { "Linux SLL", 113, "0000 0001 0006 00005e0053010000 0800" + V4 },
        { "Linux SLL2", 276, "0800 0000 00000002 0001 00 06 00005e0053010000" + V4 },
        { "raw IP", 101, V4 },
        { "BSD loopback", 0, "02000000" + V4 },
        { "PPP", 9, "ff03 0021" + V4 },
        { "PPP, compressed", 9, "21" + V4 },
        { "Cisco HDLC", 104, "0f00 0800" + V4 },
        { "Frame Relay, RFC 2427", 107, "1841 03cc" + V4 },
        { "Frame Relay, Cisco", 107, "1841 0800" + V4 },
        { "MPLS", 1, Ethernet("00010040 00011140" + V4, "8847") },
        { "MPLS pseudowire", 1, Ethernet("00011140 00000000" + Ethernet(V4), "8847") },
        { "GRE with key", 101, Ipv4("2000 0800 00000001" + V4, 47) },
        { "ERSPAN I", 101, Ipv4("0000 88be" + Ethernet(V4), 47) },
        { "ERSPAN II", 101, Ipv4("1000 88be 00000001 10000001 00000000" + Ethernet(V4), 47) },
        {
            "ERSPAN III",
            101,
            Ipv4("1000 22eb 00000001 20000001 00000000 00000001 0000000000000000" + Ethernet(V4), 47)
        },
        { "eight tunnels", 101, Tunnels(8) },
        { "MD5 digest", 101, Ipv4(Update(RouterLsa, authentication: "0002 0000011000000001") + new string('a', 32)) },
        {
            "IPv6 extension headers and AH",
            1,
            Ethernet(
                Ipv6(
                    "3c00 000000000000"
                        + "3300 000000000000"
                        + "5904 0000 00000100 00000001 000000000000000000000000"
                        + UpdateV3(V3),
                    0
                ),
                "86dd"
            )
        },
        { "OSPFv3 trailer", 101, Ipv6(UpdateV3(V3) + "0001 0030 0000 0001 0000000000000001" + new string('b', 64)) },
    };

    private static string Tunnels(int depth) => depth == 0 ? V4 : Ipv4("0000 0800" + Tunnels(depth - 1), 47);

    private static byte[] Gzip(byte[] plain)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.NoCompression))
        {
            gzip.Write(plain);
        }

        return packed.ToArray();
    }

    [Theory]
    [MemberData(nameof(Frames))]
    public void The_lsa_is_found_under(string name, int linkType, string frame)
    {
        var lsa = Assert.Single(Clean(Read(Raw(Pcap(linkType, frame)))));

        Assert.Equal(
            (name, name.Contains("v6") || name.Contains("v3") ? V3 : RouterLsa, "0.0.0.7", 1L),
            (name, lsa.Hex, lsa.Area, lsa.Frame.Value)
        );
        Assert.Equal(DateTime.UnixEpoch.AddSeconds(1_700_000_001.5), lsa.Time);
    }

    [Fact]
    public void Little_endian_nanoseconds_and_gzip_are_recognised()
    {
        var capture = Raw(
            $"4d3cb2a1 02000400 00000000 00000000 00000400 65000000  01000000 c8000000 {Size(V4):x2}000000 {Size(V4):x2}000000 {V4}"
        );

        Assert.All([capture, Gzip(capture)], file =>
            Assert.Equal(DateTime.UnixEpoch.AddTicks(10_000_002), Assert.Single(Clean(Read(file))).Time)
        );
    }

    [Fact]
    public void Each_pcapng_section_has_its_own_byte_order_interfaces_and_clocks()
    {
        var big =
            Section
            + Block(1, "0001 0000 00000000")
            + Block(1, "0065 0000 00000000 0009 0001 8a000000 000e 0008 0000000000000064")
            + Block(5, "00000000 00000000 00000000")
            + Block(6, $"00000001 00000000 00000600 {Size(V4):x8}{Size(V4):x8}{V4}")
            + Block(3, $"{14 + Size(V4):x8}{Ethernet(V4)}");

        var lsas = Clean(Read([.. Raw(big), .. File.ReadAllBytes(Data("frr/ethernet-p2p.pcapng"))]));

        Assert.Equal([DateTime.UnixEpoch.AddSeconds(101.5), null], lsas.Take(2).Select(lsa => lsa.Time));
        Assert.Equal(26, lsas.Count);
    }

    [Theory]
    [InlineData(false, "012")]
    [InlineData(false, "210")]
    [InlineData(false, "001122")]
    [InlineData(true, "201")]
    public void Fragments_are_reassembled_in_any_order_and_when_seen_twice(bool isV6, string order)
    {
        var packet = (isV6 ? UpdateV3(V3) : Update(RouterLsa)).Replace(" ", "");
        string Fragment(int i) =>
            packet[(48 * i)..Math.Min(packet.Length, 48 * (i + 1))] is var data && isV6
                ? Ipv6($"5900{(24 * i) | (i < 2 ? 1 : 0):x4}00000009{data}", 44)
                : Ipv4(data, fragment: (3 * i) | (i < 2 ? 0x2000 : 0));

        Assert.Equal(
            isV6 ? V3 : RouterLsa,
            Assert.Single(Clean(Read(Raw(Pcap(101, [.. order.Select(digit => Fragment(digit - '0'))]))))).Hex
        );
    }

    public static readonly TheoryData<string, string, int> Damaged = new()
    {
        { "cut off", Pcap(101, V4, Ipv4(Update(RouterLsa + Second, 2)))[..^8], 2 },
        {
            "snap length",
            Pcap(101)
                + $"00000001 00000000 00000050 00000074 {Ipv4(Update(RouterLsa + Second, 2)).Replace(" ", "")[..160]}",
            1
        },
        {
            "cut off",
            Section
                + Block(1, "0065 0000 00000000")
                + Block(6, $"00000000 00000000 00000000 {Size(V4):x8}{Size(V4):x8}{V4}")[..^4],
            1
        },
        {
            "fragments missing",
            Pcap(101, Ipv4(Update(RouterLsa + Second, 2).Replace(" ", "")[..128], fragment: 0x2000)),
            1
        },
        { "more than 8 nested", Pcap(101, Tunnels(9), V4), 1 },
        { "bad checksum", Pcap(101, Ipv4(Update(RouterLsa[..^2] + "02" + Second, 2))), 2 },
        { "length or the LSA count", Pcap(101, Ipv4(Update(RouterLsa + Second[..36] + "0004" + Second[40..], 2))), 1 },
        { "length or the LSA count", Pcap(101, Ipv4(Update(RouterLsa, int.MaxValue))), 1 },
        { "malformed TLV", Pcap(101, Ipv4(Update(LinkLsa(Tlv(5, "00"))))), 1 },
        { "ESP", Pcap(101, Ipv6("00000100 00000001 aaaaaaaa", 50)), 0 },
        { "link type 105", Pcap(105, V4), 0 },
        {
            "Only LS Updates",
            Pcap(101, Ipv4("0205002c c0000201 00000000 0000 0000 0000000000000000" + RouterLsa[..40])),
            0
        },
        { "login banner", Convert.ToHexString("Authorised use only\r\n"u8) + Pcap(101, V4), 1 },
        { "holds nothing", "", 0 },
    };

    [Theory]
    [MemberData(nameof(Damaged))]
    public void Damage_is_named_and_all_that_is_whole_is_kept(string cause, string capture, int count)
    {
        var (lsas, report) = Read(Raw(capture));

        Assert.Contains(cause, report.Warning);
        Assert.Equal((count, 0), (lsas.Count, report.Errors.Count));
    }

    [Fact]
    public void A_gzip_file_that_ends_between_records_is_noticed() =>
        Assert.Contains("gzip stream that is cut off", Read(Gzip(Raw(Pcap(101, V4)))[..^8]).Report.Warning);

    public static TheoryData<string, string, byte[]> Refused()
    {
        var real = File.ReadAllBytes(Data("frr/ethernet-p2p.pcap"));
        return new()
        {
            {
                "CaptureRuinedAsText",
                "redirection",
                [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Encoding.Latin1.GetString(real))]
            },
            { "CaptureRuinedAsText", "redirection", Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(real)) },
            {
                "CaptureRuinedAsText",
                "redirection",
                Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(real).Replace("\n", "\r\n"))
            },
            {
                "CaptureRuinedAsText",
                "redirection",
                [
                    0xFF,
                    0xFE,
                    .. Encoding.Unicode.GetBytes(
                        Encoding.Latin1.GetString(File.ReadAllBytes(Data("frr/ethernet-p2p.pcapng")))
                    ),
                ]
            },
            { "UnsupportedFormat", "zip", Raw("504b0304 14000000" + new string('0', 80)) },
            { "UnsupportedFormat", ".etl", Raw("00000100" + new string('0', 136) + "020002c0") },
            { "RecordTooLarge", "16 MiB", Raw(Pcap(101) + "00000001 00000000 7fffffff 7fffffff") },
            { "RecordTooLarge", "16 MiB", Raw(Section + "00000006 fffffff0 00000000") },
            {
                "CorruptCapture",
                "interface 0",
                Raw(Section + Block(6, "00000000 00000000 00000000 00000000 00000000"))
            },
            { "UnrecognizedInput", "offset 0", new byte[100] },
        };
    }

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void What_cannot_be_read_is_named_for_what_it_is(string id, string words, byte[] file)
    {
        var error = Assert.Single(Read(file).Report.Errors);

        Assert.Equal(id, error.ErrorId);
        Assert.Contains(words, error.Message);
    }

    [Fact]
    public void Waiting_fragments_are_limited_and_the_oldest_go_first()
    {
        var report = new InputReport(null);
        var dropped = new List<uint>();
        var buffer = new FragmentBuffer(report, (datagram, _, _) => dropped.Add(datagram.Id));

        for (var id = 0u; id < 1100; id++)
        {
            buffer.Add(new Datagram(new byte[8], id, 89, default, 0), 0, isLast: false, new byte[65_000]);
        }

        Assert.Equal(Enumerable.Range(0, 70).Select(id => (uint)id), dropped);
        Assert.Contains("64 MiB", report.Warning);
    }

    [Fact]
    public void Other_traffic_and_superseded_copies_cost_no_memory()
    {
        long Allocated(int packets)
        {
            var capture = Raw(
                Pcap(
                    1,
                    [
                        .. Enumerable
                            .Range(1, packets)
                            .SelectMany(i =>
                                new[]
                                {
                                    Ethernet(Ipv4("00350035", 17)),
                                    Ethernet(Ipv4(Update(Framed(Tlv(2, ToTwo), sequence: (uint)i)))),
                                }
                            ),
                    ]
                )
            );
            var before = GC.GetAllocatedBytesForCurrentThread();
            new LsaReader((LsaSink)new Topology.LsaDatabase().Add, default).Read(new MemoryStream(capture));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated(10);
        Assert.InRange(Allocated(5000) - Allocated(10), -5000, 5000);
    }
}
