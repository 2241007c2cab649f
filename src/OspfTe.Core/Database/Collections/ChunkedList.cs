namespace OspfTe.Database;

/// <summary>
/// A list of structs that grows a chunk at a time, so that it never needs room for a second copy of itself.
/// </summary>
internal sealed class ChunkedList<T>
    where T : struct
{
    // Chunks stay below 85,000 bytes. The runtime keeps larger arrays apart, and cannot reuse their memory for objects.
    private const int ChunkBits = 10;
    private const int ChunkSize = 1 << ChunkBits;
    private const int FirstSize = 16;

    private readonly List<T[]> _chunks = [new T[FirstSize]];

    public int Count { get; private set; }

    public ref T this[int index] => ref _chunks[index >> ChunkBits][index & (ChunkSize - 1)];

    /// <summary>Adds an item and returns its index.</summary>
    public int Add(in T item)
    {
        MakeRoom();
        this[Count] = item;
        return Count++;
    }

    /// <summary>Keeps only the first items.</summary>
    public void Truncate(int count)
    {
        while (Count > count)
        {
            Count--;
            this[Count] = default;
        }
    }

    private void MakeRoom()
    {
        // The first chunk doubles until it has the full size, so that a small list stays small.
        var first = _chunks[0];
        if (Count == first.Length && Count < ChunkSize)
        {
            Array.Resize(ref first, 2 * Count);
            _chunks[0] = first;
        }
        else if (Count == _chunks.Count * ChunkSize)
        {
            _chunks.Add(new T[ChunkSize]);
        }
    }
}
