using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>Which of a link's statements about labels hold in a switching layer.</summary>
internal static class LinkLabels
{
    /// <summary>The descriptors that list the link's free labels.</summary>
    public static IEnumerable<SwitchingCapability> ListsOf(TeLink link, TeSwitchingType layer)
    {
        if (!link.Ends.HasLabels)
        {
            return [];
        }

        return link.SwitchingCapability.Where(each => each.ListsLabels && SwitchingLayers.Of(each) == layer);
    }

    /// <summary>A restriction holds in every layer, unless the link has both this layer and the one that it names.</summary>
    public static IEnumerable<PortLabelRestriction> RestrictionsOf(TeLink? link, TeSwitchingType layer)
    {
        if (link is not { Ends.HasLabels: true })
        {
            return [];
        }

        return link.PortLabelRestriction.Where(each => !IsForOtherLayer(each, link, layer));
    }

    public static bool HasAny(TeLink? link, TeSwitchingType layer) =>
        link is not null && (ListsOf(link, layer).Any() || RestrictionsOf(link, layer).Any());

    private static bool IsForOtherLayer(PortLabelRestriction restriction, TeLink link, TeSwitchingType layer)
    {
        var own = SwitchingLayers.Of(restriction.SwitchingType);
        var layers = link.SwitchingCapability.Select(SwitchingLayers.Of).ToList();
        return own != layer && layers.Contains(own) && layers.Contains(layer);
    }
}
