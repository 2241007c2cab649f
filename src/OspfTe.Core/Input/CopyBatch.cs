using OspfTe.Database;
using OspfTe.Lsa;

namespace OspfTe.Input;

/// <summary>Holds copies of LSAs after the reader has moved on. Its memory is used again and again.</summary>
internal sealed class CopyBatch
{
    private const int MostCopies = 2048;

    // Several times the largest LSA, so that any copy fits an empty batch.
    private const int MostBytes = 512 << 10;

    private readonly Entry[] _entries = new Entry[MostCopies];
    private readonly byte[] _bytes = new byte[MostBytes];
    private int _count;
    private int _used;

    public bool HasRoomFor(in LsaCopy copy) => _count < MostCopies && _used + copy.Bytes.Length <= MostBytes;

    [MethodImpl(Jit.Hot)]
    public void Add(in LsaCopy copy)
    {
        ref var entry = ref _entries[_count];
        _count++;
        if (copy.Kept is not null)
        {
            entry.Whole = copy.Ready ?? (object)copy.ToIgpLsa();
            return;
        }

        entry.Whole = null;
        entry.Start = _used;
        entry.Length = copy.Bytes.Length;
        entry.Format = copy.Format;
        entry.Origin = copy.Origin;
        entry.HasBadChecksum = copy.HasBadChecksum;
        copy.Bytes.CopyTo(_bytes.AsSpan(_used));
        _used += entry.Length;
    }

    [MethodImpl(Jit.Hot)]
    public void EmptyInto(LsaSink sink)
    {
        foreach (ref readonly var entry in _entries.AsSpan(0, _count))
        {
            sink(CopyOf(entry));
        }

        _count = 0;
        _used = 0;
    }

    [MethodImpl(Jit.Hot)]
    private LsaCopy CopyOf(in Entry entry) =>
        entry.Whole switch
        {
            null => new LsaCopy(
                _bytes.AsSpan(entry.Start, entry.Length),
                entry.Format,
                entry.Origin,
                entry.HasBadChecksum
            ),
            TeLsa lsa => new LsaCopy(lsa),
            _ => new LsaCopy((IgpLsa)entry.Whole),
        };

    private struct Entry
    {
        /// <summary>The LSA, if the reader made an object of it. The other fields are then not used.</summary>
        public object? Whole;
        public int Start;
        public int Length;
        public TeFormat Format;
        public LsaOrigin Origin;
        public bool HasBadChecksum;
    }
}
