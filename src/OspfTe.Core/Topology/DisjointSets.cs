namespace OspfTe.Topology;

/// <summary>Sets of the numbers from 0 that can be joined. Each set is known by its lowest number.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parent = [.. Enumerable.Range(0, count)];

    public int Find(int item)
    {
        while (_parent[item] != item)
        {
            _parent[item] = _parent[_parent[item]];
            item = _parent[item];
        }

        return item;
    }

    public void Join(int a, int b)
    {
        var first = Find(a);
        var second = Find(b);
        _parent[Math.Max(first, second)] = Math.Min(first, second);
    }
}
