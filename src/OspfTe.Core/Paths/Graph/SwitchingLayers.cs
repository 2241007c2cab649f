using OspfTe.Database;
using OspfTe.Lsa;
using OspfTe.Topology;

namespace OspfTe.Paths;

/// <summary>
/// Groups the switching types that one path can mix. A layer is known by the first type of its group.
/// </summary>
internal static class SwitchingLayers
{
    /// <summary>Packet and layer 2 switching.</summary>
    public const TeSwitchingType Packet = TeSwitchingType.Psc1;

    public static TeSwitchingType Of(SwitchingCapability descriptor) => Of(descriptor.SwitchingType);

    public static TeSwitchingType Of(TeSwitchingType type)
    {
        if (LinkEnds.IsPacket(type))
        {
            return Packet;
        }

        return type is TeSwitchingType.WsonLsc or TeSwitchingType.FlexiGridLsc ? TeSwitchingType.Lsc : type;
    }

    /// <summary>A link without a descriptor fits any layer.</summary>
    public static bool Fits(TeLink link, TeSwitchingType layer)
    {
        if (layer == Packet)
        {
            return !link.Ends.IsNonPacket;
        }

        var descriptors = link.SwitchingCapability;
        return descriptors.Count == 0 || descriptors.Any(descriptor => Of(descriptor) == layer);
    }

    /// <summary>The layers other than packet that these links name, each once.</summary>
    public static List<TeSwitchingType> NonPacketAmong(IEnumerable<TeLink> links)
    {
        var layers = new List<TeSwitchingType>();
        foreach (var descriptor in links.SelectMany(link => link.SwitchingCapability))
        {
            var layer = Of(descriptor);
            if (layer != Packet && !layers.Contains(layer))
            {
                layers.Add(layer);
            }
        }

        return layers;
    }

    public static string Name(TeSwitchingType layer) =>
        layer switch
        {
            Packet => "packet",
            TeSwitchingType.Tdm => "TDM",
            TeSwitchingType.OtnTdm => "OTN",
            TeSwitchingType.Dcsc => "data channel",
            TeSwitchingType.Lsc => "wavelength",
            TeSwitchingType.Fsc => "fibre",
            _ => $"type {(int)layer}",
        };
}
