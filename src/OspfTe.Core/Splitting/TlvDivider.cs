using OspfTe.Lsa;

namespace OspfTe.Splitting;

/// <summary>
/// Divides a Link TLV or a Node Attribute TLV. The sub-TLVs that say which link or node is meant are repeated in every
/// part. The others fill the parts in order, and none of them is ever cut.
/// </summary>
internal sealed class TlvDivider(MatrixPlan matrices, bool separatesStatic)
{
    private const int TlvHeader = 4;
    private const int UnconstrainedLspCount = 23;

    // The sub-TLVs that say which link is meant. Type 10 is here for Huawei as well: its private sub-TLV 12 can be
    // recognized only in a part that also has its private type 10.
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

    /// <summary>The TLV in one part, with its matrices divided and its restrictions rewritten.</summary>
    public RawTlv Whole(TeLsa lsa, Tlv tlv)
    {
        if (!IsDivisible(tlv))
        {
            return tlv.ToRaw();
        }

        return new RawTlv(tlv.Type, RawTlv.Write(tlv.SubTlv.SelectMany(sub => matrices.Replace(lsa, tlv, sub))));
    }

    /// <summary>Parts of at most <paramref name="room"/> octets. A part that cannot be made to fit is longer.</summary>
    public List<RawTlv> Divide(TeLsa lsa, Tlv tlv, int room)
    {
        if (!IsDivisible(tlv))
        {
            return [tlv.ToRaw()];
        }

        var identity = tlv.SubTlv.Where(sub => IsIdentity(tlv, sub)).Select(sub => sub.ToRaw()).ToList();
        var roomForOthers = room - TlvHeader - identity.Sum(sub => sub.Size);
        var bundles = BundlesOf(lsa, tlv).ToLookup(bundle => IsKeptApart(tlv, bundle[0]));
        List<List<RawTlv>> bins = [.. Pack(bundles[false], roomForOthers), .. Pack(bundles[true], roomForOthers)];
        if (bins.Count <= 1)
        {
            return [Whole(lsa, tlv)];
        }

        // A sub-TLV that overruns its parent has to stay last.
        var sorted = bins.Select(bin => identity.Concat(bin).OrderBy(sub => sub.IsUnframed).ThenBy(sub => sub.Type));
        return [.. sorted.Select(subs => new RawTlv(tlv.Type, RawTlv.Write(subs)))];
    }

    private static bool IsDivisible(Tlv tlv) =>
        tlv.IsUsed && tlv.Type is TopLevelTlvs.Link or TopLevelTlvs.NodeAttribute;

    private static bool IsIdentity(Tlv parent, Tlv sub)
    {
        if (sub.IsUnframed)
        {
            return false;
        }

        return parent.Type == TopLevelTlvs.Link
            ? LinkIdentity.Contains(sub.Type)
            : sub.Type == NodeSubTlvs.LocalTeRouterId;
    }

    /// <summary>Whether it changes as LSPs come and go, or with measurements.</summary>
    private static bool IsDynamic(RawTlv sub) =>
        sub.Type
            is LinkSubTlvs.Unreserved
                or LinkSubTlvs.Switching
                or LinkSubTlvs.Adjustment
                or UnconstrainedLspCount
                or (>= LinkSubTlvs.Delay and <= LinkSubTlvs.Utilized);

    /// <summary>The addresses of a node belong in one LSA whatever their family, RFC 5786 section 4.2.</summary>
    private static int BundleTypeOf(Tlv parent, Tlv sub)
    {
        var isNodeIPv6 = parent.Type == TopLevelTlvs.NodeAttribute && sub.Type == NodeSubTlvs.IPv6Address;
        return isNodeIPv6 ? NodeSubTlvs.IPv4Address : sub.Type;
    }

    /// <summary>Fills bins in order. A bundle that is too large for any bin gets one to itself.</summary>
    private static List<List<RawTlv>> Pack(IEnumerable<List<RawTlv>> bundles, int room)
    {
        var bins = new List<List<RawTlv>>();
        var left = 0;
        foreach (var bundle in bundles)
        {
            var size = bundle.Sum(sub => sub.Size);
            if (bins.Count == 0 || size > left)
            {
                bins.Add([]);
                left = room;
            }

            bins[bins.Count - 1].AddRange(bundle);
            left -= size;
        }

        return bins;
    }

    private bool IsKeptApart(Tlv parent, RawTlv sub) =>
        separatesStatic && parent.Type == TopLevelTlvs.Link && IsDynamic(sub);

    /// <summary>
    /// The sub-TLVs other than the identity, in bundles that must share a part. A repeat that receivers ignore stays
    /// with the first of its type, because in another LSA it would count.
    /// </summary>
    private List<List<RawTlv>> BundlesOf(TeLsa lsa, Tlv tlv)
    {
        var bundles = new List<List<RawTlv>>();
        var bundleByType = new Dictionary<int, List<RawTlv>>();
        foreach (var sub in tlv.SubTlv.Where(sub => !IsIdentity(tlv, sub)))
        {
            if (sub.Codec is not { Repeats: false })
            {
                bundles.AddRange(matrices.Replace(lsa, tlv, sub).Select(raw => new List<RawTlv> { raw }));
                continue;
            }

            var type = BundleTypeOf(tlv, sub);
            if (!bundleByType.TryGetValue(type, out var bundle))
            {
                bundle = [];
                bundleByType[type] = bundle;
                bundles.Add(bundle);
            }

            bundle.Add(sub.ToRaw());
        }

        return bundles;
    }
}
