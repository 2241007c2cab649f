using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>
/// Applies edits to the body of an OSPFv2 or OSPFv3 LSA. A new LSA is an edit of an empty body. Only the TLVs whose
/// fields change are written again, so unknown TLVs, order, padding and reserved bits stay as they were sent.
/// </summary>
internal sealed class BodyEditor
{
    // These have a place in several top-level TLVs, so they alone call for none.
    private static readonly TeField[] Shared =
    [
        TeField.SubTlv,
        TeField.ExportUpward,
        TeField.ExportDownward,
        TeField.LocalTeRouterId,
    ];

    private readonly TeLsa? _original;
    private readonly Edits _edits;
    private readonly TeFormat _format;
    private readonly TeList<Tlv> _tree;
    private readonly FieldValues _node;

    // The top-level TLVs of the new body.
    private readonly List<RawTlv> _top;

    private BodyEditor(TeLsa? original, Edits edits, TeFormat format)
    {
        _original = original;
        _edits = edits;
        _format = format;
        _tree = original?.ReadTree() ?? TeList<Tlv>.Empty;
        _node = original?.Content.Node ?? FieldValues.None;
        _top = edits.WithoutRawEdits().Rewrite(TopLevelTlvs.Table, _tree, _node, format);
    }

    public static byte[] Apply(TeLsa? original, Edits edits, TeFormat format, TeKind? statedKind)
    {
        var editor = new BodyEditor(original, edits, format);
        var owner = OwnerOfSubTlvs(edits, original?.Kind ?? statedKind);
        editor.EditOwner(owner);
        if (owner != TeKind.Node)
        {
            editor.EditNodeBesideOwner();
        }

        foreach (var tlv in edits.TopLevel)
        {
            Edits.Insert(editor._top, tlv);
        }

        return RawTlv.Write(editor._top);
    }

    /// <summary>The top-level TLV that takes the raw sub-TLVs and the shared fields.</summary>
    private static TeKind OwnerOfSubTlvs(Edits edits, TeKind? kind)
    {
        if (kind is TeKind.LinkLocal or TeKind.Link)
        {
            return kind.Value;
        }

        var given = edits.Fields.Where(field => edits[field] is not null).ToList();
        if (given.Except(Shared).Any(TeField.OfLink.Contains))
        {
            return TeKind.Link;
        }

        TeField[] ofNode = [TeField.NodeAddress, TeField.ConnectivityMatrix, TeField.LocalTeRouterId];
        return kind == TeKind.Node || ofNode.Any(given.Contains) ? TeKind.Node : TeKind.Router;
    }

    private void EditOwner(TeKind owner)
    {
        switch (owner)
        {
            case TeKind.Link:
                EditLink();
                break;
            case TeKind.LinkLocal:
                EditContainer(TopLevelTlvs.LinkLocal, TopLevelTlvs.LinkLocalTable, _node, _edits);
                break;
            case TeKind.Node:
                EditNode(_edits);
                break;
            default:
                EditRouterAddress();
                break;
        }
    }

    private void EditLink()
    {
        var hasRawLinkType = _edits.RawSubTlvs.Any(tlv => tlv.Type == LinkSubTlvs.LinkType);
        if (FindUsed(TopLevelTlvs.Link) is null && !_edits.Touches(TeField.LinkType) && !hasRawLinkType)
        {
            _edits[TeField.LinkType] = TeLinkType.PointToPoint;
        }

        var current = _original?.Link.FirstOrDefault()?.Values ?? FieldValues.None;
        EditContainer(TopLevelTlvs.Link, LinkSubTlvs.Table, current, _edits);
    }

    private void EditNode(Edits edits)
    {
        var current = _original?.Content.NodeAttributes.FirstOrDefault() ?? FieldValues.None;
        EditContainer(TopLevelTlvs.NodeAttribute, NodeSubTlvs.Table, current, edits);
    }

    private void EditNodeBesideOwner()
    {
        if (!_edits.Touches(TeField.NodeAddress) && !_edits.Touches(TeField.ConnectivityMatrix))
        {
            return;
        }

        var ownEdits = _edits.WithoutRawEdits();
        foreach (var field in Shared)
        {
            ownEdits.Forget(field);
        }

        EditNode(ownEdits);
    }

    /// <summary>The sub-TLVs that follow the IPv4 address. The address itself is a top-level field.</summary>
    private void EditRouterAddress()
    {
        var at = _top.FindIndex(tlv => tlv.Type == TopLevelTlvs.RouterAddress && tlv.Value.Length >= 4);
        if (at >= 0)
        {
            var existing = FindUsed(TopLevelTlvs.RouterAddress)?.SubTlv ?? TeList<Tlv>.Empty;
            var subs = _edits.Rewrite(TopLevelTlvs.RouterAddressTable, existing, _node, _format);
            _top[at] = new RawTlv(TopLevelTlvs.RouterAddress, [.. _top[at].Value.Take(4), .. RawTlv.Write(subs)]);
        }
        else if (_edits[TeField.SubTlv] is not null)
        {
            throw new TeValueException(
                "A sub-TLV needs a link, a node or an IPv4 router address to go into.",
                TeField.SubTlv.Name
            );
        }
    }

    private void EditContainer(int type, TlvTable table, FieldValues current, Edits edits)
    {
        var old = FindUsed(type);
        var subs = edits.Rewrite(table, old?.SubTlv ?? TeList<Tlv>.Empty, current, _format);
        var edited = new RawTlv(type, RawTlv.Write(subs));
        if (old is not null)
        {
            _top[_top.FindIndex(tlv => tlv.Type == type)] = edited;
        }
        else if (subs.Count > 0)
        {
            Edits.Insert(_top, edited);
        }
    }

    private Tlv? FindUsed(int type) => _tree.FirstOrDefault(tlv => tlv.Type == type && tlv.IsUsed);
}
