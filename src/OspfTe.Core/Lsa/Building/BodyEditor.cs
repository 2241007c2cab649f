using OspfTe.Wire;

namespace OspfTe.Lsa;

/// <summary>Applies edits to the body of an OSPFv2 or OSPFv3 LSA. A new LSA is an edit of an empty body.</summary>
internal static class BodyEditor
{
    // These have a place in several top-level TLVs, so they alone call for none.
    private static readonly TeField[] Shared =
    [
        TeField.SubTlv,
        TeField.ExportUpward,
        TeField.ExportDownward,
        TeField.LocalTeRouterId,
    ];

    public static byte[] Apply(TeLsa? original, Edits edits, TeFormat format, TeKind? statedKind)
    {
        var tree = original?.ReadTree() ?? TeList<Tlv>.Empty;
        var given = edits.Fields.Where(field => edits[field] is not null).ToList();
        var kind = original?.Kind ?? statedKind;
        var wantsNode = given.Contains(TeField.NodeAddress) || given.Contains(TeField.ConnectivityMatrix);
        var owner =
            kind == TeKind.LinkLocal ? TopLevelTlvs.LinkLocal
            : kind == TeKind.Link || given.Except(Shared).Any(TeField.OfLink.Contains) ? TopLevelTlvs.Link
            : kind == TeKind.Node || wantsNode || given.Contains(TeField.LocalTeRouterId) ? TopLevelTlvs.NodeAttribute
            : TopLevelTlvs.RouterAddress;

        var top = edits.Rewrite(
            TopLevelTlvs.Table,
            tree,
            original?.Content.Node ?? FieldValues.None,
            format,
            takesRaw: false
        );
        if (owner == TopLevelTlvs.Link)
        {
            if (
                Find(TopLevelTlvs.Link) is null
                && !edits.Touches(TeField.LinkType)
                && edits[TeField.SubTlv] is var raw
                && (raw as TeList<RawTlv>)?.Any(tlv => tlv.Type == LinkSubTlvs.LinkType) != true
            )
            {
                edits[TeField.LinkType] = TeLinkType.PointToPoint;
            }

            Edit(TopLevelTlvs.Link, LinkSubTlvs.Table, original?.Link.FirstOrDefault()?.Values, edits);
        }
        else if (owner == TopLevelTlvs.LinkLocal)
        {
            Edit(TopLevelTlvs.LinkLocal, TopLevelTlvs.LinkLocalTable, original?.Content.Node, edits);
        }
        else if (
            owner == TopLevelTlvs.RouterAddress
            && top.FindIndex(tlv => tlv.Type == TopLevelTlvs.RouterAddress && tlv.Value.Length >= 4) is >= 0 and var at
        )
        {
            var subs = edits.Rewrite(
                TopLevelTlvs.RouterAddressTable,
                Find(TopLevelTlvs.RouterAddress)?.SubTlv ?? TeList<Tlv>.Empty,
                original?.Content.Node ?? FieldValues.None,
                format
            );
            top[at] = new RawTlv(TopLevelTlvs.RouterAddress, [.. top[at].Value.Take(4), .. RawTlv.Write(subs)]);
        }
        else if (owner == TopLevelTlvs.RouterAddress && edits[TeField.SubTlv] is not null)
        {
            throw new TeValueException(
                "needs a link, a node or an IPv4 router address to go into.",
                TeField.SubTlv.Name
            );
        }

        if (
            owner == TopLevelTlvs.NodeAttribute
            || edits.Touches(TeField.NodeAddress)
            || edits.Touches(TeField.ConnectivityMatrix)
        )
        {
            var nodeEdits = edits.Copy();
            Array.ForEach(owner == TopLevelTlvs.NodeAttribute ? [] : Shared, nodeEdits.Forget);
            Edit(
                TopLevelTlvs.NodeAttribute,
                NodeSubTlvs.Table,
                original?.Content.NodeAttributes.FirstOrDefault(),
                nodeEdits,
                takesRaw: owner == TopLevelTlvs.NodeAttribute
            );
        }

        edits.TopLevel.ForEach(tlv => Edits.Insert(top, tlv));
        return RawTlv.Write(top);

        Tlv? Find(int type) => tree.FirstOrDefault(tlv => tlv.Type == type && tlv.IsUsed);

        void Edit(int type, TlvTable table, FieldValues? current, Edits changes, bool takesRaw = true)
        {
            var old = Find(type);
            var subs = changes.Rewrite(
                table,
                old?.SubTlv ?? TeList<Tlv>.Empty,
                current ?? FieldValues.None,
                format,
                takesRaw
            );
            var edited = new RawTlv(type, RawTlv.Write(subs));
            if (old is not null)
            {
                top[top.FindIndex(tlv => tlv.Type == type)] = edited;
            }
            else if (subs.Count > 0)
            {
                Edits.Insert(top, edited);
            }
        }
    }
}
