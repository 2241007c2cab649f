using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace OspfTe.Tests;

public class TextTests
{
    public static readonly TheoryData<string> HexFiles = [.. Directory.GetFiles(Data("hex")).Select(Path.GetFileName)];

    internal static readonly Dictionary<string, Func<string, byte[]>> Savings = new()
    {
        ["UTF-8 with a mark"] = text => [0xEF, 0xBB, 0xBF, .. Utf8(text)],
        ["UTF-16 and CRLF"] = text => [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(text.Replace("\n", "\r\n"))],
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["UTF-16 big-endian"] = text => [0xFE, 0xFF, .. Encoding.BigEndianUnicode.GetBytes(text)],
        ["a code page"] = text => Encoding.Latin1.GetBytes("Gr\u00fc\u00dfe\n" + text.Replace(' ', '\u00a0')),
        ["non-breaking spaces"] = text => Utf8(text.Replace(' ', '\u00a0')),
        ["quoted in mail"] = text => EachLine(text, (line, _) => "> " + line),
        ["carriage returns"] = text => Utf8(text.Replace('\n', '\r')),
        ["no indentation or blank lines"] = text => Utf8(Regex.Replace(text, @"(?m)^\s+", "")),
        ["PuTTY and prompts"] = text =>
            Utf8(
                $"=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2026.03.14 03:00:00 =~=~=~=~=~=~=~=~=~=~=~=\n"
                    + $"login as: noc\nr1#terminal length 0\n{text}\nr1#exit\n"
            ),
        ["bracketed timestamps"] = text => EachLine(text, (line, _) => "[2026-03-14 03:00:00.123] " + line),
        ["plain timestamps"] = text => EachLine(text, (line, _) => "03:00:00 " + line),
        ["syslog timestamps"] = text => EachLine(text, (line, _) => "Mar 14 03:00:00.123: " + line),
        ["short dates"] = text => EachLine(text, (line, _) => "01/02/26 03:04:05 " + line),
        ["compact dates"] = text => EachLine(text, (line, _) => "20260102_03:04:05 " + line),
        ["German dates"] = text => EachLine(text, (line, _) => "M\u00e4r 02 03:04:05 " + line),
        ["a logger's own stamps"] = text => EachLine(text, (line, _) => "[02/01/26 - 03:04:05:123] " + line),
        ["seconds since 1970"] = text => EachLine(text, (line, _) => "[1767323045.123] " + line),
        ["colour codes"] = text => EachLine(text, (line, _) => $"\e[1;32m{line}\e[0m"),
        ["Cisco's pager"] = text =>
            EachLine(text, (line, i) =>
                (i % 4 == 3 ? " --More-- \b\b\b\b\b\b\b\b\b        \b\b\b\b\b\b\b\b\b" : "") + line
            ),
        ["Juniper's pager"] = text =>
            EachLine(text, (line, i) => (i % 4 == 3 ? $"---(more {i}%)---\r{new string(' ', 40)}\r" : "") + line),
        ["Huawei's pager"] = text =>
            EachLine(text, (line, i) =>
                (i % 4 == 3 ? $"  ---- More ----\e[42D{new string(' ', 42)}\e[42D" : "") + line
            ),
    };

    public static TheoryData<string, string> Saved()
    {
        var data = new TheoryData<string, string>();
        foreach (
            var file in (string[])
                [
                    "text/iosxe.txt",
                    "text/nxos.txt",
                    "text/junos.txt",
                    "text/huawei.txt",
                    "frr/show/database-opaque-as.txt",
                    "hex/tcpdump-X.txt",
                    "hex/stream.txt",
                ]
        )
        {
            Savings.Keys.ToList().ForEach(saving => data.Add(file, saving));
        }

        return data;
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] EachLine(string text, Func<string, int, string> change) =>
        Utf8(string.Join('\n', text.Split('\n').Select(change)));

    private static string Text(string name) => File.ReadAllText(Data(name));

