using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Merges sub-matrices again. Nothing on the wire ties a piece to its original, so a matrix counts as a piece if its ID is
/// among those that a split hands out, and is merged only where that changes no port's restrictions.
/// </summary>
internal sealed class MatrixJoin(List<TeLsa> lsas)
{
    private readonly Dictionary<int, int> _newIds = [];

    /// <summary>The body of the joined Node Attribute LSA. The merges hold only if it could be written.</summary>
    public byte[] Join(List<TeLsa> pieces, List<RawTlv> subs, Func<IEnumerable<RawTlv>, byte[]> write)
    {
        var matrices = pieces
            .SelectMany(lsa => lsa.ConnectivityMatrix)
            .Distinct()
            .Select(matrix => new Merged(matrix))
            .ToList();
        var restrictions = (
            from lsa in lsas
            from link in lsa.Link
            from restriction in link.PortLabelRestriction
            select (Lsa: lsa, Ports: Port.NamesOf(link), Restriction: restriction)
        ).ToList();
        var ids = lsas.SelectMany(lsa => lsa.ConnectivityMatrix).ToLookup(matrix => matrix.MatrixId);
        var lowestPiece = Enumerable
            .Range(0, 255)
            .Reverse()
            .TakeWhile(id => ids.Contains(id) || restrictions.Exists(each => each.Restriction.MatrixId == id))
            .DefaultIfEmpty(255)
            .Last();

        // A restriction in an LSA that the join cannot rewrite pins its matrix, as does an ID used twice.
        var pinned = restrictions
            .Where(each => !LsaJoiner.IsOnly(each.Lsa, TopLevelTlvs.Link))
            .Select(each => each.Restriction.MatrixId)
            .Concat(ids.Where(same => same.Count() > 1).Select(same => same.Key))
            .Append(PortLabelRestriction.WholePort)
            .ToList();
        var ports = restrictions
            .GroupBy(
                each => string.Join(",", each.Ports),
                (_, same) =>
                    (
                        same.First().Ports,
                        ById: same.ToLookup(each => each.Restriction.MatrixId, each => each.Restriction)
                    )
            )
            .ToList();
        var newIds = new Dictionary<int, int>();
        foreach (
            var piece in matrices.Where(matrix => matrix.Id >= lowestPiece && !pinned.Contains(matrix.Id)).ToList()
        )
        {
            var owner = matrices
                .Take(matrices.IndexOf(piece))
                .Reverse()
                .FirstOrDefault(earlier =>
                    earlier.Original.Conn == piece.Original.Conn
                    && !pinned.Contains(earlier.Id)
                    && ports.TrueForAll(port => IsUnchanged(port.Ports, port.ById, earlier, piece))
                );
            if (owner is not null)
            {
                owner.Pairs = MatrixDivider.Mend(owner.Pairs, piece.Pairs);
                owner.Ids.Add(piece.Id);
                newIds[piece.Id] = owner.Id;
                matrices.Remove(piece);
            }
        }

        var merged = pieces
            .SelectMany(lsa => lsa.ConnectivityMatrix)
            .Select(matrix => new RawTlv(NodeSubTlvs.Matrix, matrix.Bytes))
            .ToList();
        var body = write(
            subs.Where(sub => !merged.Contains(sub))
                .Concat(matrices.Select(matrix => matrix.ToRaw()))
                .OrderBy(sub => sub.Type)
        );
        newIds.ToList().ForEach(pair => _newIds[pair.Key] = pair.Value);
        return body;
    }

    public bool Rewrites(TeLsa lsa) =>
        _newIds.Count > 0 && lsa.PortLabelRestriction.Any(restriction => _newIds.ContainsKey(restriction.MatrixId));

    /// <summary>The sub-TLVs of a link, with restrictions on merged pieces renamed, and their copies dropped.</summary>
    public IEnumerable<RawTlv> Rebind(List<RawTlv> subs)
    {
        var kept = new HashSet<RawTlv>(subs);
        return subs.Select(sub =>
                sub is { Type: LinkSubTlvs.Restriction, Value: [var id, ..] } && _newIds.TryGetValue(id, out var newId)
                    ? new RawTlv(sub.Type, [(byte)newId, .. sub.Value.Skip(1)]) is var renamed && kept.Add(renamed)
                        ? renamed
                        : null
                    : sub
            )
            .OfType<RawTlv>();
    }

    // A port's restrictions on either matrix must be the same ones, or bind no pair of the other.
    private static bool IsUnchanged(Port[] port, ILookup<int, PortLabelRestriction> byId, Merged a, Merged b)
    {
        var (onA, onB) = (On(a), On(b));
        return onA.TrueForAll(restriction => Carries(restriction, onB, b))
            && onB.TrueForAll(restriction => Carries(restriction, onA, a));

        List<PortLabelRestriction> On(Merged matrix) =>
            [.. matrix.Ids.SelectMany(id => byId[id]).Select(restriction => restriction.WithMatrixId(0))];

        bool Carries(PortLabelRestriction restriction, List<PortLabelRestriction> others, Merged other) =>
            (!restriction.LimitsUse && others.Contains(restriction))
            || !other.Pairs.Exists(pair => MatrixPlan.Concerns(pair, port, restriction));
    }

    private sealed class Merged(ConnectivityMatrix original)
    {
        public ConnectivityMatrix Original => original;
        public int Id => original.MatrixId;
        public List<int> Ids { get; } = [original.MatrixId];
        public List<Connection> Pairs { get; set; } = [.. original.Connection];

        public RawTlv ToRaw() =>
            new(
                NodeSubTlvs.Matrix,
                Ids.Count == 1 ? original.Bytes : ConnectivityMatrix.Create(Id, original.Conn, Pairs).Bytes
            );
    }
}
