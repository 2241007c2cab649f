using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Merges the sub-matrices of one node. A matrix counts as a sub-matrix if its ID is one that a split hands out. It is
/// merged into the nearest earlier matrix of its kind for which the merge changes the restrictions of no port, so the
/// node allows the same crossings even where the guess was wrong.
/// </summary>
internal sealed class MatrixJoin
{
    private readonly List<ConnectivityMatrix> _originals;
    private readonly List<Merged> _matrices;
    private readonly List<ILookup<int, PortRestriction>> _restrictionsOfEachPort;

    private MatrixJoin(List<TeLsa> pieces, List<PortRestriction> restrictions)
    {
        _originals = [.. pieces.SelectMany(lsa => lsa.ConnectivityMatrix).Distinct()];
        _matrices = _originals.ConvertAll(matrix => new Merged(matrix));
        _restrictionsOfEachPort =
        [
            .. restrictions.GroupBy(each => each.PortKey).Select(port => port.ToLookup(each => each.MatrixId)),
        ];
    }

    /// <summary>For each sub-matrix that was merged, the ID of the matrix that it is now part of.</summary>
    public Dictionary<int, int> NewIds { get; } = [];

    /// <param name="pieces">The Node Attribute LSAs of the node.</param>
    /// <param name="ofOneRouter">All the LSAs of its router.</param>
    public static MatrixJoin Run(List<TeLsa> pieces, List<TeLsa> ofOneRouter)
    {
        var restrictions = PortRestriction.AllIn(ofOneRouter).ToList();
        var join = new MatrixJoin(pieces, restrictions);
        join.Merge(MatrixIds.HandedOut(ofOneRouter), PinnedIds(ofOneRouter, restrictions));
        return join;
    }

    /// <summary>The sub-TLVs of the node, with the merged matrices in place of the original ones.</summary>
    public IEnumerable<RawTlv> ReplaceMatrices(IEnumerable<RawTlv> subTlvs)
    {
        var originals = new HashSet<RawTlv>(_originals.Select(AsSubTlv));
        return subTlvs
            .Where(sub => !originals.Contains(sub))
            .Concat(_matrices.Select(matrix => AsSubTlv(matrix.Result)))
            .OrderBy(sub => sub.Type);
    }

    private static RawTlv AsSubTlv(ConnectivityMatrix matrix) => new(NodeSubTlvs.Matrix, matrix.Bytes);

    /// <summary>
    /// The IDs that must stay: those used twice, and those named in an LSA that a join cannot rewrite.
    /// </summary>
    private static HashSet<int> PinnedIds(List<TeLsa> lsas, List<PortRestriction> restrictions)
    {
        var named = restrictions.Where(each => !PieceShape.IsOneLink(each.Lsa)).Select(each => each.MatrixId);
        var usedTwice = lsas.SelectMany(lsa => lsa.ConnectivityMatrix)
            .GroupBy(matrix => matrix.MatrixId)
            .Where(same => same.Count() > 1)
            .Select(same => same.Key);
        return [PortLabelRestriction.WholePort, .. named, .. usedTwice];
    }

    /// <summary>
    /// Whether each restriction of a port on one matrix would mean the same if it also bound the other.
    /// </summary>
    private static bool CanExtend(ILookup<int, PortRestriction> port, Merged from, Merged to)
    {
        var alreadyThere = to.Ids.SelectMany(id => port[id]).Select(WithoutId).ToList();
        foreach (var restriction in from.Ids.SelectMany(id => port[id]))
        {
            var isCopy = !restriction.Restriction.LimitsUse && alreadyThere.Contains(WithoutId(restriction));
            if (!isCopy && to.Pairs.Exists(restriction.Concerns))
            {
                return false;
            }
        }

        return true;
    }

    private static PortLabelRestriction WithoutId(PortRestriction each) => each.Restriction.WithMatrixId(0);

    private void Merge(HashSet<int> subMatrixIds, HashSet<int> pinnedIds)
    {
        var owners = new List<Merged>();
        foreach (var matrix in _matrices.FindAll(matrix => !pinnedIds.Contains(matrix.Id)))
        {
            var owner = subMatrixIds.Contains(matrix.Id) ? owners.FindLast(each => CanMerge(each, matrix)) : null;
            if (owner is null)
            {
                owners.Add(matrix);
                continue;
            }

            owner.Absorb(matrix);
            _matrices.Remove(matrix);
            NewIds[matrix.Id] = owner.Id;
        }
    }

    private bool CanMerge(Merged a, Merged b) =>
        a.Conn == b.Conn && _restrictionsOfEachPort.TrueForAll(port => CanExtend(port, a, b) && CanExtend(port, b, a));

    /// <summary>A matrix, with the sub-matrices that it has absorbed so far.</summary>
    private sealed class Merged(ConnectivityMatrix original)
    {
        public int Id => original.MatrixId;
        public int Conn => original.Conn;
        public List<int> Ids { get; } = [original.MatrixId];
        public List<Connection> Pairs { get; private set; } = [.. original.Connection];

        public ConnectivityMatrix Result => Ids.Count == 1 ? original : ConnectivityMatrix.Create(Id, Conn, Pairs);

        public void Absorb(Merged subMatrix)
        {
            Pairs = MatrixDivider.Mend(Pairs, subMatrix.Pairs);
            Ids.Add(subMatrix.Id);
        }
    }
}
