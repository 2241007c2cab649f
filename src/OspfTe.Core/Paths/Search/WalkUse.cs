using System.Numerics;

namespace OspfTe.Paths;

/// <summary>What a walk has used up besides its cost. The walks of a plain search all share <see cref="None"/>.</summary>
/// <param name="sums">The sum for each limit of the query.</param>
/// <param name="labels">The labels that are left, as bits of a <see cref="LabelSpace"/>.</param>
/// <param name="passed">Which of the watched vertices it has passed.</param>
internal sealed class WalkUse(long[] sums, BigInteger labels, BigInteger passed)
{
    public static readonly WalkUse None = new([], LabelSpace.All, BigInteger.Zero);

    public BigInteger Labels => labels;

    public BigInteger Passed => passed;

    public long SumOf(int limit) => limit < sums.Length ? sums[limit] : 0;

    /// <summary>Whether this has used no more of anything than the other.</summary>
    public bool IsWithin(WalkUse other)
    {
        if (this == other)
        {
            return true;
        }

        for (var limit = 0; limit < sums.Length; limit++)
        {
            if (sums[limit] > other.SumOf(limit))
            {
                return false;
            }
        }

        return (labels == other.Labels || (labels & other.Labels) == other.Labels)
            && (passed.IsZero || (passed & other.Passed) == passed);
    }
}
