using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>A set of ways through a node, each from an input port to an output port. Ranges stay ranges.</summary>
internal sealed class Crossings
{
    private readonly List<Block> _blocks;

    private Crossings(IEnumerable<Block> blocks) =>
        _blocks = [.. blocks.Where(block => block.From.Count > 0 && block.To.Count > 0)];

    public bool IsEmpty => _blocks.Count == 0;

    public static Crossings Of(IEnumerable<ConnectivityMatrix> matrices, PortNumbers numbers) =>
        new(matrices.SelectMany(matrix => matrix.Connection).SelectMany(pair => BlocksOf(pair, numbers)));

    /// <summary>Those that enter or leave by one of the ports.</summary>
    public Crossings Through(List<Interval> ports)
    {
        var entering = _blocks.Select(block => block with { From = Common(block.From, ports) });
        var leaving = _blocks.Select(block => block with { To = Common(block.To, ports) });
        return new Crossings(entering.Concat(leaving));
    }

    public bool Overlaps(Crossings other) => _blocks.Exists(block => other._blocks.Exists(block.Overlaps));

    /// <summary>A text that is equal for equal sets, however their pairs are ordered, cut or repeated.</summary>
    public string Key()
    {
        var alike = InputRanges().GroupBy(range => string.Join(",", range.Blocks)).ToList();
        var rows = alike
            .GroupBy(ranges => Text(ranges.First().Blocks.SelectMany(at => _blocks[at].To)))
            .Select(row => $"{Text(row.SelectMany(ranges => ranges).Select(range => range.Inputs))}>{row.Key}");
        return string.Join(" ", rows);
    }

    private static IEnumerable<Block> BlocksOf(Connection pair, PortNumbers numbers)
    {
        var forth = new Block(numbers.Of(pair.A), numbers.Of(pair.B));
        return pair.IsBidirectional ? [forth, new Block(forth.To, forth.From)] : [forth];
    }

    private static List<Interval> Common(List<Interval> a, List<Interval> b) =>
        [
            .. from x in a
            from y in b
            where x.First <= y.Last && y.First <= x.Last
            select new Interval(Math.Max(x.First, y.First), Math.Min(x.Last, y.Last)),
        ];

    private static string Text(IEnumerable<Interval> ports) =>
        string.Join(",", Intervals.Merge(ports).Select(range => $"{range.First}-{range.Last}"));

    /// <summary>Cuts the input ports into ranges that are wholly in or out of each block, in ascending order.</summary>
    private IEnumerable<(Interval Inputs, List<int> Blocks)> InputRanges()
    {
        var edges = _blocks.SelectMany(block => block.From).SelectMany(range => new[] { range.First, range.Last + 1 });
        var starts = edges.Distinct().OrderBy(edge => edge).ToList();
        var blocksAt = starts.ConvertAll(_ => new List<int>());
        for (var block = 0; block < _blocks.Count; block++)
        {
            foreach (var range in _blocks[block].From)
            {
                for (var at = starts.BinarySearch(range.First); starts[at] <= range.Last; at++)
                {
                    blocksAt[at].Add(block);
                }
            }
        }

        return Enumerable
            .Range(0, starts.Count)
            .Where(at => blocksAt[at].Count > 0)
            .Select(at => (new Interval(starts[at], starts[at + 1] - 1), blocksAt[at]));
    }

    /// <summary>Each port of one list leads to each port of the other.</summary>
    private sealed record Block(List<Interval> From, List<Interval> To)
    {
        public bool Overlaps(Block other) => Common(From, other.From).Count > 0 && Common(To, other.To).Count > 0;
    }
}
