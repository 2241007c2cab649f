using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>
/// A stage of the network: gives links the attributes that RFC 9492 advertises for SR policies. A link without TE always
/// gets them. A TE link gets them only in the network for segment routing, and then in place of all those of its TE LSA.
/// </summary>
internal static class SrAttributes
{
    public static void ApplyTo(List<TeLink> links, LinkChoice choice)
    {
        foreach (var link in choice.HasAnyIgp ? links : [])
        {
            if ((!link.IsTe || choice.IsForSegmentRouting) && link.Extended is { } extended)
            {
                Apply(extended, link);
            }
        }
    }

    private static void Apply(LinkExtension extended, TeLink link)
    {
        var attributes = extended.ForSrPolicy();
        var bandwidth = link.MaxBandwidth ?? extended.MaxBandwidth;
        if (attributes is null && bandwidth == link.MaxBandwidth)
        {
            return;
        }

        var values = new FieldValues().Merge(link.Values);
        values[TeField.MaxBandwidth] = bandwidth;
        foreach (var field in attributes is null ? [] : ApplicationAttributes.Fields)
        {
            values[field] = attributes![field];
        }

        link.Override(new LsaLink(values));
    }
}
