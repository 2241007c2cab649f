using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// The IDs of sub-matrices. They count down from 254, away from the IDs that operators pick. Nothing else on the wire
/// marks a sub-matrix, so that is also how a join knows one.
/// </summary>
internal static class MatrixIds
{
    private static IEnumerable<int> FromTheTop => Enumerable.Range(0, PortLabelRestriction.WholePort).Reverse();

    /// <summary>The IDs that a split may hand out, in order.</summary>
    public static IEnumerable<int> Free(List<TeLsa> ofOneRouter) => FromTheTop.Except(Used(ofOneRouter));

    /// <summary>The IDs that a split may have handed out: the unbroken run of used IDs from 254 down.</summary>
    public static HashSet<int> HandedOut(List<TeLsa> ofOneRouter) =>
        [.. FromTheTop.TakeWhile(Used(ofOneRouter).Contains)];

    private static HashSet<int> Used(List<TeLsa> lsas) =>
        [
            .. lsas.SelectMany(lsa => lsa.ConnectivityMatrix).Select(matrix => matrix.MatrixId),
            .. PortRestriction.AllIn(lsas).Select(restriction => restriction.MatrixId),
        ];
}
