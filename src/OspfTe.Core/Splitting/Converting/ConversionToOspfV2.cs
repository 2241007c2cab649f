using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Splitting;

/// <summary>From the draft to RFC 3630. The router address and each neighbor entry get an LSA of their own.</summary>
internal sealed class ConversionToOspfV2 : Conversion
{
    public override TeFormat Target => TeFormat.OspfV2;

    public override string? ObstacleFor(TeLsa lsa) =>
        lsa.Content.IsForeign ? "its body is not in the draft format" : null;

    public override void Convert(List<TeLsa> sources, InstanceAllocator instances, Reshaped result)
    {
        foreach (var draft in sources)
        {
            result.WarnOfOmissions(draft);
            WarnOfLostTlvs(draft, IsCarried, result);
            if (draft.RouterAddress is { } address)
            {
                var tlv = new RawTlv(TopLevelTlvs.RouterAddress, IpText.Parse(address));
                result.Add(LsaWith(tlv, TeKind.Router, draft, instances));
            }

            foreach (var link in draft.Link)
            {
                WarnOfLosses(draft, link, result);
                var subTlvs = EditsFor(link.Values).Rewrite(LinkSubTlvs.Table, [], FieldValues.None, Target);
                var tlv = new RawTlv(TopLevelTlvs.Link, RawTlv.Write(subTlvs));
                result.Add(LsaWith(tlv, TeKind.Link, draft, instances));
            }
        }
    }

    private static bool IsCarried(Tlv tvlv)
    {
        var isKnown = tvlv.Type is DraftTvlvs.RouterAddress or DraftTvlvs.Neighbor;
        return tvlv.Type == DraftTvlvs.Padding || (isKnown && tvlv.IsUsed && tvlv.SubTlv.All(entry => entry.IsUsed));
    }

    // With a maximum bandwidth, the multiplier and the reservations become the reservable and unreserved bandwidth.
    private static bool IsCarried(TeField field, LsaLink link)
    {
        var isRelative = field == TeField.AllocationMultiplier || field == TeField.ReservedBandwidth;
        return isRelative ? link.MaxBandwidth is not null : CommonFields.Contains(field);
    }

    private TeLsa LsaWith(RawTlv tlv, TeKind kind, TeLsa draft, InstanceAllocator instances)
    {
        var id = instances.Next(draft.Header.Router, Target, LsaHeader.OpaqueTe, kind);
        return draft.With(draft.Header with { LinkStateId = id }, RawTlv.Write([tlv]), Target);
    }

    private void WarnOfLosses(TeLsa draft, LsaLink link, Reshaped result)
    {
        WarnOfLostFields(draft, link.Values, field => IsCarried(field, link), result);
        if (link.MaxBandwidth is not null && link.AllocationMultiplier is null)
        {
            result.Warn(
                $"LSA {draft}: the link to {link} has no AllocationMultiplier, "
                    + "so 100% of its MaxBandwidth is taken as reservable."
            );
        }
    }
}
