namespace OspfTe.Lsa;

/// <summary>One link as one LSA describes it: a Link TLV, or a neighbour entry of a draft LSA.</summary>
public sealed class LsaLink : LinkProperties
{
    internal LsaLink(FieldValues values) => Values = values;

    internal override FieldValues Values { get; }

    public override string ToString() => Neighbor ?? RemoteAsbr ?? "(no neighbor)";

    internal static LsaLink FromLinkTlv(Tlv link, TeFormat format)
    {
        bool Uses(int type) => link.SubTlv.Any(sub => sub.Type == type && sub.IsUsed);

        foreach (var sub in link.SubTlv)
        {
            sub.IsIgnored |= sub.Type switch
            {
                // RFC 5329 section 4.1 and RFC 6827 section 6.1.
                LinkSubTlvs.LinkId => format == TeFormat.OspfV3 || Uses(LinkSubTlvs.TeRouterIds),

                // RFC 5392 section 3.3: each version prefers its own family.
                LinkSubTlvs.RemoteAsbrIPv4 => format == TeFormat.OspfV3 && Uses(LinkSubTlvs.RemoteAsbrIPv6),
                LinkSubTlvs.RemoteAsbrIPv6 => format == TeFormat.OspfV2 && Uses(LinkSubTlvs.RemoteAsbrIPv4),
                _ => false,
            };
        }

        var values = Gather(link.SubTlv);
        if (format == TeFormat.OspfV2 && values.Has(TeField.NeighborInterfaceId) && Uses(LinkSubTlvs.LinkId))
        {
            values[TeField.Neighbor] = link.SubTlv.First(sub => sub.Type == LinkSubTlvs.LinkId && sub.IsUsed).Value;
        }

        values[TeField.Neighbor] ??= values[TeField.RemoteTeRouterId];
        return new LsaLink(values);
    }

    /// <summary>The fields of the sub-TLVs that a receiver uses, and the rest as <see cref="TeField.SubTlv"/>.</summary>
    internal static FieldValues Gather(TeList<Tlv> subTlvs)
    {
        var values = new FieldValues();
        List<RawTlv>? others = null;
        foreach (var sub in subTlvs.AsSpan())
        {
            var isShownAsFields = sub.IsUsed && values.AddFieldsOf(sub.Values);
            if (!isShownAsFields)
            {
                others ??= [];
                others.Add(sub.ToRaw());
            }
        }

        values[TeField.SubTlv] = others?.ToTeList();
        return values;
    }
}
