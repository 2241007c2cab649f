namespace OspfTe.Tests;

/// <summary>Writes a capture of routers 192.0.2.N in either OSPF version, from the layouts of RFC 7684, 8362, 8665 and 8666.</summary>
internal sealed class SrCapture(int version)
{
    private readonly Dictionary<string, uint> _sequences = [];
    private readonly List<string> _records = [];
    private int _second;
    private int _area;

    public byte[] Bytes => Raw(Pcap(101) + string.Concat(_records));

    private bool IsV3 => version == 3;

    public static string Range(int first, int size, int type = 9) => Tlv(type, $"{size:x6}00" + Tlv(1, $"{first:x6}"));

    /// <summary>Routers 1 and 2 on one link, each with an SRGB, an SRLB, a node SID and an Adj-SID.</summary>
    public static SrCapture Healthy(int version)
    {
        var lab = new SrCapture(version);
        foreach (var router in new[] { 1, 2 })
        {
            lab.Information(router, Range(16000, 8000) + Range(15000, 1000, type: 14))
                .Prefix(router, router, lab.Sid(router))
                .Link(router, 3 - router, lab.AdjacencySid(15001));
        }

        return lab;
    }

    public SrCapture At(int second)
    {
        _second = second;
        return this;
    }

    public SrCapture In(int area)
    {
        _area = area;
        return this;
    }

    public string Sid(int index, int flags = 0, int algorithm = 0) =>
        IsV3 ? Tlv(4, $"{flags:x2}{algorithm:x2}0000{index:x8}") : Tlv(2, $"{flags:x2}0000{algorithm:x2}{index:x8}");

    public string AdjacencySid(int label, int flags = 0x60) => Tlv(IsV3 ? 5 : 2, $"{flags:x2}000000{label:x6}");

    public string LanSid(int neighbor, int label) => Tlv(IsV3 ? 6 : 3, $"60000000{Id(neighbor)}{label:x6}");

    public string Shutdown() => Tlv(IsV3 ? 8 : 7, "");

    public string Asla(string attributes, string masks = "04000000 40000000") =>
        Tlv(IsV3 ? 11 : 10, masks + attributes);

    public SrCapture Information(int router, string tlvs, string algorithms = "00") =>
        Send(router, IsV3 ? "a00c" : "020a", IsV3 ? "00000000" : "04000000", Tlv(8, algorithms) + tlvs);

    /// <summary>10.0.0.N or 2001:db8::N with the N flag. Each router has one LSA for each N.</summary>
    public SrCapture Prefix(int router, int host, string sids, bool isInterArea = false, int hostBits = 0, int age = 1)
    {
        if (!IsV3)
        {
            var head = $"{(isInterArea ? 3 : 1):x2}{32 - hostBits:x2}0040{Address(host)}";
            return Send(router, "020a", $"07{host:x6}", Tlv(1, head + sids), age);
        }

        var prefix = $"00000000{128 - hostBits:x2}200000{Address(host)}{sids}";
        return isInterArea
            ? Send(router, "a023", $"{host:x8}", Tlv(3, prefix), age)
            : Send(router, "a029", $"{host:x8}", $"0000a021 00000000{Id(router)}{Tlv(6, prefix)}", age);
    }

    public SrCapture Mapping(int router, int host, int size, int index)
    {
        var range = $"{(IsV3 ? "8001" : "2000")}{size:x4}00000000{Address(host)}{Sid(index, flags: 0x20)}";
        return IsV3
            ? Send(router, "a029", "00ffffff", $"0000a021 00000000{Id(router)}{Tlv(9, range)}")
            : Send(router, "020a", "07ffffff", Tlv(2, range));
    }

    /// <summary>The router's only link, with these sub-TLVs.</summary>
    public SrCapture Link(int router, int neighbor, string subTlvs, int cost = 10) =>
        OnlyLink(router, 1, Id(neighbor), subTlvs, cost);

    /// <summary>The same for a link to the LAN whose designated router is router 2.</summary>
    public SrCapture LanLink(int router, string subTlvs) =>
        OnlyLink(router, 2, IsV3 ? Id(2) : Interface(2), subTlvs, 10);

    public SrCapture Lan(params int[] members)
    {
        var routers = string.Concat(members.Select(Id));
        return IsV3
            ? Send(2, "a022", "00000001", "00000013" + Tlv(2, routers))
            : Send(2, "0202", Interface(2), "ffffff00" + routers);
    }

    /// <summary>A Router-LSA without links. An Extended Link LSA stays.</summary>
    public SrCapture NoLink(int router) =>
        IsV3 ? Send(router, "a021", "00000000", "00000013") : Send(router, "0201", Id(router), "00000000");

    public SrCapture Te(int router, int neighbor, int metric)
    {
        var ends = IsV3 ? Tlv(18, "00000001" + Id(neighbor)) : Tlv(2, Id(neighbor)) + Tlv(3, Interface(router));
        return Send(router, IsV3 ? "a00a" : "020a", "01000001", Tlv(2, Tlv(1, "01") + ends + Tlv(5, $"{metric:x8}")));
    }

    public SrCapture Send(int router, string type, string id, string body, int age = 1)
    {
        var key = $"{_area} {router} {type} {id}";
        _sequences[key] = _sequences.GetValueOrDefault(key, 0x8000_0000) + 1;
        var lsa = Framed(body, type, id, _sequences[key], age, Id(router));
        var update = (IsV3 ? UpdateV3(lsa) : Update(lsa)).Replace(" 00000007 ", $" {_area:x8} ");
        var packet = IsV3 ? Ipv6(update) : Ipv4(update);
        _records.Add($"{1_700_000_000 + _second:x8}00000000{Size(packet):x8}{Size(packet):x8}{packet}");
        return this;
    }

    private static string Id(int router) => $"{0xC000_0200 + router:x8}";

    private static string Interface(int router) => $"{0xC633_6400 + router:x8}";

    private string Address(int host) => IsV3 ? $"20010db8{host:x24}" : $"0a{host:x6}";

    private SrCapture OnlyLink(int router, int type, string far, string subTlvs, int cost)
    {
        if (IsV3)
        {
            return Send(
                router,
                "a021",
                "00000000",
                "00000013" + Tlv(1, $"{type:x2}00{cost:x4}00000001 00000001{far}{subTlvs}")
            );
        }

        Send(router, "020a", "08000001", Tlv(1, $"{type:x2}000000{far}{Interface(router)}{subTlvs}"));
        return Send(router, "0201", Id(router), $"00000001{far}{Interface(router)}{type:x2}00{cost:x4}");
    }
}
