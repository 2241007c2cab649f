using OspfTe.Lsa;
using OspfTe.Wire;

namespace OspfTe.Topology;

/// <summary>One router in one area, joined from all its LSAs.</summary>
public sealed class TeNode
{
    internal TeNode(uint areaId, uint id, uint routerId) => (AreaId, Id, Router) = (areaId, id, routerId);

    /// <summary>Null where no LSA says.</summary>
    public string? Area => Lsa.Count == 0 || Lsa.Any(lsa => lsa.Origin.Area is not null) ? IpText.Format(AreaId) : null;
    public string AdvertisingRouter => IpText.Format(Router);

    /// <summary>Its name in paths and pictures: the advertising router, or the Local TE Router ID of a node that another speaks for.</summary>
    public string RouterId => IpText.Format(Id);

    /// <summary>Its TE router addresses: one for each of IPv4 and IPv6, unless its LSAs disagree.</summary>
    public TeList<string> RouterAddress { get; internal set; } = TeList<string>.Empty;
    public TeList<string> NodeAddress => Values.List<string>(TeField.NodeAddress);
    public TeList<ConnectivityMatrix> ConnectivityMatrix => Values.List<ConnectivityMatrix>(TeField.ConnectivityMatrix);
    public TeList<string> Neighbor =>
        Link.Select(link => link.Neighbor ?? link.RemoteAsbr).OfType<string>().Distinct().ToTeList();
    public TeList<TeLink> Link { get; internal set; } = TeList<TeLink>.Empty;
    public TeList<TeLsa> Lsa { get; internal set; } = TeList<TeLsa>.Empty;

    internal uint AreaId { get; }
    internal uint Id { get; }
    internal uint Router { get; }
    internal FieldValues Values { get; set; } = FieldValues.None;

    /// <summary>It is known only as someone's neighbour.</summary>
    internal bool IsSilent => Lsa.Count == 0;

    public override string ToString() => RouterId;

    /// <summary>Whether the restriction names a matrix that the node does not advertise.</summary>
    internal bool LacksMatrixOf(PortLabelRestriction restriction) =>
        restriction.MatrixId != PortLabelRestriction.WholePort
        && ConnectivityMatrix.All(matrix => matrix.MatrixId != restriction.MatrixId);
}
