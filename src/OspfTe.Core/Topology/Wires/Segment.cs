using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>A LAN in one database: one hub that its routers' multi-access links lead to.</summary>
internal sealed class Segment(LanId id, OspfVersions version, bool areMembersKnown)
{
    /// <summary>
    /// The designated router's address; in OSPFv3 its router ID and interface, as in <c>192.0.2.1#5</c>.
    /// </summary>
    public string Name =>
        version == OspfVersions.V3 ? $"{IpText.Format(id.Id)}#{id.InterfaceId}" : IpText.Format(id.Id);

    /// <summary>The links that lead to it, in the order of their routers. Some may be down.</summary>
    public List<TeLink> Members { get; } = [];

    /// <summary>
    /// Whether the input has its Network-LSA. Without it, a router that has left may still seem to be there.
    /// </summary>
    public bool AreMembersKnown => areMembersKnown;

    public bool HasSeveralRouters => Members[0].From != Members[Members.Count - 1].From;

    public override string ToString() => Name;
}
