using OspfTe.Database;
using OspfTe.Input;
using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>Writes a capture of OSPFv2 routers 192.0.2.N from the layouts of RFC 2328 and RFC 3630.</summary>
internal sealed class Lab
{
    private readonly Dictionary<string, uint> _sequences = [];
    private readonly List<string> _records = [];
    private int _second;

    public byte[] Capture => Raw(Pcap(1) + string.Concat(_records));

    public TeNetwork Network => TeNetwork.Of(Read(Capture).Lsas);

    /// <summary>A point-to-point link of a Router-LSA.</summary>
    public static string To(int neighbor, string address, int cost = 10) => $"{Id(neighbor)}{Ip(address)}0100{cost:x4}";

    /// <summary>A transit link of a Router-LSA.</summary>
    public static string Transit(string designated, string address) => $"{Ip(designated)}{Ip(address)}0200000a";

    public static LsaHistory HistoryOf(byte[] capture)
    {
        var history = new LsaHistory();
        new LsaReader(history.Add, CancellationToken.None).Read(new MemoryStream(capture));
        return history;
    }

    public static IEnumerable<TeChange> TimelineOf(byte[] capture, LinkChoice links = null) =>
        Timeline.Of(
            HistoryOf(capture),
            links ?? LinkChoice.AllTe,
            new ProcessChoice([]),
            _ => { },
            CancellationToken.None
        );

    public Lab At(int second)
    {
        _second = second;
        return this;
    }

    public Lab Router(int router, params string[] links) =>
        Send(router, "0201", Id(router), $"0000{links.Length:x4}{string.Concat(links)}");

    /// <summary>A Router-LSA with the H-bit of RFC 8770.</summary>
    public Lab HostRouter(int router, string link) => Send(router, "0201", Id(router), $"80000001{link}");

    public Lab Lan(int designated, string address, params int[] members) =>
        Send(designated, "0202", Ip(address), "ffffff00" + string.Concat(members.Select(Id)));

    public Lab HostName(int router, string name) =>
        Send(router, "020a", "04000000", Tlv(7, Convert.ToHexString(System.Text.Encoding.ASCII.GetBytes(name))));

    public Lab TeLink(int router, int instance, int neighbor, string address, int metric = 10, int age = 1)
    {
        var link = Tlv(1, "01") + Tlv(2, Id(neighbor)) + Tlv(3, Ip(address)) + Tlv(5, $"{metric:x8}");
        return Send(router, "020a", $"01{instance:x6}", Tlv(2, link), age);
    }

    /// <summary>A TE LSA with any body.</summary>
    public Lab Te(int router, int instance, string body, int lsType = 10) =>
        Send(router, $"02{lsType:x2}", $"01{instance:x6}", body);

    public Lab TeLan(int router, string designated, string address) =>
        Send(router, "020a", "01000063", Tlv(2, Tlv(1, "02") + Tlv(2, Ip(designated)) + Tlv(3, Ip(address))));

    /// <summary>The changes as short lines, such as <c>60 Removed 1>2</c>.</summary>
    public string[] Changes(LinkChoice links = null) => [.. TimelineOf(Capture, links).Select(Describe)];

    private static string Id(int router) => Ip($"192.0.2.{router}");

    private static string Describe(TeChange change)
    {
        var second = (change.Time.Value - DateTime.UnixEpoch).TotalSeconds - 1_700_000_000;
        var line = $"{second} {change.Change} {change.AdvertisingRouter}>{change.Neighbor} {change.Property}";
        return line.Replace("192.0.2.", "").Trim();
    }

    private Lab Send(int router, string type, string id, string body, int age = 1)
    {
        var key = $"{router} {type} {id}";
        _sequences[key] = _sequences.GetValueOrDefault(key, 0x8000_0000) + 1;
        var frame = Ethernet(Ipv4(Update(Framed(body, type, id, _sequences[key], age, Id(router)))));
        _records.Add($"{1_700_000_000 + _second:x8}00000000{Size(frame):x8}{Size(frame):x8}{frame}");
        return this;
    }
}
