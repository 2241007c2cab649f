using OspfTe.Wire;

namespace OspfTe.Resilience;

/// <summary>Partitions with their chances, numbered in order of arrival. A hash table with open addressing.</summary>
internal sealed class PartitionTable
{
    private const int FirstSizeInBits = 6;

    // A partition's number plus 1, so 0 is an empty bucket. There are twice as many buckets as entries.
    private int[] _buckets = new int[2 << FirstSizeInBits];
    private Entry[] _entries = new Entry[1 << FirstSizeInBits];
    private int _sizeInBits = FirstSizeInBits;

    public int Count { get; private set; }

    public Partition PartitionAt(int number) => new(_entries[number].Bits);

    public double ChanceAt(int number) => _entries[number].Chance;

    /// <summary>Adds to the partition's chance, and returns its number.</summary>
    [MethodImpl(Jit.Hot)]
    public int Add(Partition partition, double chance)
    {
        if (Count == _entries.Length)
        {
            Grow();
        }

        var bucket = BucketOf(partition.Bits);
        if (_buckets[bucket] == 0)
        {
            _entries[Count] = new Entry { Bits = partition.Bits };
            Count++;
            _buckets[bucket] = Count;
        }

        var number = _buckets[bucket] - 1;
        _entries[number].Chance += chance;
        return number;
    }

    public void Clear()
    {
        Array.Clear(_buckets, 0, _buckets.Length);
        Count = 0;
    }

    /// <summary>The lowest chance among the <paramref name="wanted"/> likeliest partitions, by a sample.</summary>
    public double LeastChanceOfLikeliest(int wanted)
    {
        const int SampleSize = 1024;
        if (wanted >= Count)
        {
            return 0;
        }

        var sample = new double[Math.Min(Count, SampleSize)];
        for (var i = 0; i < sample.Length; i++)
        {
            sample[i] = _entries[(long)i * Count / sample.Length].Chance;
        }

        Array.Sort(sample);
        var above = (int)((long)wanted * sample.Length / Count);
        return sample[sample.Length - Math.Max(above, 1)];
    }

    /// <summary>The bucket that holds the partition, else the empty one where it belongs.</summary>
    private int BucketOf(ulong bits)
    {
        const ulong GoldenRatio = 0x9E37_79B9_7F4A_7C15;
        var bucket = (int)(((bits ^ (bits >> 29)) * GoldenRatio) >> (63 - _sizeInBits));
        while (_buckets[bucket] != 0 && _entries[_buckets[bucket] - 1].Bits != bits)
        {
            bucket = (bucket + 1) & (_buckets.Length - 1);
        }

        return bucket;
    }

    private void Grow()
    {
        _sizeInBits++;
        Array.Resize(ref _entries, 1 << _sizeInBits);
        _buckets = new int[2 << _sizeInBits];
        for (var number = 0; number < Count; number++)
        {
            _buckets[BucketOf(_entries[number].Bits)] = number + 1;
        }
    }

    private struct Entry
    {
        public ulong Bits;
        public double Chance;
    }
}
