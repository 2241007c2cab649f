using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Input;

/// <summary>What names a fragmented IP packet, and where its latest fragment was seen.</summary>
internal sealed record Datagram(byte[] Addresses, uint Id, int Protocol, LsaOrigin Origin, int Depth)
{
    public DatagramKey Key => new(AddressPair.Of(Addresses), Id, Protocol);
}

internal readonly record struct DatagramKey(AddressPair Addresses, uint Id, int Protocol);

/// <summary>
/// Reassembles IP fragments. Of a packet that stays incomplete it delivers the unbroken start, which may hold whole
/// LSAs. A capture on several interfaces sees each fragment twice, so some arrive after their packet is complete. Such
/// an echo has the same bytes at about the same time, and is no loss.
/// </summary>
/// <param name="report">Gets the losses.</param>
/// <param name="deliver">Gets each packet, and whether it is whole.</param>
internal sealed class FragmentBuffer(InputReport report, Action<Datagram, byte[], bool> deliver)
{
    private const int Limit = 64 << 20;
    private const int MemoryPerFragment = 128;
    private const int FragmentsRemembered = 16_384;
    private const string Incomplete = "IP packet(s) with fragments missing";

    // RFC 8200 section 4.5. After this time, the same ID means another packet.
    private const long TimeoutTicks = 60 * TimeSpan.TicksPerSecond;

    private readonly Dictionary<DatagramKey, LinkedListNode<Pending>> _byKey = [];
    private readonly LinkedList<Pending> _oldestFirst = new();
    private readonly Dictionary<Fingerprint, long> _timeOfDelivered = [];
    private long _memory;

    public void Add(Datagram datagram, int offset, bool isLast, ReadOnlySpan<byte> data)
    {
        if (offset + data.Length > ushort.MaxValue)
        {
            report.Damaged("IP fragment(s) past the largest packet", datagram.Origin);
            return;
        }

        var pending = PendingFor(datagram, offset, data);
        _memory -= pending.Memory;
        pending.Add(datagram, offset, isLast, data);
        _memory += pending.Memory;
        pending.IsEcho &= IsEcho(datagram, offset, data);
        if (pending.Whole() is { } whole)
        {
            Remove(pending);
            Remember(pending);
            deliver(datagram, whole, true);
        }

        while (_memory > Limit)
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

    private static bool AreClose(long ticks, long otherTicks) => Math.Abs(ticks - otherTicks) <= TimeoutTicks;

    private Pending PendingFor(Datagram datagram, int offset, ReadOnlySpan<byte> data)
    {
        if (_byKey.TryGetValue(datagram.Key, out var known))
        {
            var earlier = known.Value;
            var isStale = !AreClose(datagram.Origin.Ticks, earlier.Datagram.Origin.Ticks);
            if (isStale || earlier.Contradicts(offset, data))
            {
                GiveUp(earlier, Incomplete);
            }
        }

        if (!_byKey.TryGetValue(datagram.Key, out var node))
        {
            node = _oldestFirst.AddLast(new Pending(datagram));
            _byKey[datagram.Key] = node;
        }

        return node.Value;
    }

    private bool IsEcho(Datagram datagram, int offset, ReadOnlySpan<byte> data) =>
        _timeOfDelivered.TryGetValue(new Fingerprint(datagram.Key, offset, InternetChecksum.Sum(data)), out var ticks)
        && AreClose(ticks, datagram.Origin.Ticks);

    private void Remember(Pending delivered)
    {
        if (_timeOfDelivered.Count >= FragmentsRemembered)
        {
            _timeOfDelivered.Clear();
        }

        foreach (var piece in delivered.Pieces)
        {
            var fingerprint = new Fingerprint(delivered.Datagram.Key, piece.Key, InternetChecksum.Sum(piece.Value));
            _timeOfDelivered[fingerprint] = delivered.Datagram.Origin.Ticks;
        }
    }

    private void GiveUp(Pending pending, string why)
    {
        Remove(pending);
        if (!pending.IsEcho)
        {
            report.Damaged(why, pending.Datagram.Origin);
            deliver(pending.Datagram, pending.UnbrokenStart(), false);
        }
    }

    private void Remove(Pending pending)
    {
        var key = pending.Datagram.Key;
        _oldestFirst.Remove(_byKey[key]);
        _byKey.Remove(key);
        _memory -= pending.Memory;
    }

    private readonly record struct Fingerprint(DatagramKey Key, int Offset, ulong Sum);

    private sealed class Pending(Datagram datagram)
    {
        private int _received;

        // Not known until the last fragment has come.
        private int _length = int.MaxValue;

        public Datagram Datagram { get; private set; } = datagram;

        /// <summary>The fragments by their offsets.</summary>
        public SortedList<int, byte[]> Pieces { get; } = [];

        /// <summary>Whether every fragment so far is an echo.</summary>
        public bool IsEcho { get; set; } = true;

        public int Memory => _received + (MemoryPerFragment * Pieces.Count);

        public bool Contradicts(int offset, ReadOnlySpan<byte> data) =>
            Pieces.TryGetValue(offset, out var earlier)
            && !data.StartsWith(earlier)
            && !earlier.AsSpan().StartsWith(data);

        public void Add(Datagram latest, int offset, bool isLast, ReadOnlySpan<byte> data)
        {
            Datagram = latest;
            if (isLast)
            {
                _length = offset + data.Length;
            }

            if (!Pieces.TryGetValue(offset, out var earlier) || data.Length > earlier.Length)
            {
                Pieces[offset] = data.ToArray();
                _received += data.Length - (earlier?.Length ?? 0);
            }
        }

        /// <summary>Null while a part is missing.</summary>
        public byte[]? Whole()
        {
            if (_received < _length)
            {
                return null;
            }

            var start = UnbrokenStart();
            return start.Length >= _length ? start : null;
        }

        public byte[] UnbrokenStart()
        {
            var start = new WireWriter();
            foreach (var piece in Pieces.TakeWhile(piece => piece.Key <= start.Length))
            {
                var overlap = Math.Min(piece.Value.Length, start.Length - piece.Key);
                start.Bytes(piece.Value.AsSpan(overlap));
            }

            return start.ToArray();
        }
    }
}
