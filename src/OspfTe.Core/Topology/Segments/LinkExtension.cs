using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>What an Extended Link TLV or a Router-Link TLV adds to one link of a Router-LSA.</summary>
/// <param name="Lsa">The LSA that holds it.</param>
/// <param name="Listed">The link. OSPFv2 gives no metric here.</param>
/// <param name="SubTlvs">Its sub-TLVs.</param>
internal sealed record LinkExtension(IgpLsa Lsa, RouterLink Listed, TeList<Tlv> SubTlvs)
{
    public IEnumerable<AdjacencySidTlv> AdjacencySids => SubTlvs.Holding<AdjacencySidTlv>();

    /// <summary>How many labels the router can push on this link. Null if it does not say.</summary>
    public int? Msd => SubTlvs.Holding<MsdTlv>().FirstOrDefault()?.BaseDepth;

    public bool IsShuttingDown => SubTlvs.Holding<GracefulShutdownTlv>().Any();

    /// <summary>The maximum bandwidth is the same for all applications, RFC 9492 section 7.</summary>
    public double? MaxBandwidth => (double?)LsaLink.Gather(SubTlvs)[TeField.MaxBandwidth];

    /// <summary>
    /// The attributes that an SR policy gets, or null if there are none for it. Any sub-TLV that names the application
    /// shuts out those that name none, RFC 9492 section 5.
    /// </summary>
    public FieldValues? ForSrPolicy()
    {
        var valid = SubTlvs.Where(tlv => tlv.Decoded is ApplicationAttributes { HasValidMasks: true }).ToList();
        var named = valid.FindAll(tlv =>
            (((ApplicationAttributes)tlv.Decoded!).Standard & ApplicationAttributes.SrPolicy) != 0
        );
        var used = named.Count > 0 ? named : valid.FindAll(tlv => ((ApplicationAttributes)tlv.Decoded!).IsForAny);
        return used.Count == 0
            ? null
            : used.Aggregate(new FieldValues(), (values, tlv) =>
                values.Merge(LsaLink.Gather(tlv.SubTlv), dropRepeats: true)
            );
    }

    /// <summary>Whether the link has application-specific attributes, and none of them is for an SR policy.</summary>
    public bool HasAttributesForOthersOnly =>
        SubTlvs.Any(tlv => tlv.Decoded is ApplicationAttributes) && ForSrPolicy() is null;

    /// <summary>The attributes for an SR policy that are not those of a TE LSA. Empty if there are none for it.</summary>
    public List<TeField> FieldsThatDifferFrom(LinkProperties te) =>
        ForSrPolicy() is { } own
            ? [.. ApplicationAttributes.Fields.Where(field => !FieldValues.AreEqual(own[field], te.Read(field)))]
            : [];
}
