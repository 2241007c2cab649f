using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What an LSA's body means. It does not hold on to the TLV tree, which is several times larger.</summary>
internal sealed class LsaContent
{
    private LsaContent(TeList<Tlv> tree, TeFormat format)
    {
        var (links, nodeParts, faults) = (new List<LsaLink>(1), new List<FieldValues>(0), new List<Tlv>(0));
        FieldValues? own = null;
        foreach (var tlv in tree)
        {
            CollectFaults(tlv, faults);
            if (!tlv.IsUsed)
            {
                continue;
            }

            if (format == TeFormat.Draft && tlv.Type == DraftTvlvs.Neighbor)
            {
                links.AddRange(tlv.SubTlv.Where(entry => entry.IsUsed).Select(DraftNeighborCodec.ToLink));
            }
            else if (format != TeFormat.Draft && tlv.Type == TopLevelTlvs.Link)
            {
                links.Add(LsaLink.FromLinkTlv(tlv, format));
            }
            else if (format == TeFormat.Draft || tlv.Type != TopLevelTlvs.OpticalNodeProperty)
            {
                var part = LsaLink.Gather(tlv.SubTlv);
                (own ??= new FieldValues()).Merge(tlv.Values).Merge(part);
                nodeParts.AddRange(tlv.Type == TopLevelTlvs.NodeAttribute ? [part] : []);

                // Given both router addresses, each version takes its own.
                if (
                    tlv.Type
                    == (format == TeFormat.OspfV3 ? TopLevelTlvs.RouterIPv6Address : TopLevelTlvs.RouterAddress)
                )
                {
                    own[TeField.RouterAddress] = tlv.Values[TeField.RouterAddress];
                }
            }
        }

        (Links, Node, NodeAttributes) = (
            links.ToTeList(),
            own ?? FieldValues.None,
            nodeParts.Count == 0 ? [] : [.. nodeParts]
        );
        Faults = faults.Count == 0 ? [] : [.. faults];
        Kind =
            links.Count > 0 ? TeKind.Link
            : Has(TopLevelTlvs.NodeAttribute) || Has(TopLevelTlvs.OpticalNodeProperty) ? TeKind.Node
            : Has(TopLevelTlvs.LinkLocal) ? TeKind.LinkLocal
            : Node.Has(TeField.RouterAddress) ? TeKind.Router
            : TeKind.Unknown;

        bool Has(int type) => format != TeFormat.Draft && tree.Any(tlv => tlv.Type == type && tlv.IsUsed);
    }

    public TeKind Kind { get; }

    public TeList<LsaLink> Links { get; }

    /// <summary>The fields outside any link.</summary>
    public FieldValues Node { get; }

    /// <summary>Each Node Attribute TLV by itself, since each may describe another transport node.</summary>
    public FieldValues[] NodeAttributes { get; }

    /// <summary>The TLVs, at any depth, that could not be read.</summary>
    public Tlv[] Faults { get; }

    /// <summary>The body has opaque type 168 but is not in the draft's format.</summary>
    public bool IsForeign { get; private set; }

    public static (LsaContent Content, TeList<Tlv> Tree) Decode(WireReader body, TeFormat format)
    {
        var tree = (format == TeFormat.Draft ? DraftTvlvs.Table : TopLevelTlvs.Table).Read(body);
        return format == TeFormat.Draft && DraftTvlvs.IsForeign(tree)
            ? (new LsaContent(TeList<Tlv>.Empty, format) { IsForeign = true }, TeList<Tlv>.Empty)
            : (new LsaContent(tree, format), tree);
    }

    private static void CollectFaults(Tlv tlv, List<Tlv> faults)
    {
        if (tlv.Fault is not null)
        {
            faults.Add(tlv);
        }

        for (var i = 0; i < tlv.SubTlv.Count; i++)
        {
            CollectFaults(tlv.SubTlv[i], faults);
        }
    }
}
