using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>How the LSAs of one router and area divide at one MTU.</summary>
internal sealed class SplitPlan
{
    private const int Headers = LsaHeader.Size + 4;

    private static readonly int[] LinkIdentity =
    [
        LinkSubTlvs.LinkType,
        LinkSubTlvs.LinkId,
        LinkSubTlvs.LocalAddress,
        LinkSubTlvs.TeRouterIds,
        LinkSubTlvs.Identifiers,
        LinkSubTlvs.NeighborId,
        LinkSubTlvs.LocalIPv6,
        LinkSubTlvs.RemoteAs,
        LinkSubTlvs.RemoteAsbrIPv4,
        LinkSubTlvs.RemoteAsbrIPv6,
    ];

    private readonly bool _separateStatic;
    private readonly PieceIds _ids;
    private readonly MatrixPlan _matrices;

    public SplitPlan(List<TeLsa> ofOneRouter, PacketBudget budget, LsaSplitter options, PieceIds ids)
    {
        (Budget, _separateStatic, _ids) = (budget, options.SeparateStatic, ids);
        _matrices = new MatrixPlan(ofOneRouter, options.AllowStricter);
        foreach (var lsa in ofOneRouter.Where(lsa => lsa.Bytes.Length > Room(lsa)))
        {
            foreach (var node in lsa.Content.NodeAttributes)
            {
                _matrices.Divide(lsa, node, Room(lsa) - Headers - (node.Has(TeField.LocalTeRouterId) ? 8 : 0));
            }
        }

        _matrices.Rebind();
    }

    public PacketBudget Budget { get; }

    /// <summary>The bodies of the pieces; or null, and what stands in the way.</summary>
    public (List<byte[]>? Bodies, string Obstacle) Bodies(TeLsa lsa)
    {
        var fits = lsa.Bytes.Length <= Room(lsa);
        if (
            fits
            && !_matrices.Rewrites(lsa)
            && !(_separateStatic && lsa.Format != TeFormat.Draft && lsa.Kind == TeKind.Link)
        )
        {
            return ([lsa.Body.ToArray()], "");
        }

        if (_matrices.ObstacleFor(lsa) is { } obstacle)
        {
            return (null, obstacle);
        }

        if (lsa.Format == TeFormat.Draft)
        {
            var fragments = lsa.Content.IsForeign ? null : DraftPacker.Pack(DraftPacker.ItemsOf(lsa), Room(lsa));
            return fragments is null ? (null, "one of its TVLVs or neighbor entries is too large by itself")
                : fragments.Count - 1 > _ids.FreeFragments(lsa).Count()
                    ? (null, "it would need more than the 256 fragment numbers of a TE LSA ID")
                : (fragments, "");
        }

        // FRR's router address stays with the first piece of its link, where a join will look for it.
        var tree = lsa.ReadTree();
        List<RawTlv> lead = tree is [{ Type: TopLevelTlvs.RouterAddress } address, { Type: TopLevelTlvs.Link }]
            ? [address.ToRaw()]
            : [];
        var room = Room(lsa) - lead.Sum(tlv => tlv.Size);
        var parts = tree.Skip(lead.Count).Select(tlv => Divide(lsa, tlv, room)).ToList();
        if (
            parts.Sum(part => part.Count) == parts.Count
            && RawTlv.Write(lead.Concat(parts.Select(part => part[0]))) is var whole
            && LsaHeader.Size + whole.Length <= Room(lsa)
        )
        {
            return ([fits && !_matrices.Rewrites(lsa) ? lsa.Body.ToArray() : whole], "");
        }

        // One top-level TLV to an LSA, as RFC 3630 asks. A link keeps the Link State ID.
        var pieces = parts.OrderBy(part => part[0].Type != TopLevelTlvs.Link).SelectMany(part => part).ToList();
        return pieces.Count == 0 ? (null, "not even its header fits")
            : pieces.Find(piece => LsaHeader.Size + piece.Size > room) is { } large
                ? (
                    null,
                    $"its {TopLevelTlvs.Table.Find(large.Type)?.Name ?? "unknown"} TLV holds a part that cannot be divided"
                )
            : lsa.Scope == TeScope.Link && pieces.Count > 1 ? (null, "a link has only one link-local LSA")
            : ([.. pieces.Select((piece, i) => RawTlv.Write([.. i == 0 ? lead : [], piece]))], "");
    }

