using System.Numerics;
using OspfTe.Lsa;

namespace OspfTe.Paths;

/// <summary>Numbers some labels from the lowest, so that a set of them is a mask of bits.</summary>
internal sealed class LabelSpace
{
    private const int MostLabelsDescribed = 6;

    private readonly List<Label> _labels;
    private readonly Dictionary<Label, BigInteger> _clearOf = [];

    public LabelSpace(List<Label> labels)
    {
        HasLabels = labels.Count > 0;

        // A mask needs a bit to say that a port allows no label at all.
        _labels = HasLabels ? labels : [new Label(LabelFamily.Number, 0, 1)];
    }

    /// <summary>The mask of something that sets no limit.</summary>
    public static BigInteger All => BigInteger.MinusOne;

    /// <summary>False if nothing names a label, so that any would do.</summary>
    public bool HasLabels { get; }

    public BigInteger Where(Func<Label, bool> holds)
    {
        // The spare octet keeps the number positive.
        var bits = new byte[(_labels.Count / 8) + 1];
        for (var bit = 0; bit < _labels.Count; bit++)
        {
            if (holds(_labels[bit]))
            {
                bits[bit / 8] |= (byte)(1 << (bit % 8));
            }
        }

        return new BigInteger(bits);
    }

    /// <summary>The labels that can share a fibre with this one.</summary>
    public BigInteger ClearOf(Label taken)
    {
        if (!_clearOf.TryGetValue(taken, out var mask))
        {
            mask = Where(label => !label.Overlaps(taken));
            _clearOf[taken] = mask;
        }

        return mask;
    }

    /// <summary>The labels of a mask, lowest first.</summary>
    public IEnumerable<Label> In(BigInteger mask)
    {
        if (mask == All)
        {
            return _labels;
        }

        var bits = mask.ToByteArray();
        return _labels.Take(8 * bits.Length).Where((_, bit) => (bits[bit / 8] & (1 << (bit % 8))) != 0);
    }

    public string Describe(BigInteger mask)
    {
        if (mask == All)
        {
            return "any label";
        }

        var labels = In(mask).ToList();
        if (labels.Count <= MostLabelsDescribed)
        {
            return string.Join(" ", labels);
        }

        return $"{string.Join(" ", labels.Take(4))} ... {labels[labels.Count - 1]}";
    }
}
