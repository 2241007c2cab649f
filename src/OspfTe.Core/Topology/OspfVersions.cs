using OspfTe.Lsa;

namespace OspfTe.Topology;

/// <summary>The OSPF versions whose databases hold a link. The draft format is part of OSPFv2.</summary>
[Flags]
internal enum OspfVersions : byte
{
    None = 0,
    V2 = 1,
    V3 = 2,
}

internal static class OspfVersion
{
    public static readonly OspfVersions[] Each = [OspfVersions.V2, OspfVersions.V3];

    public static OspfVersions Of(TeFormat format) => format == TeFormat.OspfV3 ? OspfVersions.V3 : OspfVersions.V2;
}
