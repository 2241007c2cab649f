using System.Runtime.InteropServices;
using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>Every copy that was seen, and the database that they end in. Copies and refreshes of an LSA share one body.</summary>
internal sealed class LsaHistory
{
    private readonly Dictionary<(LsaKey Key, ulong BodyHash), TeLsa> _bodies = [];
    private readonly List<Sighting> _sightings = [];
    private readonly Dictionary<string, long> _furthest = [];

    // Made only when some input goes over old ground, which is rare and costly to look out for.
    private HashSet<Sighting>? _known;
    private IReadOnlyList<TeLsa>? _current;

    public LsaDatabase Database { get; } = new();

    public bool IsEmpty => _sightings.Count == 0;
    public IReadOnlyList<TeLsa> Current => _current ??= Database.Current();

    /// <summary>In the order of the input. Reading a file twice adds nothing.</summary>
    public IEnumerable<TeLsa> Copies => Enumerable.Range(0, _sightings.Count).Select(i => _sightings[i].ToLsa());

    /// <summary>Copies without a time come first.</summary>
    public IEnumerable<TeLsa> CopiesByTime =>
        Enumerable
            .Range(0, _sightings.Count)
            .OrderBy(i => _sightings[i].Origin.Ticks)
            .Select(i => _sightings[i].ToLsa());

    /// <summary>The first copy of each instance that is withdrawn or was replaced.</summary>
    public IEnumerable<TeLsa> Past(bool damagedOnly) =>
        _sightings
            .Where(sighting => !damagedOnly || sighting.HasBadChecksum || sighting.Like.HasFaults)
            .GroupBy(
                sighting => (sighting.Like, sighting.Sequence, sighting.Checksum),
                (_, same) => same.First().ToLsa()
            )
            .Where(lsa =>
                !(
                    Database.Find(LsaKey.Of(lsa)) is { IsWithdrawn: false } current
                    && (current.Sequence, current.Checksum) == (lsa.Sequence, lsa.Checksum)
                    && (lsa.IsRebuilt || current.Body.SequenceEqual(lsa.Body))
                )
            );

    public void Add(in LsaCopy copy)
    {
        Database.Add(copy);
        _current = null;
        var id = (LsaKey.Of(copy), HashOf(copy));
        if (!_bodies.TryGetValue(id, out var like) || !IsLike(copy, like))
        {
            _bodies[id] = like = copy.ToLsa();
        }

        var sighting = new Sighting(
            like,
            copy.Header.AgeField,
            copy.Header.Sequence,
            copy.Checksum,
            copy.HasBadChecksum,
            copy.Origin
        );
        if (IsNew(sighting))
        {
            _sightings.Add(sighting);
        }
    }

    // Text keeps its printed checksum apart from its bytes, so only the very same instance can stand in for it.
    private static bool IsLike(in LsaCopy copy, TeLsa like) =>
        like.Interface == copy.Interface
        && like.Header.TypeField == copy.Header.TypeField
        && like.Body.SequenceEqual(copy.Bytes.Slice(LsaHeader.Size))
        && (
            like.IsRebuilt
                ? copy.Printed is not null && like.Checksum == copy.Checksum && like.Sequence == copy.Header.Sequence
                : copy.Printed is null
        );

    private static ulong HashOf(in LsaCopy copy)
    {
        var hash = copy.Printed is null ? 0 : 1ul + copy.Checksum;
        foreach (var word in MemoryMarshal.Cast<byte, uint>(copy.Bytes.Slice(LsaHeader.Size)))
        {
            hash = unchecked((hash ^ word) * 0x100_0000_01B3);
        }

        return hash;
    }

    private bool IsNew(in Sighting sighting)
    {
        var (source, place) = (sighting.Origin.Source ?? "", sighting.Origin.Frame + sighting.Origin.Line);
        var furthest = _furthest.TryGetValue(source, out var known) ? known : 0;
        if (_known is null && place > furthest)
        {
            _furthest[source] = place;
            return true;
        }

        // The LSAs of one packet share a frame.
        for (
            var back = _sightings.Count - 1;
            _known is null
                && place > 0
                && place == furthest
                && back >= 0
                && _sightings[back].Origin == sighting.Origin
                && _sightings[back] != sighting;
            back--
        )
        {
            if (back == 0 || _sightings[back - 1].Origin != sighting.Origin)
            {
                return true;
            }
        }

        return (_known ??= [.. _sightings]).Add(sighting);
    }

    private readonly record struct Sighting(
        TeLsa Like,
        ushort AgeField,
        int Sequence,
        ushort Checksum,
        bool HasBadChecksum,
        LsaOrigin Origin
    )
    {
        public TeLsa ToLsa()
        {
            if (Like.IsRebuilt || (Sequence, Checksum) == (Like.Sequence, Like.Checksum))
            {
                return Origin == Like.Origin && AgeField == Like.Header.AgeField
                    ? Like
                    : Like.SeenAgain(AgeField, Origin);
            }

            var bytes = Like.ToBytes();
            bytes.AsSpan().SetUInt16(0, AgeField);
            System.Buffers.Binary.BinaryPrimitives.WriteInt32BigEndian(bytes.AsSpan(12), Sequence);
            bytes.AsSpan().SetUInt16(16, Checksum);
            return new TeLsa(bytes, Like.Format, Origin) { Interface = Like.Interface };
        }
    }
}
