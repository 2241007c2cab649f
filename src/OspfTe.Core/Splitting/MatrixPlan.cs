using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// The sub-matrices of one router, and what they do to its restrictions. A restriction binds only the matrix with its ID,
/// so whoever splits a matrix must rewrite those that name it.
/// </summary>
internal sealed class MatrixPlan(List<TeLsa> lsas, bool allowStricter)
{
    private const int MatrixOverhead = 8;

    private readonly Dictionary<(TeLsa Lsa, ConnectivityMatrix Matrix), List<ConnectivityMatrix>> _pieces = [];
    private readonly Dictionary<
        (TeLsa Lsa, string Ports, PortLabelRestriction Restriction),
        List<PortLabelRestriction>
    > _rebound = [];
    private readonly Dictionary<TeLsa, string> _obstacles = [];
    private readonly List<(TeLsa Lsa, string Text)> _warnings = [];
    private readonly HashSet<TeLsa> _rewritten = [];
    private Queue<int>? _freeIds;

    private IEnumerable<(TeLsa Lsa, Port[] Ports, PortLabelRestriction Restriction)> Restrictions =>
        from lsa in lsas
        from link in lsa.Link
        from restriction in link.PortLabelRestriction
        where restriction.MatrixId != PortLabelRestriction.WholePort
        select (lsa, Port.NamesOf(link), restriction);

    private IEnumerable<(TeLsa Lsa, ConnectivityMatrix Matrix)> Matrices =>
        lsas.SelectMany(lsa => lsa.ConnectivityMatrix, (lsa, matrix) => (lsa, matrix));

    /// <summary>Whether a pair has a port that the restriction is about. A port with no name could be any.</summary>
    public static bool Concerns(Connection pair, Port[] ports, PortLabelRestriction restriction) =>
        ports.Length == 0
        || pair.Touches(ports)
        || (restriction.Ports is { } others && (others.Overlaps(pair.A) || others.Overlaps(pair.B)));

    public void Divide(TeLsa lsa, FieldValues node, int room)
    {
        foreach (
            var matrix in node.List<ConnectivityMatrix>(TeField.ConnectivityMatrix)
                .Where(matrix => 4 + matrix.Bytes.Length > room)
                .Distinct()
        )
        {
            // New IDs count down from the top, away from those that operators pick. That is also how a join knows them.
            _freeIds ??= new Queue<int>(
                Enumerable
                    .Range(0, 255)
                    .Reverse()
                    .Except(Matrices.Select(each => each.Matrix.MatrixId))
                    .Except(Restrictions.Select(each => each.Restriction.MatrixId))
            );
            var limits = Restrictions.Where(each =>
                each.Restriction.MatrixId == matrix.MatrixId && each.Restriction.LimitsUse
            );
            var pieces = MatrixDivider.Divide(
                matrix.Connection,
                room - MatrixOverhead,
                limits.Select(each => (Predicate<Connection>)(pair => Concerns(pair, each.Ports, each.Restriction)))
            );
            if (pieces is not { Count: > 0 } || pieces.Count - 1 > _freeIds.Count)
            {
                _obstacles[lsa] = pieces is { Count: > 0 }
                    ? $"matrix {matrix.MatrixId} would need {pieces.Count} IDs, and a node has only 255"
                    : $"not even one pair of matrix {matrix.MatrixId} fits";
            }
            else
            {
                _pieces[(lsa, matrix)] =
                [
                    .. pieces.Select(
                        (pairs, i) =>
                            ConnectivityMatrix.Create(i == 0 ? matrix.MatrixId : _freeIds.Dequeue(), matrix.Conn, pairs)
                    ),
                ];
            }
        }
    }

    public void Rebind()
    {
        // A refused LSA leaves its matrices whole, so the restrictions that name them must then stay as they are.
        while (_pieces.Count > 0 && !TryRebind())
        {
            _rebound.Clear();
            _rewritten.Clear();
            _warnings.Clear();
        }
    }

    public bool Rewrites(TeLsa lsa) => _rewritten.Contains(lsa);

    public string? ObstacleFor(TeLsa lsa) => _obstacles.TryGetValue(lsa, out var obstacle) ? obstacle : null;

    public IEnumerable<string> WarningsFor(TeLsa lsa) =>
        _warnings.Where(warning => warning.Lsa == lsa).Select(warning => warning.Text);

    /// <summary>What stands in the place of a sub-TLV.</summary>
    public IEnumerable<RawTlv> Replace(TeLsa lsa, Tlv parent, Tlv sub)
    {
        IEnumerable<WireValue>? replacements =
            sub.Values.Count == 0
                ? null
                : sub.Value switch
                {
                    ConnectivityMatrix matrix when _pieces.TryGetValue((lsa, matrix), out var pieces) => pieces,
                    PortLabelRestriction restriction
                        when Rewrites(lsa)
                            && _rebound.TryGetValue(
                                (lsa, Key(Port.NamesOf(new LsaLink(LsaLink.Gather(parent.SubTlv)))), restriction),
                                out var copies
                            ) => copies,
                    _ => null,
                };
        return replacements?.Select(value => new RawTlv(sub.Type, value.ToBytes())) ?? [sub.ToRaw()];
    }

    private static string Key(Port[] ports) => string.Join(",", ports);

    private bool TryRebind()
    {
        _pieces.Keys.Where(key => _obstacles.ContainsKey(key.Lsa)).ToList().ForEach(key => _pieces.Remove(key));
        var results = Matrices
            .SelectMany(
                each => _pieces.TryGetValue(each, out var pieces) ? pieces : [each.Matrix],
                (each, piece) => (OldId: each.Matrix.MatrixId, Piece: piece)
            )
            .ToList();
        var owners = _pieces.Keys.ToLookup(key => key.Matrix.MatrixId, key => key.Lsa);
        foreach (
            var (lsa, ports, restriction) in Restrictions.Where(each => owners.Contains(each.Restriction.MatrixId))
        )
        {
            var concerned = results.FindAll(each =>
                each.Piece.Connection.Any(pair => Concerns(pair, ports, restriction))
            );
            var ids = concerned
                .Where(each => each.OldId == restriction.MatrixId)
                .Select(each => each.Piece.MatrixId)
                .Distinct()
                .ToList();
            if (ids.Count > 1 && restriction.LimitsUse)
            {
                var problem = $"the {restriction.Type} restriction of LSA {lsa} on matrix {restriction.MatrixId}";
                if (concerned.Exists(each => each.OldId != restriction.MatrixId))
                {
                    if (!allowStricter)
                    {
                        _obstacles[owners[restriction.MatrixId].First()] =
                            $"{problem} needs all pairs of its port in one piece; -AllowStricter makes it a limit on the whole port";
                        return false;
                    }

                    _warnings.Add(
                        (
                            lsa,
                            $"Now {problem} limits the whole port, which is stricter: the port is in another matrix too."
                        )
                    );
                }

                ids = [PortLabelRestriction.WholePort];
            }

            if (ids.Exists(id => id != restriction.MatrixId))
            {
                _rebound[(lsa, Key(ports), restriction)] = ids.ConvertAll(restriction.WithMatrixId);
                _rewritten.Add(lsa);
            }
        }

        return true;
    }
}
