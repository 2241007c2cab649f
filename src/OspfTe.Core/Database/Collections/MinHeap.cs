using OspfTe.Wire;

namespace OspfTe.Database;

/// <summary>
/// A binary heap, ordered by a key and then by a second number. .NET Standard 2.0 has no priority queue.
/// </summary>
internal sealed class MinHeap<T>
{
    private Entry[] _entries = new Entry[64];

    public int Count { get; private set; }

    public void Clear() => Count = 0;

    [MethodImpl(Jit.Hot)]
    public void Push(long key, long tie, T item)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        var entry = new Entry(key, tie, item);
        var at = Count;
        Count++;
        while (at > 0 && entry.IsBefore(_entries[ParentOf(at)]))
        {
            _entries[at] = _entries[ParentOf(at)];
            at = ParentOf(at);
        }

        _entries[at] = entry;
    }

    [MethodImpl(Jit.Hot)]
    public (long Key, T Item) Pop()
    {
        var top = _entries[0];
        Count--;
        SinkFromTop(_entries[Count]);
        return (top.Key, top.Item);
    }

    private static int ParentOf(int at) => (at - 1) / 2;

    [MethodImpl(Jit.Hot)]
    private void SinkFromTop(Entry entry)
    {
        var at = 0;
        for (var child = 1; child < Count; child = (2 * at) + 1)
        {
            if (child + 1 < Count && _entries[child + 1].IsBefore(_entries[child]))
            {
                child++;
            }

            if (entry.IsBefore(_entries[child]))
            {
                break;
            }

            _entries[at] = _entries[child];
            at = child;
        }

        _entries[at] = entry;
    }

    private readonly struct Entry(long key, long tie, T item)
    {
        public readonly long Key = key;
        public readonly long Tie = tie;
        public readonly T Item = item;

        public bool IsBefore(in Entry other) => Key < other.Key || (Key == other.Key && Tie < other.Tie);
    }
}
