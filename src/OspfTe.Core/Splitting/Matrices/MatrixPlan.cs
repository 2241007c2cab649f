using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// The sub-matrices of one router at one MTU, and what they do to its restrictions. A restriction binds only the matrix
/// with its ID, so it must follow its port into the sub-matrices. A label set is copied to each of them. A limit on
/// use, such as a channel count, cannot be copied, because that would multiply the allowance. Its pairs are kept in one
/// sub-matrix if they fit, and otherwise it becomes a limit on the whole port.
/// </summary>
internal sealed class MatrixPlan
{
    private const int TlvHeader = 4;
    private const int MatrixHeader = 4;
    private const int TeRouterIdSubTlv = 8;

    private readonly List<TeLsa> _lsas;
    private readonly bool _allowsStricter;
    private readonly Dictionary<HeldMatrix, List<ConnectivityMatrix>> _subMatrices = [];
    private readonly Dictionary<TeLsa, string> _obstacles = [];
    private Rebinding _rebinding = new();

    private MatrixPlan(List<TeLsa> ofOneRouter, bool allowsStricter)
    {
        _lsas = ofOneRouter;
        _allowsStricter = allowsStricter;
    }

    private List<PortRestriction> Restrictions => field ??= [.. PortRestriction.AllIn(_lsas)];

    private Queue<int> FreeIds => field ??= new Queue<int>(MatrixIds.Free(_lsas));

    public static MatrixPlan Make(List<TeLsa> ofOneRouter, PacketBudget budget, bool allowsStricter)
    {
        var plan = new MatrixPlan(ofOneRouter, allowsStricter);
        foreach (var lsa in ofOneRouter.Where(lsa => !budget.Fits(lsa) && lsa.ChecksumValid != false))
        {
            plan.DivideMatricesOf(lsa, budget.RoomFor(lsa));
        }

        plan.RebindRestrictions();
        return plan;
    }

    /// <summary>Whether a restriction of the LSA has to be rewritten.</summary>
    public bool Rewrites(TeLsa lsa) => _rebinding.Lsas.Contains(lsa);

    /// <summary>Whether a restriction or a matrix of the LSA is replaced.</summary>
    public bool Changes(TeLsa lsa) => Rewrites(lsa) || _subMatrices.Keys.Any(held => held.Lsa == lsa);

    public string? ObstacleFor(TeLsa lsa) => _obstacles.TryGetValue(lsa, out var obstacle) ? obstacle : null;

    public IEnumerable<string> WarningsFor(TeLsa lsa) =>
        _rebinding
            .MadeStricter.Where(restriction => restriction.Lsa == lsa)
            .Select(restriction =>
                $"After the split, {InWords(restriction)} limits the whole port. "
                + "That is stricter than before, because the port is in another matrix too."
            );

    /// <summary>What takes the place of a sub-TLV.</summary>
    public IEnumerable<RawTlv> Replace(TeLsa lsa, Tlv parent, Tlv sub)
    {
        var replacements = _subMatrices.Count == 0 ? null : ReplacementsOf(lsa, parent, sub);
        return replacements?.Select(value => new RawTlv(sub.Type, value.ToBytes())) ?? [sub.ToRaw()];
    }

    private static string InWords(PortRestriction restriction) =>
        $"the {restriction.Restriction.Type} restriction of LSA {restriction.Lsa} on matrix {restriction.MatrixId}";

    private IEnumerable<WireValue>? ReplacementsOf(TeLsa lsa, Tlv parent, Tlv sub)
    {
        var value = sub.Value;
        if (value is ConnectivityMatrix matrix)
        {
            return _subMatrices.TryGetValue(new HeldMatrix(lsa, matrix), out var subMatrices) ? subMatrices : null;
        }

        if (value is PortLabelRestriction restriction && Rewrites(lsa))
        {
            var port = PortRestriction.KeyOf(Port.NamesOf(LsaLink.Of(parent, lsa.Format)));
            return _rebinding.Copies.TryGetValue((lsa, port, restriction), out var copies) ? copies : null;
        }

        return null;
    }

    private void DivideMatricesOf(TeLsa lsa, int roomForLsa)
    {
        foreach (var node in lsa.Content.NodeAttributes)
        {
            // Each piece of the LSA has a Node Attribute TLV, perhaps with the node's ID, and the matrix's sub-TLV.
            var identity = node.Has(TeField.LocalTeRouterId) ? TeRouterIdSubTlv : 0;
            var room = roomForLsa - LsaHeader.Size - TlvHeader - identity - TlvHeader;
            var matrices = node.List<ConnectivityMatrix>(TeField.ConnectivityMatrix);
            foreach (var matrix in matrices.Where(matrix => matrix.Bytes.Length > room).Distinct())
            {
                Divide(new HeldMatrix(lsa, matrix), room - MatrixHeader);
            }
        }
    }

