using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>What an LSA's body means. It keeps the TLV tree, which is much larger, only if asked to.</summary>
internal sealed class LsaContent
{
    private TeList<Tlv>? _tree;

    private LsaContent() { }

    /// <summary>Null until <see cref="Keep"/> is called.</summary>
    public TeList<Tlv>? Tree => _tree;

    public TeKind Kind { get; private init; } = TeKind.Unknown;

    public TeList<LsaLink> Links { get; private init; } = TeList<LsaLink>.Empty;

    /// <summary>The fields outside any link.</summary>
    public FieldValues Node { get; private init; } = FieldValues.None;

    /// <summary>Each Node Attribute TLV by itself, since each may describe another transport node.</summary>
    public FieldValues[] NodeAttributes { get; private init; } = [];

    /// <summary>The TLVs, at any depth, that could not be read.</summary>
    public Tlv[] Faults { get; private init; } = [];

    /// <summary>The body has opaque type 168 but is not in the draft's format.</summary>
    public bool IsForeign { get; private init; }

    /// <summary>Returns the tree that is kept, which may be the one from another thread.</summary>
    public TeList<Tlv> Keep(TeList<Tlv> tree) => Once.Publish(ref _tree, tree);

    public static LsaContent Of(byte[] lsa, TeFormat format)
    {
        if (format != TeFormat.Draft && OnlySoundLink(lsa, format) is { } link)
        {
            return new LsaContent { Kind = TeKind.Link, Links = TeList.Of(link) };
        }

        return Decode(new WireReader(lsa, LsaHeader.Size), format).Content;
    }

    /// <summary>For a caller that wants the tree too. The tree of a foreign body is empty.</summary>
    public static (LsaContent Content, TeList<Tlv> Tree) Decode(WireReader body, TeFormat format)
    {
        if (TlvTree.Read(body, format) is not { } tree)
        {
            return (new LsaContent { IsForeign = true }, TeList<Tlv>.Empty);
        }

        var content = format == TeFormat.Draft ? OfDraft(tree) : OfTree(tree, format);
        return (content, tree);
    }

    /// <summary>Most LSAs are one undamaged Link TLV and nothing else, which needs no tree.</summary>
    private static LsaLink? OnlySoundLink(byte[] lsa, TeFormat format)
    {
        const int ValueOffset = LsaHeader.Size + 4;
        var body = lsa.AsSpan(LsaHeader.Size);
        var top = new TlvCursor(body);
        var isOneLink = top.MoveNext() && top.Type == TopLevelTlvs.Link && top.IsAtEnd;
        if (!isOneLink || !TopLevelTlvs.Table.IsPlainlySound(body))
        {
            return null;
        }

        return new LsaLink(lsa, ValueOffset, top.Value.Length, format);
    }

    private static LsaContent OfTree(TeList<Tlv> tree, TeFormat format)
    {
        var links = new List<LsaLink>();
        var node = new FieldValues();
        var attributes = new List<FieldValues>();
        var ownAddressType = format == TeFormat.OspfV3 ? TopLevelTlvs.RouterIPv6Address : TopLevelTlvs.RouterAddress;
        foreach (var tlv in tree.AsSpan())
        {
            if (!tlv.IsUsed || tlv.Type == TopLevelTlvs.OpticalNodeProperty)
            {
                continue;
            }

            if (tlv.Type == TopLevelTlvs.Link)
            {
                links.Add(LsaLink.Of(tlv, format));
                continue;
            }

            var subValues = LsaLink.Gather(tlv.SubTlv);
            node.Merge(tlv.Values).Merge(subValues);
            if (tlv.Type == TopLevelTlvs.NodeAttribute)
            {
                attributes.Add(subValues);
            }
            else if (tlv.Type == ownAddressType)
            {
                // Given both router addresses, each version takes its own.
                node[TeField.RouterAddress] = tlv.Values[TeField.RouterAddress];
            }
        }

        return new LsaContent
        {
            Kind = links.Count > 0 ? TeKind.Link : KindWithoutLinks(tree, node),
            Links = links.ToTeList(),
            Node = node,
            NodeAttributes = [.. attributes],
            Faults = FaultsOf(tree),
        };
    }

    private static LsaContent OfDraft(TeList<Tlv> tree)
    {
        var links = new List<LsaLink>();
        var node = new FieldValues();
        foreach (var tvlv in tree.Where(tvlv => tvlv.IsUsed))
        {
            node.Merge(tvlv.Values);
            links.AddRange(tvlv.SubTlv.Where(entry => entry.IsUsed).Select(DraftNeighborCodec.ToLink));
        }

        return new LsaContent
        {
            Kind = links.Count > 0 ? TeKind.Link : RouterOrUnknown(node),
            Links = links.ToTeList(),
            Node = node,
            Faults = FaultsOf(tree),
        };
    }

    private static TeKind KindWithoutLinks(TeList<Tlv> tree, FieldValues node)
    {
        bool Uses(int type) => tree.Any(tlv => tlv.Type == type && tlv.IsUsed);

        if (Uses(TopLevelTlvs.NodeAttribute) || Uses(TopLevelTlvs.OpticalNodeProperty))
        {
            return TeKind.Node;
        }

        return Uses(TopLevelTlvs.LinkLocal) ? TeKind.LinkLocal : RouterOrUnknown(node);
    }

    private static TeKind RouterOrUnknown(FieldValues node) =>
        node.Has(TeField.RouterAddress) ? TeKind.Router : TeKind.Unknown;

    private static Tlv[] FaultsOf(TeList<Tlv> tree)
    {
        var faults = new List<Tlv>();
        CollectFaults(tree, faults);
        return [.. faults];
    }

    private static void CollectFaults(TeList<Tlv> tlvs, List<Tlv> faults)
    {
        foreach (var tlv in tlvs.AsSpan())
        {
            if (tlv.Fault is not null)
            {
                faults.Add(tlv);
            }

            CollectFaults(tlv.SubTlv, faults);
        }
    }
}
