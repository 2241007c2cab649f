using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What names a fragmented IP packet, and where its latest fragment was seen.</summary>
internal sealed record Datagram(byte[] Addresses, uint Id, int Protocol, LsaOrigin Origin, int Depth)
{
    public string Key => $"{HexText.Encode(Addresses)} {Id} {Protocol}";
}

/// <summary>Reassembles IP fragments. Of a packet that stays incomplete it delivers the unbroken start, which may hold whole LSAs.</summary>
internal sealed class FragmentBuffer(InputReport report, Action<Datagram, byte[], bool> deliver)
{
    private const int Limit = 64 << 20,
        Bookkeeping = 128,
        CompletedRemembered = 4096;

    // RFC 8200 section 4.5. After it, the same ID means another packet.
    private const long TimeoutTicks = 60 * TimeSpan.TicksPerSecond;
    private const string Incomplete = "IP packet(s) with fragments missing";

    private readonly Dictionary<string, LinkedListNode<Pending>> _byKey = [];
    private readonly LinkedList<Pending> _oldestFirst = new();
    private readonly HashSet<string> _completed = [];
    private long _size;

    public void Add(Datagram datagram, int offset, bool isLast, ReadOnlySpan<byte> data)
    {
        var key = datagram.Key;
        if (offset + data.Length > ushort.MaxValue)
        {
            report.Damaged("IP fragment(s) past the largest packet", datagram.Origin);
            return;
        }

        if (
            _byKey.TryGetValue(key, out var node)
            && (
                Math.Abs(datagram.Origin.Ticks - node.Value.Datagram.Origin.Ticks) > TimeoutTicks
                || (
                    node.Value.Pieces.TryGetValue(offset, out var earlier)
                    && !data.StartsWith(earlier)
                    && !earlier.AsSpan().StartsWith(data)
                )
            )
        )
        {
            GiveUp(node.Value, Incomplete);
        }

        if (!_byKey.TryGetValue(key, out node))
        {
            _byKey[key] = node = _oldestFirst.AddLast(new Pending(datagram) { IsEcho = _completed.Contains(key) });
        }

        var pending = node.Value;
        _size += pending.Add(datagram, offset, isLast, data);
        if (pending.Received >= pending.Length && pending.Start() is var whole && whole.Length >= pending.Length)
        {
            Remove(pending);
            if (_completed.Count == CompletedRemembered)
            {
                _completed.Clear();
            }

            _completed.Add(key);
            deliver(datagram, whole, true);
        }

        while (_size > Limit)
        {
            GiveUp(
                _oldestFirst.First.Value,
                "IP packet(s) dropped, oldest first, because 64 MiB of fragments were waiting"
            );
        }
    }

    public void GiveUpAll()
    {
        while (_oldestFirst.First is { } oldest)
        {
            GiveUp(oldest.Value, Incomplete);
        }
    }

    private void GiveUp(Pending pending, string why)
    {
        Remove(pending);
        if (!pending.IsEcho)
        {
            report.Damaged(why, pending.Datagram.Origin);
            deliver(pending.Datagram, pending.Start(), false);
        }
    }

    private void Remove(Pending pending)
    {
        var key = pending.Datagram.Key;
        _oldestFirst.Remove(_byKey[key]);
        _byKey.Remove(key);
        _size -= pending.Received + (Bookkeeping * pending.Pieces.Count);
    }

    private sealed class Pending(Datagram datagram)
    {
        public Datagram Datagram { get; private set; } = datagram;
        public SortedList<int, byte[]> Pieces { get; } = [];
        public int Length { get; private set; } = int.MaxValue;
        public int Received { get; private set; }

        /// <summary>A capture on several interfaces sees each fragment twice, so some arrive after their packet is complete.</summary>
        public bool IsEcho { get; init; }

        /// <summary>Returns the memory that it took.</summary>
        public int Add(Datagram latest, int offset, bool isLast, ReadOnlySpan<byte> data)
        {
            (Datagram, Length) = (latest, isLast ? offset + data.Length : Length);
            var before = Pieces.TryGetValue(offset, out var earlier) ? earlier.Length : 0;
            if (earlier is null || data.Length > before)
            {
                Pieces[offset] = data.ToArray();
            }

            var growth = Math.Max(0, data.Length - before);
            Received += growth;
            return growth + (earlier is null ? Bookkeeping : 0);
        }

        public byte[] Start()
        {
            var start = new WireWriter();
            foreach (var piece in Pieces.TakeWhile(piece => piece.Key <= start.Length))
            {
                start.Bytes(piece.Value.AsSpan(Math.Min(piece.Value.Length, start.Length - piece.Key)));
            }

            return start.ToArray();
        }
    }
}
