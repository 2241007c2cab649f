using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>
/// Joins the LSAs of one router. The pieces of a link are the LSAs that the network shows as one link. A join is undone
/// if the result would be read as other links than the pieces were, so a join never adds, loses or changes a link.
/// </summary>
internal sealed class RouterJoin
{
    private readonly List<TeLsa> _lsas;
    private readonly List<TeLsa> _sound;
    private readonly Reshaped _result;
    private readonly List<Join> _joins = [];

    // For each sub-matrix that was merged, the ID of the matrix that it is now part of.
    private readonly Dictionary<int, int> _newMatrixIds = [];

    /// <param name="ofOneRouter">The LSAs of one router in one database, without the withdrawn ones.</param>
    /// <param name="result">Gets the warnings.</param>
    public RouterJoin(IEnumerable<TeLsa> ofOneRouter, Reshaped result)
    {
        _lsas = [.. ofOneRouter.OrderBy(lsa => lsa.Header.LinkStateId)];
        _sound = _lsas.FindAll(IsSound);
        _result = result;
    }

    /// <summary>
    /// What takes the place of each LSA that changes. It is null for a piece that is now in another LSA.
    /// </summary>
    public Dictionary<TeLsa, TeLsa?> Run()
    {
        var before = new LinkCensus(_lsas);
        JoinFragments();
        JoinNodes();
        JoinLinks(before);
        UndoUnsafeJoins(before);
        return Replacements();
    }

    private static bool IsSound(TeLsa lsa) => lsa.ChecksumValid != false;

    /// <summary>The groups of two or more LSAs that agree in format, scope and source, and so can be one LSA.</summary>
    private static IEnumerable<List<TeLsa>> JoinableGroups(IEnumerable<TeLsa> lsas) =>
        lsas.OrderBy(lsa => lsa.Header.LinkStateId)
            .GroupBy(lsa => (lsa.Format, lsa.Scope, lsa.IsInterAs, lsa.Origin.StandIn?.Source))
            .Select(group => group.ToList())
            .Where(group => group.Count > 1);

    /// <summary>The sub-TLVs of the pieces, by type. What a piece repeats of an earlier one is taken once.</summary>
    private static List<RawTlv> SubTlvsOf(IEnumerable<TeLsa> pieces)
    {
        var subTlvs = new List<RawTlv>();
        var seen = new HashSet<RawTlv>();
        foreach (var piece in pieces)
        {
            var own = piece.ReadTree().Last().SubTlv.Select(sub => sub.ToRaw()).ToList();
            subTlvs.AddRange(own.Where(sub => !seen.Contains(sub)));
            seen.UnionWith(own);
        }

        return [.. subTlvs.OrderBy(sub => sub.Type)];
    }

    private void JoinFragments()
    {
        var drafts = _sound.Where(lsa => lsa.Format == TeFormat.Draft && !lsa.Content.IsForeign);
        foreach (var fragments in drafts.GroupBy(lsa => lsa.Instance).SelectMany(JoinableGroups))
        {
            TryJoin(fragments, () => DraftPacker.Pack(fragments.SelectMany(DraftPacker.ItemsOf), int.MaxValue)![0]);
        }
    }

    private void JoinNodes()
    {
        var nodes = _sound.Where(PieceShape.IsOneNode).GroupBy(lsa => lsa.LocalTeRouterId);
        foreach (var pieces in nodes.SelectMany(JoinableGroups))
        {
            var matrices = MatrixJoin.Run(pieces, _sound);
            if (!TryJoin(pieces, () => NodeBody(pieces, matrices)))
            {
                continue;
            }

            foreach (var renamed in matrices.NewIds)
            {
                _newMatrixIds[renamed.Key] = renamed.Value;
            }
        }

        static byte[] NodeBody(List<TeLsa> pieces, MatrixJoin matrices)
        {
            var subTlvs = matrices.ReplaceMatrices(SubTlvsOf(pieces));
            return RawTlv.Write([new RawTlv(TopLevelTlvs.NodeAttribute, RawTlv.Write(subTlvs))]);
        }
    }

    private void JoinLinks(LinkCensus census)
    {
        foreach (var link in census.Links)
        {
            WarnIfAmbiguous(link);
            if (link.Pieces.Count == 1)
            {
                continue;
            }

            var lsas = link.Pieces.Select(piece => piece.Lsa).Where(lsa => IsSound(lsa) && PieceShape.IsOneLink(lsa));
            foreach (var pieces in JoinableGroups(lsas))
            {
                TryJoin(pieces, () => LinkBody(pieces));
            }
        }
    }

