using OspfTe.Topology;

namespace OspfTe.Tests;

/// <summary>
/// A small random network with segment routing and no TE, as octets and as a model. The model forwards labels by
/// RFC 8660, and shares no code with the product.
/// </summary>
internal sealed class SrNetwork
{
    private const int Routers = 6;
    private const int Pop = 3;

    private readonly Random _random;
    private readonly Router[] _routers;
    private readonly List<Arc> _arcs = [];
    private readonly int[,] _distance = new int[Routers, Routers];

    public SrNetwork(int seed)
    {
        _random = new Random(seed);
        _routers = [.. Enumerable.Range(0, Routers).Select(AnyRouter)];
        for (var i = 0; i < 9; i++)
        {
            AddCable(i % Routers, (i + 1 + (i < Routers ? 0 : _random.Next(Routers - 1))) % Routers);
        }

        AddLan([.. Enumerable.Range(0, Routers).OrderBy(_ => _random.Next()).Take(3)]);
        FindDistances();
        var lsas = Enumerable.Range(0, Routers).SelectMany(LsasOf);
        Network = TeNetwork.Of(
            Lab.HistoryOf(Raw(Pcap(1, [.. lsas.Select(lsa => Ethernet(Ipv4(Update(lsa))))]))).Snapshot()
        );
    }

    public TeNetwork Network { get; }

    public static string Id(int router) => $"192.0.2.{router + 1}";

    public List<Arc> ArcsOf(TePath path) =>
        [
            .. path.Link.Select(
                (link, i) =>
                    _arcs.Single(arc => arc.Address == link.LocalAddress[0] && Id(arc.To) == path.Router[i + 1])
            ),
        ];

    /// <summary>Every way that a packet can take once the head end has sent it on an arc. Null stands for a drop.</summary>
    public IEnumerable<List<Arc>> Forward(List<Arc> way, int[] labels)
    {
        var at = way[^1].To;
        if (labels.Length == 0)
        {
            return [way];
        }

        var owner = Array.FindIndex(_routers, router => router.Index is { } index && LabelOf(at, index) == labels[0]);
        if (labels[0] == 0 || owner == at)
        {
            return Forward(way, labels[1..]);
        }

        if (owner < 0)
        {
            var adjacency = _arcs.Find(arc => arc.From == at && arc.Label == labels[0]);
            return adjacency is null ? [null] : Forward([.. way, adjacency], labels[1..]);
        }

        return NextHops(at, owner)
            .SelectMany(arc =>
                Towards(arc, owner) is { } label
                    ? Forward([.. way, arc], label == Pop ? labels[1..] : [label, .. labels[1..]])
                    : [null]
            );
    }

    /// <summary>The fewest segments that pin a path, by trying every way to cut it into pieces. Null if none does.</summary>
    public int? FewestSegments(List<Arc> path, int start = 0)
    {
        if (start == path.Count)
        {
            return 0;
        }

        var ends = Enumerable
            .Range(start + 1, path.Count - start)
            .Where(end => IsPinned(path[start..end], isFirst: start == 0));
        return ends.Min(end => 1 + FewestSegments(path, end));
    }

    private bool IsPinned(List<Arc> piece, bool isFirst)
    {
        if (piece is [{ Label: not null }])
        {
            return true;
        }

        var owner = piece[^1].To;
        var isReadable =
            _routers[owner].Index is { } index
            && LabelOf(owner, index) is not null
            && (isFirst || LabelOf(piece[0].From, index) is not null);
        return isReadable
            && piece.TrueForAll(arc =>
                NextHops(arc.From, owner).SequenceEqual([arc]) && Towards(arc, owner) is not null
            );
    }

    private int? LabelOf(int router, int index) => index < _routers[router].Size ? _routers[router].Base + index : null;

    private int? Towards(Arc arc, int owner) =>
        (arc.To == owner, _routers[owner].Flags) switch
        {
            (true, 0) => Pop,
            (true, 0x50) => 0,
            _ => LabelOf(arc.To, _routers[owner].Index.Value),
        };

    private IEnumerable<Arc> NextHops(int from, int to) =>
        _arcs.Where(arc => arc.From == from && arc.Cost + _distance[arc.To, to] == _distance[from, to]);