    [Theory]
    [MemberData(nameof(Saved))]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string file, string saving) =>
        Assert.Equal(
            Clean(ReadText(Text(file))).Select(lsa => (lsa.Hex, lsa.Area)),
            Clean(Read(Savings[saving](Text(file)))).Select(lsa => (lsa.Hex, lsa.Area))
        );

    /// <summary>
    /// Each file holds the LSA, or the packet or frame, that one FRR router sent; most were printed by the tool that
    /// they are named after.
    /// </summary>
    [Theory]
    [MemberData(nameof(HexFiles))]
    public void Every_form_of_hex_gives_the_lsa(string file) =>
        Assert.Equal(
            Json("frr/expected/final-lsdb.json").GetProperty("lsas")[0].GetProperty("hex").GetString()[4..],
            Assert.Single(Clean(ReadText(Text($"hex/{file}")))).Hex[4..]
        );

    [Theory]
    [InlineData("", " ")]
    [InlineData("", ":")]
    [InlineData("", "-")]
    [InlineData("", ",")]
    [InlineData("0x", ", ")]
    [InlineData("0X", "")]
    [InlineData("\\x", "")]
    [InlineData("", "\n")]
    public void Octets_may_be_marked_and_separated(string mark, string separator) =>
        Assert.Equal(
            [RouterLsa, RouterLsa],
            Clean(ReadText(string.Join(separator, Raw(RouterLsa + RouterLsa).Select(octet => $"{mark}{octet:X2}"))))
                .Select(lsa => lsa.Hex)
        );

    [Fact]
    public void Hex_and_raw_bytes_may_hold_lsas_packets_or_frames()
    {
        var md5 = Update(RouterLsa, authentication: "0002 0000011000000001") + new string('a', 32);

        Assert.All([RouterLsa, Update(RouterLsa), md5, Ipv4(md5), Ethernet(Ipv4(Update(RouterLsa)))], hex =>
        {
            Assert.Equal([RouterLsa, RouterLsa], Clean(ReadText($"{hex}\n{hex}")).Select(lsa => lsa.Hex));
            Assert.Equal([RouterLsa, RouterLsa], Clean(Read(Raw(hex + hex))).Select(lsa => lsa.Hex));
        });
    }

    [Theory]
    [InlineData("0001020a01000000c0000201800000019e2a001c00010004", "TruncatedLsa", "line 2")]
    [InlineData("0001020a01000000c0000201800000019e2a001c00010004c000020", "InvalidHex", "odd number")]
    [InlineData("0001020a01000000c0000201800000019e2a001c0001000Oc0000201", "InvalidHex", "'O' in column 48")]
    [InlineData("0001020a01000000c0000201800000019e2a001c0001000\u009bc0000201", "InvalidHex", "<U+009B>")]
    public void A_bad_line_of_hex_costs_only_itself(string line, string id, string words)
    {
        var (lsas, report) = ReadText($"{RouterLsa}\n{line}\n{RouterLsa}\n");

        Assert.Equal([1, 3], lsas.Select(lsa => lsa.Line.Value));
        Assert.Equal(id, Assert.Single(report.Errors).ErrorId);
        Assert.Contains(words, report.Errors[0].Message);
    }

    [Fact]
    public void A_line_missing_from_a_dump_is_noticed() =>
        Assert.Contains(
            "0x20 was due",
            ReadText(Regex.Replace(Text("hex/xxd.txt"), "00000020.*\n", "")).Report.Errors[0].Message
        );

    [Fact]
    public void A_line_past_the_limit_is_refused() =>
        Assert.Equal("RecordTooLarge", Assert.Single(ReadText(new string('x', (16 << 20) + 1)).Report.Errors).ErrorId);

    [Theory]
    [InlineData(
        "iosxe.txt",
        "0.0.0.0 192.0.2.1|0.0.0.5 192.0.2.1",
        "LocalId=21&RemoteId=20&TeMetric=2&IgpMetric=1&MaxBandwidth=1000000000"
            + "&AdminGroup=2147483649&ExtendedAdminGroup=2147483649&Delay=10"
            + "&MinDelay=8&MaxDelay=12&DelayVariation=0&Anomalous=Delay"
    )]
    [InlineData(
        "iosxr.txt",
        "0.0.0.0 192.0.2.1",
        "LinkType=MultiAccess&MaxReservableBandwidth=750000000"
            + "&UnreservedBandwidth=800;700;600;500;400;300;200;100&ExtendedAdminGroup=4;1&Srlg=101;102&DoNotAge=True"
    )]
    [InlineData(
        "nxos.txt",
        "0.0.0.0 192.0.2.1",
        "IgpMetric=40&SubTlv=32771=000102030405060708090a0b&Options=2&Sequence=-2147483645"
    )]
    [InlineData(
        "junos.txt",
        "0.0.0.8 192.0.2.1|0.0.0.8 192.0.2.1",
        "LocalAddress=198.51.100.1&TeMetric=5&MaxBandwidth=622080000"
            + "&MaxReservableBandwidth=10000000000&LocalId=333&RemoteId=0&AdminGroup=10&Checksum=482"
    )]
    [InlineData(
        "huawei.txt",
        "0.0.0.1 192.0.2.1",
        "Neighbor=192.0.2.2&TeMetric=10&LinkStateId=1.0.0.1&Options=2&SubTlv=32768=00000001"
    )]
    public void A_vendors_text_gives_these_values_in_any_culture(string file, string origins, string values)
    {
        foreach (var culture in (string[])["en-US", "de-DE", "tr-TR"])
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            var lsas = Clean(ReadText(Text($"text/{file}")));
            Assert.Equal(origins, string.Join('|', lsas.Select(lsa => $"{lsa.Area} {lsa.AdvertisingRouter}")));
            Assert.All(values.Split('&').Select(value => value.Split('=', 2)), pair =>
                Assert.Equal(pair[1], Units.Plain(typeof(TeLsa).GetProperty(pair[0]).GetValue(lsas[^1])))
            );
            Assert.All(lsas, lsa =>
                Assert.Equal((true, null, lsa.Length), (lsa.IsRebuilt, lsa.ChecksumValid, lsa.ToBytes().Length))
            );
        }
    }

    [Fact]
    public void Several_routers_may_share_a_log() =>
        Assert.Equal(
            7,
            Clean(ReadText(string.Concat(Directory.GetFiles(Data("text")).Order().Select(File.ReadAllText)))).Count
        );

    [Fact]
    public void Lines_may_wrap_between_words_or_at_the_terminals_edge()
    {
        var text = Text("text/iosxe.txt");

        Assert.All([text.Replace(" : ", " :\n"), Regex.Replace(text, "(?m)^(.{64})(?=.)", "$1\n")], wrapped =>
            Assert.Equal(ReadText(text).Lsas[1].Hex, Clean(ReadText(wrapped))[1].Hex)
        );
    }

    [Theory]
    [InlineData(
        "Admin Metric : 2",
        "Admin Metric : 2 \e]0;furlongs",
        "line 47 is not understood: 'Admin Metric : 2 <U+001B>]0;furlongs'"
    )]
    [InlineData("Admin Metric : 2", "Admin Metric : 9999999999", "line 47 is not understood")]
    [InlineData("Admin Metric : 2", "", "line 33 starts an LSA of 120 octets, of which the text shows 112")]
    public void What_is_not_understood_is_reported_and_not_guessed(string line, string replacement, string warning)
    {
        var (lsas, report) = ReadText(Text("text/iosxe.txt").Replace(line, replacement));

        Assert.Contains(warning, report.Warning);
        Assert.Equal((null, 1e9), (lsas[1].TeMetric, lsas[1].MaxBandwidth));
    }

    [Theory]
    [InlineData(32, 1, "192.0.2.1 1.0.0.0", "line 34: no age")]
    [InlineData(0, 12, "192.0.2.1 1.0.0.25 192.0.2.2", "line 1: no age")]
    [InlineData(20, 24, "192.0.2.1 1.0.0.0", "whose header is missing")]
    public void An_lsa_that_lost_its_start_is_reported_and_merges_with_no_other(
        int firstLost,
        int count,
        string left,
        string warning
    )
    {
        var lines = Text("text/iosxe.txt").Split('\n').ToList();
        lines.RemoveRange(firstLost, count);

        var (lsas, report) = ReadText(string.Join('\n', lines));

        Assert.Equal(left, $"{Assert.Single(lsas)} {lsas[0].Neighbor}".Trim());
        Assert.Contains(warning, report.Warning);
    }

    [Theory]
    [InlineData("text/iosxe.txt", "Maximum bandwidth : 125")]
    [InlineData("frr/show/database-opaque-as.txt", "Maximum Bandwidth: 1.25")]
    public void A_number_that_is_cut_short_is_not_used(string file, string end)
    {
        var (lsas, report) = ReadText(Text(file)[..(Text(file).IndexOf(end, StringComparison.Ordinal) + end.Length)]);

        Assert.Equal((true, null), (lsas[^1].TeMetric > 0, lsas[^1].MaxBandwidth));
        Assert.NotNull(report.Warning);
    }

    [Fact]
    public void The_area_survives_a_wrapped_heading_but_not_the_next_command()
    {
        var text = Text("text/iosxe.txt");

        Assert.Equal("0.0.0.5", Clean(ReadText(text.Replace("(Area 5)", "(Area\n5)")))[1].Area);
        Assert.Null(
            Clean(
                ReadText(
                    $"{text}r2#show ip ospf database opaque-area | begin LS age\n"
                        + text[text.LastIndexOf("  LS age", StringComparison.Ordinal)..]
                )
            )[2].Area
        );
    }

    [Fact]
    public void An_lsa_may_stand_among_words_and_under_an_area() =>
        Assert.Equal(
            ["0.0.0.5", "0.0.0.6"],
            Clean(
                    ReadText(
                        $"# area 5\nR1: {RouterLsa}\n# Area: 0.0.0.6\n{RouterLsa} <- this one is from the second router"
                    )
                )
                .Select(lsa => lsa.Area)
        );

    [Theory]
    [InlineData("database.txt")]
    [InlineData("database-router.txt")]
    [InlineData("mpls-te-interface.txt")]
    [InlineData("neighbor.txt")]
    public void The_wrong_command_gets_the_right_one(string file) =>
        Assert.Contains(
            "'show ip ospf database opaque-area' on FRR",
            ReadText(Text($"frr/show/{file}")).Report.Warning
        );
}
