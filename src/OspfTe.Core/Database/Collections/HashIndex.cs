namespace OspfTe.Database;

/// <summary>
/// Finds positions in a list by a hash code; the caller compares the items. It is an open-addressed table that stores
/// no keys, and so needs about a fifth of a dictionary's memory. That matters at millions of LSAs.
/// </summary>
internal sealed class HashIndex
{
    /// <summary>
    /// Hash codes that differ only in this many low bits lie side by side. Items that are looked up one after the other
    /// can use that to stay in the processor's cache.
    /// </summary>
    public const int NeighborBits = 3;

    public const int NeighborMask = (1 << NeighborBits) - 1;

    private Cell[] _cells = new Cell[32];
    private int _count;

    /// <summary>The positions that were added with this hash code.</summary>
    public Matches Find(int hash) => new(_cells, hash);

    public void Add(int hash, int position)
    {
        _count++;
        if (_count > _cells.Length / 4 * 3)
        {
            Grow();
        }

        Put(_cells, new Cell(hash, position + 1));
    }

    private static int Home(Cell[] cells, int hash)
    {
        // Fibonacci hashing spreads hash codes that differ in only a few bits.
        var mixed = unchecked(((uint)hash >> NeighborBits) * 0x9E37_79B1);
        var first = (int)(((ulong)mixed * (uint)cells.Length) >> 32);
        return (first + (hash & NeighborMask)) & (cells.Length - 1);
    }

    private static void Put(Cell[] cells, Cell cell)
    {
        var at = Home(cells, cell.Hash);
        while (!cells[at].IsEmpty)
        {
            at = (at + 1) & (cells.Length - 1);
        }

        cells[at] = cell;
    }

    private void Grow()
    {
        var larger = new Cell[2 * _cells.Length];
        foreach (var cell in _cells)
        {
            if (!cell.IsEmpty)
            {
                Put(larger, cell);
            }
        }

        _cells = larger;
    }

    internal readonly struct Cell(int hash, int positionFromOne)
    {
        public int Hash => hash;
        public int Position => positionFromOne - 1;
        public bool IsEmpty => positionFromOne == 0;
    }

    internal struct Matches(Cell[] cells, int hash)
    {
        private int _at = Home(cells, hash);

        public int Current { get; private set; }

        public readonly Matches GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            while (!cells[_at].IsEmpty)
            {
                var cell = cells[_at];
                _at = (_at + 1) & (cells.Length - 1);
                if (cell.Hash == hash)
                {
                    Current = cell.Position;
                    return true;
                }
            }

            return false;
        }
    }
}