    private Router AnyRouter(int number) =>
        new(
            Base: 16000 + (1000 * _random.Next(3)),
            Size: _random.Next(8) == 0 ? 3 : 100,
            _random.Next(8) == 0 ? null : number + 1,
            Flags: new[] { 0, 0, 0x40, 0x50 }[_random.Next(4)]
        );

    private int? AnyLabel() => _random.Next(5) == 0 ? null : 15000 + _arcs.Count;

    private void AddCable(int a, int b)
    {
        var subnet = _arcs.Count;
        _arcs.Add(new Arc(a, b, $"198.18.{subnet}.1", 1 + _random.Next(3), AnyLabel()));
        _arcs.Add(new Arc(b, a, $"198.18.{subnet}.2", 1 + _random.Next(3), AnyLabel()));
    }

    // The first member is the designated router.
    private void AddLan(int[] members)
    {
        foreach (var (place, member) in members.Index())
        {
            var cost = 1 + _random.Next(3);
            foreach (var other in members.Where(other => other != member))
            {
                _arcs.Add(
                    new Arc(member, other, $"203.0.113.{place + 1}", cost, AnyLabel())
                    {
                        IsOnLan = true,
                        IsToDesignated = other == members[0],
                    }
                );
            }
        }
    }

    private void FindDistances()
    {
        var pairs = Enumerable.Range(0, Routers * Routers).Select(n => (From: n / Routers, To: n % Routers)).ToList();
        pairs.ForEach(pair => _distance[pair.From, pair.To] = pair.From == pair.To ? 0 : 1000);
        for (var round = 0; round < Routers; round++)
        {
            foreach (var (from, to) in pairs)
            {
                _distance[from, to] = _arcs
                    .Where(arc => arc.From == from)
                    .Select(arc => arc.Cost + _distance[arc.To, to])
                    .Append(_distance[from, to])
                    .Min();
            }
        }
    }

    private IEnumerable<string> LsasOf(int number)
    {
        var (router, id) = (_routers[number], Ip(Id(number)));
        var interfaces = _arcs.Where(arc => arc.From == number).GroupBy(arc => arc.Address).ToList();
        var links = interfaces
            .Select(arcs => $"{LinkId(arcs.First())}{Ip(arcs.Key)}{TypeOf(arcs.First())}00{arcs.First().Cost:x4}")
            .Append($"{id}ffffffff03000000");
        yield return Framed($"0000{interfaces.Count + 1:x4}{string.Concat(links)}", "0201", id, router: id);
        yield return Framed(
            Tlv(8, "00") + Tlv(9, $"{router.Size:x6}00{Tlv(1, $"{router.Base:x6}")}") + Tlv(12, "0102"),
            "020a",
            "04000000",
            router: id
        );
        if (router.Index is { } index)
        {
            yield return Framed(
                Tlv(1, $"01200040{id}{Tlv(2, $"{router.Flags:x2}000000{index:x8}")}"),
                "020a",
                "07000001",
                router: id
            );
        }

        foreach (var (instance, arcs) in interfaces.Index())
        {
            var sids = string.Concat(arcs.Where(arc => arc.Label is not null).Select(AdjacencySid));
            yield return Framed(
                Tlv(1, $"{TypeOf(arcs.First())}000000{LinkId(arcs.First())}{Ip(arcs.Key)}{sids}"),
                "020a",
                $"08{instance:x6}",
                router: id
            );
            if (arcs.Key == "203.0.113.1")
            {
                yield return Framed(
                    $"ffffff00{id}{string.Concat(arcs.Select(arc => Ip(Id(arc.To))))}",
                    "0202",
                    Ip(arcs.Key),
                    router: id
                );
            }
        }
    }

    private static string TypeOf(Arc arc) => arc.IsOnLan ? "02" : "01";

    private static string LinkId(Arc arc) => Ip(arc.IsOnLan ? "203.0.113.1" : Id(arc.To));

    private static string AdjacencySid(Arc arc) =>
        arc.IsOnLan && !arc.IsToDesignated
            ? Tlv(3, $"60000000{Ip(Id(arc.To))}{arc.Label:x6}")
            : Tlv(2, $"60000000{arc.Label:x6}");

    internal sealed record Arc(int From, int To, string Address, int Cost, int? Label)
    {
        public bool IsOnLan { get; init; }

        public bool IsToDesignated { get; init; }
    }

    private sealed record Router(int Base, int Size, int? Index, int Flags);
}
