namespace OspfTe.Tests;

/// <summary>Writes Hello and Database Description packets of routers 192.0.2.N, by RFC 2328 A.3 and RFC 5340 A.3.</summary>
internal sealed class Wiretap
{
    private readonly List<string> _frames = [];

    /// <summary>One packet a second.</summary>
    public byte[] Capture => Raw(Pcap(101, [.. _frames]));

    public Wiretap Hello(
        int router,
        string source,
        int[] lists = null,
        int hello = 10,
        int dead = 40,
        int options = 2,
        string mask = "ffffff00",
        string designated = "0.0.0.0",
        int area = 0,
        int authentication = 0,
        int interfaceId = 1
    )
    {
        var start = IsV3(source)
            ? $"{interfaceId:x8}01{options:x6}{hello:x4}{dead:x4}"
            : $"{mask}{hello:x4}{options:x2}01{dead:x8}";
        var body = $"{start}{Ip(designated)}00000000{string.Concat((lists ?? []).Select(Id))}";
        return Send(1, router, source, body, area, authentication);
    }

    public Wiretap Description(int router, string source, int mtu, int flags = 7) =>
        Send(
            2,
            router,
            source,
            IsV3(source) ? $"00000013{mtu:x4}00{flags:x2}00000001" : $"{mtu:x4}02{flags:x2}00000001"
        );

    public Wiretap Repeat(int times, Action<Wiretap> send)
    {
        for (var i = 0; i < times; i++)
        {
            send(this);
        }

        return this;
    }

    private static bool IsV3(string source) => source.Contains(':');

    private static string Id(int router) => $"{0xC000_0200 + router:x8}";

    private Wiretap Send(int type, int router, string source, string body, int area = 0, int authentication = 0)
    {
        var ids = $"{Id(router)}{area:x8}0000";
        _frames.Add(
            IsV3(source)
                ? Ipv6($"03{type:x2}{16 + Size(body):x4}{ids}0000{body}").Replace(Ip("fe80::1"), Ip(source))
                : Ipv4($"02{type:x2}{24 + Size(body):x4}{ids}{authentication:x4}73656372657421ff{body}")
                    .Replace("c6336401e0000005", $"{Ip(source)}e0000005")
        );
        return this;
    }
}
