using OspfTe.Lsa;
using OspfTe.Topology;
using OspfTe.Wire;

namespace OspfTe.Output;

/// <summary>What the input has of one router, or of one of its OSPF processes.</summary>
/// <param name="Id">The router ID.</param>
/// <param name="Wanted">Its nodes as they are to be.</param>
/// <param name="Withdrawn">Its LSAs that were given as withdrawn.</param>
/// <param name="Running">Its nodes in the baseline.</param>
internal sealed record RouterInput(string Id, List<TeNode> Wanted, List<TeLsa> Withdrawn, List<TeNode> Running)
{
    public string? Name => OwnNodes.Select(node => node.Name).FirstOrDefault(name => name is not null);

    /// <summary>What to call it in a message.</summary>
    public string Description => Name is { } name ? $"{SafeText.Escape(name)} ({Id})" : Id;

    public IEnumerable<TeLink> WantedLinks => Wanted.SelectMany(node => node.Links).Where(IsV2);

    public IEnumerable<TeLink> RunningLinks => Running.SelectMany(node => node.Links).Where(IsV2);

    private IEnumerable<TeNode> OwnNodes => Wanted.Concat(Running).Where(node => node.RouterId == Id);

    /// <summary>TE is configured only for OSPFv2. The draft format is OSPFv2 too.</summary>
    public static bool IsV2(TeLink link) => link.IsIn(OspfVersions.V2);

    public static bool IsV2(TeLsa lsa) => lsa.Format != TeFormat.OspfV3;

    public static bool IsV2(TeNode node) => node.Lsa.Any(IsV2) || node.Links.Any(IsV2);

    /// <summary>An LSA that the user built has no process of its own.</summary>
    public static bool FitsAnyProcess(TeLsa lsa) => lsa.Origin is { Process: null, IsFromRouter: false };

    /// <summary>The IPv4 TE router address, or null.</summary>
    public static string? AddressOf(IEnumerable<TeNode> nodes) =>
        nodes.SelectMany(node => node.RouterAddress).FirstOrDefault(address => !IpText.IsV6(address));
}