    private void WarnIfAmbiguous(LinkGroup link)
    {
        if (link.IsAmbiguous)
        {
            var piece = link.Pieces[0];
            _result.Warn($"LSA {piece.Lsa} could belong to any of several links to {piece.Link}, so it is not joined.");
        }
    }

    private byte[] LinkBody(List<TeLsa> pieces)
    {
        var addresses = pieces.SelectMany(piece => piece.ReadTree()).Where(tlv => tlv.Type != TopLevelTlvs.Link);
        var link = new RawTlv(TopLevelTlvs.Link, RawTlv.Write(WithNewMatrixIds(SubTlvsOf(pieces))));
        return RawTlv.Write([.. addresses.Select(address => address.ToRaw()).Distinct(), link]);
    }

    /// <summary>
    /// Restrictions on a merged sub-matrix now name its matrix. Those that become equal are taken once.
    /// </summary>
    private IEnumerable<RawTlv> WithNewMatrixIds(List<RawTlv> subTlvs)
    {
        var present = new HashSet<RawTlv>(subTlvs);
        foreach (var sub in subTlvs)
        {
            // The matrix ID is the first octet of a restriction.
            var isRestriction = sub.Type == LinkSubTlvs.Restriction && sub.Value.Length > 0;
            if (!isRestriction || !_newMatrixIds.TryGetValue(sub.Value[0], out var newId))
            {
                yield return sub;
                continue;
            }

            var renamed = new RawTlv(sub.Type, [(byte)newId, .. sub.Value.Skip(1)]);
            if (present.Add(renamed))
            {
                yield return renamed;
            }
        }
    }

    private bool TryJoin(List<TeLsa> pieces, Func<byte[]> writeBody)
    {
        var first = pieces[0];
        try
        {
            var lsa = MergedLsa.Of(pieces, first.Header, writeBody(), first.Format, MergedLsa.InterfaceOf(pieces));
            _joins.Add(new Join(pieces, lsa));
            return true;
        }
        catch (TeException e) when (e.ErrorId == "TooLarge")
        {
            WarnOfNoJoin(pieces, $"together they are longer than the {ushort.MaxValue} octets of an LSA");
            return false;
        }
    }

    private void WarnOfNoJoin(List<TeLsa> pieces, string reason)
    {
        var others = Units.Count(pieces.Count - 1, "other piece");
        _result.Warn($"LSA {pieces[0]} is not joined with its {others}, because {reason}.");
    }

    private void UndoUnsafeJoins(LinkCensus before)
    {
        while (_joins.Count > 0)
        {
            var untouched = _lsas.Except(_joins.SelectMany(join => join.Pieces));
            var after = new LinkCensus(untouched.Concat(_joins.Select(join => join.Lsa)));
            var changed = before.FarEndsWithOtherValues(after);
            var toUndo = _joins.FindAll(join => LinkCensus.Touches(join.Lsa, changed));
            if (toUndo.Count == 0)
            {
                return;
            }

            foreach (var join in toUndo)
            {
                _joins.Remove(join);
                WarnOfNoJoin(join.Pieces, "one LSA would not describe the same links as the pieces do");
            }
        }
    }

    private Dictionary<TeLsa, TeLsa?> Replacements()
    {
        var replacements = new Dictionary<TeLsa, TeLsa?>();
        foreach (var join in _joins)
        {
            foreach (var piece in join.Pieces)
            {
                replacements[piece] = piece == join.Pieces[0] ? join.Lsa : null;
                _result.WarnOfOmissions(piece);
            }
        }

        foreach (var lsa in _sound.Where(lsa => !replacements.ContainsKey(lsa) && NamesMergedMatrix(lsa)))
        {
            replacements[lsa] = lsa.With(lsa.Header, LinkBody([lsa]));
            _result.WarnOfOmissions(lsa);
        }

        return replacements;
    }

    private bool NamesMergedMatrix(TeLsa lsa) =>
        _newMatrixIds.Count > 0
        && lsa.PortLabelRestriction.Any(restriction => _newMatrixIds.ContainsKey(restriction.MatrixId));

    /// <summary>Some pieces, and the LSA that they make.</summary>
    private sealed record Join(List<TeLsa> Pieces, TeLsa Lsa);
}
