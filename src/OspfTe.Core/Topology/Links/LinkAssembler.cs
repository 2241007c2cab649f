using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>The second stage: makes the nodes and links that one router's TE LSAs describe.</summary>
/// <param name="nodes">Gets the nodes.</param>
/// <param name="leftOut">Links of these LSAs that the user filtered out.</param>
/// <param name="ignored">Keeps out the links and nodes that routers ignore.</param>
internal sealed class LinkAssembler(NodeTable nodes, ISet<LsaLink> leftOut, IgnoredLsas ignored)
{
    public void AddRouter(RouterLsas router)
    {
        var own = nodes.GetOrAdd(router.Database, router.Id, router.Id);
        own.AddLsas(router.Lsas);
        own.SpeaksForItself = true;

        var plain = new List<TeLink>(router.Lsas.Count);
        var pieces = new List<LinkPiece>();
        foreach (var lsa in router.Lsas)
        {
            if (PlainLink.Scan(lsa.Body, lsa.Format) is { } ends && !IsLeftOut(lsa))
            {
                plain.Add(new TeLink(own, lsa, ends));
            }
            else if (!HoldsOnlyAddress(lsa))
            {
                AddNodeAttributes(own, lsa);
                pieces.AddRange(PiecesOf(lsa));
            }
        }

        MoveParallelLinks(plain, pieces);
        own.AddLinks(plain);
        if (pieces.Count > 0)
        {
            AddGroups(own, pieces);
        }
    }

    private static bool HoldsOnlyAddress(TeLsa lsa)
    {
        var top = new TlvCursor(lsa.Body);
        return lsa.Format != TeFormat.Draft
            && top.MoveNext()
            && top.Type is TopLevelTlvs.RouterAddress or TopLevelTlvs.RouterIPv6Address
            && top.IsAtEnd;
    }

    /// <summary>
    /// Only pieces with the same neighbor can be one link. So an LSA that is alone in naming its neighbor is a link as
    /// it stands, and needs no decoding. The others are moved to the pieces, for <see cref="LinkGrouping"/> to decide.
    /// </summary>
    private static void MoveParallelLinks(List<TeLink> plain, List<LinkPiece> pieces)
    {
        var neighbors = new uint[plain.Count + pieces.Count];
        for (var i = 0; i < plain.Count; i++)
        {
            neighbors[i] = plain[i].Ends.Neighbor;
        }

        for (var i = 0; i < pieces.Count; i++)
        {
            neighbors[plain.Count + i] = LinkEnds.Of(pieces[i].Link).Neighbor;
        }

        if (Repeated(neighbors) is not { } repeated)
        {
            return;
        }

        var parallel = plain.Where(link => repeated.Contains(link.Ends.Neighbor));
        pieces.AddRange(parallel.SelectMany(link => link.Pieces));
        plain.RemoveAll(link => repeated.Contains(link.Ends.Neighbor));
    }

    private static HashSet<uint>? Repeated(uint[] values)
    {
        HashSet<uint>? repeated = null;
        Array.Sort(values);
        for (var i = 1; i < values.Length; i++)
        {
            if (values[i] == values[i - 1])
            {
                repeated ??= [];
                repeated.Add(values[i]);
            }
        }

        return repeated;
    }

    private bool IsLeftOut(TeLsa lsa) => leftOut.Count > 0 && lsa.Link.Any(leftOut.Contains);

    private IEnumerable<LinkPiece> PiecesOf(TeLsa lsa) =>
        lsa
            .Link.Where(link => !leftOut.Contains(link) && ignored.Admit(lsa, link))
            .Select(link => new LinkPiece(lsa, link));

    private void AddNodeAttributes(TeNode own, TeLsa lsa)
    {
        foreach (var attributes in lsa.Content.NodeAttributes.Where(node => ignored.Admit(lsa, node)))
        {
            var node = NodeMeant(own, (string?)attributes[TeField.LocalTeRouterId], [lsa]);
            node.Values = new FieldValues().Merge(node.Values).Merge(attributes, dropRepeats: true);
        }
    }

    private void AddGroups(TeNode own, List<LinkPiece> pieces)
    {
        foreach (var group in LinkGrouping.Group(pieces.OrderBy(piece => piece.Lsa.Header.LinkStateId)))
        {
            var lsas = group.Pieces.Select(piece => piece.Lsa);
            var from = NodeMeant(own, group.Pieces[0].Link.LocalTeRouterId, lsas);
            from.AddLinks([new TeLink(from, group)]);
        }
    }

    // One router may speak for several transport nodes, RFC 6827 section 6.
    private TeNode NodeMeant(TeNode own, string? teRouterId, IEnumerable<TeLsa> sources)
    {
        if (teRouterId is null || own.RouterAddress.Contains(teRouterId))
        {
            return own;
        }

        var node = nodes.GetOrAdd(own.Database, IpText.ParseV4(teRouterId), own.Router);
        node.AddLsas([.. sources.Except(node.Lsa)]);
        return node;
    }
}
