using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>Undoes a split. A joined LSA has the header of its piece with the lowest Link State ID; all else passes through.</summary>
public static class LsaJoiner
{
    /// <summary>Give one instance of each LSA, and all the LSAs of a router at once: joining matrices changes the restrictions on its links.</summary>
    public static Reshaped Join(IEnumerable<TeLsa> lsas, CancellationToken cancel = default)
    {
        var (input, result) = (lsas.ToList(), new Reshaped());
        var replaced = new Dictionary<TeLsa, TeLsa?>();
        foreach (
            var router in input
                .Where(lsa => !lsa.IsWithdrawn && lsa.ChecksumValid != false)
                .OrderBy(lsa => lsa.Header.LinkStateId)
                .GroupBy(LsaSplitter.RouterOf)
        )
        {
            cancel.ThrowIfCancellationRequested();
            JoinRouter([.. router], replaced, result);
        }

        result.Add(input.Select(lsa => replaced.TryGetValue(lsa, out var joined) ? joined : lsa).OfType<TeLsa>());
        return result;
    }

    private static void JoinRouter(List<TeLsa> lsas, Dictionary<TeLsa, TeLsa?> replaced, Reshaped result)
    {
        var matrices = new MatrixJoin(lsas);
        foreach (var family in lsas.GroupBy(lsa => (lsa.Format, lsa.Scope, lsa.IsInterAs)))
        {
            if (family.Key.Format == TeFormat.Draft)
            {
                foreach (
                    var fragments in family
                        .Where(lsa => !lsa.Content.IsForeign)
                        .GroupBy(lsa => lsa.Instance)
                        .Where(fragments => fragments.Count() > 1)
                )
                {
                    Replace([.. fragments], () =>
                        DraftPacker.Pack(fragments.SelectMany(DraftPacker.ItemsOf), int.MaxValue)![0]
                    );
                }

                continue;
            }

            foreach (
                var pieces in family
                    .Where(lsa => IsOnly(lsa, TopLevelTlvs.NodeAttribute))
                    .GroupBy(lsa => lsa.LocalTeRouterId)
                    .Where(pieces => pieces.Count() > 1)
            )
            {
                Replace([.. pieces], () =>
                    matrices.Join([.. pieces], Merged(pieces), subs => Body(TopLevelTlvs.NodeAttribute, subs))
                );
            }
        }

        foreach (
            var family in lsas.Where(lsa => lsa.Format != TeFormat.Draft)
                .GroupBy(lsa => (lsa.Format, lsa.Scope, lsa.IsInterAs))
        )
        {
            foreach (var group in LinkGrouping.Group(family.Where(lsa => IsOnly(lsa, TopLevelTlvs.Link))))
            {
                List<TeLsa> pieces =
                [
                    .. group.Pieces.Select(piece => piece.Lsa).OrderBy(lsa => lsa.Header.LinkStateId),
                ];
                if (group.IsAmbiguous)
                {
                    result.Warn(
                        $"LSA {pieces[0]} could belong to any of several links to {group.Pieces[0].Link}, so it is left apart."
                    );
                }

                if (pieces.Count > 1 || matrices.Rewrites(pieces[0]))
                {
                    Replace(pieces, () => LinkBody(pieces), orElse: piece => LinkBody([piece]));
                }
            }
        }

        byte[] LinkBody(List<TeLsa> pieces) =>
            [
                .. RawTlv.Write(
                    pieces
                        .SelectMany(piece => piece.ReadTree().Reverse().Skip(1))
                        .Select(address => address.ToRaw())
                        .Distinct()
                ),
                .. Body(TopLevelTlvs.Link, matrices.Rebind(Merged(pieces))),
            ];

        void Replace(List<TeLsa> pieces, Func<byte[]> body, Func<TeLsa, byte[]>? orElse = null)
        {
            try
            {
                var joined = pieces[0]
                    .With(pieces[0].Header with { Sequence = pieces.Max(piece => piece.Sequence) }, body());
                pieces.ForEach(piece => replaced[piece] = null);
                pieces.ForEach(result.WarnOfOmissions);
                replaced[pieces[0]] = joined;
            }
            catch (TeException e) when (e.ErrorId == "TooLarge")
            {
                result.Warn(
                    $"LSA {pieces[0]} and its {pieces.Count - 1} other pieces are left apart: together they are more than the 65535 octets of an LSA."
                );
                pieces
                    .FindAll(piece => orElse is not null && matrices.Rewrites(piece))
                    .ForEach(piece => replaced[piece] = piece.With(piece.Header, orElse!(piece)));
            }
        }
    }

    /// <summary>The LSA is one TLV of this type, perhaps a link after a router address, and nothing in it overruns.</summary>
    internal static bool IsOnly(TeLsa lsa, int type) =>
        lsa.Format != TeFormat.Draft
        && lsa.Kind == (type == TopLevelTlvs.Link ? TeKind.Link : TeKind.Node)
        && new TlvCursor(lsa.Body) is var top
        && top.MoveNext()
        && (type != TopLevelTlvs.Link || top.Type != TopLevelTlvs.RouterAddress || top.MoveNext())
        && top.Type == type
        && top.IsAtEnd
        && !Array.Exists(lsa.Content.Faults, fault => fault.IsUnframed);

    // What a piece repeats of an earlier one is taken once.
    private static List<RawTlv> Merged(IEnumerable<TeLsa> pieces)
    {
        var (subs, seen) = (new List<RawTlv>(), new HashSet<RawTlv>());
        foreach (var own in pieces.Select(piece => piece.ReadTree().Last().SubTlv.Select(sub => sub.ToRaw()).ToList()))
        {
            subs.AddRange(own.Where(sub => !seen.Contains(sub)));
            seen.UnionWith(own);
        }

        return [.. subs.OrderBy(sub => sub.Type)];
    }

    private static byte[] Body(int type, IEnumerable<RawTlv> subs)
    {
        var body = RawTlv.Write([new RawTlv(type, RawTlv.Write(subs))]);
        new WireWriter().Length16(LsaHeader.Size + body.Length, "The LSA");
        return body;
    }
}
