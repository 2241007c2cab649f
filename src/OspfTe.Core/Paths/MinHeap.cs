namespace OspfTe.Topology;

/// <summary>A binary heap. .NET Standard 2.0 has no priority queue.</summary>
internal sealed class MinHeap<T>
{
    private (long Key, int Tie, T Item)[] _entries = new (long, int, T)[64];

    public int Count { get; private set; }

    public void Push(long key, int tie, T item)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        var at = Count++;
        for (; at > 0 && IsBefore(key, tie, (at - 1) / 2); at = (at - 1) / 2)
        {
            _entries[at] = _entries[(at - 1) / 2];
        }

        _entries[at] = (key, tie, item);
    }

    public (long Key, T Item) Pop()
    {
        var (top, last, at) = (_entries[0], _entries[--Count], 0);
        for (int child; (child = (2 * at) + 1) < Count; at = child)
        {
            child += child + 1 < Count && IsBefore(_entries[child + 1].Key, _entries[child + 1].Tie, child) ? 1 : 0;
            if (IsBefore(last.Key, last.Tie, child))
            {
                break;
            }

            _entries[at] = _entries[child];
        }

        _entries[at] = last;
        return (top.Key, top.Item);
    }

    private bool IsBefore(long key, int tie, int index) =>
        key < _entries[index].Key || (key == _entries[index].Key && tie < _entries[index].Tie);
}