    private void Divide(HeldMatrix held, int roomForPairs)
    {
        var matrix = held.Matrix;
        var limits = Restrictions.Where(each => each.MatrixId == matrix.MatrixId && each.Restriction.LimitsUse);
        if (MatrixDivider.Divide(matrix.Connection, roomForPairs, limits) is not { Count: > 0 } parts)
        {
            _obstacles[held.Lsa] = $"not even one pair of matrix {matrix.MatrixId} fits";
            return;
        }

        if (parts.Count - 1 > FreeIds.Count)
        {
            _obstacles[held.Lsa] = $"matrix {matrix.MatrixId} would need {parts.Count} IDs, and a node has only 255";
            return;
        }

        List<ConnectivityMatrix> subMatrices = [ConnectivityMatrix.Create(matrix.MatrixId, matrix.Conn, parts[0])];
        foreach (var pairs in parts.Skip(1))
        {
            subMatrices.Add(ConnectivityMatrix.Create(FreeIds.Dequeue(), matrix.Conn, pairs));
        }

        _subMatrices[held] = subMatrices;
    }

    /// <summary>Decides which sub-matrices each restriction is to name.</summary>
    private void RebindRestrictions()
    {
        // An LSA that cannot be split keeps its matrices whole, so the work then starts again without them.
        do
        {
            ForgetRefusedMatrices();
        } while (_subMatrices.Count > 0 && !TryRebind());
    }

    private void ForgetRefusedMatrices()
    {
        foreach (var held in _subMatrices.Keys.Where(held => _obstacles.ContainsKey(held.Lsa)).ToList())
        {
            _subMatrices.Remove(held);
        }
    }

    /// <summary>
    /// False if a restriction cannot be kept, in which case the LSA with its matrix has been refused.
    /// </summary>
    private bool TryRebind()
    {
        var rebinding = new Rebinding();
        var matricesAfter = MatricesAfterSplit().ToList();
        var holders = _subMatrices.Keys.ToLookup(held => held.Matrix.MatrixId, held => held.Lsa);
        var onMatrices = Restrictions.Where(each => each.MatrixId != PortLabelRestriction.WholePort);
        foreach (var restriction in onMatrices.Where(each => holders.Contains(each.MatrixId)))
        {
            var concerned = matricesAfter.FindAll(each => each.Matrix.Connection.Any(restriction.Concerns));
            var own = concerned.FindAll(each => each.FormerId == restriction.MatrixId);
            var ids = own.Select(each => each.Matrix.MatrixId).Distinct().ToList();
            if (ids.Count <= 1 || !restriction.Restriction.LimitsUse)
            {
                rebinding.Bind(restriction, ids);
                continue;
            }

            var isPortInOtherMatrix = concerned.Count > own.Count;
            if (isPortInOtherMatrix && !_allowsStricter)
            {
                _obstacles[holders[restriction.MatrixId].First()] =
                    $"{InWords(restriction)} needs all the pairs of its port in one piece. "
                    + "Use -AllowStricter to make it a limit on the whole port";
                return false;
            }

            if (isPortInOtherMatrix)
            {
                rebinding.MadeStricter.Add(restriction);
            }

            rebinding.Bind(restriction, [PortLabelRestriction.WholePort]);
        }

        _rebinding = rebinding;
        return true;
    }

    private IEnumerable<(int FormerId, ConnectivityMatrix Matrix)> MatricesAfterSplit()
    {
        foreach (var held in _lsas.SelectMany(lsa => lsa.ConnectivityMatrix, (lsa, each) => new HeldMatrix(lsa, each)))
        {
            var after = _subMatrices.TryGetValue(held, out var subMatrices) ? subMatrices : [held.Matrix];
            foreach (var matrix in after)
            {
                yield return (held.Matrix.MatrixId, matrix);
            }
        }
    }

    /// <summary>A matrix, and the LSA that holds it.</summary>
    private readonly record struct HeldMatrix(TeLsa Lsa, ConnectivityMatrix Matrix);

    /// <summary>The restrictions that are rewritten to name other matrices.</summary>
    private sealed class Rebinding
    {
        public Dictionary<
            (TeLsa Lsa, string Port, PortLabelRestriction Original),
            List<PortLabelRestriction>
        > Copies { get; } = [];

        public HashSet<TeLsa> Lsas { get; } = [];
        public List<PortRestriction> MadeStricter { get; } = [];

        public void Bind(PortRestriction restriction, List<int> matrixIds)
        {
            if (matrixIds.Exists(id => id != restriction.MatrixId))
            {
                var original = restriction.Restriction;
                Copies[(restriction.Lsa, restriction.PortKey, original)] = matrixIds.ConvertAll(original.WithMatrixId);
                Lsas.Add(restriction.Lsa);
            }
        }
    }
}