    public IEnumerable<string> WarningsFor(TeLsa lsa, int pieces) =>
        [
            .. _matrices.WarningsFor(lsa),
            .. lsa
                .Link.Where(link => pieces > 1 && lsa.Format != TeFormat.Draft && Port.NamesOf(link).Length == 0)
                .Select(link =>
                    $"LSA {lsa} has no local address or identifier, so a receiver can join its pieces only if there is no other link to {link}."
                ),
        ];

    // The sub-TLVs that change as LSPs come and go, or with measurements.
    private static bool IsDynamic(RawTlv sub) =>
        sub.Type
            is LinkSubTlvs.Unreserved
                or LinkSubTlvs.Switching
                or LinkSubTlvs.Adjustment
                or 23
                or (>= LinkSubTlvs.Delay and <= LinkSubTlvs.Utilized);

    /// <summary>Fills bins in order. An item too large for any gets one to itself, for the caller to notice.</summary>
    private static List<List<RawTlv>> Pack(IEnumerable<List<RawTlv>> items, int room)
    {
        var (bins, left) = (new List<List<RawTlv>>(), -1);
        foreach (var item in items)
        {
            var size = item.Sum(sub => sub.Size);
            if (size > left)
            {
                bins.Add([]);
                left = room;
            }

            bins[bins.Count - 1].AddRange(item);
            left -= size;
        }

        return bins;
    }

    private int Room(TeLsa lsa) => Math.Min(ushort.MaxValue, Budget.Room(lsa.Format));

    private List<RawTlv> Divide(TeLsa lsa, Tlv tlv, int room)
    {
        if (!tlv.IsUsed || tlv.Type is not (TopLevelTlvs.Link or TopLevelTlvs.NodeAttribute))
        {
            return [tlv.ToRaw()];
        }

        var isLink = tlv.Type == TopLevelTlvs.Link;
        var subs = tlv
            .SubTlv.SelectMany(sub => _matrices.Replace(lsa, tlv, sub), (sub, raw) => (Raw: raw, Sub: sub))
            .ToList();
        var identity = subs.Where(each => IsIdentity(each.Sub)).Select(each => each.Raw).ToList();

        // Repeats that a receiver ignores stay with the first, as do a node's addresses (RFC 5786 section 4.2): apart, they would count.
        var items = subs.Where(each => !IsIdentity(each.Sub))
            .GroupBy(
                each =>
                    each.Sub.Codec is not { Repeats: false }
                        ? each.Raw.AsSent ?? each.Raw.Value
                        : (object)TypeKeptWith(each.Sub.Type),
                each => each.Raw
            )
            .Select(item => item.ToList());
        var bins = items
            .GroupBy(item => isLink && _separateStatic && IsDynamic(item[0]))
            .OrderBy(kind => kind.Key)
            .SelectMany(kind => Pack(kind, room - Headers - identity.Sum(sub => sub.Size)))
            .ToList();
        return bins.Count <= 1
            ? [new RawTlv(tlv.Type, RawTlv.Write(subs.Select(each => each.Raw)))]
            :
            [
                .. bins.Select(bin => new RawTlv(
                    tlv.Type,
                    RawTlv.Write(identity.Concat(bin).OrderBy(sub => sub.IsUnframed).ThenBy(sub => sub.Type))
                )),
            ];

        bool IsIdentity(Tlv sub) =>
            !sub.IsUnframed && (isLink ? LinkIdentity.Contains(sub.Type) : sub.Type == NodeSubTlvs.LocalTeRouterId);

        int TypeKeptWith(int type) => !isLink && type == NodeSubTlvs.IPv6Address ? NodeSubTlvs.IPv4Address : type;
    }
}
